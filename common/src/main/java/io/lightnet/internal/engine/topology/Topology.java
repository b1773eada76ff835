package io.lightnet.internal.engine.topology;

/**
 * A partition's arcs in the order of their places, at 12 bytes each: a weight and a <i>route</i>.
 *
 * <p>A route is a <i>target</i> above the low bits of the port at the other end. The first targets
 * are the partition's own places. Each further one has an entry in a table of addresses, and stands
 * for a neighbour in another partition or for a range of a hub's ports.
 */
public final class Topology {
  public final int places;
  public final int maxDegree;

  /** For each place its first arc, and then the number of arcs. */
  public final int[] firstArc;

  public final double[] weights;
  public final int[] routes;

  /** Each target's id. */
  public final int[] ids;

  private final int portBits;
  private final long own;

  /** The address of each target that is no place. */
  private final long[] addresses;

  Topology(
      int self,
      int[] firstArc,
      double[] weights,
      int[] routes,
      int portBits,
      int[] ids,
      long[] addresses) {
    this.places = firstArc.length - 1;
    this.own = Address.of(self, 0, 0);
    this.firstArc = firstArc;
    this.weights = weights;
    this.routes = routes;
    this.portBits = portBits;
    this.ids = ids;
    this.addresses = addresses;
    maxDegree = maxDegree(firstArc);
  }

  static int maxDegree(int[] firstArc) {
    int widest = 0;
    for (int place = 1; place < firstArc.length; place++) {
      widest = Math.max(widest, firstArc[place] - firstArc[place - 1]);
    }
    return widest;
  }

  /** The id at the other end of an arc. */
  public int neighbour(int arc) {
    return ids[routes[arc] >>> portBits];
  }

  /** The {@link Address} of the other end of an arc. */
  public long address(int arc) {
    int route = routes[arc];
    int target = route >>> portBits;
    long vertex =
        target < places ? own | (long) target << Address.PORT_BITS : addresses[target - places];
    return vertex | (route & ((1 << portBits) - 1));
  }
}
