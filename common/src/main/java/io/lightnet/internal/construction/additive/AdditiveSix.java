package io.lightnet.internal.construction.additive;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.additive.paper.AlgorithmSixAp;
import io.lightnet.internal.construction.additive.tuned.Budget;
import io.lightnet.internal.construction.additive.tuned.PrunedPaths;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.verify.AdditiveVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;

/**
 * A spanner that adds at most 6 to any distance, with O(n^(4/3) log^(4/3) n) edges, both with high
 * probability.
 *
 * <p>Source: Censor-Hillel, Paz and Ravid, algorithm 6AP and lemma 11. Cost: O(n^(2/3) / log^(1/3)
 * n + D) rounds; as published, also an entry for each vertex and centre. The graph must be
 * unweighted.
 *
 * @param tuned whether to try {@link PrunedPaths} first
 * @param effort the factor on the {@link Budget} of that try
 */
public record AdditiveSix(boolean tuned, double effort) implements CongestConstruction {
  private static final Option<Double> EFFORT =
      Option.between(
          "effort",
          "in the tuned variant, the factor on the budget of messages (by default 1)",
          0,
          Double.POSITIVE_INFINITY);

  /** Lists it in the catalogue. */
  public static final class Registration extends Provider {
    /** The service loader calls this. */
    public Registration() {
      super(
          "additive-6",
          "distances grow by at most 6; unweighted",
          "Censor-Hillel, Paz and Ravid, section 4",
          CommonOptions.VARIANT,
          EFFORT);
    }

    @Override
    public AdditiveSix create(Arguments arguments) {
      boolean tuned = CommonOptions.tuned(arguments);
      if (!tuned && arguments.has(EFFORT)) {
        throw new BadInputException("--effort needs --variant tuned");
      }
      return new AdditiveSix(tuned, arguments.get(EFFORT, 1.0));
    }
  }

  private static final int SURPLUS = 6;

  @Override
  public Outcome build(Network network) {
    return tuned
        ? buildWithin(network, AlgorithmSixAp.mostEdges(network.vertexCount()))
        : AlgorithmSixAp.build(network);
  }

  @Override
  public RoundBound roundBound() {
    return new RoundBound("Õ(n^(2/3) + D)", 2.0 / 3);
  }

  /** Takes the pruned spanner if it has at most so many edges, and else the paper's. */
  Outcome buildWithin(Network network, double mostEdges) {
    try (Scope attempt = network.scope()) {
      PrunedPaths.Pruned pruned = PrunedPaths.build(attempt, new Budget(effort));
      network.phase("closing-check");
      if (Ports.countEdges(network, pruned.edges()) <= mostEdges) {
        return Outcome.of(attempt.keep(pruned.edges()))
            .withFact("fallback", 0)
            .withFact("capped", pruned.capped() ? 1 : 0);
      }
    }
    return AlgorithmSixAp.build(network).withFact("fallback", 1).withFact("capped", 0);
  }

  @Override
  public Guarantee guarantee(int vertexCount) {
    return new Guarantee(1, SURPLUS);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new AdditiveVerifier(1, SURPLUS);
  }

  @Override
  public boolean needsUnitWeights() {
    return true;
  }

  @Override
  public boolean mayMissGuarantee() {
    return true;
  }

  @Override
  public double stateBytes(int vertexCount, long edgeCount) {
    if (tuned) {
      // The hops of a batch, and its parents. The fallback is left out: it takes a graph on which
      // greedy centres keep more edges than the bound for random ones, and none is known.
      return 600.0 * vertexCount + 40.0 * edgeCount;
    }
    double expected = vertexCount * AlgorithmSixAp.centreProbability(vertexCount);
    double sources = expected + 3 * Math.sqrt(expected);
    double agendas = Integer.BYTES * sources * vertexCount;
    return ProximityList.bytes(vertexCount, edgeCount, sources, true) + agendas;
  }

  @Override
  public String memoryAdvice() {
    return tuned
        ? CongestConstruction.super.memoryAdvice()
        : "use --variant tuned, as the state of the paper's grows with n^(5/3)";
  }
}
