package io.lightnet.internal.construction.greedy;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Shards;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The construction {@code greedy}, which has no engine and no rounds: see {@link GreedySpanner}.
 *
 * @param ties the order of equal weights
 */
public record Greedy(double stretch, Ties ties) implements SequentialConstruction {
  /** An order of edges of equal weight. */
  public enum Ties {
    /** By the ids of their ends. */
    NAME,
    /** By the degrees of their ends, hubs first. */
    DEGREE,
    /** Whichever of those two gives the lighter spanner. */
    BEST
  }

  private static final Option<Double> STRETCH =
      Option.atLeast("stretch", "the stretch to keep", 1).mandatory();
  private static final Option<String> TIES =
      Option.choice(
          "ties",
          "the order of equal weights: by name if left out, hubs first, or the lighter of both",
          "name",
          "degree",
          "best");

  /** Its options. */
  public static final List<Option<?>> OPTIONS = List.of(STRETCH, TIES);

  /** Sets it up. */
  public static Greedy of(Arguments arguments) {
    return new Greedy(
        arguments.get(STRETCH), Ties.valueOf(arguments.get(TIES, "name").toUpperCase(Locale.ROOT)));
  }

  @Override
  public EdgeList build(Shards<GraphPart> graph, long edgeCount, DoubleConsumer shareDone) {
    if (ties != Ties.BEST) {
      return GreedySpanner.of(graph, edgeCount, stretch, ties == Ties.DEGREE, shareDone);
    }
    EdgeList byName =
        GreedySpanner.of(graph, edgeCount, stretch, false, share -> shareDone.accept(share / 2));
    EdgeList byDegree =
        GreedySpanner.of(
            graph, edgeCount, stretch, true, share -> shareDone.accept((1 + share) / 2));
    return weight(byDegree).compareTo(weight(byName)) < 0 ? byDegree : byName;
  }

  @Override
  public double bytesFor(int vertexCount, long edgeCount) {
    return GreedySpanner.bytesFor(vertexCount, edgeCount);
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(stretch);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new StretchVerifier(stretch);
  }

  private static BigDecimal weight(EdgeList edges) {
    ExactSum sum = new ExactSum();
    edges.forEach((u, v, weight) -> sum.add(weight));
    return sum.value();
  }
}
