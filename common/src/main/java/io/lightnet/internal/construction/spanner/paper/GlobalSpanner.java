package io.lightnet.internal.construction.spanner.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.MstAndTour;

/** Section 5: the MST, its tour, and a spanner for each of the {@link WeightClasses}. */
public final class GlobalSpanner {
  private GlobalSpanner() {}

  /** Builds the spanner. */
  public static Outcome build(Network network, BfsTree bfs, Parameters parameters) {
    network.phase("bfs-tree");
    MstAndTour trees = MstAndTour.build(network, bfs.centred(network), NONE);
    int retries = new WeightClasses(network, parameters, trees).span();
    return parameters.outcome(trees.mst().edges(), retries);
  }
}
