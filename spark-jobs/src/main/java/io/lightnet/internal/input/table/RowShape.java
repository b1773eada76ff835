package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The question what a row stands for. */
final class RowShape {

  private RowShape() {}

  static List<Candidate> candidates(TableFile table, Reading plain) throws IOException {
    if (table.options().columns() != null || table.isDeclared() || table.rows().isEmpty()) {
      return Candidate.only(plain);
    }
    List<Candidate> candidates = new ArrayList<>();
    // Below the names of two ends, only the first rule's square can be something else than edges.
    for (var rule : Rules.SHAPE.subList(0, table.namedHeader() == null ? Rules.SHAPE.size() : 1)) {
      if (candidates.stream().noneMatch(earlier -> earlier.support() == Support.CLEAR)) {
        rule.apply(table).ifPresent(candidates::add);
      }
    }
    if (candidates.isEmpty()) {
      return Candidate.only(plain);
    }
    String flags = "--format edgelist" + cureForUnevenRows(table);
    candidates.add(
        new Candidate(plain, Support.PLAUSIBLE, Shape.EDGES.meaning, flags, "", table.firstLine()));
    return candidates;
  }

  /** The rule that offers a shape for which there is evidence. */
  static Rules.Rule<TableFile, Candidate> offer(
      Shape shape, Rules.Rule<TableFile, Candidate.Evidence> rule) {
    return table ->
        rule.apply(table)
            .map(
                evidence ->
                    new Candidate(
                        Reading.plain(table).with(shape),
                        evidence.support(),
                        shape.meaning,
                        "--format " + shape.format,
                        evidence.text(),
                        table.firstLine()));
  }

  /** The rule that refuses a table with what was seen in it. */
  static Rules.Rule<TableFile, Candidate> refuse(Rules.Rule<TableFile, String> rule) {
    return table ->
        rule.apply(table)
            .map(
                seen -> {
                  throw table.unsupported(seen);
                });
  }

  private static String cureForUnevenRows(TableFile table) {
    IntSummaryStatistics widths = table.rows().stream().mapToInt(Row::width).summaryStatistics();
    Weights weights = table.source().weights;
    boolean gaps =
        widths.getMin() < widths.getMax() && !weights.ignored() && weights.fallback() == null;
    return (widths.getMax() > Math.max(3, TableSample.usualWidth(table.rows()))
            ? " --columns 1,2,3"
            : "")
        + (gaps ? " --default-weight 1" : "");
  }
}
