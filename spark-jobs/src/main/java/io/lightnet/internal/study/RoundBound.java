package io.lightnet.internal.study;

import io.lightnet.internal.construction.spanner.LightSpanner;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is proved about the rounds of a construction as it runs here. That is the paper's bound,
 * except where shortest paths are needed.
 *
 * @param exponent the power of n in the bound, without logarithms and the hop diameter D
 */
record RoundBound(String formula, double exponent) {

  /** The bound for a run's construction and options, or null if none is on record. */
  static @Nullable RoundBound of(Case run) {
    Map<String, Serializable> options = run.options();
    if ("bellman-ford".equals(options.get("paths"))) {
      return new RoundBound("Õ(n), with Bellman-Ford", 1);
    }
    if ("hopset".equals(options.get("paths"))) {
      return new RoundBound("Õ(n^(3/4) + n^(1/4) D), with our hopset", 0.75);
    }
    return switch (run.request().name()) {
      case "mst", "euler-tour" -> new RoundBound("Õ(√n + D)", 0.5);
      case "light-spanner" -> light(options);
      case "baswana-sen", "elkin-neiman" -> new RoundBound("O(k)", 0);
      case "weighted-bfs" -> new RoundBound("O(|S| + D)", 0);
      case "additive-6" -> new RoundBound("Õ(n^(2/3) + D)", 2.0 / 3);
      case "three-spanner" ->
          new RoundBound("small".equals(options.get("ids")) ? "2" : "O(log n)", 0);
      case "deterministic-spanner" -> deterministic(number(options, "k"), options.get("method"));
      case "ruling-set" -> new RoundBound("O(n^(1/levels))", 1 / number(options, "levels"));
      case "near-additive" ->
          new RoundBound(
              ("paper".equals(options.get("variant")) ? "O" : "Õ") + "(β n^ρ / ρ)",
              number(options, "rho"));
      default -> null;
    };
  }

  private static RoundBound light(Map<String, Serializable> options) {
    double k =
        options.containsKey("k")
            ? number(options, "k")
            : LightSpanner.ofStretch(number(options, "stretch"), true).k();
    return new RoundBound("Õ(n^(1/2+1/(4k+2)) + D)", 0.5 + 1 / (4 * k + 2));
  }

  /** The method {@code auto} takes no longer than superclusters. */
  private static RoundBound deterministic(double k, @Nullable Serializable method) {
    if ("naive".equals(method)) {
      return new RoundBound("O(k n^(1-1/k))", 1 - 1 / k);
    }
    return k % 2 == 0
        ? new RoundBound("2^O(k) Õ(n^(1/2-1/k))", 0.5 - 1 / k)
        : new RoundBound("2^O(k) Õ(n^(1/2-1/(2k)))", 0.5 - 1 / (2 * k));
  }

  private static double number(Map<String, Serializable> options, String name) {
    return ((Number) Objects.requireNonNull(options.get(name), name)).doubleValue();
  }
}
