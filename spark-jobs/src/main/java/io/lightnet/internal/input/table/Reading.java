package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.GraphReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a table, as far as it is settled.
 *
 * @param attribute the key of the weight, where rows end in dictionaries
 * @param numericNames whether the spellings of a number are one name; null where the first rows do
 *     not raise the question
 */
record Reading(
    Shape shape,
    Heading heading,
    EdgeColumns columns,
    @Nullable String attribute,
    @Nullable Boolean numericNames) {
  /** No header, and then source, target and weight. */
  static Reading plain(TableFile table) {
    return new Reading(
        Shape.EDGES,
        Heading.none(table),
        new EdgeColumns(0, 1, 2),
        null,
        table.options().numericNames());
  }

  Reading with(Shape other) {
    return new Reading(other, heading, columns, attribute, numericNames);
  }

  Reading with(Heading other) {
    return new Reading(shape, other, columns, attribute, numericNames);
  }

  Reading with(EdgeColumns other) {
    return new Reading(shape, heading, other, attribute, numericNames);
  }

  Reading withAttribute(@Nullable String key) {
    return new Reading(shape, heading, columns, key, numericNames);
  }

  Reading withNumericNames(boolean numeric) {
    return new Reading(shape, heading, columns, attribute, numeric);
  }

  ColumnSample column(int index) {
    return ColumnSample.of(heading.rows(), index, heading.names());
  }

  /** The names at both ends of the first rows. */
  List<String> ends() {
    return heading.rows().stream()
        .flatMap(row -> Stream.of(row.cell(columns.source()), row.cell(columns.target())))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Whether the first two columns are the ends, as they are unless something says otherwise. */
  boolean hasPlainEnds() {
    return columns.source() == 0 && columns.target() == 1;
  }

  /** The reader of a table under this reading, given the name of its format if it holds edges. */
  GraphReader reader(TableFile table, String format) throws IOException {
    return switch (shape) {
      case EDGES -> new EdgeTable(table, this).reader(format);
      case MATRIX, DISTANCES -> MatrixFrame.reader(table, shape);
      case TWO_MODE -> TwoModeMatrix.reader(table);
      case LISTS -> ListStyle.reader(table);
      case POINTS -> PointColumns.reader(table);
    };
  }
}
