package io.lightnet.internal.engine.sequential;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPartBuilder;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Shards;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** The partitions of an RDD, each of which holds one value. */
public record SparkShards<T>(JavaSparkContext spark, JavaRDD<T> parts) implements Shards<T> {
  /** Spreads a result from the driver: persisted, and partitioned by the given ranges. */
  public static JavaRDD<ResultPart> spread(
      JavaSparkContext spark, EdgeList edges, IdRanges ranges) {
    Broadcast<EdgeList> kept = spark.broadcast(edges);
    JavaRDD<ResultPart> result =
        spark
            .parallelize(IntStream.range(0, ranges.parts()).boxed().toList(), ranges.parts())
            .map(part -> GraphPartBuilder.build(ranges, part, kept.value()::forEach))
            .map(subgraph -> new ResultPart(subgraph, Rows.NONE))
            .persist(StorageLevel.MEMORY_AND_DISK());
    result.count();
    return result;
  }

  @Override
  public <R> List<R> collect(Task<T, R> task) {
    return parts.map(task::at).collect();
  }

  @Override
  public <R> Shards<R> map(Task<T, R> task) {
    return new SparkShards<>(spark, parts.map(task::at).persist(StorageLevel.MEMORY_AND_DISK()));
  }

  @Override
  public <V> Shared<V> share(V value) {
    return SharedValues.of(spark, value);
  }

  @Override
  public void close() {
    parts.unpersist(false);
  }
}
