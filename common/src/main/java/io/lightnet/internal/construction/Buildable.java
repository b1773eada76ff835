package io.lightnet.internal.construction;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.Verifier;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a run needs to know of a construction with its parameters set. */
public interface Buildable extends Serializable {
  /** Carries out either kind of construction. */
  interface Runner<R> {
    /** Runs protocols on an engine. */
    R congest(CongestConstruction construction);

    /** Runs on the driver, with tasks for the graph's parts. */
    R sequential(SequentialConstruction construction);
  }

  /** Builds, in the way that this kind of construction needs. */
  <R> R runOn(Runner<R> runner);

  /** The promise about distances on a graph of this size, or null if it makes none. */
  @Nullable Guarantee guarantee(int vertexCount);

  /** The promise for one result, which the facts that came with it may make stronger. */
  default @Nullable Guarantee guarantee(int vertexCount, Map<String, Number> facts) {
    return guarantee(vertexCount);
  }

  /** Whether any such promise is about all pairs, and not only about the distances from a root. */
  default boolean coversAllPairs() {
    return true;
  }

  /** The independent check of a result, given the facts that came with it; null if it has none. */
  @Nullable Verifier verifier(int vertexCount, Map<String, Number> facts);

  /** What a reader of the summary should know of a result with these facts, or null. */
  default @Nullable String remark(Map<String, Number> facts) {
    return null;
  }

  /** What is proved about the rounds as it runs here, or null if nothing is. */
  @Nullable RoundBound roundBound();

  /** Whether it has rounds to count, and so to checkpoint, trace and check. */
  boolean hasRounds();

  /** Whether every weight must be 1. */
  boolean needsUnitWeights();

  /** What runs in its place if it needs unit weights and the graph has others; null to refuse. */
  default @Nullable Buildable forWeights() {
    return null;
  }

  /** Says why this share of the input is unfit, or returns null if it is fit. */
  default @Nullable Diagnostic objection(GraphPart share) {
    return null;
  }

  /** Whether the guarantee holds only with high probability, so that a violation means retry. */
  default boolean mayMissGuarantee() {
    return false;
  }

  /** Estimates the bytes that building takes, over all partitions. */
  double bytesFor(int vertexCount, long edgeCount);

  /** What to change, besides the heap, when those do not fit. */
  default String memoryAdvice() {
    return "use a smaller graph";
  }
}
