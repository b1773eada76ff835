package io.lightnet.internal.verify;

import java.io.Serializable;

/**
 * Checks a result against its guarantee. Every share of the graph is checked by a task of its own,
 * and the findings are merged; the merged finding must not depend on how the graph is split.
 */
public interface Verifier extends Serializable {
  /** Whether each task needs the whole input beside its own share. */
  boolean needsWholeGraph();

  /**
   * Estimates the arcs that an exact check of this share would scan. The shares' estimates are
   * added up to choose between an exact and a sampled check. A check that is always exact and
   * near-linear returns 0.
   */
  default double estimateWork(Evidence evidence) {
    return 0;
  }

  /** Checks a seeded fraction of the share; 1 means all of it. */
  Finding check(Evidence evidence, double fraction);

  /** The check that every distance d is kept within {@code stretch * d + additive}. */
  static Verifier ofDistances(double stretch, double additive) {
    return additive > 0 ? new AdditiveVerifier(stretch, additive) : new StretchVerifier(stretch);
  }
}
