package io.lightnet.internal.rows;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.row_number;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.report.RunReport;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;

/**
 * A result's edges, to be found among the rows of its input. Rows are matched by their ends and
 * weight, so the input need not come in the same order twice.
 *
 * @param edges {@code src}, {@code dst} and {@code weight}
 * @param repeats whether the input has parallel edges
 */
public record KeptEdges(Dataset<Row> edges, long count, boolean repeats) {
  /**
   * A table of edges that is sent to all executors may take a tenth of a heap, at 100 bytes each.
   */
  private static final long HEAP_FOR_AN_EDGE = 1000;

  private static final long MOST_BROADCAST = 5_000_000;

  /** The edges of a run. */
  public static KeptEdges of(Dataset<Row> edges, RunReport report) {
    return new KeptEdges(edges, report.result().edges(), report.graph().parallelEdgesMerged() > 0);
  }

  /** A DataFrame with columns that {@link #at} finds, whatever they were called. */
  public static Dataset<Row> byPosition(Dataset<Row> frame) {
    return frame.toDF(
        IntStream.range(0, frame.columns().length).mapToObj(i -> "c" + i).toArray(String[]::new));
  }

  /** A column of {@link #byPosition}. */
  public static Column at(int position) {
    return col("c" + position);
  }

  /**
   * One row of the input for each edge: of parallel edges the lightest, and of those the first.
   *
   * @param source an end, by {@link #at}: a long if {@link #edges} has numbers, else a string
   */
  public CachedRows among(Dataset<Row> input, Column source, Column target, Column length) {
    Dataset<Row> rows = byPosition(input);
    if (repeats) {
      rows = rows.withColumn("position", monotonically_increasing_id());
    }
    Column low = least(source, target);
    Column high = greatest(source, target);
    Column same =
        low.equalTo(least(col("src"), col("dst")))
            .and(high.equalTo(greatest(col("src"), col("dst"))))
            .and(length.equalTo(col("weight")));
    rows = rows.join(fitsEveryHeap() ? broadcast(edges) : edges, same, "left_semi");
    if (repeats) {
      rows =
          rows.withColumn(
                  "rank", row_number().over(Window.partitionBy(low, high).orderBy("position")))
              .where(col("rank").equalTo(1))
              .drop("rank", "position");
    }
    return requireAll(CachedRows.of(rows, input.schema()));
  }

  /** Refuses rows that are not one for each edge. */
  CachedRows requireAll(CachedRows found) {
    if (found.count() != count) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the input has changed since it was loaded: it has %,d rows for the %,d kept edges; store it first, as with localCheckpoint()",
              found.count(),
              count));
    }
    return found;
  }

  private boolean fitsEveryHeap() {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(edges.sparkSession().sparkContext());
    long heap = Math.min(Runtime.getRuntime().maxMemory(), Engines.heapBytes(spark, 1));
    return count <= Math.min(MOST_BROADCAST, heap / HEAP_FOR_AN_EDGE);
  }
}
