package io.lightnet.internal.construction.spanner;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.witness.Candidates;
import io.lightnet.internal.protocol.witness.WitnessFilter;
import java.util.List;

/**
 * A spanner of stretch (2k-1)(1+epsilon), with O(k n^(1+1/k)) edges and lightness O(k n^(1/k)) for
 * a constant epsilon.
 *
 * <p>Source: Elkin, Filtser and Neiman, section 5. Cost: O(n^(1/2+1/(4k+2)) + D) rounds, times
 * logarithms.
 *
 * @param tuned whether each class passes the {@link WitnessFilter} before the paper's step
 */
public record LightSpanner(int k, double epsilon, boolean tuned) implements Spanner {
  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "light-spanner",
          "stretch (2k-1)(1+epsilon), sparse and light",
          "Elkin, Filtser and Neiman, section 5",
          List.of(Option.K, Option.EPSILON, Option.VARIANT),
          arguments ->
              new LightSpanner(
                  arguments.whole(Option.K),
                  arguments.real(Option.EPSILON),
                  arguments.word(Option.VARIANT).equals("tuned")));

  @Override
  public double stretch() {
    return (2.0 * k - 1) * (1 + epsilon);
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return tuned ? 700.0 * vertexCount : 400.0 * vertexCount + 60.0 * edgeCount;
  }

  @Override
  public Outcome build(Network network) {
    MstAndTour trees = MstAndTour.build(network, NONE);
    BfsTree bfs = trees.bfs();
    EulerTour tour = trees.tour();
    PortSet spanner = trees.mst().edges();

    // The tree itself spans an edge that is heavier than the tour.
    Candidates candidates =
        new Candidates(
            EdgeSet.of(network, (v, port) -> Candidates.share(tour, v, port) <= 1), tour);
    WitnessFilter filter = tuned ? new WitnessFilter(network, tour, spanner, stretch()) : null;
    EdgeSet edges = EdgeSet.empty(network);
    int retries = 0;
    while (true) {
      network.phase("weight-classes");
      double lightest = candidates.lightest(network);
      if (lightest > 1) {
        break;
      }
      WeightClass weights = WeightClass.holding(lightest, network.vertexCount(), k, innerEpsilon());
      candidates.take(network, weights.ceiling(), edges);
      // By Markov's inequality, a try stays within twice its expectation half of the time.
      SizeLimit limit = new SizeLimit(bfs, 2 * expectedSize(weights, network.vertexCount()));
      if (filter == null || filter.thin(edges, limit)) {
        network.phase(weights.step().phase);
        Clusters clusters = weights.clusters(bfs, tour);
        SizeLimit.Attempt step = (among, chosen) -> span(network, weights, clusters, among, chosen);
        retries += limit.repeat(network, edges, spanner, step) - 1;
      }
    }
    return Outcome.of(spanner)
        .withFact("innerEpsilon", innerEpsilon())
        .withFact("retries", retries);
  }

  /**
   * The paper's epsilon e. With t = 2k-1, section 5.1 gives stretch (1+e)(t + (t+1)e); this sets it
   * equal to t(1+epsilon), less a margin for rounding at the borders of the classes.
   */
  double innerEpsilon() {
    double t = 2.0 * k - 1;
    double linear = 2 * t + 1;
    double root = Math.sqrt(linear * linear + 4 * (t + 1) * t * epsilon);
    return Math.max(Double.MIN_NORMAL, 2 * t * epsilon / (linear + root) * (1 - 1e-9));
  }

  private double expectedSize(WeightClass weights, int vertexCount) {
    return weights.step() == WeightClass.Step.LOWEST
        ? new BaswanaSen(k).expectedSize(vertexCount)
        : new ElkinNeiman(k).expectedSize(weights.clusterCount());
  }

  private void span(
      Network network, WeightClass weights, Clusters clusters, EdgeSet edges, EdgeSet chosen) {
    if (weights.step() == WeightClass.Step.LOWEST) {
      new BaswanaSen(k).span(network, edges, chosen);
    } else {
      new ElkinNeiman(k).span(network, clusters, weights.clusterCount(), edges, chosen);
    }
  }
}
