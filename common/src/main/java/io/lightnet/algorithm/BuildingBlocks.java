package io.lightnet.algorithm;

import io.lightnet.BfsTree;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.RulingSet;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.paths.Exploration;
import io.lightnet.internal.protocol.paths.LabelRule;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.Paths;
import io.lightnet.internal.wrap.Wrappers;
import org.jspecify.annotations.Nullable;

/**
 * Protocols of lightnet's own constructions, for use in others. Their rounds are counted as usual.
 */
public final class BuildingBlocks {
  private BuildingBlocks() {}

  /**
   * The edges of the minimum spanning forest, at both ends. Equal weights go by the smaller id, and
   * then by the larger. It takes O(sqrt n + D) rounds, times logarithms, and no random numbers.
   */
  public static PortSet minimumSpanningForest(Network network, BfsTree tree) {
    try (Scope local = network.scope()) {
      return local.keep(Mst.build(local, inner(tree)).edges());
    }
  }

  /**
   * Picks rulers among a flag's members, or among all vertices if it is null. Any two rulers are at
   * least {@code separation} hops apart, and every member is within levels * (separation - 1) hops
   * of one. It takes that many times n^(1/levels) rounds, on a fixed schedule and without random
   * numbers.
   */
  public static Flag rulingSet(
      Network network, @Nullable Flag members, int separation, int levels) {
    return RulingSet.of(network.vertexCount(), separation, levels).select(network, members);
  }

  /** Gives each vertex a shortest path to its nearest source, if one is within a radius. */
  public static SourcePaths pathsToNearest(
      Network network, BfsTree tree, Flag sources, double radius) {
    return explore(network, tree, sources, new LabelRule.Nearest(), radius);
  }

  /** Gives each vertex a shortest path to every source within a radius, and so holds that many. */
  public static SourcePaths pathsToAll(Network network, BfsTree tree, Flag sources, double radius) {
    return explore(network, tree, sources, new LabelRule.Every(network.vertexCount()), radius);
  }

  private static SourcePaths explore(
      Network network, BfsTree tree, Flag sources, LabelRule rule, double radius) {
    try (Scope local = network.scope()) {
      Paths paths = Paths.of(local, inner(tree), PathMethod.BELLMAN_FORD, 0);
      Exploration search = paths.explore(network, rule, radius);
      network.forEach(sources, search::start);
      paths.route(search, vertex -> 0);
      return new SourcePaths(search);
    }
  }

  private static io.lightnet.internal.protocol.BfsTree inner(BfsTree tree) {
    return Wrappers.open(tree, io.lightnet.internal.protocol.BfsTree.class);
  }
}
