package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.NumberSet;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.table.TableSample.Row;
import java.util.List;

/**
 * What stands above a table's edges.
 *
 * @param line the line of the header, or 0
 * @param names the names of the columns, or none
 * @param rows the first rows below it
 * @param body where they begin
 * @param vertices the vertices that a row of counts declares
 */
record Heading(long line, List<String> names, List<Row> rows, Body body, NumberSet vertices) {
  static Heading none(TableFile table) {
    return new Heading(0, List.of(), table.rows(), table.start(), NumberSet.EMPTY);
  }

  static Heading of(TableFile table, Row header, List<String> names) {
    return new Heading(header.line(), names, table.below(header), header.after(), NumberSet.EMPTY);
  }

  /** The number of columns. */
  int width() {
    return names.isEmpty() ? TableSample.usualWidth(rows) : names.size();
  }

  /** The line that a doubt about the columns is blamed on. */
  long firstLine() {
    return names.isEmpty() && !rows.isEmpty() ? rows.get(0).line() : line;
  }

  /** Whether the columns have no names but those that a program gives, such as V1 and V2. */
  boolean isAnonymous() {
    return names.stream()
        .allMatch(name -> ColumnNames.isDefault(name) || ColumnNames.isIndex(name));
  }
}
