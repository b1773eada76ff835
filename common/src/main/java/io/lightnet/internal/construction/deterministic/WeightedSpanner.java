package io.lightnet.internal.construction.deterministic;

import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.deterministic.tuned.HubFilter;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.WeightScale;
import io.lightnet.internal.protocol.clustering.Thresholds;
import java.util.function.BiConsumer;

/**
 * A (2k-1)(1+epsilon)-spanner of a weighted graph, without random numbers. For weights within a
 * factor W it has S = log W / log(1+epsilon) scales, and O(S k n^(1+1/k)) edges.
 *
 * <p>Source: Grossman and Parter, footnote 4. Cost: for each scale, the unweighted spanner's rounds
 * and an aggregate.
 *
 * <p>A scale reaches from the lightest edge that is left to 1+epsilon times its weight. So each of
 * its edges may be replaced by 2k-1 edges of that scale or of earlier ones.
 */
record WeightedSpanner(DeterministicSpanner unweighted, double epsilon) implements Spanner {
  @Override
  public double stretch() {
    return unweighted.stretch() * (1 + epsilon);
  }

  /** Beside the unweighted spanner's state, the BFS tree and three sets of edges. */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return unweighted.stateBytes(vertexCount, edgeCount) + 16.0 * vertexCount + edgeCount;
  }

  @Override
  public String memoryAdvice() {
    return unweighted.memoryAdvice();
  }

  @Override
  public RoundBound roundBound() {
    RoundBound scale = unweighted.roundBound();
    return new RoundBound(scale.formula() + " + O(D), for each scale of weights", scale.exponent());
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    // With all as candidates nobody waits, which keeps the election's sqrt n out of the rounds.
    Flag all = network.newFlag();
    network.forEach(vertex -> vertex.set(all, true));
    BfsTree.growFrom(network, all);

    PortSet spanner = network.newPortSet();
    Thresholds thresholds = Thresholds.of(network.vertexCount(), unweighted.k());
    boolean filters = unweighted.tuned() && thresholds.k() > 1;
    EdgeSet rest = EdgeSet.of(network, (vertex, port) -> !filters);
    int filtered = filters ? filter(network, thresholds, spanner, rest) : 0;
    boolean superclusters = unweighted.takesSuperclusters(network.vertexCount());
    int spanned =
        forEachScale(
            network,
            rest,
            (local, scale) -> unweighted.span(local, superclusters, scale.ports(), spanner));
    return Outcome.of(spanner)
        .withFact("superclusters", superclusters ? 1 : 0)
        .withFact("scales", filters ? filtered : spanned);
  }

  /** One filter takes all scales, so that lighter edges are witnesses for heavier ones. */
  private int filter(Network network, Thresholds thresholds, PortSet spanner, EdgeSet rest) {
    try (Scope scope = network.scope()) {
      HubFilter filter = HubFilter.of(scope, thresholds, spanner);
      return forEachScale(
          network,
          filter.open(),
          (local, scale) -> {
            local.phase("hub-filter");
            filter.thin(local, scale);
            scale.atBothEnds(local, rest::add);
          });
    }
  }

  /** Empties a set of edges into scales, the lightest first, and returns their number. */
  private int forEachScale(Network network, EdgeSet edges, BiConsumer<Scope, EdgeSet> step) {
    Candidates waiting = new Candidates(edges, WeightScale.ABSOLUTE);
    for (int scales = 0; ; scales++) {
      network.phase("scales");
      double lightest = waiting.lightest(network);
      if (Double.isInfinite(lightest)) {
        return scales;
      }
      try (Scope local = network.scope()) {
        EdgeSet scale = EdgeSet.empty(local);
        waiting.take(network, (1 + epsilon) * lightest, scale);
        step.accept(local, scale);
      }
    }
  }
}
