package io.lightnet;

import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.Graph;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Reads a caller's GraphX graph, whose edge attributes are the weights. */
final class GraphxSource {
  private GraphxSource() {}

  static <V, E> EdgeSource of(Graph<V, E> graph, RunOptions options) {
    boolean unweighted = options.unweighted;
    Double fallback = options.defaultWeight;
    JavaRDD<NamedEdge> edges =
        graph
            .edges()
            .toJavaRDD()
            .map(
                edge ->
                    new NamedEdge(
                        Long.toString(edge.srcId()),
                        Long.toString(edge.dstId()),
                        unweighted ? 1 : weight(edge, fallback)));
    JavaRDD<String> vertices = graph.vertices().toJavaRDD().map(vertex -> vertex._1().toString());
    InputAccount account =
        InputAccount.of(Description.of("graphx"), options.preparation(), List.of());
    return new EdgeSource(edges, vertices, DataTypes.LongType, account);
  }

  private static double weight(Edge<?> edge, @Nullable Double fallback) {
    if (edge.attr() instanceof Number weight) {
      return weight.doubleValue();
    }
    if (fallback == null) {
      throw EdgeSource.noWeight(edge.srcId(), edge.dstId());
    }
    return fallback;
  }
}
