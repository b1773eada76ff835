package io.lightnet.internal.construction.greedy;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Shards;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The construction {@code greedy}, which has no engine and no rounds: see {@link GreedySpanner}.
 *
 * @param hubsFirst whether equal weights go by the degrees of their ends, and not by their ids
 */
public record Greedy(double stretch, boolean hubsFirst) implements SequentialConstruction {
  private static final Option<Double> STRETCH =
      Option.atLeast("stretch", "the stretch to keep", 1).mandatory();
  private static final Option<String> TIES =
      Option.choice(
          "ties",
          "the order of equal weights: by name if left out, or hubs first",
          "name",
          "degree");

  /** Its options. */
  public static final List<Option<?>> OPTIONS = List.of(STRETCH, TIES);

  /** Sets it up. */
  public static Greedy of(Arguments arguments) {
    return new Greedy(arguments.get(STRETCH), arguments.get(TIES, "name").equals("degree"));
  }

  @Override
  public EdgeList build(Shards<GraphPart> graph, long edgeCount, DoubleConsumer shareDone) {
    return GreedySpanner.of(graph, edgeCount, this, shareDone);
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
}
