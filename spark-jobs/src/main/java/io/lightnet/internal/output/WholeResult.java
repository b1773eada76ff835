package io.lightnet.internal.output;

import java.io.IOException;

/** Writes a result that lies in one JVM, to the files that {@link OutputFormat#TSV} gives. */
public final class WholeResult {
  private WholeResult() {}

  /** Writes the edges, and any isolated vertices and vertex rows. */
  public static void write(Draft draft, NamedPart result) throws IOException {
    write(draft, "edges", result, (part, text) -> Tsv.printEdges(part, 0, 1, text));
    if (ResultShape.anyIsolated(result.subgraph())) {
      write(draft, "isolated", result, Tsv::printIsolated);
    }
    if (!result.rows().columns().isEmpty()) {
      write(draft, "vertices", result, Tsv::printRows);
    }
  }

  private static void write(
      Draft draft, String folder, NamedPart result, Draft.Printer<NamedPart> printer)
      throws IOException {
    try (TextSink text = draft.create(Draft.partName(folder, 0))) {
      printer.print(result, text);
    }
  }
}
