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

/** Rows in Spark's own form, as a table. */
public class RowRelation extends BaseRelation implements TableScan {

  final SparkSession session;
  final JavaRDD<InternalRow> rows;
  private final StructType schema;

  RowRelation(SparkSession session, StructType schema, JavaRDD<InternalRow> rows) {
    this.session = session;
    this.schema = schema;
    this.rows = rows;
  }

  /** The rows as a DataFrame, in their order and their partitions. */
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
