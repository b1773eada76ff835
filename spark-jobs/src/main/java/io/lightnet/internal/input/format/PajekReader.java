package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.Position;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/**
 * Pajek's networks. Vertices are named by their labels if each has one of its own, and else by
 * their numbers. An edge without a weight has the weight 1, as in Pajek.
 */
public record PajekReader(Weights weights) implements GraphReader {
  @Override
  public void read(Split split, Configuration hadoop, EdgeBuffer out) throws IOException {
    split.readLines(hadoop, out.log(), new Sections(weights, out)::read);
  }

  private enum Section {
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX,
    /** A project's partitions and vectors. */
    OTHER
  }

  private static final class Sections {
    private final Weights weights;
    private final EdgeBuffer out;
    private final Slice word = new Slice();
    private final Map<Integer, Position> listed = new HashMap<>();
    private Section section = Section.OTHER;
    private int vertices = -1;
    private int firstMode;
    private int[] keys = new int[0];
    private long cells;

    Sections(Weights weights, EdgeBuffer out) {
      this.weights = weights;
      this.out = out;
    }

    void read(Lines lines) throws IOException {
      while (lines.next()) {
        Slice line = lines.line().trim();
        if (line.at(0) == '*') {
          endSection();
          begin(line);
        } else if (!line.isEmpty() && line.at(0) != '%' && line.at(0) != '#') {
          switch (section) {
            case VERTICES -> readVertex(line);
            case PAIRS -> readPair(line);
            case LISTS -> readList(line);
            case MATRIX -> readCells(line);
            case OTHER -> requireVertices();
          }
        }
      }
      requireVertices();
      endSection();
    }

    private void begin(Slice line) {
      line.takeWord(word);
      String keyword = word.lowerCase();
      if (keyword.equals("*network") && vertices >= 0) {
        throw new Malformed("the file has a second network; save each in a file of its own");
      }
      if (keyword.equals("*vertices") && vertices < 0) {
        line.takeWord(word);
        vertices = Declared.vertices(word);
        firstMode = line.takeWord(word) ? (int) Math.max(0, Math.min(word.digits(), vertices)) : 0;
        section = Section.VERTICES;
        return;
      }
      if (keyword.equals("*vertices") && section != Section.OTHER) {
        throw new Malformed("the file has a second network; save each in a file of its own");
      }
      out.undirected(keyword.startsWith("*edges") || (keyword.equals("*matrix") && firstMode > 0));
      section =
          switch (keyword) {
            case "*edges", "*arcs" -> Section.PAIRS;
            case "*edgeslist", "*arcslist" -> Section.LISTS;
            case "*matrix" -> Section.MATRIX;
            case "*network",
                "*vertices",
                "*partition",
                "*vector",
                "*permutation",
                "*cluster",
                "*hierarchy" ->
                Section.OTHER;
            default -> throw new Malformed(word.quoted() + " is no section of a Pajek network");
          };
      if (section != Section.OTHER) {
        requireVertices();
      }
      cells = 0;
    }

    private void endSection() {
      if (section == Section.MATRIX) {
        Declared.expect(
            (long) (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode),
            cells,
            "entries of the matrix");
      }
      if (section != Section.VERTICES) {
        return;
      }
      long labels =
          listed.values().stream()
              .map(Position::name)
              .filter(name -> !name.isEmpty())
              .distinct()
              .count();
      if (labels == vertices) {
        keys = new int[vertices];
        listed.forEach((number, vertex) -> keys[number - 1] = out.key(vertex.name()));
        Arrays.stream(keys).forEach(out::vertex);
      } else {
        out.declare(1, vertices);
        if (labels > 0) {
          out.log()
              .note("Not every vertex has a label of its own, so their numbers are their names.");
        }
      }
      listed.forEach(
          (number, at) ->
              out.log().position(keys.length > 0 ? at.name() : number.toString(), at.x(), at.y()));
    }

    private void requireVertices() {
      if (vertices < 0) {
        throw new Malformed("expected *Vertices and their number");
      }
    }

    private void readVertex(Slice line) {
      int number = number(line);
      if (line.trimStart().at(0) == '"') {
        line.skip(1);
        int end = line.indexOf('"');
        if (end < 0) {
          throw new Malformed("a quote is opened and never closed");
        }
        line.take(end, word);
        line.skip(1);
      } else {
        line.takeWord(word);
      }
      if (word.utf8() == null) {
        out.log().note(Slice.NOT_UTF8);
      }
      String label = word.text();
      line.takeWord(word);
      double x = word.number();
      line.takeWord(word);
      if (listed.put(number, new Position(label, x, word.number())) != null) {
        throw new Malformed("vertex " + number + " is listed twice; a line *Edges may be missing");
      }
    }

    /** After the weight come pairs of words, such as {@code c Blue}. */
    private void readPair(Slice line) {
      int u = key(number(line));
      int v = key(number(line));
      Slice rest = new Slice();
      boolean weighted =
          line.takeWord(word)
              && word.at(0) != '['
              && !(Character.isLetter(word.at(0))
                  && line.takeWord(rest)
                  && !word.is("inf")
                  && !word.is("nan"));
      out.edge(u, v, weighted ? weights.parse(word) : weights.unstated());
    }

    /** A minus before a neighbour only asks for a dotted line. */
    private void readList(Slice line) {
      int u = key(number(withoutMinus(line)));
      while (!line.trimStart().isEmpty()) {
        out.edge(u, key(number(withoutMinus(line))), weights.unstated());
      }
    }

    private static Slice withoutMinus(Slice line) {
      line.skip(line.at(0) == '-' ? 1 : 0);
      return line;
    }

    /** The matrix of a two-mode network has a row for each vertex of the first mode. */
    private void readCells(Slice line) {
      int width = vertices - firstMode;
      while (line.takeWord(word)) {
        if (cells >= (long) (firstMode > 0 ? firstMode : vertices) * width) {
          throw new Malformed("the matrix has more than its " + cells + " entries");
        }
        if (word.number() != 0) {
          out.edge(
              key((int) (cells / width) + 1),
              key(firstMode + (int) (cells % width) + 1),
              weights.parse(word));
        }
        cells++;
      }
    }

    private int number(Slice line) {
      line.takeWord(word);
      return Declared.vertex(word, 1, vertices);
    }

    private int key(int number) {
      return keys.length > 0 ? keys[number - 1] : number;
    }
  }
}
