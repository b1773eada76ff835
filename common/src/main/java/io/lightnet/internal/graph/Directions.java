package io.lightnet.internal.graph;

import java.io.Serializable;

/**
 * The lengths of a part's edges in either direction, by arc. A direction in which an edge does not
 * run has an infinite length.
 *
 * @param out from the arc's vertex to its neighbour
 * @param in from the neighbour to the vertex
 */
public record Directions(double[] out, double[] in) implements Serializable {

  /**
   * Lengths within this share of each other differ only by rounding, as when a street is summed up
   * from its other end. It is a tenth of what a verifier lets pass, so that either may stand for
   * both.
   */
  private static final double ROUNDING = 1e-10;

  static Directions ofArcs(int arcs) {
    return new Directions(new double[arcs], new double[arcs]);
  }

  /** Whether the two lengths of an edge are finite and the same. */
  static boolean agree(double out, double in) {
    return Math.abs(out - in) <= ROUNDING * Math.min(out, in);
  }
}
