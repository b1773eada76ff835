package io.lightnet.internal.verify.pairs;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.parts.WholeCopy;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * The adjacency lists that a partition can search. Each vertex that it knows of has a <i>slot</i>,
 * and lists name their neighbours by slot.
 */
abstract class SlotLists {
  /** For each slot, its first arc and the one after its last. A missing list has a negative one. */
  int[] bounds = new int[0];

  int[] neighbours = new int[0];
  double[] weights = new double[0];

  /** All lists of a graph, but for the vertices that are left out. */
  static SlotLists of(WholeCopy copy, IntSet leftOut) {
    GraphPart graph = copy.graph();
    SlotLists lists =
        new SlotLists() {
          @Override
          int slotOf(int id) {
            return copy.places()[id];
          }

          @Override
          int slotCount() {
            return graph.size();
          }

          @Override
          void want(int slot) {
            throw new IllegalStateException("a whole copy lacks no list");
          }
        };
    lists.neighbours = graph.neighbours();
    lists.weights = graph.weights();
    lists.bounds = new int[2 * graph.size()];
    for (int end = 0; end < lists.bounds.length; end++) {
      lists.bounds[end] = graph.offsets()[(end + 1) / 2];
    }
    leftOut.forEach(
        (int id) -> lists.bounds[2 * lists.slotOf(id) + 1] = lists.bounds[2 * lists.slotOf(id)]);
    return lists;
  }

  /** The slot of an id, which may be new. */
  abstract int slotOf(int id);

  abstract int slotCount();

  /** Asks for a slot's list, unless it is here. */
  abstract void want(int slot);
}
