package io.lightnet.internal.graph;

import java.io.Serializable;

/**
 * How the edges of a graph were listed.
 *
 * @param oneWay the edges that were listed in one direction
 * @param twoWay those that were listed in both, at one weight
 * @param uneven those whose two directions differ in weight
 */
public record DirectionCounts(long oneWay, long twoWay, long uneven) implements Serializable {

  /** Of no edges. */
  public static final DirectionCounts NONE = new DirectionCounts(0, 0, 0);

  /** Adds those of another part. */
  public DirectionCounts plus(DirectionCounts other) {
    return new DirectionCounts(oneWay + other.oneWay, twoWay + other.twoWay, uneven + other.uneven);
  }

  /** The arcs of the directed graph. */
  public long arcs() {
    return oneWay + 2 * (twoWay + uneven);
  }

  /**
   * Whether the list is not that of an undirected graph, which has every edge once or every edge
   * twice.
   */
  public boolean suggestDirections() {
    return uneven > 0 || (oneWay > 0 && twoWay > 0);
  }
}
