package io.lightnet.internal.report;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A figure, with the half-width of its 95% confidence interval.
 *
 * @param error 0 for an exact figure, and null where the sample is too small to tell
 */
public record Estimate(double value, @Nullable Double error) implements Serializable {
  /** Later digits would show in which order sums were rounded. */
  private static final MathContext DIGITS = new MathContext(10);

  /** The mean of independent observations, with Student's interval. */
  public static Estimate ofMean(double... observations) {
    double[] ones = new double[observations.length];
    Arrays.fill(ones, 1);
    return ofRatio(observations, ones);
  }

  /**
   * The ratio of two sums over independent units. Its variance is that of the residuals, by the
   * delta method.
   */
  static Estimate ofRatio(double[] above, double[] below) {
    int units = above.length;
    double total = Arrays.stream(below).sum();
    double ratio = Arrays.stream(above).sum() / total;
    double squares =
        IntStream.range(0, units)
            .mapToDouble(i -> above[i] - ratio * below[i])
            .map(residual -> residual * residual)
            .sum();
    double standardError = Math.sqrt(squares * units / (units - 1)) / total;
    // Equal observations must have no error, even where their sum is rounded.
    boolean equal = standardError <= Math.ulp(ratio);
    return new Estimate(
        ratio,
        units < 2 || !Double.isFinite(ratio)
            ? null
            : equal ? 0 : student(units - 1) * standardError);
  }

  /** The standard errors in a 95% interval. */
  public static double student(long degreesOfFreedom) {
    return new TDistribution(null, (double) degreesOfFreedom, 1e-12)
        .inverseCumulativeProbability(0.975);
  }

  /** This figure with the digits that reports have. */
  public Estimate rounded() {
    return new Estimate(rounded(value), error == null ? null : rounded(error));
  }

  /** A number with the digits that reports have. */
  public static double rounded(double number) {
    return Double.isFinite(number) ? new BigDecimal(number).round(DIGITS).doubleValue() : number;
  }
}
