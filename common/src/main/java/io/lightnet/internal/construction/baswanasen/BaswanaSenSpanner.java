package io.lightnet.internal.construction.baswanasen;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.sparse.BaswanaSen;

/** The construction {@code baswana-sen}: see {@link BaswanaSen}. */
public record BaswanaSenSpanner(int k) implements Spanner {
  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "baswana-sen",
          "stretch 2k-1, in k rounds",
          "Baswana and Sen; Elkin, Filtser and Neiman, section 5",
          CommonOptions.K);
    }

    @Override
    public BaswanaSenSpanner create(Arguments arguments) {
      return new BaswanaSenSpanner(arguments.get(CommonOptions.K));
    }
  }

  @Override
  public double stretch() {
    return 2.0 * k - 1;
  }

  @Override
  public Outcome build(Network network) {
    network.phase("baswana-sen");
    EdgeSet chosen = EdgeSet.empty(network);
    new BaswanaSen(k).span(network, EdgeSet.of(network, (vertex, port) -> true), chosen);
    return Outcome.of(chosen.ports());
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("O(k)", 0);
  }
}
