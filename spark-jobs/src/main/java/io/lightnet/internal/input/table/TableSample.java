package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The first rows of a table, as one delimiter splits them.
 *
 * @param rows the rows that are neither empty nor marked as comments
 * @param comments the marked lines above the first row, split without their mark
 */
record TableSample(char delimiter, List<Row> rows, List<Row> comments) {

  /** An adjacency list may have more fields in a row than a table has columns. */
  private static final int WIDEST = 200_000;

  static TableSample of(Head head, char delimiter, String marks) throws IOException {
    List<Row> rows = new ArrayList<>();
    List<Row> comments = new ArrayList<>();
    Fields fields = new Fields(delimiter, WIDEST);
    Slice text = new Slice();
    try (Lines lines = head.lines()) {
      while (lines.next()) {
        Body from = Body.from(lines);
        if (marks.indexOf(text.set(lines.line()).trim().at(0)) >= 0) {
          String comment = text.text();
          text.skip(1);
          if (rows.isEmpty() && fields.trySplit(text)) {
            comments.add(
                new Row(
                    comment,
                    cells(fields, "").stream()
                        .map(cell -> StringUtils.removeEnd(cell, ","))
                        .toList(),
                    fields.count(),
                    from,
                    Body.after(lines)));
          }
          continue;
        }
        try {
          fields.split(lines);
        } catch (Malformed e) {
          // The reader reports it, if this turns out to be the delimiter.
          rows.add(new Row("", List.of("\""), 1, from, Body.after(lines)));
          continue;
        }
        if (fields.filledCount() > 0) {
          rows.add(
              new Row(
                  lines.line().text(),
                  cells(fields, delimiter == Fields.BLANKS ? marks : ""),
                  delimiter == Fields.BLANKS ? 0 : fields.count(),
                  from,
                  Body.after(lines)));
        }
      }
    }
    return new TableSample(delimiter, rows, comments);
  }

  /** How much the rows look like edges. */
  int score() {
    return rows.stream().mapToInt(row -> row.score(delimiter == Fields.BLANKS)).sum();
  }

  /** Whether the delimiter occurs in most rows. */
  boolean splitsMostRows() {
    return 2 * rows.stream().filter(row -> row.width() >= 2).count() > rows.size();
  }

  /** The most common number of fields in some rows; of equally common ones, the first to appear. */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(row.width(), 1, Integer::sum));
    return rows.stream()
        .map(Row::width)
        .max(Comparator.comparingInt(width -> width < 2 ? 0 : counts.getOrDefault(width, 0)))
        .orElse(0);
  }

  /** Whether a column holds numbers in most of the rows that fill it, and in at least one. */
  static boolean isNumeric(List<Row> rows, int column) {
    List<Row> filled =
        rows.stream().filter(r -> !Weights.isBlank(Slice.of(r.cell(column)))).toList();
    return 2 * filled.stream().filter(row -> row.isNumber(column)).count() > filled.size();
  }

  private static List<String> cells(Fields fields, String trailingMarks) {
    List<String> cells = new ArrayList<>();
    Slice field = new Slice();
    int width = RowParser.widthBeforeComment(fields, trailingMarks, field);
    for (int i = 0; i < width; i++) {
      cells.add(fields.get(i, field).text());
    }
    return List.copyOf(cells);
  }

  /**
   * A row and its place in the file.
   *
   * @param cells its fields, without empty ones at the end
   * @param fields their number with those
   */
  record Row(String text, List<String> cells, int fields, Body from, Body after) {
    Row {
      fields = Math.max(fields, cells.size());
    }

    Row withoutFirstCell() {
      return new Row(text, cells.subList(1, width()), 0, from, after);
    }

    boolean beginsWithQuote() {
      return text.stripLeading().startsWith("\"");
    }

    /** Whether the cells from a column on, two or more, count up from a number. */
    boolean countsFrom(int column, int first) {
      return width() >= column + 2
          && IntStream.range(column, width())
              .allMatch(i -> cell(i).equals(Integer.toString(first + i - column)));
    }

    int width() {
      return cells.size();
    }

    long line() {
      return from.linesBefore() + 1;
    }

    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
      return DecimalMark.isNumber(cell(column));
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(DecimalMark::isNumber);
    }

    boolean hasDictionary() {
      return cell(2).startsWith("{");
    }

    boolean beginsWithNumbers() {
      return isNumber(0) && isNumber(1);
    }

    private static boolean isTuple(String cell) {
      return cell.startsWith("(")
          && cell.endsWith(")")
          && StringUtils.countMatches(cell, '(') == StringUtils.countMatches(cell, ')');
    }

    private int score(boolean spaced) {
      if (width() < 2) {
        return 0;
      }
      // Split at its spaces, "Gate 1,Gate 2" would seem to end in a weight.
      boolean cleanEnds =
          !spaced || (cell(0) + cell(1)).chars().noneMatch(c -> ",;|".indexOf(c) >= 0);
      boolean tuples = isTuple(cell(0)) && isTuple(cell(1));
      return beginsWithNumbers() || hasDictionary() || tuples || (isNumber(2) && cleanEnds) ? 3 : 1;
    }
  }
}
