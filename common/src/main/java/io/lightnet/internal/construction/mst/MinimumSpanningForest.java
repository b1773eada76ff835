package io.lightnet.internal.construction.mst;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.verify.MstVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;

/** The construction {@code mst}: see {@link Mst}. */
public record MinimumSpanningForest() implements CongestConstruction {
  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super("mst", "the minimum spanning forest", "Elkin, Filtser and Neiman, section 3.1");
    }

    @Override
    public MinimumSpanningForest create(Arguments arguments) {
      return new MinimumSpanningForest();
    }
  }

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    network.phase("mst");
    return Outcome.of(Mst.build(network, bfs).edges());
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("Õ(√n + D)", 0.5);
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return Mst.bytes(vertexCount, edgeCount);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new MstVerifier();
  }
}
