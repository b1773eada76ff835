package io.lightnet.internal.construction.additive.paper;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.TreeValues;

/** Algorithm 6AP: clusters round random centres, and paths between them within random budgets. */
public final class AlgorithmSixAp {
  /** The paper's c, which must exceed 2. The centres, and so time and memory, grow with it. */
  private static final double CONFIDENCE = 2.1;

  private AlgorithmSixAp() {}

  /** Builds the spanner. */
  public static Outcome build(Network network) {
    network.phase("clustering");
    StarClustering clustering =
        StarClustering.sample(network, centreProbability(network.vertexCount()));
    IntVar budget = network.newInt(0);
    network.forEach(clustering.centres(), centre -> centre.set(budget, drawBudget(centre)));
    buyPaths(network, clustering, budget);
    return Outcome.of(clustering.edges());
  }

  /** Adds to the clustering's edges a path for each pair of centres, within the budgets. */
  static void buyPaths(Network network, StarClustering clustering, IntVar budget) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    LongVar centresBelow = network.newLong(0);
    network.forEach(clustering.centres(), centre -> centre.set(centresBelow, 1));
    TreeValues.sumUp(network, bfs.forest(), centresBelow);
    int centres = (int) Math.max(0, network.max(vertex -> vertex.get(centresBelow)));
    PathChoice.buy(
        network,
        clustering,
        clustering.centres(),
        centres,
        (int) (2 * bfs.height()),
        new Budgets(budget));
  }

  /** The probability with which a vertex is a centre. */
  public static double centreProbability(int vertexCount) {
    return Math.min(1, CONFIDENCE / StrictMath.cbrt(vertexCount * log(vertexCount)));
  }

  /**
   * Tosses a centre's coin for each set S_k, and returns 2k for the largest that it joins. The path
   * that it picks for that k is no longer than those for smaller ones, so it alone is bought.
   */
  static int drawBudget(Vertex centre) {
    return drawBudget(centre, 8 * CONFIDENCE * CONFIDENCE * log(centre.vertexCount()));
  }

  /** The same where a centre joins S_k with probability {@code rate} / k. */
  static int drawBudget(Vertex centre, double rate) {
    int n = centre.vertexCount();
    double largestScale = 8 * n * centreProbability(n);
    int budget = 0;
    for (int k = 1; k <= largestScale; k *= 2) {
      if (centre.random(k) < rate / k) {
        budget = 2 * k;
      }
    }
    return budget;
  }

  /** The paper's bound, without its constant. */
  public static double mostEdges(int vertexCount) {
    return StrictMath.pow(vertexCount * log(vertexCount), 4.0 / 3);
  }

  /** The logarithm in the bounds, which is at least 1. */
  public static double log(int vertexCount) {
    return Math.max(1, StrictMath.log(vertexCount));
  }

  private record Budgets(IntVar drawn) implements PathChoice.Demand {
    @Override
    public int budget(Vertex centre) {
      return centre.get(drawn);
    }
  }
}
