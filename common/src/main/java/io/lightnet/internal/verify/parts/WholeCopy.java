package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.PackedLists;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.LocalityOrder;

/**
 * All of a graph in one partition, with its vertices renumbered so that neighbours lie close in
 * memory. It is the fast way to search, where there is room for it.
 *
 * @param graph the graph on the vertices' <i>places</i>
 * @param ids for each place its id
 * @param places for each id its place
 */
public record WholeCopy(GraphPart graph, int[] ids, int[] places) {
  /** A vertex has offsets, its id and place, and the state of two searches. */
  private static final int VERTEX_BYTES = 96;

  /** An arc is copied once more as it is renumbered. */
  private static final int ARC_BYTES = 24;

  /** Whether every partition has room for so many vertices and arcs. */
  public static boolean fits(int vertexCount, long arcs, long room, Homes homes) {
    return !homes.any(
        Math.max(2L * vertexCount, arcs) >= Integer.MAX_VALUE
            || (long) VERTEX_BYTES * vertexCount + ARC_BYTES * arcs > room);
  }

  /** Gives each partition a copy. */
  public static WholeCopy of(GraphPart part, Homes homes) {
    GraphPart whole = PackedLists.gather(part, homes.peers());
    int[] ids = LocalityOrder.of(whole);
    int[] places = LocalityOrder.placesOf(ids);
    return new WholeCopy(LocalityOrder.renumber(whole, ids, places), ids, places);
  }

  /** Gives each partition a copy of another graph on the same places. */
  public GraphPart alike(GraphPart part, Homes homes) {
    return LocalityOrder.renumber(PackedLists.gather(part, homes.peers()), ids, places);
  }
}
