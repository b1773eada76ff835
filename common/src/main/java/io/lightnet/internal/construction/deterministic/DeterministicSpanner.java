package io.lightnet.internal.construction.deterministic;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.deterministic.paper.ImprovedSpanner;
import io.lightnet.internal.construction.deterministic.tuned.HubFilter;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.DryRun;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import io.lightnet.internal.protocol.clustering.Clustering;
import io.lightnet.internal.protocol.clustering.NaiveSpanner;
import io.lightnet.internal.protocol.clustering.Thresholds;
import java.util.Locale;

/**
 * A (2k-1)-spanner of an unweighted graph with O(k n^(1+1/k)) edges, without random numbers.
 *
 * <p>Source: Grossman and Parter, section 4. Cost: O(n^(1-1/k)) rounds for the naive method. With
 * superclusters it is n^(1/2-1/k) for even k and n^(1/2-1/(2k)) for odd k, times 2^O(k) log log n.
 * The count depends on n, k and the length of ids alone.
 *
 * @param idBits the bits of an id; 0 means that ids lie below n
 * @param tuned whether the paper's algorithm gets only the edges that the {@link HubFilter} leaves
 */
public record DeterministicSpanner(int k, Method method, int idBits, boolean tuned)
    implements Spanner {
  private static final Option<String> METHOD =
      Option.choice(
              "method",
              "select whole superclusters, or single clusters; auto takes the shorter schedule",
              "auto",
              "superclusters",
              "naive")
          .withDefault("auto");

  private static final double DEFAULT_EPSILON = 0.5;
  private static final Option<Double> EPSILON =
      Option.between(
          "epsilon", "the slack in the stretch that weights need; 0.5 if there are any", 0, 1);

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "deterministic-spanner",
          "stretch 2k-1, or (2k-1)(1+epsilon) with weights; deterministic",
          "Grossman and Parter, section 4",
          CommonOptions.K,
          METHOD,
          CommonOptions.ID_BITS,
          CommonOptions.VARIANT,
          EPSILON);
    }

    @Override
    public Spanner create(Arguments arguments) {
      DeterministicSpanner spanner =
          new DeterministicSpanner(
              arguments.get(CommonOptions.K),
              Method.valueOf(arguments.get(METHOD).toUpperCase(Locale.ROOT)),
              arguments.get(CommonOptions.ID_BITS, 0),
              CommonOptions.tuned(arguments));
      return arguments.has(EPSILON)
          ? new WeightedSpanner(spanner, arguments.get(EPSILON))
          : spanner;
    }
  }

  /** What the paper's algorithm selects. */
  public enum Method {
    /** Whichever of the others takes fewer rounds. */
    AUTO,
    SUPERCLUSTERS,
    NAIVE
  }

  @Override
  public double stretch() {
    return 2.0 * k - 1;
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  @Override
  public Spanner forWeights() {
    return new WeightedSpanner(this, DEFAULT_EPSILON);
  }

  /**
   * A vertex has a cluster node with its tally and vote, and an arc three ints. Superclusters add a
   * branch with its packing, and the bipartite graphs, whose cluster nodes get tallies and votes in
   * their turn. The filter is freed before any of them is made.
   */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    double paper = 200.0 * vertexCount + 26.0 * edgeCount;
    if (takesSuperclusters(vertexCount)) {
      paper += 300.0 * vertexCount + BipartiteGraphs.bytes(vertexCount, edgeCount, k);
    }
    return tuned
        ? Math.max(paper, HubFilter.bytes(vertexCount, edgeCount, Thresholds.of(vertexCount, k)))
        : paper;
  }

  @Override
  public String memoryAdvice() {
    return method == Method.NAIVE && !tuned
        ? Spanner.super.memoryAdvice()
        : "use --method naive, and if need be --variant paper";
  }

  @Override
  public Outcome build(Network network) {
    Thresholds scale = Thresholds.of(network.vertexCount(), k);
    PortSet spanner = network.newPortSet();
    PortSet edges;
    if (tuned && scale.k() > 1) {
      network.phase("hub-filter");
      edges = HubFilter.run(network, scale, spanner);
    } else {
      edges = Ports.all(network);
    }
    boolean superclusters = takesSuperclusters(network.vertexCount());
    span(network, superclusters, edges, spanner);
    return Outcome.of(spanner).withFact("superclusters", superclusters ? 1 : 0);
  }

  @Override
  public RoundBound roundBound() {
    if (method == Method.NAIVE) {
      return new RoundBound("O(k n^(1-1/k))", 1 - 1.0 / k);
    }
    // The method auto takes no longer than superclusters.
    return k % 2 == 0
        ? new RoundBound("2^O(k) Õ(n^(1/2-1/k))", 0.5 - 1.0 / k)
        : new RoundBound("2^O(k) Õ(n^(1/2-1/(2k)))", 0.5 - 1.0 / (2 * k));
  }

  /** The paper's algorithm, on some edges that both ends hold. */
  void span(Network network, boolean superclusters, PortSet edges, PortSet spanner) {
    Thresholds scale = Thresholds.of(network.vertexCount(), k);
    if (superclusters) {
      new ImprovedSpanner(scale, idBits, 0).run(network, edges, spanner);
    } else {
      network.phase("naive");
      new NaiveSpanner(scale).run(network, Clustering.ofVertices(network, edges, spanner), 1);
    }
  }

  boolean takesSuperclusters(int vertexCount) {
    return method == Method.AUTO
        ? rounds(vertexCount, true) < rounds(vertexCount, false)
        : method == Method.SUPERCLUSTERS;
  }

  private long rounds(int vertexCount, boolean superclusters) {
    return DryRun.rounds(
        vertexCount, dry -> span(dry, superclusters, dry.newPortSet(), dry.newPortSet()));
  }
}
