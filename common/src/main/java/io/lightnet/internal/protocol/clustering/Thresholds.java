package io.lightnet.internal.protocol.clustering;

import io.lightnet.internal.graph.Bits;

/**
 * The powers of a size in steps of 1/k, from which all thresholds and schedules come.
 *
 * @param size a bound on the number of stars, or vertices, in a connected graph that is clustered
 * @param k the number of levels
 */
public record Thresholds(int size, int k) {
  /** Keeps a power that is a whole number from being rounded up to the next. */
  private static final double ROUNDING = 1e-12;

  /** Caps k at log2(size): further levels would add stretch, and not lower the bound on edges. */
  public static Thresholds of(int size, int k) {
    int atLeastTwo = Math.max(2, size);
    return new Thresholds(atLeastTwo, Math.min(k, log2(atLeastTwo)));
  }

  /** The logarithm of a size, rounded up. */
  public static int log2(int size) {
    return Bits.width(size - 1);
  }

  /** size^(i/k), rounded up. */
  public int power(int i) {
    return (int) Math.ceil(StrictMath.pow(size, (double) i / k) * (1 - ROUNDING));
  }

  /** The number of levels on which clusters are grouped into superclusters. */
  public int half() {
    return k / 2;
  }
}
