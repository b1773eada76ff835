package io.lightnet.internal.construction.elkinneiman;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.sparse.Clusters;
import io.lightnet.internal.protocol.sparse.ElkinNeiman;

/** The construction {@code elkin-neiman}: see {@link ElkinNeiman}. */
public record ElkinNeimanSpanner(int k) implements Spanner {
  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "elkin-neiman",
          "stretch 2k-1 on an unweighted graph, in k rounds",
          "Elkin and Neiman; Elkin, Filtser and Neiman, section 5",
          CommonOptions.K);
    }

    @Override
    public ElkinNeimanSpanner create(Arguments arguments) {
      return new ElkinNeimanSpanner(arguments.get(CommonOptions.K));
    }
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
  public Outcome build(Network network) {
    network.phase("elkin-neiman");
    EdgeSet edges = EdgeSet.of(network, (vertex, port) -> true);
    EdgeSet chosen = EdgeSet.empty(network);
    new ElkinNeiman(k)
        .span(network, new Clusters.Singletons(), network.vertexCount(), edges, chosen);
    return Outcome.of(chosen.ports());
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("O(k)", 0);
  }
}
