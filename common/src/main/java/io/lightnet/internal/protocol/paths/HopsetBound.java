package io.lightnet.internal.protocol.paths;

/**
 * The parameters of a {@link Multilevel} hopset, with what they guarantee. docs/shortest-paths.md
 * has the proof. A <i>piece</i> is the part of a shortest path from one skeleton vertex to the
 * next.
 *
 * @param bunch the vertices of a level that each vertex finds, which is the k of the proof
 * @param ranges the times that the levels are built; each doubles the pieces that a path may have
 * @param hops the pieces that a walk needs beside its links, which is beta
 * @param stretch the factor by which that walk may be longer than the shortest path
 */
record HopsetBound(int bunch, int ranges, long hops, double stretch) {
  /** The parameters for a stretch, with bunches of 2^sqrt(log n), so that the levels are as few. */
  static HopsetBound forStretch(long skeletonSize, double stretch) {
    int bunch = bunch(skeletonSize);
    double perRange = StrictMath.expm1(StrictMath.log(stretch) / ranges(skeletonSize));
    return of(skeletonSize, bunch, Math.ceil(5 + 8 * levels(skeletonSize, bunch) / perRange));
  }

  /** What the proof gives if it cuts a path into more than 5 segments on each level. */
  static HopsetBound of(long skeletonSize, int bunch, double segments) {
    int levels = levels(skeletonSize, bunch);
    int ranges = ranges(skeletonSize);
    long hops = (long) Math.min(StrictMath.pow(segments, levels) - 1, Integer.MAX_VALUE);
    return new HopsetBound(
        bunch, ranges, hops, StrictMath.pow(1 + 8 * levels / (segments - 5), ranges));
  }

  static int bunch(long skeletonSize) {
    double bits = StrictMath.log(Math.max(2, skeletonSize)) / StrictMath.log(2);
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

  private static int ranges(long skeletonSize) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, skeletonSize));
  }
}
