package io.lightnet.internal.construction.deterministic;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.deterministic.bipartite.BipartiteGraphs;
import io.lightnet.internal.construction.deterministic.naive.Clustering;
import io.lightnet.internal.construction.deterministic.naive.NaiveSpanner;
import io.lightnet.internal.construction.deterministic.superclusters.ImprovedSpanner;
import io.lightnet.internal.engine.Outcome;
import io.lightnet.internal.protocol.Ports;
import java.util.List;

/**
 * A (2k-1)-spanner of an unweighted graph with O(k n^(1+1/k)) edges, without random numbers.
 *
 * <p>Source: Grossman and Parter, section 4. Cost: O(n^(1-1/k)) rounds for the naive method. With
 * superclusters it is n^(1/2-1/k) for even k and n^(1/2-1/(2k)) for odd k, times 2^O(k) log log n.
 * The count depends on n, k and the length of ids alone.
 *
 * @param idBits the bits of an id; 0 means that ids lie below n
 */
public record DeterministicSpanner(int k, boolean superclusters, int idBits) implements Spanner {
  private static final Option METHOD =
      Option.of(
              "method",
              "select whole superclusters, or single clusters",
              new Option.Choice(List.of("superclusters", "naive")))
          .withDefault("superclusters");

  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "deterministic-spanner",
          "stretch 2k-1, unweighted, deterministic",
          "Grossman and Parter, section 4",
          List.of(Option.K, METHOD, Option.ID_BITS),
          arguments ->
              new DeterministicSpanner(
                  arguments.whole(Option.K),
                  arguments.word(METHOD).equals("superclusters"),
                  arguments.whole(Option.ID_BITS, 0)));

  @Override
  public double stretch() {
    return 2.0 * k - 1;
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  /**
   * A vertex has a cluster node with its tally and vote, and an arc three ints. Superclusters add a
   * branch with its packing, and the bipartite graphs, whose cluster nodes get tallies and
   * starVotes in their turn.
   */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    double naive = 200.0 * vertexCount + 26.0 * edgeCount;
    return superclusters
        ? naive + 300.0 * vertexCount + BipartiteGraphs.bytes(vertexCount, edgeCount, k)
        : naive;
  }

  @Override
  public String memoryAdvice() {
    return superclusters ? "use --method naive" : Spanner.super.memoryAdvice();
  }

  @Override
  public Outcome build(Network network) {
    Thresholds scale = Thresholds.of(network.vertexCount(), k);
    PortSet spanner = network.newPortSet();
    if (superclusters) {
      new ImprovedSpanner(scale, idBits, 0).run(network, Ports.all(network), spanner);
    } else {
      network.phase("naive");
      Clustering vertices = Clustering.ofVertices(network, Ports.all(network), spanner);
      new NaiveSpanner(scale).run(network, vertices, 1);
    }
    return Outcome.of(spanner);
  }
}
