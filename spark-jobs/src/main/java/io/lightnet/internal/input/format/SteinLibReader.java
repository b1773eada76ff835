package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.Declared;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;

/**
 * SteinLib's STP format: the sections Graph and Coordinates. Terminals and the rest are not used.
 */
public final class SteinLibReader extends LineReader {
  private static final long serialVersionUID = 1;

  private final Weights weights;

  public SteinLibReader(Weights weights) {
    super(Body.WHOLE_FILE);
    this.weights = weights;
  }

  @Override
  protected boolean isParallel() {
    return false;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    boolean hasGraph = false;
    Slice word = new Slice();
    while (nextLine(lines, word)) {
      Slice line = lines.line();
      if (word.is("section") && line.trim().is("graph")) {
        if (hasGraph) {
          throw new Malformed("the file has a second section Graph");
        }
        hasGraph = true;
        readGraph(lines, out);
      } else if (word.is("dd") || word.is("ddd")) {
        readPosition(line, out);
      } else if (word.is("e") || word.is("a")) {
        throw new Malformed("this edge stands outside the section Graph");
      }
    }
    if (!hasGraph) {
      throw Malformed.file("the file has no section Graph");
    }
  }

  private void readGraph(Lines lines, EdgeBuffer out) throws IOException {
    int vertices = -1;
    long declared = 0;
    long edges = 0;
    Slice word = new Slice();
    while (nextLine(lines, word)) {
      Slice line = lines.line();
      if (word.is("e") || word.is("a")) {
        if (vertices < 0) {
          throw new Malformed("an edge stands before the line Nodes");
        }
        out.undirected(word.is("e"));
        line.takeWord(word);
        int u = Declared.vertex(word, 1, vertices);
        line.takeWord(word);
        int v = Declared.vertex(word, 1, vertices);
        line.takeWord(word);
        out.edge(u, v, weights.parse(word));
        edges++;
      } else if (word.is("nodes") && vertices < 0) {
        line.takeWord(word);
        vertices = Declared.vertices(word);
        out.declare(1, vertices);
      } else if (word.is("edges") || word.is("arcs")) {
        line.takeWord(word);
        declared += Declared.count(word, "edges");
      } else if (word.is("end")) {
        Declared.expect(declared, edges, "edges");
        return;
      } else {
        throw new Malformed("expected Nodes, Edges, Arcs, E, A or END, but found " + word.quoted());
      }
      if (line.trim().at(0) != '#') {
        Declared.endOfLine(line);
      }
    }
    Declared.expect(declared, edges, "edges");
    throw Malformed.file("the section Graph has no END, so the file is cut short");
  }

  private static void readPosition(Slice line, EdgeBuffer out) {
    Slice vertex = new Slice();
    Slice x = new Slice();
    Slice y = new Slice();
    if (line.takeWord(vertex) && line.takeWord(x) && line.takeWord(y)) {
      out.log().position(vertex.text(), x.number(), y.number());
    }
  }

  /** Moves to the next line that is no comment, and takes its keyword. */
  private static boolean nextLine(Lines lines, Slice keyword) throws IOException {
    while (lines.next()) {
      if (lines.line().takeWord(keyword) && keyword.at(0) != '#') {
        return true;
      }
    }
    return false;
  }
}
