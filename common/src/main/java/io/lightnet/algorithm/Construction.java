package io.lightnet.algorithm;

import io.lightnet.Algorithm;
import org.jspecify.annotations.Nullable;

/** An algorithm with its parameters set, and with what it promises. */
public interface Construction extends Algorithm {
  /**
   * The promise about the distance of every pair on a graph of this size, or null if it makes none.
   * Each result is verified against it.
   */
  default @Nullable Guarantee guarantee(int vertexCount) {
    return null;
  }

  /** What is proved about its rounds, for a study's table of exponents; null if nothing is. */
  default @Nullable RoundBound roundBound() {
    return null;
  }

  /** A check of each result beyond the {@link #guarantee}, or null if there is none. */
  default @Nullable LocalVerifier verifier() {
    return null;
  }

  /** Whether a graph is refused unless every weight is 1. */
  default boolean needsUnitWeights() {
    return false;
  }
}
