package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.Failures;
import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.VertexFailure;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.job.Backend.Built;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Verifier;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A result and its report, which may name a {@linkplain RunReport#violation violation}.
 *
 * @param <R> the form of the result
 */
public record Run<R>(R result, RunReport report) {
  /** The most attempts at a guarantee that holds with high probability. */
  static final int MAX_TRIES = 10;

  /** Checks that the graph is fit, builds, verifies, and tries again where that may help. */
  static <R> Run<R> at(Backend<R> backend, Plan plan, long seed, VerifyMode mode) {
    Stopwatch total = new Stopwatch();
    InputFacts input = backend.input();
    int vertices = input.summary().vertices();
    requireRoom(backend, plan);
    Buildable construction = plan.construction();
    requireFit(backend, plan.name(), construction);
    boolean mayMiss = construction.mayMissGuarantee();
    double verifySeconds = 0;
    for (int tries = 1; ; tries++) {
      long derived = tries == 1 ? seed : Hashing.mix(seed, tries);
      Built<R> built = build(backend, plan, derived, tries);
      Verifier verifier =
          mode == VerifyMode.NONE ? null : construction.verifier(vertices, built.facts());
      Measured measured = null;
      if (verifier != null) {
        Stopwatch verifying = new Stopwatch();
        var check = new Verification(verifier, mode.sampling(input.summary(), built.count(), seed));
        measured =
            Measured.of(backend.verify(check, built.result(), built.engine()), backend::nameOf);
        verifySeconds += verifying.seconds();
      }
      if (mayMiss && tries < MAX_TRIES && measured != null && measured.violation() != null) {
        backend.discard(built.result());
        continue;
      }
      Map<String, Number> facts = new LinkedHashMap<>(built.facts());
      if (mayMiss) {
        facts.put("tries", tries);
      }
      double constructSeconds = total.seconds() - verifySeconds;
      return new Run<>(
          built.result(),
          new RunReport(
              plan.name(),
              plan.parameters(),
              plan.about(),
              built.engine(),
              seed,
              input.fingerprint(),
              input.account(),
              input.summary(),
              backend.tally(built.result()),
              facts,
              construction.guarantee(vertices, facts),
              measured,
              built.count(),
              built.execution(),
              new RunReport.Seconds(input.loadSeconds(), constructSeconds, verifySeconds, 0)));
    }
  }

  private static void requireFit(Backend<?> backend, String name, Buildable construction) {
    Diagnostic objection = backend.objection(name, construction);
    if (objection != null) {
      throw new BadInputException(objection.text(backend::nameOf));
    }
  }

  private static void requireRoom(Backend<?> backend, Plan plan) {
    GraphSummary graph = backend.input().summary();
    String lack =
        new MemoryNeed(plan.name(), plan.construction())
            .lackOfRoom(new GraphSize(graph.vertices(), graph.edges(), 0), backend.heapBytes());
    if (lack != null) {
      throw new BadInputException(lack);
    }
  }

  private static <R> Built<R> build(Backend<R> backend, Plan plan, long seed, int attempt) {
    try {
      return plan.construction().runOn(backend.runner(plan, seed, attempt));
    } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
      VertexFailure atVertex = Failures.find(failure, VertexFailure.class).orElse(null);
      if (atVertex != null) {
        throw atVertex.named(backend::nameOf);
      }
      throw failure;
    }
  }
}
