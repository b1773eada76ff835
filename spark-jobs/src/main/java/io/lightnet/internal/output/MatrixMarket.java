package io.lightnet.internal.output;

import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;

/**
 * The lower triangle of a symmetric matrix or all of a directed one, and a table from its indexes
 * to the vertex names.
 */
final class MatrixMarket {
  private MatrixMarket() {}

  static void write(Draft draft, JavaRDD<NamedPart> parts, ResultShape shape) throws IOException {
    try (TextSink matrix = draft.create("edges/graph.mtx")) {
      matrix
          .line()
          .append("%%MatrixMarket matrix coordinate real ")
          .append(shape.directed() ? "general\n" : "symmetric\n");
      matrix
          .line()
          .append(shape.vertices())
          .append(' ')
          .append(shape.vertices())
          .append(' ')
          .append(shape.rows());
      matrix.line().append('\n');
      draft.append(matrix, parts, MatrixMarket::printEntries);
    }
    try (TextSink names = draft.create("edges/names.tsv")) {
      draft.append(names, parts, MatrixMarket::printNames);
    }
  }

  private static void printEntries(NamedPart part, TextSink text) {
    boolean directed = part.subgraph().directions() != null;
    part.subgraph()
        .forEachRow(
            (u, v, weight) -> {
              StringBuilder line =
                  text.line()
                      .append((directed ? u : v) + 1)
                      .append(' ')
                      .append((directed ? v : u) + 1)
                      .append(' ');
              TextSink.appendReal(line, weight).append('\n');
            });
  }

  private static void printNames(NamedPart part, TextSink text) {
    for (int id = part.subgraph().first(); id < part.subgraph().end(); id++) {
      Tsv.appendName(text.line().append(id + 1).append('\t'), part.names(), id).append('\n');
    }
  }
}
