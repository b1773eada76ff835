package io.lightnet.internal.construction.mst;

import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.verify.MstVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The construction {@code mst}: see {@link Mst}. */
public record MinimumSpanningForest() implements CongestConstruction {
  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "mst",
          "the minimum spanning forest",
          "Elkin, Filtser and Neiman, section 3.1",
          List.of(),
          arguments -> new MinimumSpanningForest());

  @Override
  public Outcome build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    network.phase("mst");
    return Outcome.of(Mst.build(network, bfs).edges());
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return Mst.bytes(vertexCount, edgeCount);
  }

  @Override
  public @Nullable Guarantee guarantee(int vertexCount) {
    return null;
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new MstVerifier();
  }
}
