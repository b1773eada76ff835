package io.lightnet.internal.construction.additive;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.verify.AdditiveVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;

/**
 * A spanner that adds at most 6 to any distance, with O(n^(4/3) log^(4/3) n) edges, both with high
 * probability.
 *
 * <p>Source: Censor-Hillel, Paz and Ravid, algorithm 6AP and lemma 11. Cost: O(n^(2/3) / log^(1/3)
 * n + D) rounds, and an entry for each vertex and centre. The graph must be unweighted.
 *
 * @param tuned whether to try {@link PrunedPaths} first
 */
public record AdditiveSix(boolean tuned) implements CongestConstruction {
  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "additive-6",
          "distances grow by at most 6; unweighted",
          "Censor-Hillel, Paz and Ravid, section 4",
          List.of(Option.VARIANT),
          arguments -> new AdditiveSix(arguments.tuned()));

  private static final int SURPLUS = 6;

  /** The paper's c, which must exceed 2. The centres, and so time and memory, grow with it. */
  private static final double CONFIDENCE = 2.1;

  @Override
  public Outcome build(Network network) {
    return tuned
        ? buildWithin(network, mostEdges(network.vertexCount()))
        : buildAsPublished(network);
  }

  /** Takes the pruned spanner if it has at most so many edges, and else the paper's. */
  static Outcome buildWithin(Network network, double mostEdges) {
    PortSet pruned = PrunedPaths.build(network);
    network.phase("closing-check");
    if (Ports.countEdges(network, pruned) <= mostEdges) {
      return Outcome.of(pruned).withFact("fallback", 0);
    }
    network.release(pruned);
    return buildAsPublished(network).withFact("fallback", 1);
  }

  private static Outcome buildAsPublished(Network network) {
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

  @Override
  public Guarantee guarantee(int vertexCount) {
    return new Guarantee(1, SURPLUS);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new AdditiveVerifier(1, SURPLUS);
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  @Override
  public boolean mayMissGuarantee() {
    return true;
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    boolean inBatches = tuned && edgeCount <= mostEdges(vertexCount);
    double expected =
        inBatches
            ? PrunedPaths.largestBatch(vertexCount)
            : vertexCount * centreProbability(vertexCount);
    double sources = expected + 3 * Math.sqrt(expected);
    double agendas = Integer.BYTES * sources * vertexCount;
    return ProximityList.bytes(vertexCount, edgeCount, sources, true) + agendas;
  }

  @Override
  public String memoryAdvice() {
    return "use near-additive, as the state of additive-6 grows with n^(5/3)";
  }

  static double centreProbability(int vertexCount) {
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
  private static double mostEdges(int vertexCount) {
    return StrictMath.pow(vertexCount * log(vertexCount), 4.0 / 3);
  }

  static double log(int vertexCount) {
    return Math.max(1, StrictMath.log(vertexCount));
  }

  private record Budgets(IntVar drawn) implements PathChoice.Demand {
    @Override
    public int budget(Vertex centre) {
      return centre.get(drawn);
    }
  }
}
