package io.lightnet.internal.verify;

import io.lightnet.internal.verify.parts.SpanningForest;
import java.util.Map;

/** Checks that an estimate lies between the MST's weight and a multiple of it. */
public record MstEstimateVerifier(double estimate, double factor) implements Verifier {
  /** The measure of the estimate over the MST's weight. */
  public static final String RATIO = "estimateRatio";

  @Override
  public Finding check(Evidence evidence) {
    double weight = SpanningForest.of(evidence.graph(), evidence.homes()).weight();
    if (estimate >= weight * (1 - TOLERANCE) && estimate <= factor * weight) {
      Map<String, Double> measures = weight > 0 ? Map.of(RATIO, estimate / weight) : Map.of();
      return new Finding(true, evidence.graph().edgeCount(), measures, null);
    }
    return Finding.violated(
        "the estimate "
            + estimate
            + " is not within 1 to "
            + factor
            + " times the weight "
            + weight);
  }
}
