package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.Failures;
import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.VertexFailure;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.job.Backend.Built;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.Quality;
import io.lightnet.internal.report.RunReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A result and its report, which may name a {@linkplain RunReport#violation violation}.
 *
 * @param <R> the form of the result
 */
public record Run<R>(R result, RunReport report) {
  /** The most attempts at a guarantee that holds with high probability. */
  static final int MAX_TRIES = 10;

  /**
   * Checks that the graph is fit, builds, verifies, tries again where that may help, and measures.
   */
  static <R> Run<R> at(Backend<R> backend, Plan plan, long seed, VerifyMode mode) {
    InputFacts input = backend.input();
    int vertices = input.summary().vertices();
    requireRoom(backend, plan);
    Buildable construction = plan.construction();
    if (input.summary().directions() != null) {
      Preconditions.requireDirectable(
          plan.name(),
          plan.about().allPairs(),
          construction.guarantee(vertices),
          plan.pairSources());
    }
    Diagnostic objection = backend.objection(plan.name(), construction);
    if (objection != null) {
      Buildable weighted = construction.forWeights();
      if (weighted == null) {
        throw new BadInputException(objection.text(backend::nameOf));
      }
      return at(backend, plan.withConstruction(weighted), seed, mode);
    }
    Stopwatch total = new Stopwatch();
    boolean mayMiss = construction.mayMissGuarantee();
    Examination<R> examination = new Examination<>(backend, mode, seed);
    for (int tries = 1; ; tries++) {
      Built<R> built = build(backend, plan, tries == 1 ? seed : Hashing.mix(seed, tries), tries);
      boolean kept = false;
      try {
        Measured measured =
            examination.verify(built, construction.verifier(vertices, built.facts()));
        if (mayMiss && tries < MAX_TRIES && measured != null && measured.violation() != null) {
          continue;
        }
        Map<String, Number> facts = new LinkedHashMap<>(built.facts());
        if (mayMiss) {
          facts.put("tries", tries);
        }
        if (input.required() != null) {
          facts.put("keepEdges", input.required().found());
          facts.put("keepMissing", input.required().missing());
        }
        double constructSeconds = total.seconds() - examination.secondsSoFar();
        Guarantee guarantee = construction.guarantee(vertices, facts);
        Quality quality =
            examination.survey(
                built, guarantee != null && plan.about().allPairs(), plan.pairSources());
        var report =
            new RunReport(
                plan.name(),
                plan.parameters(),
                plan.about(),
                seed,
                input,
                backend.tally(built.result()),
                facts,
                guarantee,
                measured,
                quality,
                built.cost(),
                examination.seconds(List.of(constructSeconds)));
        kept = true;
        return new Run<>(built.result(), report);
      } finally {
        if (!kept) {
          backend.discard(built.result());
        }
      }
    }
  }

  private static void requireRoom(Backend<?> backend, Plan plan) {
    String lack =
        new MemoryNeed(plan.name(), plan.construction())
            .lackOfRoom(backend.input().summary(), backend.heapBytes());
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
