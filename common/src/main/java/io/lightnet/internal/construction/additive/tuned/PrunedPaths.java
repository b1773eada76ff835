package io.lightnet.internal.construction.additive.tuned;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.additive.paper.StarClustering;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.HubForest;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.SizeLimit;
import java.io.Serializable;

/**
 * The tuned +6 spanner. {@link DominatingCentres} keep their stars, and become sources of {@link
 * BatchPaths}, batch by batch. Where the {@link HubForest} is sparse enough, or sparser, it is
 * taken instead. The surplus is certain for any set of centres, so a {@link Budget} caps them; the
 * size is for the caller to check.
 *
 * <p>Cost: O((n^(2/3) + D) log n) rounds, and O(log D) words for each vertex and O(1) for each
 * edge.
 */
public final class PrunedPaths {
  /** With the edges above this level, the hub forest has a surplus of 6. */
  private static final int LEVEL = 7;

  /** A component takes that spanner if it has at most one more edge for so many vertices. */
  private static final int VERTICES_PER_EXTRA_EDGE = 16;

  /**
   * Sources of one batch cannot use each other's paths, so the first batches double. Where the
   * budget binds, centres save more edges than that does, and a batch has this many times the
   * earlier ones.
   */
  private static final int GROWTH_IF_CAPPED = 7;

  private PrunedPaths() {}

  /**
   * The result.
   *
   * @param edges the spanner, at both ends
   * @param capped whether the budget left out centres
   */
  public record Pruned(PortSet edges, boolean capped) {}

  /** Builds the spanner. */
  public static Pruned build(Network network, Budget budget) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    try (Scope local = network.scope()) {
      network.phase("hub-forest");
      Rival rival = Rival.grow(local, bfs);
      if (network.count(rival.wide) == 0) {
        return new Pruned(local.keep(rival.edges), false);
      }
      network.phase("clustering");
      int diameter = (int) (2 * bfs.height());
      Transit transit = Transit.find(local, rival.wide);
      int most = budget.mostCentres(network, transit, rival.depth, diameter);
      if (most == 0) {
        return new Pruned(local.keep(rival.edges), true);
      }
      DominatingCentres picked = DominatingCentres.pick(local, bfs, rival.wide, most);
      BatchPaths.Centres centres = keepStars(local, picked, rival, transit, diameter);
      boolean capped = picked.count() == most;
      boolean sparser =
          serveAll(network, centres, picked.count(), capped ? GROWTH_IF_CAPPED : 1, rival.size);
      return new Pruned(local.keep(sparser ? centres.spanner() : rival.edges), capped);
    }
  }

  /** Starts the spanner with the stars, and with the rival's edges where those are few enough. */
  private static BatchPaths.Centres keepStars(
      Network network, DominatingCentres picked, Rival rival, Transit transit, int diameter) {
    StarClustering clustering = picked.clustering();
    PortSet spanner = clustering.edges();
    network.forEach(
        vertex -> {
          if (!vertex.is(rival.wide)) {
            Ports.addAll(vertex, rival.edges, spanner);
          }
        });
    try (Scope local = network.scope()) {
      PortInts across = Ports.ofNeighbours(local, clustering::centreOf);
      clustering.keepStars(network, rival.wide, (vertex, port) -> vertex.get(across, port));
    }
    Forest stars = new Forest(clustering.centrePort(), network.newPortSet());
    stars.learnChildren(network);
    transit.open(network, clustering.centres());
    return new BatchPaths.Centres(
        clustering.centres(),
        picked.number(),
        stars.children(),
        transit.ports(),
        spanner,
        diameter);
  }

  /**
   * The spanner that the hub forest gives.
   *
   * @param size the number of its edges
   * @param wide the vertices of the components in which it is not sparse enough
   * @param depth each vertex's hops from its hub
   */
  private record Rival(PortSet edges, long size, Flag wide, IntVar depth) implements Serializable {
    static Rival grow(Network network, BfsTree bfs) {
      try (Scope local = network.scope()) {
        HubForest forest = HubForest.grow(local, bfs);
        PortSet edges = network.newPortSet();
        network.forEach(vertex -> forest.addWithAllAbove(vertex, LEVEL, edges));
        long size = Ports.countEdges(network, edges);
        // Each edge counts at both ends, so each vertex counts twice.
        Local.LongValue excess =
            v -> (long) VERTICES_PER_EXTRA_EDGE * forest.countAbove(v, LEVEL) - 2;
        Flag wide = new SizeLimit(bfs, 0).exceeded(network, excess);
        return new Rival(edges, size, wide, local.keep(forest.depth()));
      }
    }
  }

  /** Serves the batches, and says whether the spanner stayed below so many edges. */
  private static boolean serveAll(
      Network network, BatchPaths.Centres centres, int count, long growth, long mostEdges) {
    int from = 0;
    while (Ports.countEdges(network, centres.spanner()) < mostEdges) {
      if (from >= count) {
        return true;
      }
      int to = from + (int) Math.max(1, Math.min(growth * from, SourceSet.CAPACITY));
      BatchPaths.buy(network, centres, from, to);
      from = to;
    }
    return false;
  }
}
