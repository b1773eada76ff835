package io.lightnet;

import io.lightnet.internal.api.EdgeSource;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.input.EdgeReader;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.InputAccount;
import io.lightnet.internal.input.VertexNames;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.output.NameType;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.Graph;
import org.jspecify.annotations.Nullable;

/** A caller's GraphX graph, whose edge attributes are the weights. */
record GraphxSource(GraphInput input) implements EdgeSource {
  static <V, E> EdgeSource of(Graph<V, E> graph, RunOptions options) {
    InputOptions reading = options.withoutFile();
    reading.preparation().requireNoDistance("the GraphX graph", "give the points as a DataFrame");
    boolean unweighted = reading.unweighted();
    Double fallback = reading.defaultWeight();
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
        InputAccount.of(Description.of("graphx"), reading.preparation(), List.of());
    return new GraphxSource(GraphInput.of(edges, vertices, account));
  }

  @Override
  public NameType nameType(VertexNames names) {
    return NameType.LONG;
  }

  private static double weight(Edge<?> edge, @Nullable Double fallback) {
    if (edge.attr() instanceof Number weight) {
      return weight.doubleValue();
    }
    if (fallback == null) {
      throw EdgeReader.noWeight(edge.srcId(), edge.dstId());
    }
    return fallback;
  }
}
