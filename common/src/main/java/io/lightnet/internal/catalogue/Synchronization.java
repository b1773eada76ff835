package io.lightnet.internal.catalogue;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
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

/** The option {@code --synchronization}, which every CONGEST construction has. */
final class Synchronization {
  /** Left out, it means {@code charge}, and stays out of reports and of the keys of stored runs. */
  static final Option<String> OPTION =
      Option.choice(
          "synchronization",
          "charge rounds for aggregates and ends (the default), or carry them out by messages",
          "charge",
          "simulate");

  private Synchronization() {}

  /** A construction that synchronizes as the option says. */
  static CongestConstruction of(CongestConstruction construction, Arguments arguments) {
    return arguments.get(OPTION, "charge").equals("simulate")
        ? new Simulated(construction)
        : construction;
  }

  private record Simulated(CongestConstruction construction) implements CongestConstruction {
    /** A vertex's watch with its alarms, or its wave in the election. */
    private static final int BYTES = 160;

    @Override
    public Outcome build(Network network) {
      Synchronizer.of(network).simulate(BfsTree::grow);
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
    public @Nullable Diagnostic objection(GraphPart share) {
      return construction.objection(share);
    }

    @Override
    public boolean mayMissGuarantee() {
      return construction.mayMissGuarantee();
    }

    @Override
    public double stateBytes(int vertexCount, long edgeCount) {
      return construction.stateBytes(vertexCount, edgeCount) + (double) BYTES * vertexCount;
    }

    @Override
    public String memoryAdvice() {
      return construction.memoryAdvice();
    }
  }
}
