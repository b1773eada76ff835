package io.lightnet.internal.engine.greedy;

import io.lightnet.internal.construction.greedy.Batch;
import io.lightnet.internal.construction.greedy.EdgeLayout;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.greedy.GreedySpanner;
import io.lightnet.internal.construction.greedy.VertexOrder;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.result.ResultPart;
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
    Broadcast<EdgeList> kept = spark.broadcast(keptEdges(spark, graph, greedy, progress));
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

  private static EdgeList keptEdges(
      JavaSparkContext spark, DistributedGraph graph, Greedy greedy, Progress progress) {
    VertexOrder order =
        VertexOrder.of(graph.parts().map(VertexOrder.Piece::of).collect(), greedy.hubsFirst());
    try (Shared<VertexOrder> places = Shared.of(spark, order)) {
      JavaRDD<EdgeLayout> sources =
          graph
              .parts()
              .map(part -> EdgeLayout.of(part, places.value()))
              .persist(StorageLevel.MEMORY_AND_DISK());
      try {
        return GreedySpanner.of(
            new Partitions(spark, sources, places),
            order,
            graph.edgeCount(),
            greedy.stretch(),
            share -> progress.working("greedy", share));
      } finally {
        sources.unpersist(false);
      }
    }
  }

  private record Partitions(
      JavaSparkContext spark, JavaRDD<EdgeLayout> parts, Shared<VertexOrder> places)
      implements GreedySpanner.Parts {
    @Override
    public SortedEdges sample(double fraction) {
      Shared<VertexOrder> numbering = places;
      return SortedEdges.merge(
          parts.map(part -> part.sample(numbering.value(), fraction)).collect());
    }

    @Override
    public SortedEdges survivors(Batch batch) {
      Shared<VertexOrder> numbering = places;
      try (Shared<Batch> shared = Shared.of(spark, batch)) {
        return SortedEdges.merge(
            parts.map(part -> shared.value().survivors(part, numbering.value())).collect());
      }
    }
  }
}
