package io.lightnet.internal.construction.nearadditive;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.engine.Outcome;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.verify.AdditiveVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;

/**
 * A deterministic spanner with d_H <= (1 + epsilon) d_G + beta and O(beta n^(1+1/kappa)) edges,
 * where beta depends on the parameters alone.
 *
 * <p>Source: Elkin and Matar, section 2. Cost: O(beta n^rho / rho) rounds, on a schedule that n and
 * the parameters fix. The graph must be unweighted.
 */
public final class NearAdditive implements CongestConstruction {
  private static final long serialVersionUID = 1;

  private static final Option KAPPA =
      Option.of("kappa", "the size grows with n^(1+1/kappa)", new Option.Whole(3, 1000))
          .withDefault("10");
  private static final Option RHO =
      Option.of(
              "rho",
              "rounds and state per vertex grow with n^rho; at least 1/kappa",
              new Option.Between(0, 0.5))
          .withDefault("0.34");

  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "near-additive",
          "stretch 1+epsilon plus a constant beta; unweighted, deterministic",
          "Elkin and Matar, section 2",
          List.of(Option.EPSILON, KAPPA, RHO),
          arguments ->
              new NearAdditive(
                  Schedule.checked(
                      arguments.real(Option.EPSILON),
                      arguments.whole(KAPPA),
                      arguments.real(RHO))));

  private final Schedule schedule;

  NearAdditive(Schedule schedule) {
    this.schedule = schedule;
  }

  @Override
  public Outcome build(Network network) {
    PortSet spanner = network.newPortSet();
    Flag everyVertex = network.newFlag();
    network.forEach(vertex -> vertex.set(everyVertex, true));
    Flag centres = everyVertex;
    for (Phase phase : schedule.phases(network.vertexCount())) {
      Flag rulers = phase.run(network, centres, spanner).keepRulers(network);
      network.release(centres);
      centres = rulers;
    }
    return Outcome.of(spanner).withFact("beta", schedule.beta());
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return new Guarantee(1 + schedule.epsilon(), schedule.beta());
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new AdditiveVerifier(1 + schedule.epsilon(), schedule.beta());
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  /** Counts on full lists in the phase with the longest; how full they get depends on the graph. */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    int entries = schedule.phases(vertexCount).stream().mapToInt(Phase::listLength).max().orElse(0);
    return 40.0 * vertexCount + ProximityList.bytes(vertexCount, edgeCount, entries, false);
  }

  @Override
  public String memoryAdvice() {
    return "lower --rho, as each vertex may list n^rho centres";
  }
}
