package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Malformed;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A matrix whose rows are vertices of one kind, and whose columns are those of another. */
final class TwoModeMatrix {

  private TwoModeMatrix() {}

  /** It looks like a table of measurements, so it is only offered. */
  static Optional<Candidate.Evidence> evidence(TableFile table) {
    boolean emptyCorner = table.rows().get(0).cell(0).isEmpty();
    return frame(table)
        .filter(frame -> !table.source().isPart && isLikely(frame, emptyCorner))
        .map(
            frame ->
                new Candidate.Evidence(
                    Support.PLAUSIBLE, "other labels stand above the numbers than beside them"));
  }

  /** Names beside an empty corner speak for it, and so do zeros and ones, or a third of gaps. */
  private static boolean isLikely(MatrixFrame frame, boolean emptyCorner) {
    List<String> labels = frame.labels();
    List<String> entries =
        frame.rows().stream()
            .flatMap(row -> IntStream.rangeClosed(1, frame.size()).mapToObj(row::cell))
            .toList();
    boolean named = !frame.rows().get(0).isNumber(0);
    boolean binary = entries.stream().allMatch(cell -> cell.matches("[01]?"));
    boolean sparse =
        3 * entries.stream().filter(cell -> !(DecimalMark.roughValue(cell) > 0)).count()
            >= entries.size();
    boolean wide = labels.size() > 2 && labels.stream().noneMatch(DecimalMark::isNumber);
    return labels.stream().noneMatch(ColumnNames::isWeight)
        && ColumnNames.coordinates(labels).isEmpty()
        && ((named && emptyCorner) || (wide && (binary || (named && sparse))));
  }

  static MatrixReader reader(TableFile table) {
    return frame(table)
        .orElseThrow(
            () ->
                Malformed.file(
                    "a two-mode matrix has numbers, with a label of its own for each row and each column"))
        .reader(table, Shape.TWO_MODE, MatrixReader.RowLabels.OTHER_KIND);
  }

  /** R gives the column of the rows' labels no name. */
  private static Optional<MatrixFrame> frame(TableFile table) {
    List<Row> all = table.rows();
    if (all.size() < 2) {
      return Optional.empty();
    }
    Row top = all.get(0);
    List<Row> rows = table.below(top);
    List<String> labels =
        top.cells().subList(rows.get(0).fields() > top.fields() ? 0 : 1, top.width());
    Set<String> names = new HashSet<>(labels);
    boolean fits =
        labels.size() >= 2
            && names.size() == labels.size()
            && !names.contains("")
            && rows.stream()
                .allMatch(
                    row ->
                        names.add(row.cell(0))
                            && row.fields() > labels.size()
                            && row.width() <= labels.size() + 1
                            && row.cells().stream().skip(1).allMatch(MatrixFrame::isEntry));
    return fits ? Optional.of(new MatrixFrame(labels, 1, rows, labels.size())) : Optional.empty();
  }
}
