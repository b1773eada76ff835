package io.lightnet.internal.construction.slt.paper;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.PathTree;
import io.lightnet.internal.protocol.paths.Paths;
import java.util.function.BiConsumer;

/**
 * The tree of section 4, with what it was built from.
 *
 * @param roots the root of each component
 * @param shortest the shortest paths from them, with the MST's weights at the discount
 * @param tree the shortest paths in the MST together with the break points' paths
 */
public record BreakPointTree(
    MstAndTour trees, Flag roots, Paths paths, PathTree shortest, PathTree tree) {
  /**
   * Builds the tree.
   *
   * @param addPaths adds the break points' paths; in the paper, {@link RootPaths#addByFragments}
   */
  public static BreakPointTree build(
      Network network,
      int root,
      Tradeoff tradeoff,
      PathMethod method,
      BiConsumer<RootPaths, Flag> addPaths) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network).centred(network);
    MstAndTour trees = MstAndTour.build(network, bfs, root);
    EulerTour tour = trees.tour();
    Flag roots = network.newFlag();
    network.forEach(vertex -> vertex.set(roots, tour.tree().whole().isRoot(vertex)));

    network.phase("shortest-paths");
    Paths paths = Paths.of(network, bfs, method, tradeoff.pathError());
    Metric metric =
        tradeoff.discount() < 1
            ? new Metric(null, trees.mst().edges(), tradeoff.discount())
            : Metric.GRAPH;
    PathTree shortest = paths.treeIn(metric, roots);

    network.phase("break-points");
    double epsilon = tradeoff.inner() / tradeoff.discount();
    Flag breakPoints = BreakPoints.choose(network, bfs, tour, shortest.distance(), epsilon);

    network.phase("root-paths");
    PortSet subgraph = Ports.copy(network, trees.mst().edges());
    try (Scope local = network.scope()) {
      addPaths.accept(new RootPaths(local, bfs, shortest.parent(), root, subgraph), breakPoints);
    }

    network.phase("final-tree");
    return new BreakPointTree(
        trees, roots, paths, shortest, paths.treeIn(Metric.of(subgraph), roots));
  }
}
