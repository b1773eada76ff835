package io.lightnet.internal.verify.pairs;

/** Takes the distance of pairs, and says which need none. */
public interface Ratios {
  /** A source's pair with a path of at most this multiple of its weight needs no exact distance. */
  double harmless(int source);

  /** Takes a pair's exact distance over its weight. A distance of 0 counts as 1. */
  void accept(int source, int target, double ratio);

  /** Lets the partitions compare notes. */
  default void compare() {}

  /** Whether the rest of the pairs do not matter. After {@link #compare}, all partitions agree. */
  default boolean isDecided() {
    return false;
  }
}
