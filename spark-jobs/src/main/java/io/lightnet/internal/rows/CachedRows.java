package io.lightnet.internal.rows;

import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.BlockManagerMaster;
import org.apache.spark.storage.RDDBlockId;
import org.apache.spark.storage.StorageLevel;

/**
 * A DataFrame's rows, computed once and cut off from what made them. So no change of a table, and
 * no query, has a construction run again. Spark frees them when nothing refers to them any more.
 */
public class CachedRows extends RowRelation {

  /** Computes rows, which a source may give in one object that it reuses. */
  CachedRows(SparkSession session, StructType schema, JavaRDD<InternalRow> source) {
    super(
        session,
        schema,
        source
            .map(InternalRow::copy)
            .setName("lightnet rows")
            .persist(
                session.sparkContext().isLocal()
                    ? StorageLevel.MEMORY_AND_DISK()
                    : StorageLevel.MEMORY_AND_DISK_2()));
    rows.rdd().localCheckpoint();
    rows.count();
  }

  /** The same rows as another's. */
  protected CachedRows(CachedRows other) {
    super(other.session, other.schema(), other.rows);
  }

  /** Computes a DataFrame. */
  public static CachedRows of(Dataset<Row> frame) {
    return new CachedRows(
        frame.sparkSession(), frame.schema(), frame.queryExecution().toRdd().toJavaRDD());
  }

  /**
   * Whether Spark still has all of them. They go with the executors that held them, or when someone
   * empties the cache.
   */
  public boolean isWhole() {
    BlockManagerMaster blocks = SparkEnv.get().blockManager().master();
    return rows.getStorageLevel().isValid()
        && IntStream.range(0, rows.getNumPartitions())
            .allMatch(part -> blocks.contains(new RDDBlockId(rows.id(), part)));
  }
}
