package io.lightnet.internal.rows;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;

/**
 * A DataFrame's rows, computed once and cut off from what made them. So no change of a table, and
 * no query, has a construction run again. Spark frees them when nothing refers to them any more.
 */
public class CachedRows extends BaseRelation implements TableScan {
  private final SparkSession session;
  private final StructType schema;
  private final JavaRDD<InternalRow> rows;
  private final long count;

  private CachedRows(Dataset<Row> frame, StructType schema) {
    this.session = frame.sparkSession();
    this.schema = schema;
    boolean local = session.sparkContext().isLocal();
    this.rows =
        frame
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .map(InternalRow::copy)
            .setName("lightnet rows")
            .persist(local ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.MEMORY_AND_DISK_2());
    rows.rdd().localCheckpoint();
    this.count = rows.count();
  }

  /** The same rows as another's. */
  protected CachedRows(CachedRows other) {
    this.session = other.session;
    this.schema = other.schema;
    this.rows = other.rows;
    this.count = other.count;
  }

  /** Computes a DataFrame. */
  public static CachedRows of(Dataset<Row> frame) {
    return new CachedRows(frame, frame.schema());
  }

  /**
   * Computes a DataFrame, and gives its columns the names that they have in a schema of the same
   * types.
   */
  static CachedRows of(Dataset<Row> frame, StructType schema) {
    return new CachedRows(frame, schema);
  }

  /** The number of rows. */
  public long count() {
    return count;
  }

  /** The rows as a DataFrame. */
  public Dataset<Row> frame() {
    return session.baseRelationToDataFrame(this);
  }

  @Override
  public SQLContext sqlContext() {
    return session.sqlContext();
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public boolean needConversion() {
    return false;
  }

  @Override
  @SuppressWarnings(
      "unchecked") // A relation that needs no conversion passes Spark's own rows as this type.
  public RDD<Row> buildScan() {
    return (RDD<Row>) (RDD<?>) rows.rdd();
  }

  @Override
  public String toString() {
    return "lightnet";
  }
}
