package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.List;

/**
 * The formats of the DIMACS challenges: {@code p sp n m} with arcs {@code a u v w}, and {@code p
 * edge n m} with edges {@code e u v}. Without a problem line, the vertices are those of the arcs.
 */
public final class DimacsReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final int UNDECLARED = -1;

  private final Weights weights;
  private final int vertices;
  private final long edges;
  private final boolean undirected;

  private DimacsReader(Body body, Weights weights, int vertices, long edges, boolean undirected) {
    super(body);
    this.weights = weights;
    this.vertices = vertices;
    this.edges = edges;
    this.undirected = undirected;
  }

  public static DimacsReader open(Lines lines, Weights weights) throws IOException {
    Slice word = new Slice();
    while (lines.next()) {
      Slice line = lines.line();
      if (!line.takeWord(word) || isComment(word)) {
        continue;
      }
      if (!word.is("p")) {
        return new DimacsReader(Body.from(lines), weights, UNDECLARED, UNDECLARED, false);
      }
      boolean undirected = line.lowerCase().matches("\\s*(edges?|col|clq)\\s.*");
      Problem problem = Problem.parse(line);
      return new DimacsReader(
          Body.after(lines), weights, problem.vertices, problem.edges, undirected);
    }
    throw Malformed.file("the file has neither a problem line nor an arc");
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    out.declare(1, Math.max(0, vertices));
    Slice word = new Slice();
    while (lines.next()) {
      Slice line = lines.line();
      if (!line.takeWord(word)) {
        continue;
      }
      boolean arc = word.is("a");
      boolean bare = !arc && word.digits() >= 0;
      if (arc || bare || word.is("e")) {
        out.undirected(bare ? undirected : !arc);
        if (!bare) {
          line.takeWord(word);
        }
        int u = vertex(word, out);
        line.takeWord(word);
        int v = vertex(word, out);
        boolean weighted = line.takeWord(word) || arc;
        out.edge(u, v, weighted ? weights.parse(word) : weights.unstated());
        Declared.endOfLine(line);
      } else if (word.is("p") && vertices == UNDECLARED) {
        Problem late = Problem.parse(line);
        out.declare(1, late.vertices);
        out.log().addEntries(late.edges);
      } else if (!isComment(word) && !word.is("n")) {
        throw new Malformed(
            "expected a line that begins with a, e or c, but found " + word.quoted());
      }
    }
  }

  @Override
  public GraphSize declaredSize(InputFile file) {
    return edges == UNDECLARED ? GraphSize.UNKNOWN : Declared.size(file, vertices, edges, 2);
  }

  @Override
  public void checkTotals(Totals found) {
    long declared = edges == UNDECLARED ? found.entries() : edges;
    boolean silent = edges == UNDECLARED && declared == 0;
    // Some files list each edge in both directions, and some are cut into parts.

    if (!silent
        && !countsTwice(found)
        && found.edges() != 2 * declared
        && found.edgesInAllFiles() != declared) {
      Declared.expect(declared, found.edges(), "edges");
    }
  }

  @Override
  public List<String> notesOn(Totals found) {
    return countsTwice(found)
        ? List.of(
            "The header declares twice the edges that the file has, and was taken to count each at both ends.")
        : List.of();
  }

  /** Colouring instances count each e line twice. Arcs of half their count are a file cut short. */
  private boolean countsTwice(Totals found) {
    return undirected && edges > 0 && edges == 2 * found.edgesInAllFiles();
  }

  private int vertex(Slice word, EdgeBuffer out) {
    if (vertices != UNDECLARED) {
      return Declared.vertex(word, 1, vertices);
    }
    if (word.digits() < 0) {
      throw new Malformed("expected the number of a vertex, but found " + Declared.found(word));
    }
    return out.key(word.digits());
  }

  private static boolean isComment(Slice word) {
    return word.at(0) == 'c' || word.at(0) == 'C' || word.at(0) == '#' || word.at(0) == '%';
  }

  private record Problem(int vertices, long edges) {
    /** Reads what follows the p: the problem's name and two sizes. */
    static Problem parse(Slice line) {
      Slice word = new Slice();
      line.takeWord(word);
      if (word.digits() < 0) {
        line.takeWord(word);
      }
      int vertices = Declared.vertices(word);
      line.takeWord(word);
      return new Problem(vertices, Declared.count(word, "edges"));
    }
  }
}
