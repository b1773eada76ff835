package io.lightnet.internal.catalogue;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.sync.Synchronizer;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A construction on a network that is set up as the {@link SharedOptions} say.
 *
 * @param bandwidth the bits of a message, or null for a whole one
 */
record NetworkSetting(
    CongestConstruction construction, boolean simulates, @Nullable Integer bandwidth)
    implements CongestConstruction {
  /** A vertex's watch with its alarms, or its wave in the election, in a simulation. */
  private static final int BYTES = 160;

  @Override
  public Outcome build(Network network) {
    if (simulates) {
      Synchronizer.of(network).simulate(BfsTree::grow);
    }
    if (bandwidth != null) {
      Synchronizer.of(network).limitBandwidth(bandwidth);
    }
    return construction.build(network);
  }

  @Override
  public @Nullable Guarantee guarantee(int vertexCount) {
    return construction.guarantee(vertexCount);
  }

  @Override
  public @Nullable Guarantee guarantee(int vertexCount, Map<String, Number> facts) {
    return construction.guarantee(vertexCount, facts);
  }

  @Override
  public @Nullable Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return construction.verifier(vertexCount, facts);
  }

  @Override
  public @Nullable String remark(Map<String, Number> facts) {
    return construction.remark(facts);
  }

  @Override
  public boolean coversAllPairs() {
    return construction.coversAllPairs();
  }

  @Override
  public @Nullable RoundBound roundBound() {
    return construction.roundBound();
  }

  @Override
  public boolean needsUnitWeights() {
    return construction.needsUnitWeights();
  }

  @Override
  public @Nullable CongestConstruction forWeights() {
    CongestConstruction weighted = construction.forWeights();
    return weighted == null ? null : new NetworkSetting(weighted, simulates, bandwidth);
  }

  @Override
  public @Nullable Diagnostic objection(GraphPart share) {
    return construction.objection(share);
  }

  @Override
  public boolean mayMissGuarantee() {
    return construction.mayMissGuarantee();
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    return construction.stateBytes(vertexCount, edgeCount)
        + (simulates ? (double) BYTES * vertexCount : 0);
  }

  @Override
  public String memoryAdvice() {
    return construction.memoryAdvice();
  }
}
