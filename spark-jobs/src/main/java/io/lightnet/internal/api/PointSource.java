package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.PointReader;
import io.lightnet.internal.input.reader.Points;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.output.NameType;
import io.lightnet.internal.rows.ByPosition;
import io.lightnet.internal.rows.StoredRows;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/** The complete graph of the points in a DataFrame, which are brought to the driver. */
final class PointSource implements EdgeSource {

  private final Dataset<Row> rows;
  private final InputOptions reading;
  private final List<String> header;
  private final Points points;
  private final int name;
  private @Nullable EndNames names;
  private @Nullable PointReader reader;

  PointSource(Dataset<Row> rows, InputOptions reading) {
    this.rows = rows;
    this.reading = reading;
    header = List.of(rows.columns());
    points = new Points(header, Points.coordinates(header, null), reading);
    name = Points.nameColumn(header);
  }

  @Override
  public GraphInput input() {
    List<Integer> numeric =
        IntStream.range(0, header.size())
            .filter(i -> rows.schema().fields()[i].dataType() instanceof NumericType)
            .boxed()
            .toList();
    return GraphInput.of(
        reader(),
        InputAccount.of(
            Description.of(Points.FORMAT),
            reading.preparation(),
            points.areInDoubt(name, numeric)
                ? List.of(points.describe(name, numeric))
                : List.of()));
  }

  @Override
  public NameType nameType(VertexNames all) {
    return names == null ? NameType.LONG : names.type().nameType();
  }

  @Override
  public @Nullable EndNames endNames() {
    reader();
    return names;
  }

  @Override
  public String digest() {
    PointReader read = reader();
    return rows.schema().json()
        + UUID.nameUUIDFromBytes(
            (read.names() + Arrays.toString(read.coordinates())).getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void close() {
    if (names != null) {
      names.close();
    }
  }

  private PointReader reader() {
    if (reader == null) {
      // One more than the limit is enough to be refused.
      try (StoredRows stored = new StoredRows(rows.limit(Limits.COMPLETE_VERTICES + 1))) {
        reader = read(stored.frame());
      }
    }
    return reader;
  }

  private PointReader read(Dataset<Row> frame) {
    List<String> labels = List.of();
    if (name != ColumnNames.NONE) {
      Dataset<Row> column = frame.select(ByPosition.at(name));
      names =
          new EndNames(
              EndType.common(frame.sparkSession(), List.of(column.schema().fields()[0].dataType())),
              List.of(column));
      labels = names.of(column);
    }
    List<Row> coordinates =
        frame
            .selectExpr(
                points.axes().stream()
                    .map(axis -> "try_cast(" + ByPosition.name(axis) + " AS DOUBLE)")
                    .toArray(String[]::new))
            .collectAsList();
    for (int i = 0; i < coordinates.size(); i++) {
      Row point = coordinates.get(i);
      try {
        if (names != null && labels.get(i) == null) {
          throw new Malformed("the point's name is null");
        }
        points.add(
            names == null ? null : labels.get(i),
            column ->
                point.get(points.axes().indexOf(column)) instanceof Double value
                    ? value
                    : Double.NaN);
      } catch (Malformed e) {
        throw new BadInputException("row " + (i + 1) + " of the DataFrame: " + e.reason(), e);
      }
    }
    return points.reader(Weights.of(reading));
  }
}
