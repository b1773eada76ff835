package io.lightnet.internal.report;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The number of a graph's edges, their exact total weight, and the most at one vertex.
 *
 * @param rows those that it takes in a table: its edges, or its arcs if it is directed
 */
@DefaultSerializer(JavaSerializer.class)
public record EdgeTally(long edges, BigDecimal exactWeight, int maxDegree, long rows)
    implements Serializable {
  /** Counts the edges whose smaller end is in a part. */
  public static EdgeTally of(GraphPart part) {
    long[] edges = {0};
    ExactSum sum = new ExactSum();
    part.forEachEdge(
        (u, v, weight) -> {
          edges[0]++;
          sum.add(weight);
        });
    return new EdgeTally(
        edges[0],
        sum.value(),
        IntStream.range(part.first(), part.end()).map(part::degree).max().orElse(0),
        part.directions() == null ? edges[0] : part.rowCount());
  }

  /** Counts the edges of all parts. */
  public static EdgeTally of(JavaRDD<GraphPart> parts) {
    return parts
        .map(part -> of(part))
        .reduce(
            (a, b) ->
                new EdgeTally(
                    a.edges + b.edges,
                    a.exactWeight.add(b.exactWeight),
                    Math.max(a.maxDegree, b.maxDegree),
                    a.rows + b.rows));
  }

  /** The total weight, rounded once. */
  public double weight() {
    return exactWeight.doubleValue();
  }

  /** The weight over that of the input's minimum spanning forest, or null if that is no number. */
  public @Nullable Double lightness(GraphSummary input) {
    double lightness = weight() / input.mstWeight();
    return Double.isFinite(lightness) ? lightness : null;
  }

  /**
   * Whether these edges are as many and as heavy as a spanning forest of the input must be. The
   * lightness of any others means nothing.
   */
  public boolean maySpan(GraphSummary input) {
    return edges >= input.vertices() - input.components() && weight() >= input.mstWeight();
  }

  /** The tally as a report's {@code result} object. */
  public ObjectNode toJson(GraphSummary input) {
    ObjectNode json =
        Json.object()
            .put("edges", edges)
            .put("weight", weight())
            .put("lightness", lightness(input));
    return input.directions() == null ? json : json.put("arcs", rows);
  }
}
