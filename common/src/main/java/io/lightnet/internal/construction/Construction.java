package io.lightnet.internal.construction;

import io.lightnet.internal.verify.Verifier;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something to build, with its parameters set: a {@link CongestConstruction}, or the sequential
 * greedy baseline.
 */
public interface Construction extends Serializable {
  /** The promise about distances on a graph of this size, or null if it makes none. */
  @Nullable Guarantee guarantee(int vertexCount);

  /** The promise for one result, which the facts that came with it may make stronger. */
  default @Nullable Guarantee guarantee(int vertexCount, Map<String, Number> facts) {
    return guarantee(vertexCount);
  }

  /** The independent check of a result, given the facts that came with it. */
  Verifier verifier(int vertexCount, Map<String, Number> facts);
}
