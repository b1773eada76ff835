package io.lightnet.internal.engine.greedy;

import io.lightnet.internal.construction.greedy.Batch;
import io.lightnet.internal.construction.greedy.EdgeLayout;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.greedy.GreedySpanner;
import io.lightnet.internal.construction.greedy.VertexOrder;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.ResultPart;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPartBuilder;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.SortedEdges;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Runs {@link GreedySpanner} with the spanner on the driver, and a Spark job for each batch. */
public final class SparkGreedy {
  private SparkGreedy() {}

  /** Returns the spanner, persisted and partitioned like the graph. */
  public static JavaRDD<ResultPart> run(DistributedGraph graph, Greedy greedy, Progress progress) {
    progress.working("greedy", Double.NaN);
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(graph.parts().context());
    Broadcast<VertexOrder> places =
        spark.broadcast(
            VertexOrder.of(graph.parts().map(VertexOrder.Piece::of).collect(), greedy.hubsFirst()));
    JavaRDD<EdgeLayout> sources =
        graph
            .parts()
            .map(part -> EdgeLayout.of(part, places.value()))
            .persist(StorageLevel.MEMORY_AND_DISK());
    GreedySpanner.Parts parts = new Partitions(spark, sources, places);
    Broadcast<EdgeList> kept =
        spark.broadcast(
            GreedySpanner.of(
                parts,
                places.value(),
                graph.edgeCount(),
                greedy.stretch(),
                share -> progress.working("greedy", share)));
    sources.unpersist(false);
    places.destroy();

    IdRanges ranges = graph.ranges();
    JavaRDD<ResultPart> result =
        spark
            .parallelize(IntStream.range(0, ranges.parts()).boxed().toList(), ranges.parts())
            .map(part -> GraphPartBuilder.build(ranges, part, kept.value()::forEach))
            .map(subgraph -> new ResultPart(subgraph, Rows.NONE))
            .persist(StorageLevel.MEMORY_AND_DISK());
    result.count();
    return result;
  }

  private record Partitions(
      JavaSparkContext spark, JavaRDD<EdgeLayout> parts, Broadcast<VertexOrder> places)
      implements GreedySpanner.Parts {
    @Override
    public SortedEdges sample(double fraction) {
      Broadcast<VertexOrder> numbering = places;
      return SortedEdges.merge(
          parts.map(part -> part.sample(numbering.value(), fraction)).collect());
    }

    @Override
    public SortedEdges survivors(Batch batch) {
      Broadcast<Batch> shared = spark.broadcast(batch);
      Broadcast<VertexOrder> numbering = places;
      try {
        return SortedEdges.merge(
            parts.map(part -> shared.value().survivors(part, numbering.value())).collect());
      } finally {
        shared.destroy();
      }
    }
  }
}
