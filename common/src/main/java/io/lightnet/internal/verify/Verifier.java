package io.lightnet.internal.verify;

import java.io.Serializable;

/**
 * Checks a result against its guarantee. The partitions check their parts in step, and their
 * findings are merged; the merged finding must not depend on how the graph is split.
 */
public interface Verifier extends Serializable {
  /** The relative slack for rounding in a sum of weights. */
  double TOLERANCE = 1e-9;

  /** Checks one part, together with the peers. */
  Finding check(Evidence evidence);

  /**
   * The same for a directed graph. A check that knows no directions sees what the construction saw.
   */
  default Finding checkDirected(Evidence evidence) {
    return check(evidence.twoWay());
  }

  /** The check that every distance d is kept within {@code stretch * d + additive}. */
  static Verifier ofDistances(double stretch, double additive) {
    return additive > 0 ? new AdditiveVerifier(stretch, additive) : new StretchVerifier(stretch);
  }
}
