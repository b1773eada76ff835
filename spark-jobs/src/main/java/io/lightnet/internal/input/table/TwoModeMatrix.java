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

  /** It looks like a table of measurements, so it is only offered: for an empty corner, or gaps. */
  static Optional<Candidate.Evidence> evidence(TableFile table) {
    return frame(table)
        .filter(
            frame -> {
              List<String> entries =
                  frame.rows().stream()
                      .flatMap(row -> IntStream.rangeClosed(1, frame.size()).mapToObj(row::cell))
                      .toList();
              long gaps =
                  entries.stream().filter(cell -> !(DecimalMark.roughValue(cell) > 0)).count();
              boolean binary = entries.stream().allMatch(cell -> cell.matches("[01]?"));
              boolean named = !frame.rows().get(0).isNumber(0);
              boolean corner = named && table.rows().get(0).cell(0).isEmpty();
              return !table.source().isPart
                  && frame.labels().stream()
                      .noneMatch(
                          label ->
                              ColumnNames.isWeight(label)
                                  || (DecimalMark.isNumber(label) && !corner))
                  && ColumnNames.coordinates(frame.labels()).isEmpty()
                  && (corner
                      || (frame.size() > 2 && (binary || (named && 3 * gaps >= entries.size()))));
            })
        .map(
            frame ->
                new Candidate.Evidence(
                    Support.PLAUSIBLE, "other labels stand above the numbers than beside them"));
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
