package io.lightnet.internal.protocol;

/**
 * Arithmetic on path lengths whose rounding errs towards a longer path and a tighter limit. Exact
 * results stay exact, so whole weights may meet a limit with equality.
 */
public final class Lengths {
  /** About 1e-13, which covers the rounding errors of some hundred sums. */
  private static final double TOLERANCE = 0x1p-43;

  /** Far above one rounding error, so that summing a path in another order stays within it. */
  private static final double MARGIN = 0x1p-40;

  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final long ONE_AND_MARGIN = Double.doubleToRawLongBits(1 + MARGIN);

  /** Below this, a product's rounding error can itself be rounded to zero. */
  private static final double TINY = 0x1p-900;

  private Lengths() {}

  /** At least the sum. */
  public static double plus(double a, double b) {
    double sum = a + b;
    long error = Double.doubleToRawLongBits(sum - a - b) | Double.doubleToRawLongBits(sum - b - a);
    // Whether a sum is exact cannot be predicted, so the factor is chosen without a branch.
    return sum * Double.longBitsToDouble(ONE | ((error | -error) >> 63 & ONE_AND_MARGIN));
  }

  /**
   * At least the sum, by as little as a double allows; for comparing with a {@link #tolerantLimit}.
   */
  public static double barelyPlus(double a, double b) {
    return (a + b) * (1 + Math.ulp(1.0));
  }

  /**
   * The product and at most a relative {@link #TOLERANCE} more, and finite. A path that meets it in
   * decimal arithmetic, such as three edges of 0.1 beside one of 0.3, is then within it.
   */
  public static double tolerantLimit(double stretch, double weight) {
    double product = stretch * weight;
    return product > TINY
        ? Math.min(product * (1 + TOLERANCE), Double.MAX_VALUE)
        : limit(stretch, weight);
  }

  /** At most the product, and finite. */
  public static double limit(double stretch, double weight) {
    double product = Math.min(stretch * weight, Double.MAX_VALUE);
    boolean exact = weight == 0 || (product > TINY && Math.fma(stretch, weight, -product) == 0);
    return exact ? product : Math.nextDown(product * (1 - MARGIN));
  }
}
