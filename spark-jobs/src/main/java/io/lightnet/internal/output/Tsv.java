package io.lightnet.internal.output;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.NameTable;
import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Tab-separated edges and vertex rows, without a header. */
public final class Tsv {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private Tsv() {}

  /**
   * Writes {@code u, v, weight} for each edge, ordered by the smaller end, or for each arc by its
   * start. Where names are in no order, the first of several parts has up to twice its share of
   * those, so each takes two tasks.
   */
  static void writeEdges(Draft draft, JavaRDD<NamedPart> parts) throws IOException {
    int pieces = Math.min(2, parts.getNumPartitions());
    JavaRDD<Integer> numbers =
        JavaSparkContext.fromSparkContext(parts.context())
            .parallelize(List.of(0, 1).subList(0, pieces), pieces);
    draft.writeParts(
        "edges",
        parts.cartesian(numbers).map(task -> task),
        (task, text) -> printEdges(task._1(), task._2(), pieces, text));
  }

  /** Prints the edges whose smaller end is in one of some equal pieces of a part. */
  public static void printEdges(NamedPart part, int piece, int pieces, TextSink text) {
    IdRanges ranges = new IdRanges(part.subgraph().size(), pieces);
    StringBuilder name = new StringBuilder();
    for (int i = ranges.first(piece); i < ranges.first(piece + 1); i++) {
      int u = part.subgraph().first() + i;
      name.setLength(0);
      printEdges(part, u, appendName(name, part.names(), u).append('\t').toString(), text);
    }
  }

  private static void printEdges(NamedPart part, int u, String start, TextSink text) {
    GraphPart graph = part.subgraph();
    for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
      double weight = graph.rowWeight(u, arc);
      if (weight < Double.POSITIVE_INFINITY) {
        StringBuilder line = text.line().append(start);
        appendName(line, part.names(), graph.neighbours()[arc]).append('\t');
        TextSink.appendReal(line, weight).append('\n');
      }
    }
  }

  /** Prints the name of each of the part's vertices that has no edge. */
  public static void printIsolated(NamedPart part, TextSink text) {
    ResultShape.isolated(part.subgraph())
        .forEach(id -> appendName(text.line(), part.names(), id).append('\n'));
  }

  /** Prints the part's vertex rows. */
  public static void printRows(NamedPart part, TextSink text) {
    Rows rows = part.rows();
    int last = rows.columns().size() - 1;
    for (int row = 0; row < rows.size(); row++) {
      StringBuilder line = text.line();
      for (int column = 0; column <= last; column++) {
        switch (rows.columns().get(column).kind()) {
          case VERTEX -> {
            if (rows.vertex(row, column) >= 0) {
              appendName(line, part.names(), rows.vertex(row, column));
            }
          }
          case INTEGER -> line.append(rows.integer(row, column));
          case REAL -> TextSink.appendReal(line, rows.real(row, column));
        }
        line.append(column == last ? '\n' : '\t');
      }
    }
  }

  /** Appends a name, quoted as in CSV where a reader could take it for anything else. */
  static StringBuilder appendName(StringBuilder line, NameTable names, int id) {
    int start = line.length();
    names.appendTo(line, id);
    return names.onlyNumbers() ? line : quoteFrom(line, start);
  }

  /** Appends any text in the same way. */
  static StringBuilder appendText(StringBuilder line, String text) {
    int start = line.length();
    return quoteFrom(line.append(text), start);
  }

  private static StringBuilder quoteFrom(StringBuilder line, int start) {
    if (needsQuotes(line, start)) {
      String name = line.substring(start);
      line.setLength(start);
      line.append('"').append(name.replace("\"", "\"\"")).append('"');
    }
    return line;
  }

  private static boolean needsQuotes(StringBuilder line, int start) {
    if (start == line.length()) {
      return true;
    }
    char first = line.charAt(start);
    if (first == '#' || first == '%' || isBlank(first) || isBlank(line.charAt(line.length() - 1))) {
      return true;
    }
    for (int i = start; i < line.length(); i++) {
      if (line.charAt(i) == '"' || line.charAt(i) < ' ') {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK));
  }
}
