package io.lightnet.internal.report;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.Gather;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.LoadedGraph;
import java.io.Serializable;
import java.util.List;

/** What a report says about the input: its {@code graph} object. */
public record GraphSummary(
    int vertices,
    long edges,
    int components,
    double mstWeight,
    long selfLoopsDropped,
    long parallelEdgesMerged)
    implements Serializable {

  @DefaultSerializer(JavaSerializer.class)
  private record Trees(int count, double weight) implements Serializable {}

  /** Summarizes a whole graph in this JVM. */
  public static GraphSummary of(GraphPart graph, long selfLoopsDropped, long parallelEdgesMerged) {
    SpanningForest forest = SpanningForest.of(graph);
    return new GraphSummary(
        graph.vertexCount(),
        graph.arcCount() / 2,
        forest.components(),
        forest.weight(),
        selfLoopsDropped,
        parallelEdgesMerged);
  }

  /** Summarizes a graph with one Spark job, in which one task merges the partitions' forests. */
  public static GraphSummary of(LoadedGraph input) {
    DistributedGraph graph = input.graph();
    Trees trees =
        Gather.inOneTask(graph.parts().map(SpanningForest::of))
            .mapPartitions(
                forests -> {
                  SpanningForest all = forests.next();
                  while (forests.hasNext()) {
                    all = all.merge(forests.next());
                  }
                  return List.of(new Trees(all.components(), all.weight())).iterator();
                })
            .collect()
            .get(0);
    return new GraphSummary(
        graph.ranges().vertexCount(),
        graph.edgeCount(),
        trees.count(),
        trees.weight(),
        input.selfLoopsDropped(),
        input.parallelEdgesMerged());
  }

  /**
   * Whether a guarantee says nothing about this graph, as its minimum spanning forest meets it
   * whatever its shape. In that forest a distance d grows to at most d times its edges, and to at
   * most its weight; the two meet at its mean edge.
   */
  public boolean makesEmpty(Guarantee guarantee) {
    int forestEdges = vertices - components;
    return guarantee.stretch() >= forestEdges
        || guarantee.stretch() * (mstWeight / forestEdges) + guarantee.additive() >= mstWeight;
  }

  /** The summary under the report's names. */
  public ObjectNode toJson() {
    return Json.object()
        .put("vertices", vertices)
        .put("edges", edges)
        .put("components", components)
        .put("mstWeight", mstWeight)
        .put("selfLoopsDropped", selfLoopsDropped)
        .put("parallelEdgesMerged", parallelEdgesMerged);
  }
}
