package io.lightnet.internal.protocol.mst;

import io.lightnet.congest.Network;
import io.lightnet.internal.protocol.BfsTree;

/** The three phases with which the constructions of sections 3 to 5 begin. */
public record MstAndTour(BfsTree bfs, Mst mst, EulerTour tour) {
  /** Runs all three. The root is that of {@link EulerTour#of}. */
  public static MstAndTour build(Network network, int root) {
    network.phase("bfs-tree");
    return build(network, BfsTree.grow(network), root);
  }

  /** Runs the two that follow the BFS tree. */
  public static MstAndTour build(Network network, BfsTree bfs, int root) {
    network.phase("mst");
    Mst mst = Mst.build(network, bfs);
    network.phase("euler-tour");
    return new MstAndTour(bfs, mst, EulerTour.of(network, bfs, mst, root));
  }
}
