package io.lightnet.internal.input.table;

import static io.lightnet.internal.input.reader.ColumnNames.NONE;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Slice;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the row that names a table's columns, which may stand below a title or in a comment. */
final class TableHeader {
  static final int LONGEST_TITLE = 30;

  private TableHeader() {}

  /** A row with the names that --columns gives, or with usual names for both ends of an edge. */
  static Optional<Row> byNames(TableSample sample, @Nullable String flag) {
    List<Row> rows = sample.rows();
    for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
      Row row = rows.get(i);
      List<Row> below = rows.subList(i + 1, rows.size());
      if (hasNames(row, flag)
          && (fits(sample, row, below) || isOneShort(sample, row, below))
          && isBelowTitle(sample, row)) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  /** The last comment above the rows that names their columns, perhaps after a word and a colon. */
  static Optional<Row> inComment(TableSample sample, @Nullable String flag) {
    int width = TableSample.usualWidth(sample.rows());
    return sample.comments().stream()
        .map(
            row ->
                row.width() == width + 1 && row.cell(0).endsWith(":")
                    ? row.withoutFirstCell()
                    : row)
        .filter(
            row ->
                row.width() == width
                    && (EdgeColumns.goesByName(flag)
                        ? hasNames(row, flag)
                        : namesColumns(sample, row)))
        .reduce((earlier, later) -> later);
  }

  /** The first row that is as wide as the others, or that lacks only a name for R's row names. */
  static Optional<Row> firstFullRow(TableSample sample) {
    List<Row> rows = sample.rows();
    if (!rows.isEmpty()
        && !rows.get(0).hasNumber()
        && hasRowNames(sample, rows.get(0), rows.subList(1, rows.size()))) {
      return Optional.of(rows.get(0));
    }
    int width = TableSample.usualWidth(rows);
    return rows.stream().filter(row -> row.width() >= width).findFirst();
  }

  /** Whether a row is words above numbers, names a weight, or has the empty corner of an index. */
  static boolean isPlainlyHeader(TableSample sample, Row row) {
    List<Row> below = sample.rows().stream().filter(other -> other.line() > row.line()).toList();
    boolean corner =
        row.width() > 2
            && row.cell(0).isEmpty()
            && !below.isEmpty()
            && below.stream().noneMatch(other -> other.cell(0).isEmpty());
    boolean aboveNumbers = !below.isEmpty() && below.stream().allMatch(Row::beginsWithNumbers);
    boolean namesWeight = row.cells().stream().skip(2).anyMatch(ColumnNames::isWeight);
    boolean namesLast =
        row.width() == 2 && ColumnNames.isWeight(row.cell(1)) && TableSample.isNumeric(below, 1);
    return (corner && isBelowTitle(sample, row) && (!row.hasNumber() || row.countsFrom(1, 0)))
        || (!row.hasNumber() && hasRowNames(sample, row, below))
        || (isWords(sample, row) && (aboveNumbers || namesWeight || namesLast));
  }

  /** Whether a row has only words, one for each column, and no edge above it. */
  static boolean isWords(TableSample sample, Row row) {
    List<Row> below = sample.rows().stream().filter(other -> other.line() > row.line()).toList();
    return row.width() >= 2
        && !row.hasNumber()
        && !row.hasDictionary()
        && fits(sample, row, below)
        && isBelowTitle(sample, row);
  }

  /** The names of the columns. Where one is lacking and it is open which, none is trusted. */
  static List<String> names(TableSample sample, Row header, List<Row> below) {
    if (hasRowNames(sample, header, below)) {
      return Stream.concat(Stream.of(""), header.cells().stream()).toList();
    }
    return isOneShort(sample, header, below) ? List.of() : header.cells();
  }

  /**
   * Where no column holds numbers, words such as {@code head, tail} may as well be an edge: if one
   * of them is also a vertex, or if a row of the same shape stands above them.
   */
  static boolean couldBeEdge(TableSample sample, Row header, List<Row> below) {
    if (IntStream.range(0, header.width()).anyMatch(i -> TableSample.isNumeric(below, i))) {
      return false;
    }
    boolean recurs =
        header.width() == 2
            && below.stream()
                .anyMatch(
                    row ->
                        !row.cells().equals(header.cells())
                            && row.cells().stream().anyMatch(header.cells()::contains));
    return recurs
        || sample.rows().stream()
            .anyMatch(row -> row.line() < header.line() && row.width() == header.width());
  }

  /**
   * A sentence may have as many words as there are columns, so the ends must stand side by side or
   * the last word must fit its column.
   */
  private static boolean namesColumns(TableSample sample, Row comment) {
    List<String> names = comment.cells();
    if (comment.hasNumber() || names.size() < 2) {
      return false;
    }
    String last = names.get(names.size() - 1);
    boolean endsInTime =
        names.size() > 2
            && (ColumnNames.isTime(last) || ColumnNames.mayBeTime(last))
            && ColumnSample.of(sample.rows(), names.size() - 1, names).isUnixTime();
    return endsInTime
        || EdgeColumns.namedEnds(names)
            .filter(
                ends ->
                    Math.abs(ends.source() - ends.target()) == 1
                        || names.stream().anyMatch(ColumnNames::isWeight))
            .isPresent();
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

  /** Between commas, a field too many is rather a decimal comma without quotes. */
  private static boolean isOneShort(TableSample sample, Row header, List<Row> below) {
    return !below.isEmpty()
        && below.stream()
            .allMatch(
                row ->
                    row.width() == header.width() + 1
                        && (sample.delimiter() != ',' || row.beginsWithQuote()));
  }

  /**
   * R's write.table numbers the rows, in quotes unless told otherwise, and gives that column no
   * name.
   */
  private static boolean hasRowNames(TableSample sample, Row header, List<Row> below) {
    if (header.width() < 2 || !isOneShort(sample, header, below)) {
      return false;
    }
    ColumnSample first = ColumnSample.of(below, 0, List.of());
    boolean quoted = header.beginsWithQuote() && below.stream().allMatch(Row::beginsWithQuote);
    return first.isWhole()
        && first.distinct() == first.size()
        && (quoted || (header.width() > 2 && first.countsRows() && first.numbers()[0] == 1));
  }

  /** Whether no row above a supposed header might be an edge, which must not be passed over. */
  private static boolean isBelowTitle(TableSample sample, Row header) {
    boolean letters = header.cells().stream().allMatch(name -> name.length() == 1);
    return sample.rows().stream()
        .takeWhile(row -> row.line() < header.line())
        .noneMatch(
            row ->
                row.beginsWithNumbers()
                    || (row.width() == header.width() && (row.isNumber(2) || letters)));
  }
}
