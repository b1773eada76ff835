package io.lightnet.internal.output;

import io.lightnet.internal.graph.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A result as DataFrames. Only the callers of this class pay for starting Spark SQL. */
public final class ResultDataFrames {
  private ResultDataFrames() {}

  /** The edges, as {@code src} and {@code dst} of the given type, and {@code weight}. */
  public static Dataset<Row> edges(SparkSession spark, JavaRDD<NamedPart> parts, NameType name) {
    StructType schema =
        new StructType()
            .add("src", DataTypes.StringType, false)
            .add("dst", DataTypes.StringType, false)
            .add("weight", DataTypes.DoubleType, false);
    Dataset<Row> edges = spark.createDataFrame(parts.flatMap(p -> edgeRows(p).iterator()), schema);
    return cast(cast(edges, "src", name), "dst", name);
  }

  /** The vertex rows, with vertex names of the given type. */
  public static Dataset<Row> vertices(
      SparkSession spark, JavaRDD<NamedPart> parts, List<Rows.Column> columns, NameType name) {
    StructType schema = new StructType();
    for (Rows.Column column : columns) {
      DataType type =
          switch (column.kind()) {
            case VERTEX -> DataTypes.StringType;
            case INTEGER -> DataTypes.LongType;
            case REAL -> DataTypes.DoubleType;
          };
      schema = schema.add(column.name(), type);
    }
    JavaRDD<Row> rows =
        parts.flatMap(
            part -> IntStream.range(0, part.rows().size()).mapToObj(r -> row(part, r)).iterator());
    Dataset<Row> vertices = spark.createDataFrame(rows, schema);
    for (Rows.Column column : columns) {
      if (column.kind() == Rows.Kind.VERTEX) {
        vertices = cast(vertices, column.name(), name);
      }
    }
    return vertices;
  }

  static void writeParquet(Draft draft, JavaRDD<NamedPart> parts) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    edges(spark, parts, NameType.TEXT)
        .write()
        .option("mapreduce.fileoutputcommitter.marksuccessfuljobs", false)
        .parquet(draft.path("edges").toString());
  }

  private static Dataset<Row> cast(Dataset<Row> frame, String column, NameType name) {
    String quoted = '`' + column.replace("`", "``") + '`';
    return frame.withColumn(column, frame.col(quoted).cast(name.via()).cast(name.type()));
  }

  private static List<Row> edgeRows(NamedPart part) {
    List<Row> rows = new ArrayList<>();
    part.subgraph()
        .forEachRow(
            (u, v, weight) ->
                rows.add(RowFactory.create(part.names().name(u), part.names().name(v), weight)));
    return rows;
  }

  private static Row row(NamedPart part, int row) {
    Rows rows = part.rows();
    @Nullable Object[] cells = new Object[rows.columns().size()];
    for (int column = 0; column < cells.length; column++) {
      int vertex = rows.vertex(row, column);
      cells[column] =
          switch (rows.columns().get(column).kind()) {
            case VERTEX -> vertex < 0 ? null : part.names().name(vertex);
            case INTEGER -> Long.valueOf(rows.integer(row, column));
            case REAL -> Double.valueOf(rows.real(row, column));
          };
    }
    return RowFactory.create(cells);
  }
}
