package io.lightnet.internal.construction;

import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import org.jspecify.annotations.Nullable;

/** A construction that an engine runs and counts, with what it needs of a graph. */
public interface CongestConstruction extends Construction, Algorithm {
  /** Whether every weight must be 1. */
  default boolean needsUnitWeights() {
    return false;
  }

  /** Says why this share of the input is unfit, or returns null if it is fit. */
  default @Nullable Diagnostic objection(GraphPart share) {
    return null;
  }

  /** Whether the guarantee holds only with high probability, so that a violation means retry. */
  default boolean mayMissGuarantee() {
    return false;
  }

  /** Estimates the bytes of state beyond the engine's own, over all partitions. */
  default double stateBytes(int vertexCount, long edgeCount) {
    return 200.0 * vertexCount;
  }

  /** What to change, besides the heap, when the state does not fit. */
  default String memoryAdvice() {
    return "use a smaller graph";
  }
}
