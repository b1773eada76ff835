package io.lightnet.internal.input;

import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** A shuffle of few, large blocks. */
final class Routing {
  private Routing() {}

  /** Brings each block to the partition that its key names. */
  static <T> JavaRDD<T> deliver(JavaRDD<Tuple2<Integer, T>> blocks, int partitions) {
    return JavaPairRDD.fromJavaRDD(blocks).partitionBy(new HashPartitioner(partitions)).values();
  }
}
