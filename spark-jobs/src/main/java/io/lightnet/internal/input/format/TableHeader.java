package io.lightnet.internal.input.format;

import static io.lightnet.internal.input.format.ColumnNames.NONE;

import io.lightnet.internal.input.format.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the row that names a table's columns, which may stand below a title or in a comment. */
final class TableHeader {
  private static final int LONGEST_TITLE = 30;

  private TableHeader() {}

  /** A row with the names that --columns gives, or with usual names for both ends of an edge. */
  static Optional<Row> byNames(TableSample sample, @Nullable String flag) {
    List<Row> rows = sample.rows();
    for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
      Row row = rows.get(i);
      if (hasNames(row, flag)
          && fits(sample, row, rows.subList(i + 1, rows.size()))
          && rows.subList(0, i).stream().noneMatch(above -> couldBeEdge(above, row))) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  /** The last comment above the rows, if it names the columns and, but for --columns, a weight. */
  static Optional<Row> inComment(TableSample sample, @Nullable String flag) {
    return sample.comments().stream()
        .filter(row -> hasNames(row, flag) && row.width() == TableSample.usualWidth(sample.rows()))
        .filter(
            row ->
                flag != null
                    || row.width() == 2
                    || row.cells().stream().anyMatch(ColumnNames::isWeight))
        .reduce((earlier, later) -> later);
  }

  /** The first full row, if it is words above numbers. With {@code stated}, whatever it is. */
  static Optional<Row> byContrast(TableSample sample, boolean stated) {
    List<Row> rows = sample.rows();
    int width = TableSample.usualWidth(rows);
    int index =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).width() >= width)
            .findFirst()
            .orElse(NONE);
    if (index == NONE) {
      return Optional.empty();
    }
    Row row = rows.get(index);
    List<Row> below = rows.subList(index + 1, rows.size());
    boolean words =
        !row.hasNumber()
            && !row.hasDictionary()
            && fits(sample, row, below)
            && rows.subList(0, index).stream().noneMatch(above -> couldBeEdge(above, row));
    boolean aboveNumbers = !below.isEmpty() && below.stream().allMatch(Row::beginsWithNumbers);
    boolean namesWeight = row.cells().stream().skip(2).anyMatch(ColumnNames::isWeight);
    boolean namesLast =
        row.width() == 2 && ColumnNames.isWeight(row.cell(1)) && TableSample.isNumeric(below, 1);
    if (stated || (words && (aboveNumbers || namesWeight || namesLast))) {
      return Optional.of(row);
    }
    return Optional.empty();
  }

  /**
   * Where no column holds numbers, words such as {@code head, tail} may as well be an edge. They
   * are refused if one of them is also a vertex, or if a row of the same shape stands above them.
   */
  static void requireUnambiguous(TableSample sample, Row header, List<Row> below) {
    if (IntStream.range(0, header.width()).anyMatch(i -> TableSample.isNumeric(below, i))) {
      return;
    }
    boolean recurs =
        header.width() == 2
            && below.stream()
                .anyMatch(
                    row ->
                        !row.cells().equals(header.cells())
                            && row.cells().stream().anyMatch(header.cells()::contains));
    boolean preceded =
        sample.rows().stream()
            .anyMatch(row -> row.line() < header.line() && row.width() == header.width());
    if (recurs || preceded) {
      throw new Malformed(
          header.line(),
          Slice.quoted(String.join(" ", header.cells()))
              + " could be a header or an edge; give --header or --no-header");
    }
  }

  private static boolean hasNames(Row row, @Nullable String flag) {
    List<String> cells = row.cells();
    if (flag != null && EdgeColumns.goesByName(flag)) {
      return EdgeColumns.parts(flag).stream()
          .allMatch(part -> Slice.of(part).digits() >= 0 || ColumnNames.find(cells, part) != NONE);
    }
    return cells.size() >= 2
        && !row.hasNumber()
        && !row.hasDictionary()
        && ColumnNames.source(cells) != NONE
        && ColumnNames.target(cells) != NONE;
  }

  /** A sentence splits at its spaces too, but seldom into as many words as the rows have fields. */
  private static boolean fits(TableSample sample, Row header, List<Row> below) {
    return sample.delimiter() != Fields.BLANKS
        || below.isEmpty()
        || below.stream().anyMatch(row -> row.width() == header.width());
  }

  /** Whether a row above a supposed header might be an edge, which must not be passed over. */
  private static boolean couldBeEdge(Row row, Row header) {
    boolean letters = header.cells().stream().allMatch(name -> name.length() == 1);
    return row.beginsWithNumbers()
        || (row.width() == header.width() && (row.isNumber(2) || letters));
  }
}
