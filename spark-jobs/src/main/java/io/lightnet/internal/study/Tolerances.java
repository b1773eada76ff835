package io.lightnet.internal.study;

import io.lightnet.internal.report.Measure;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How much worse than its baseline a run may be.
 *
 * @param shares for each column that is compared, the allowed rise as a share of the baseline
 */
public record Tolerances(Map<String, Double> shares) {
  private static final String SECONDS = "seconds";

  private static final double ROUNDING = 1e-9;

  /** A time that rose by less than this says more about the machine than about the run. */
  private static final double NOISE_SECONDS = 1;

  static Tolerances read(@Nullable YamlValue mapping) {
    Map<String, Double> shares = new LinkedHashMap<>();
    Measure.with(Measure.Use.HELD).forEach(measure -> shares.put(measure.name(), 0.0));
    if (mapping != null) {
      List<String> valid = Measure.with(Measure.Use.AVERAGED).stream().map(Measure::name).toList();
      mapping.entries(valid).forEach((measure, value) -> shares.put(measure, share(value)));
    }
    return new Tolerances(shares);
  }

  /** Whether a measure rose by more than it may. */
  boolean exceeded(String measure, double baseline, double current) {
    double allowed = baseline * (shares.getOrDefault(measure, 0.0) + ROUNDING);
    return current - baseline > Math.max(allowed, measure.equals(SECONDS) ? NOISE_SECONDS : 0);
  }

  private static double share(YamlValue value) {
    String expected = "a percentage such as 5%, or a share from 0 to 1";
    boolean percent = value.text().endsWith("%");
    try {
      BigDecimal number = new BigDecimal(value.text().replaceFirst("\\s*%$", ""));
      double share = number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
      if (share < 0 || Double.isInfinite(share) || (!percent && share > 1)) {
        throw value.mustBe(expected);
      }
      return share;
    } catch (NumberFormatException | ArithmeticException e) {
      throw value.mustBe(expected);
    }
  }
}
