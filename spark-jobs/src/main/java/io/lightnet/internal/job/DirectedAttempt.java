package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * One attempt on a directed graph on Spark, in the way of {@link DirectedGraphs}.
 *
 * @param attemptOn the attempt on its two-way edges
 */
record DirectedAttempt(
    DistributedGraph graph, long twoWayEdges, Function<DistributedGraph, SparkAttempt> attemptOn)
    implements Buildable.Runner<Backend.Built<JavaRDD<ResultPart>>> {

  @Override
  public Backend.Built<JavaRDD<ResultPart>> congest(CongestConstruction construction) {
    return build(construction);
  }

  @Override
  public Backend.Built<JavaRDD<ResultPart>> sequential(SequentialConstruction construction) {
    return build(construction);
  }

  private Backend.Built<JavaRDD<ResultPart>> build(Buildable construction) {
    JavaRDD<GraphPart> twoWay =
        graph
            .parts()
            .map(DirectedGraphs::twoWay)
            .setName("two-way edges")
            .persist(StorageLevel.MEMORY_AND_DISK());
    try {
      Backend.Built<JavaRDD<ResultPart>> built =
          construction.runOn(
              attemptOn.apply(new DistributedGraph(twoWay, graph.ranges(), twoWayEdges)));
      try {
        JavaRDD<ResultPart> whole =
            graph
                .parts()
                .zipPartitions(
                    built.result(),
                    (input, kept) -> List.of(kept.next().completedIn(input.next())).iterator())
                .persist(built.result().getStorageLevel());
        whole.count();
        return new Backend.Built<>(whole, built.cost(), built.facts());
      } finally {
        built.result().unpersist(false);
      }
    } finally {
      twoWay.unpersist(false);
    }
  }
}
