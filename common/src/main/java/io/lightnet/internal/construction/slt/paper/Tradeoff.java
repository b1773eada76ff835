package io.lightnet.internal.construction.slt.paper;

import java.io.Serializable;

/**
 * A point on the curve between root stretch and lightness, and the paper's parameters for it.
 *
 * <p>With exact paths and an inner epsilon e, section 4.3 gives stretch 1 + 2e(2+e) and lightness 1
 * + 4/e. Section 4.4 multiplies the MST's weights by a discount, which divides the stretch by the
 * discount and multiplies the excess weight by it.
 *
 * @param stretch the promised stretch of distances from the root
 * @param lightness the promised lightness
 * @param inner the epsilon of the break points
 * @param discount the factor on the MST's weights
 */
public record Tradeoff(double stretch, double lightness, double inner, double discount)
    implements Serializable {
  /** The share of the slack that is used; the rest covers rounding and a hopset's error. */
  private static final double USED = 0.99;

  /** The inner epsilon that gives the least stretch for a lightness near 1. */
  private static final double BEST_INNER = Math.sqrt(0.5);

  public static Tradeoff forEpsilon(double epsilon) {
    double half = USED * epsilon / 2;
    double inner = Math.max(Double.MIN_NORMAL, half / (Math.sqrt(1 + half) + 1));
    return new Tradeoff(1 + epsilon, 1 + 4 / inner, inner, 1);
  }

  public static Tradeoff forLightness(double lightness) {
    double excess = USED * (lightness - 1);
    double inner = Math.min(BEST_INNER, 4 / excess);
    double discount = Math.min(1, excess * inner / 4);
    double slack = (1 + 2 * inner * (2 + inner)) / discount - 1;
    return new Tradeoff(1 + slack / USED, lightness, inner, discount);
  }

  /** The slack in the stretch that a tree may use up. */
  public double usableSlack() {
    return USED * (stretch - 1);
  }

  /** The error of shortest paths that the unused slack covers. */
  double pathError() {
    return Math.min(1, stretch - 1) / 1000;
  }
}
