package io.lightnet.internal.construction;

import io.lightnet.Output;
import io.lightnet.algorithm.Construction;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.EngineMemory;
import io.lightnet.internal.wrap.Wrappers;
import org.jspecify.annotations.Nullable;

/** A construction that an engine runs and counts. */
public interface CongestConstruction extends Construction, Buildable, Algorithm {
  /** Estimates the bytes of state beyond the engine's own, over all partitions. */
  default double stateBytes(int vertexCount, long edgeCount) {
    return 200.0 * vertexCount;
  }

  @Override
  default @Nullable Guarantee guarantee(int vertexCount) {
    return null;
  }

  @Override
  default @Nullable RoundBound roundBound() {
    return null;
  }

  @Override
  default boolean needsUnitWeights() {
    return false;
  }

  @Override
  default @Nullable CongestConstruction forWeights() {
    return null;
  }

  @Override
  default boolean hasRounds() {
    return true;
  }

  @Override
  default double bytesFor(int vertexCount, long edgeCount) {
    return EngineMemory.bytesFor(vertexCount, edgeCount) + stateBytes(vertexCount, edgeCount);
  }

  @Override
  default <R> R runOn(Runner<R> runner) {
    return runner.congest(this);
  }

  @Override
  default Output run(Network network) {
    return Wrappers.wrap(Output.class, build(network));
  }
}
