package io.lightnet.internal.api;

import io.lightnet.internal.rows.ByPosition;
import io.lightnet.internal.rows.StoredRows;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/**
 * Names the ends of a graph in DataFrames, and the values in other DataFrames that stand for its
 * vertices.
 */
public final class EndNames implements AutoCloseable {

  private final SparkSession session;
  private final EndType ends;

  /** Under a collation, each of the graph's values with the least of its spellings. */
  private final @Nullable StoredRows spellings;

  /** Takes each column that holds the graph's vertices, as a DataFrame of its own. */
  EndNames(EndType ends, List<Dataset<Row>> columns) {
    this.session = columns.get(0).sparkSession();
    this.ends = ends;
    this.spellings =
        !ends.isCollated()
            ? null
            : new StoredRows(
                columns.stream()
                    .map(
                        column ->
                            ByPosition.of(column)
                                .select(ByPosition.at(0).cast(ends.type()).as("value")))
                    .reduce(Dataset::union)
                    .orElseThrow()
                    .withColumn("plain", functions.col("value").cast(ends.plain()))
                    .groupBy("value")
                    .agg(functions.min(functions.expr(ends.name("plain")))));
  }

  /** The name of each value in a DataFrame of one column, in their order. A null stays one. */
  public List<String> of(Dataset<Row> values) {
    return replacing(ByPosition.of(values), 0)
        .select(ByPosition.at(0).cast(DataTypes.StringType))
        .collectAsList()
        .stream()
        .map(row -> row.getString(0))
        .toList();
  }

  /** The names that some texts stand for. */
  List<String> ofTexts(List<String> texts) {
    return of(session.createDataset(texts, Encoders.STRING()).toDF());
  }

  EndType type() {
    return ends;
  }

  /**
   * Whether {@link #replacing} leaves the rows in their partitions. It always keeps their order.
   */
  boolean keepsPartitions() {
    return spellings == null;
  }

  /**
   * A DataFrame {@link ByPosition} with names in some of its columns: as longs where they can only
   * be numbers, and else as strings.
   */
  Dataset<Row> replacing(Dataset<Row> frame, int... columns) {
    Dataset<Row> named =
        keepsPartitions()
            ? frame
            : frame.withColumn("place", functions.monotonically_increasing_id());
    for (int column : columns) {
      named = withName(named, ByPosition.name(column), frame.schema().fields()[column].dataType());
    }
    return keepsPartitions() ? named : named.orderBy("place").drop("place");
  }

  private Dataset<Row> withName(Dataset<Row> frame, String column, DataType given) {
    Column value = functions.col(column);
    if (given instanceof StringType && !(ends.type() instanceof StringType)) {
      // A result has such names as strings, which must lead back to its vertices.
      Column text = value.cast(DataTypes.StringType);
      return !ends.isParsed()
          ? frame.withColumn(column, text)
          : frame
              .withColumn(
                  "value", functions.expr("try_cast(" + column + " AS " + ends.type().sql() + ")"))
              .withColumn(column, functions.coalesce(functions.expr(ends.name("value")), text))
              .drop("value");
    }
    // A value of a wider type is one of the graph's only if it has that one's name.
    boolean covered = ends.covers(session, given);
    EndType type = covered ? ends : EndType.common(session, List.of(given));
    if (type.isWhole()) {
      return frame.withColumn(column, value.cast(DataTypes.LongType));
    }
    Dataset<Row> named =
        frame
            .withColumn("value", value.cast(type.type()))
            .withColumn("plain", functions.col("value").cast(type.plain()))
            .withColumn(column, functions.expr(type.name("plain")));
    if (covered && spellings != null) {
      named =
          named
              .join(
                  spellings.frame().toDF("known", "spelling"),
                  functions.col("value").equalTo(functions.col("known")),
                  "left")
              .withColumn(column, functions.coalesce(functions.col("spelling"), value));
    }
    return named.drop("value", "plain", "known", "spelling");
  }

  @Override
  public void close() {
    if (spellings != null) {
      spellings.close();
    }
  }
}
