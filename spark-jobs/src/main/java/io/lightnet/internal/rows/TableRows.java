package io.lightnet.internal.rows;

import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.table.TableReader;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.output.TextSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Chosen rows of a text table. */
final class TableRows {
  private TableRows() {}

  static String extension(Split split) {
    return switch (reader(split).delimiter()) {
      case ',', ';' -> "csv";
      case '\t' -> "tsv";
      default -> "txt";
    };
  }

  /** Writes any header, and the rows as they were written, in UTF-8. */
  static void copy(ChosenRows rows, Configuration hadoop, OutputStream out) throws IOException {
    TableReader reader = reader(rows.split());
    try (TextSink text = new TextSink(out)) {
      if (!reader.header().isEmpty()) {
        char delimiter = reader.delimiter();
        text.line()
            .append(
                reader.header().stream()
                    .map(name -> quoted(name, delimiter))
                    .collect(Collectors.joining(String.valueOf(delimiter), "", "\n")));
      }
      reader.pick(
          rows.split(), hadoop, rows.numbers(), row -> text.line().append(row.text()).append('\n'));
    }
  }

  /**
   * Every cell is a string, or null if it is empty. Files may have their columns in different
   * orders.
   */
  static Dataset<Row> frame(
      SparkSession session,
      List<Split> splits,
      JavaRDD<ChosenRows> selections,
      SerializableConfiguration hadoop) {
    int width =
        selections
            .map(rows -> cells(rows, hadoop.value()).stream().mapToInt(List::size).max().orElse(0))
            .reduce(Math::max);
    List<String> all =
        splits.stream().flatMap(split -> columns(split, width).stream()).distinct().toList();
    JavaRDD<Row> rows =
        selections.flatMap(
            own -> {
              int[] places = columns(own.split(), width).stream().mapToInt(all::indexOf).toArray();
              return cells(own, hadoop.value()).stream()
                  .map(cells -> row(cells, places, all.size()))
                  .iterator();
            });
    StructType schema = new StructType();
    for (String name : all) {
      schema = schema.add(name, DataTypes.StringType);
    }
    return session.createDataFrame(rows, schema);
  }

  private static Row row(List<String> cells, int[] places, int width) {
    @Nullable Object[] row = new Object[width];
    for (int i = 0; i < Math.min(cells.size(), places.length); i++) {
      row[places[i]] = cells.get(i).isEmpty() ? null : cells.get(i);
    }
    return RowFactory.create(row);
  }

  /** A column without a name of its own gets one by its position, as in Spark's reader of CSV. */
  private static List<String> columns(Split split, int widthWithoutHeader) {
    List<String> header = reader(split).header();
    return IntStream.range(0, header.isEmpty() ? Math.max(2, widthWithoutHeader) : header.size())
        .mapToObj(
            i ->
                header.isEmpty() || header.get(i).isEmpty() || header.indexOf(header.get(i)) < i
                    ? "_c" + i
                    : header.get(i))
        .toList();
  }

  private static List<List<String>> cells(ChosenRows rows, Configuration hadoop)
      throws IOException {
    List<List<String>> cells = new ArrayList<>();
    reader(rows.split()).pick(rows.split(), hadoop, rows.numbers(), row -> cells.add(row.cells()));
    return cells;
  }

  private static String quoted(String name, char delimiter) {
    boolean plain =
        name.chars().noneMatch(c -> c == delimiter || c == '"' || c < ' ')
            && !(name.isEmpty() && delimiter == Fields.BLANKS);
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }

  private static TableReader reader(Split split) {
    return (TableReader) split.reader;
  }
}
