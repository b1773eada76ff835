package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The mean and some quantiles of the stretch of pairs or of edges.
 *
 * @param count the number of values that were measured
 * @param figures {@code mean}, {@code p50}, {@code p90} and {@code p99}
 */
record Distribution(boolean exact, int count, Map<String, Estimate> figures)
    implements Serializable {
  private static final List<Integer> PERCENTS = List.of(50, 90, 99);

  /**
   * Sums some values up, or returns null if there are none.
   *
   * @param clusters the values, in the groups that were drawn together; they are sorted in place
   * @param worst the most that a value outside of a sample is taken to be
   */
  static @Nullable Distribution of(List<double[]> clusters, boolean exact, double worst) {
    clusters.forEach(Arrays::sort);
    double[] all = clusters.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    if (all.length == 0) {
      return null;
    }
    Map<String, Estimate> figures = new LinkedHashMap<>();
    figures.put("mean", mean(clusters, value -> value));
    for (int percent : PERCENTS) {
      double quantile = all[(int) ((all.length * (long) percent + 99) / 100) - 1];
      figures.put(
          "p" + percent,
          new Estimate(
              quantile, exact ? null : error(clusters, all, percent / 100.0, quantile, worst)));
    }
    figures.replaceAll(
        (name, figure) -> (exact ? new Estimate(figure.value(), 0.0) : figure).rounded());
    return new Distribution(exact, all.length, figures);
  }

  /**
   * Woodruff's interval: that of the share of values up to a quantile, taken back through the
   * sorted sample. Ties can hide that share's error, so it is at least that of independent values.
   */
  private static @Nullable Double error(
      List<double[]> clusters, double[] sorted, double share, double quantile, double worst) {
    Double clustered = mean(clusters, value -> value <= quantile ? 1 : 0).error();
    if (clustered == null || sorted.length < 2) {
      return null;
    }
    double independent =
        Estimate.student(sorted.length - 1) * Math.sqrt(share * (1 - share) / sorted.length);
    double margin = Math.max(clustered, independent);
    double lowRank = Math.ceil((share - margin) * sorted.length);
    double highRank = Math.ceil((share + margin) * sorted.length);
    double low = lowRank < 1 ? 1 : sorted[(int) lowRank - 1];
    double high =
        highRank > sorted.length
            ? Math.max(worst, sorted[sorted.length - 1])
            : sorted[(int) highRank - 1];
    return Double.isFinite(quantile) ? Math.max(quantile - low, high - quantile) : null;
  }

  private static Estimate mean(List<double[]> clusters, DoubleUnaryOperator function) {
    return Estimate.ofRatio(
        clusters.stream()
            .mapToDouble(values -> Arrays.stream(values).map(function).sum())
            .toArray(),
        clusters.stream().mapToDouble(values -> values.length).toArray());
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("method", Measured.method(exact)).put("count", count);
    figures.forEach((name, figure) -> json.put(name, figure.value()));
    ObjectNode errors = json.putObject("error");
    figures.forEach((name, figure) -> errors.put(name, figure.error()));
    return json;
  }
}
