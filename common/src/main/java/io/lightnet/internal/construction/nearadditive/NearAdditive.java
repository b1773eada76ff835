package io.lightnet.internal.construction.nearadditive;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.nearadditive.paper.Phase;
import io.lightnet.internal.construction.nearadditive.paper.Schedule;
import io.lightnet.internal.construction.nearadditive.tuned.Certified;
import io.lightnet.internal.construction.nearadditive.tuned.LeastBeta;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.verify.AdditiveVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;
import java.util.Objects;

/**
 * A deterministic spanner with d_H <= (1 + epsilon) d_G + beta and O(beta n^(1+1/kappa)) edges,
 * where beta depends on the parameters alone. The tuned variant, {@link LeastBeta}, certifies a
 * smaller one for the graph at hand.
 *
 * <p>Source: Elkin and Matar, section 2. Cost: O(beta n^rho / rho) rounds, on a schedule that n and
 * the parameters fix. The graph must be unweighted.
 */
public final class NearAdditive implements CongestConstruction {
  private static final long serialVersionUID = 1;

  private static final Option<Integer> KAPPA =
      Option.whole("kappa", "the size grows with n^(1+1/kappa)", 3, 1000).withDefault("10");
  private static final Option<Double> RHO =
      Option.between("rho", "rounds and state per vertex grow with n^rho; at least 1/kappa", 0, 0.5)
          .withDefault("0.34");

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "near-additive",
          "stretch 1+epsilon plus the beta in its report; unweighted, deterministic",
          "Elkin and Matar, section 2",
          CommonOptions.EPSILON,
          KAPPA,
          RHO,
          CommonOptions.VARIANT);
    }

    @Override
    public NearAdditive create(Arguments arguments) {
      return new NearAdditive(
          Schedule.checked(
              arguments.get(CommonOptions.EPSILON), arguments.get(KAPPA), arguments.get(RHO)),
          CommonOptions.tuned(arguments));
    }
  }

  private static final String BETA = "beta";
  private static final String FALLBACK = "fallback";

  private final Schedule schedule;
  private final boolean tuned;

  /** Sets it up. */
  public NearAdditive(Schedule schedule, boolean tuned) {
    this.schedule = schedule;
    this.tuned = tuned;
  }

  @Override
  public Outcome build(Network network) {
    if (!tuned) {
      return buildAsPublished(network);
    }
    return affordsAggregates(network.vertexCount())
        ? buildWithin(network, schedule.beta())
        : buildAsPublished(network).withFact(FALLBACK, 1);
  }

  @Override
  public RoundBound roundBound() {
    // The tuned variant elects a leader, and rho is below 1/2.
    return tuned
        ? new RoundBound("Õ(√n + β n^ρ / ρ)", 0.5)
        : new RoundBound("O(β n^ρ / ρ)", schedule.rho());
  }

  /** Takes the tuned spanner if it certifies at most this beta, and else the paper's. */
  public Outcome buildWithin(Network network, double mostBeta) {
    try (Scope attempt = network.scope()) {
      Certified spanner = new LeastBeta(schedule).build(attempt);
      if (spanner.beta() <= mostBeta) {
        return Outcome.of(attempt.keep(spanner.edges()))
            .withFact(BETA, spanner.beta())
            .withFact(FALLBACK, 0);
      }
    }
    return buildAsPublished(network).withFact(FALLBACK, 1);
  }

  /** The paper's bound on the rounds has no term for the diameter, so it must cover n. */
  private boolean affordsAggregates(int n) {
    return n <= schedule.beta() * StrictMath.pow(n, schedule.rho()) / schedule.rho();
  }

  private Outcome buildAsPublished(Network network) {
    return Outcome.of(Phase.runAll(network, schedule.phases(network.vertexCount())))
        .withFact(BETA, schedule.beta());
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return new Guarantee(1 + schedule.epsilon(), schedule.beta());
  }

  @Override
  public Guarantee guarantee(int vertexCount, Map<String, Number> facts) {
    return new Guarantee(
        1 + schedule.epsilon(), Objects.requireNonNull(facts.get(BETA)).doubleValue());
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    Guarantee certified = guarantee(vertexCount, facts);
    return new AdditiveVerifier(certified.stretch(), certified.additive());
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  /**
   * Counts on full lists in the phase with the longest; how full they get depends on the graph. The
   * tuned variant certifies a beta below 2n, so it may be sure not to need the phases.
   */
  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    int entries = schedule.phases(vertexCount).stream().mapToInt(Phase::listLength).max().orElse(0);
    double lists = ProximityList.bytes(vertexCount, edgeCount, entries, false);
    if (tuned) {
      boolean mayFallBack = schedule.beta() < 2.0 * vertexCount;
      lists =
          Math.max(mayFallBack ? lists : 0, new LeastBeta(schedule).bytes(vertexCount, edgeCount));
    }
    return 40.0 * vertexCount + lists;
  }

  @Override
  public String memoryAdvice() {
    return "lower --rho, as each vertex may list n^rho centres";
  }
}
