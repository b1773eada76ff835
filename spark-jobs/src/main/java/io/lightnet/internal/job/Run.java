package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.job.Backend.Built;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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
    boolean mayMiss = false;
    if (plan.construction() instanceof CongestConstruction congest) {
      requireFit(backend, plan.name(), congest);
      mayMiss = congest.mayMissGuarantee();
    }
    double verifySeconds = 0;
    for (int tries = 1; ; tries++) {
      Built<R> built = build(backend, plan, seed, tries);
      Measured measured = null;
      if (mode != VerifyMode.NONE) {
        Stopwatch verifying = new Stopwatch();
        var check =
            new Verification(plan.construction().verifier(vertices, built.facts()), mode, seed);
        measured = Measured.of(backend.verify(check, built.result()), backend::nameOf);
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
              built.count() == null ? null : backend.engine(),
              seed,
              input.fingerprint(),
              input.account(),
              input.summary(),
              backend.tally(built.result()),
              facts,
              plan.construction().guarantee(vertices, facts),
              measured,
              built.count(),
              built.execution(),
              new RunReport.Seconds(input.loadSeconds(), constructSeconds, verifySeconds, 0)));
    }
  }

  private static void requireFit(
      Backend<?> backend, String name, CongestConstruction construction) {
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
    if (plan.construction() instanceof CongestConstruction congest) {
      long derived = attempt == 1 ? seed : Hashing.mix(seed, attempt);
      List<String> keys =
          Stream.of(plan.key(), plan.formerKey())
              .map(key -> backend.input().fingerprint() + " " + key + " seed " + derived)
              .toList();
      return backend.construct(congest, derived, keys, attempt);
    }
    return new Built<>(backend.greedy((Greedy) plan.construction()), null, null, Map.of());
  }
}
