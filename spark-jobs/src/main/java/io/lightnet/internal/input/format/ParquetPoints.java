package io.lightnet.internal.input.format;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.PointReader;
import io.lightnet.internal.input.reader.Points;
import io.lightnet.internal.input.reader.Source;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The points in some Parquet files, which the driver reads. */
public final class ParquetPoints {

  private final List<String> header;
  private final Points points;
  private final int name;

  /** Takes the columns from the first file. */
  private ParquetPoints(Source first, List<Type> fields) {
    header = fields.stream().map(Type::getName).toList();
    points = new Points(header, Points.coordinates(header, first.options.columns()), first.options);
    int usual = Points.nameColumn(header);
    name = points.axes().contains(usual) ? ColumnNames.NONE : usual;
    first.describe(Description.of(Points.FORMAT));
    first.notes.accept(
        points.describe(
            name,
            IntStream.range(0, fields.size())
                .filter(
                    i ->
                        ParquetColumn.isNumeric(fields.get(i))
                            && !ColumnNames.isIndex(header.get(i)))
                .boxed()
                .toList()));
  }

  /**
   * Begins with the first Parquet file of an input, or returns null if it is not said or seen to
   * hold points.
   */
  public static @Nullable ParquetPoints of(Source first) throws IOException {
    List<Type> fields = ParquetReader.fields(first);
    boolean seen =
        first.options.columns() == null
            && Points.areNamedIn(fields.stream().map(Type::getName).toList());
    return seen || Points.FORMAT.equalsIgnoreCase(first.options.format())
        ? new ParquetPoints(first, fields)
        : null;
  }

  /** Adds a file's points, and returns the reader of all so far. */
  public PointReader add(Source source) throws IOException {
    List<Integer> read =
        Stream.concat(points.axes().stream(), Stream.of(name))
            .filter(column -> column != ColumnNames.NONE)
            .toList();
    List<String> columns = read.stream().map(header::get).toList();
    ParquetReader.requireReadable(ParquetReader.fields(source), columns);
    ParquetReader.forEachRow(
        source.file,
        source.hadoop,
        columns,
        0,
        Long.MAX_VALUE,
        cursors ->
            points.add(
                name == ColumnNames.NONE ? null : cursors.get(read.indexOf(name)).nextName(),
                column -> cursors.get(read.indexOf(column)).nextNumber()));
    return points.reader(source.weights);
  }
}
