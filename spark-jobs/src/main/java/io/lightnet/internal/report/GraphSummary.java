package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.SpanningForest;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a report says about the input: its {@code graph} object.
 *
 * @param edges the pairs of vertices that are joined, in whichever direction
 * @param directions null unless the graph is directed
 */
public record GraphSummary(
    int vertices,
    long edges,
    int components,
    double mstWeight,
    long selfLoopsDropped,
    long parallelEdgesMerged,
    @Nullable DirectionCounts directions)
    implements Serializable {

  /** That of an undirected graph. */
  public GraphSummary(
      int vertices,
      long edges,
      int components,
      double mstWeight,
      long selfLoopsDropped,
      long parallelEdgesMerged) {
    this(vertices, edges, components, mstWeight, selfLoopsDropped, parallelEdgesMerged, null);
  }

  /** Summarizes a whole undirected graph in this JVM. */
  public static GraphSummary of(GraphPart graph, long selfLoopsDropped, long parallelEdgesMerged) {
    return of(graph, Homes.alone(graph.vertexCount()), selfLoopsDropped, parallelEdgesMerged, null);
  }

  /** Summarizes a graph on Spark. */
  public static GraphSummary of(LoadedGraph input, InStep steps) {
    long loops = input.selfLoopsDropped();
    long repeats = input.parallelEdgesMerged();
    DirectionCounts directions = input.directions();
    return steps
        .collect(
            "loading: the minimum spanning forest",
            input.graph(),
            input.graph().parts(),
            GraphSummary.class,
            (part, exchange, heapBytes, shareDone) ->
                of(part, new Homes(exchange, part.vertexCount()), loops, repeats, directions))
        .get(0);
  }

  private static GraphSummary of(
      GraphPart part, Homes homes, long loops, long repeats, @Nullable DirectionCounts directions) {
    SpanningForest forest = SpanningForest.of(part, homes);
    long edges = homes.sum(part.arcCount()) / 2;
    return new GraphSummary(
        part.vertexCount(),
        edges,
        forest.components(),
        forest.weight(),
        loops,
        repeats,
        directions);
  }

  /**
   * Whether a guarantee says nothing about this graph, as its minimum spanning forest meets it
   * whatever its shape. In that forest a distance d grows to at most d times its edges, and to at
   * most its weight; the two meet at its mean edge. No forest keeps directions.
   */
  public boolean makesEmpty(Guarantee guarantee) {
    int forestEdges = vertices - components;
    return directions == null
        && (guarantee.stretch() >= forestEdges
            || guarantee.stretch() * (mstWeight / forestEdges) + guarantee.additive() >= mstWeight);
  }

  /** The summary under the report's names. */
  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("vertices", vertices)
            .put("edges", edges)
            .put("components", components)
            .put("mstWeight", mstWeight)
            .put("selfLoopsDropped", selfLoopsDropped)
            .put("parallelEdgesMerged", parallelEdgesMerged);
    return directions == null
        ? json
        : json.put("arcs", directions.arcs()).put("twoWayEdges", directions.twoWay());
  }
}
