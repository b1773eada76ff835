package io.lightnet.internal.construction;

import io.lightnet.congest.Network;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.sync.Synchronizer;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The option {@code --synchronization}, which every CONGEST construction has. */
public final class Synchronization {
  /** Left out, it means {@code charge}, and stays out of reports and of the keys of stored runs. */
  public static final Option OPTION =
      Option.of(
          "synchronization",
          "charge rounds for aggregates and ends (the default), or carry them out by messages",
          new Option.Choice(List.of("charge", "simulate")));

  private Synchronization() {}

  /** The entry of a {@link CongestConstruction}, with this option. */
  static Entry addTo(Entry entry) {
    return new Entry(
        entry.name(),
        entry.summary(),
        entry.source(),
        Stream.concat(entry.options().stream(), Stream.of(OPTION)).toList(),
        arguments ->
            arguments.has(OPTION) && arguments.word(OPTION).equals("simulate")
                ? new Simulated((CongestConstruction) entry.create(arguments))
                : entry.create(arguments));
  }

  private record Simulated(CongestConstruction construction) implements CongestConstruction {
    /** A vertex's watch with its alarms, or its wave in the election. */
    private static final int BYTES = 160;

    @Override
    public Outcome build(Network network) {
      Synchronizer.of(network).simulate();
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
    public Verifier verifier(int vertexCount, Map<String, Number> facts) {
      return construction.verifier(vertexCount, facts);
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
