package io.lightnet.internal.protocol;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.internal.sync.Synchronizer;
import java.io.Serializable;

/**
 * Each component's leader and a breadth-first tree, over which the network synchronizes. Neither
 * depends on the seed.
 *
 * @param forest the trees, whose height every vertex knows
 * @param leader each vertex's leader, which is its root unless the trees were {@link #centred}
 * @param depth each vertex's hops from its root
 */
public record BfsTree(Forest forest, IntVar leader, IntVar depth) implements Serializable {
  /** Trees up to this height are not worth centring. */
  private static final int SHALLOW = 24;

  /** Elects the leaders and grows the trees, in O(sqrt n + D) rounds. */
  public static BfsTree grow(Network network) {
    return Election.hold(network, null);
  }

  /**
   * The same in O(D) rounds, with leaders from among a flag's members. A component without one gets
   * no tree, and must have nothing to do.
   */
  public static BfsTree growFrom(Network network, Flag candidates) {
    return Election.hold(network, candidates);
  }

  /** The height of the tallest tree. */
  public long height() {
    return forest.height();
  }

  /**
   * Moves the roots towards the middle of their components, if that lowers the height. It costs as
   * much as seven aggregates, and saves up to half of each later one. The new root is the vertex
   * nearest to all of the old root, the vertex farthest from that, and the one farthest from this.
   */
  public BfsTree centred(Network network) {
    if (height() <= SHALLOW) {
      return this;
    }
    try (Scope local = network.scope()) {
      RulerForest second = searchFromLargest(local, vertex -> vertex.get(depth));
      RulerForest third = searchFromLargest(local, vertex -> vertex.get(second.hops()));
      RulerForest middle =
          searchFromLargest(
              local,
              v -> -Math.max(v.get(depth), Math.max(v.get(second.hops()), v.get(third.hops()))));
      if (network.max(vertex -> vertex.get(middle.hops())) >= height()) {
        return this;
      }
      IntVar hops = local.keep(middle.hops());
      local.keep(middle.parent());
      return synchronizeOver(network, middle.forest(network), leader, hops, hops);
    }
  }

  /** Has the network synchronize over some trees; see {@link Synchronizer#synchronizeOver}. */
  static BfsTree synchronizeOver(
      Network network, Forest forest, IntVar leader, IntVar depth, IntVar known) {
    long height =
        Synchronizer.of(network).synchronizeOver(forest.parent(), forest.children(), depth, known);
    return new BfsTree(forest.within(height), leader, depth);
  }

  /** Searches each component from its vertex with the largest value, which must fit an int. */
  public RulerForest searchFromLargest(Network network, Local.LongValue value) {
    try (Scope local = network.scope()) {
      LongVar best = local.newLong(0);
      Flag starts = local.newFlag();
      network.forEach(vertex -> vertex.set(best, value.at(vertex) << Integer.SIZE | vertex.id()));
      TreeValues.foldUp(network, forest, best, Math::max);
      TreeValues.copyDown(network, forest, best);
      network.forEach(vertex -> vertex.set(starts, (int) vertex.get(best) == vertex.id()));
      return RulerForest.grow(network, starts, 2 * height(), null);
    }
  }
}
