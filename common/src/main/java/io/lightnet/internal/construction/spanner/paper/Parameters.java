package io.lightnet.internal.construction.spanner.paper;

import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.result.Outcome;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of section 5.
 *
 * @param stretch the guarantee, which is at least (2k-1)(1+epsilon) but for rounding
 * @param splitsLowest whether the lowest bucket is spanned class by class, as in remark 1
 */
public record Parameters(double stretch, int k, double epsilon, boolean splitsLowest)
    implements Serializable {
  /** A stretch leaves at least this epsilon if it can, since the bounds grow as it shrinks. */
  private static final double LEAST_EPSILON = 0.1;

  private static final double MOST_EPSILON = 3;

  /** Half of the default epsilon. Below it a user is told that the slack is small. */
  private static final double NARROW_EPSILON = 0.25;

  /** Takes the paper's own parameters. */
  public static Parameters of(int k, double epsilon) {
    return new Parameters((2.0 * k - 1) * (1 + epsilon), k, epsilon, false);
  }

  /** Takes a stretch above 1, and picks the largest k up to a limit that leaves a fair epsilon. */
  public static Parameters ofStretch(double stretch, int mostK) {
    int k = (int) Math.max(1, Math.min(mostK, (stretch / (1 + LEAST_EPSILON) + 1) / 2 + 1e-9));
    return new Parameters(stretch, k, Math.min(MOST_EPSILON, stretch / (2 * k - 1) - 1), false);
  }

  /**
   * Why the paper's spanner will be dense, if a slightly smaller stretch would leave more slack.
   */
  public @Nullable String warning() {
    if (k == 1 || epsilon >= NARROW_EPSILON) {
      return null;
    }
    return String.format(
        Locale.ROOT,
        "this stretch stands for k %d and epsilon %.3g, and so small an epsilon leaves the clusters tiny; a stretch below %.4g takes k %d, and may keep far fewer edges",
        k,
        epsilon,
        (2 * k - 1) * (1 + LEAST_EPSILON),
        k - 1);
  }

  /** The same with remark 1, unless k is 1: there its bound allows every edge. */
  public Parameters withLowestSplit() {
    return new Parameters(stretch, k, epsilon, k > 1);
  }

  /**
   * The paper's epsilon e. With t = 2k-1, section 5.1 gives stretch (1+e)(t + (t+1)e); this sets it
   * equal to t(1+epsilon), less a margin for rounding at the borders of the classes.
   */
  public double innerEpsilon() {
    double t = 2.0 * k - 1;
    double linear = 2 * t + 1;
    double root = Math.sqrt(linear * linear + 4 * (t + 1) * t * epsilon);
    return Math.max(Double.MIN_NORMAL, 2 * t * epsilon / (linear + root) * (1 - 1e-9));
  }

  /** A spanner with the facts that its report has, given the number of repeated steps. */
  public Outcome outcome(PortSet spanner, int retries) {
    return Outcome.of(spanner)
        .withFact("innerEpsilon", innerEpsilon())
        .withFact("retries", retries);
  }
}
