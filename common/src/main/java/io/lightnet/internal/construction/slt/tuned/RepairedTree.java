package io.lightnet.internal.construction.slt.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.internal.construction.slt.paper.BreakPointTree;
import io.lightnet.internal.construction.slt.paper.Tradeoff;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.PathTree;

/** The tuned variant: the paper's tree, or in each component a better one from {@link Repairs}. */
public final class RepairedTree {
  /** The search for the least slack that a lightness allows: its steps, and its lower end. */
  private static final int BISECTIONS = 6;

  private static final double LEAST_SLACK = 0.01;

  private RepairedTree() {}

  /** Builds the shallowest tree within the lightness, or else the lightest within the stretch. */
  public static PathTree build(
      Network network, int root, Tradeoff tradeoff, PathMethod method, boolean byLightness) {
    BreakPointTree paper =
        BreakPointTree.build(
            network, root, tradeoff, method, (paths, chosen) -> new Climbing(paths).add(chosen));
    network.phase("repairs");
    BfsTree bfs = paper.trees().bfs();
    PathTree exact =
        tradeoff.discount() < 1
            ? paper.paths().treeIn(Metric.GRAPH, paper.roots())
            : paper.shortest();
    Repairs repairs =
        new Repairs(
            network, bfs, paper.paths(), paper.trees().mst().edges(), root, paper.roots(), exact);
    if (byLightness) {
      takeShallowest(network, bfs, repairs, tradeoff, paper.trees().tour().length(), paper.tree());
    } else {
      takeLighter(
          network,
          bfs,
          repairs.tree(network, network.newDouble(tradeoff.usableSlack())),
          paper.tree());
    }
    return paper.tree();
  }

  /** Each component replaces its tree by the other one if that is lighter. */
  private static void takeLighter(Network network, BfsTree bfs, PathTree other, PathTree tree) {
    DoubleVar weight = tree.weigh(network, bfs);
    DoubleVar otherWeight = other.weigh(network, bfs);
    network.forEach(
        vertex -> {
          if (vertex.get(otherWeight) < vertex.get(weight)) {
            tree.copy(vertex, other);
          }
        });
  }

  /**
   * Each component bisects the slack, on a logarithmic scale, for the least that its lightness
   * allows. It keeps the paper's tree unless a repaired one is light enough and shallower.
   */
  private static void takeShallowest(
      Network network,
      BfsTree bfs,
      Repairs repairs,
      Tradeoff tradeoff,
      DoubleVar tourLength,
      PathTree tree) {
    double lightness = tradeoff.lightness();
    double usable = tradeoff.usableSlack();
    DoubleVar high = repairs.slackOf(tree);
    DoubleVar low = network.newDouble(0);
    DoubleVar slack = network.newDouble(0);
    network.forEach(
        vertex -> {
          vertex.set(high, Math.min(usable, vertex.get(high)));
          vertex.set(low, Math.min(LEAST_SLACK, vertex.get(high)));
        });
    for (int step = 0; step < BISECTIONS; step++) {
      network.forEach(vertex -> vertex.set(slack, Math.sqrt(vertex.get(low) * vertex.get(high))));
      try (Scope local = network.scope()) {
        PathTree attempt = repairs.tree(local, slack);
        DoubleVar weight = attempt.weigh(local, bfs);
        network.forEach(
            vertex -> {
              boolean fits =
                  vertex.get(weight) <= Lengths.limit(lightness, vertex.get(tourLength) / 2);
              vertex.set(fits ? high : low, vertex.get(slack));
              if (fits) {
                tree.copy(vertex, attempt);
              }
            });
      }
    }
  }
}
