package io.lightnet.internal.protocol.paths;

import io.lightnet.internal.graph.Bits;
import java.io.Serializable;

/**
 * The parameters of a {@link Multilevel} hopset, with what they guarantee. docs/shortest-paths.md
 * has the proof. A <i>piece</i> is the part of a shortest path from one skeleton vertex to the
 * next.
 *
 * @param bunch the vertices of a level that each vertex finds, which is the k of the proof
 * @param ranges the times that the levels are built; each doubles the pieces that a path may have
 * @param hops the pieces that a walk needs beside its links, which is beta
 */
record HopsetBound(int bunch, int ranges, long hops) implements Serializable {
  /**
   * The parameters for a stretch. The proof cuts a path into m segments on each of L levels, which
   * gives m^L - 1 pieces, and lengthens it by a factor of 1 + 8L/(m - 5) in each range.
   */
  static HopsetBound of(long skeletonSize, double stretch) {
    int bunch = bunch(skeletonSize);
    int levels = levels(skeletonSize, bunch);
    int ranges = Bits.width(Math.max(2, skeletonSize));
    double segments =
        Math.ceil(5 + 8 * levels / StrictMath.expm1(StrictMath.log(stretch) / ranges));
    // No exploration needs more steps than there are vertices.
    long hops = (long) Math.min(StrictMath.pow(segments, levels) - 1, Integer.MAX_VALUE);
    return new HopsetBound(bunch, ranges, hops);
  }

  /** With 2^sqrt(log n), the bunches and the hop bound both grow slower than any power of n. */
  static int bunch(long skeletonSize) {
    double bits = StrictMath.log(Math.max(2, (double) skeletonSize)) / StrictMath.log(2);
    return (int) Math.ceil(StrictMath.pow(2, Math.sqrt(bits)));
  }

  /** The most levels above the skeleton, each of which has at most a bunch's share of the last. */
  private static int levels(long skeletonSize, int bunch) {
    int levels = 1;
    for (long size = skeletonSize / bunch; size >= bunch; size /= bunch) {
      levels++;
    }
    return levels;
  }
}
