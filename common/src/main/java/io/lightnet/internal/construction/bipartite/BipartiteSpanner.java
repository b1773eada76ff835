package io.lightnet.internal.construction.bipartite;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A (2k-1)-spanner of a bipartite graph with sides A and B, A the smaller, without random numbers.
 * For even k it has O(k |A|^(1+2/k) + |B|) edges; an odd k gets the spanner of k - 1.
 *
 * <p>Source: Grossman and Parter, lemmas 2 and 4. Cost: two rounds for k of 2 or 3, with any
 * weights. From k = 4 on it takes O(k |A|^(1-2/k)) rounds, and the graph must be unweighted.
 *
 * @param side the ids of either side, ascending
 */
public record BipartiteSpanner(int k, int[] side) implements Spanner {
  private static final Option<int[]> SIDE =
      Option.vertexFile("side", "the vertices of one side").mandatory();

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "bipartite-spanner",
          "stretch 2k-1 on a bipartite graph, deterministic; unweighted from k = 4 on",
          "Grossman and Parter, sections 3 and 4.2",
          CommonOptions.K,
          SIDE);
    }

    @Override
    public BipartiteSpanner create(Arguments arguments) {
      return new BipartiteSpanner(arguments.get(CommonOptions.K), arguments.get(SIDE));
    }
  }

  @Override
  public double stretch() {
    return 2.0 * k - 1;
  }

  @Override
  public boolean needsUnitWeights() {
    return k >= 4;
  }

  @Override
  public @Nullable Diagnostic objection(GraphPart share) {
    for (int u = share.first(); u < share.end(); u++) {
      boolean listed = listed(u);
      for (int arc = share.firstArc(u); arc < share.endArc(u); arc++) {
        int v = share.neighbours()[arc];
        if (u < v && listed(v) == listed) {
          return Diagnostic.of(
              "the graph is not bipartite on the given side: --side lists "
                  + (listed ? "both ends" : "neither end")
                  + " of edge {} - {}",
              u,
              v);
        }
      }
    }
    return null;
  }

  /**
   * A vertex has one cluster node, with its tally and vote, and an arc up to three ints and a key.
   */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return 280.0 * vertexCount + (k >= 4 ? 48.0 : 10.0) * edgeCount;
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bipartite");
    if (k == 1) {
      return Outcome.of(Ports.all(network));
    }
    int others = network.vertexCount() - side.length;
    boolean listedAreCentres = side.length <= others;
    PortSet spanner = network.newPortSet();
    BipartiteGraphs graph = BipartiteGraphs.empty(network, spanner);
    network.forEach(
        vertex -> {
          int role = listed(vertex.id()) == listedAreCentres ? BipartiteGraphs.CENTRE : 0;
          graph.enrol(vertex, port -> role);
        });
    graph.span(network, k, Math.min(side.length, others));
    return Outcome.of(spanner);
  }

  @Override
  public RoundBound roundBound() {
    return k < 4
        ? new RoundBound("2", 0)
        : new RoundBound("O(k |A|^(1-2/k))", 1 - 1.0 / Math.floorDiv(k, 2));
  }

  private boolean listed(int id) {
    return Arrays.binarySearch(side, id) >= 0;
  }
}
