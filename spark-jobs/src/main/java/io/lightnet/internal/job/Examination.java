package io.lightnet.internal.job;

import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.job.Backend.Built;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.Quality;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.Verifier;
import io.lightnet.internal.verify.quality.Survey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies the results of one run, measures the last of them, and keeps the time of both. */
final class Examination<R> {
  /**
   * The {@link Work} that a survey may take, whatever the construction and its cost. So all results
   * on one graph are measured about alike. The least takes a thirtieth of a second, which a study
   * pays for each of its small runs.
   */
  private static final double LEAST_BUDGET = 3e6;

  /**
   * The same for a user who asks for exact checks: all pairs of 1,000 vertices with 20,000 edges.
   */
  private static final double LEAST_EXACT_BUDGET = 1e8;

  private static final double BUDGET_PER_EDGE = 10;

  private final Backend<R> backend;
  private final VerifyMode mode;
  private final long seed;
  private @Nullable Finding finding;
  private double verifySeconds;
  private double surveySeconds;

  Examination(Backend<R> backend, VerifyMode mode, long seed) {
    this.backend = backend;
    this.mode = mode;
    this.seed = seed;
  }

  /** Returns null without a verifier, or where nothing is to be checked. */
  @Nullable Measured verify(Built<R> built, @Nullable Verifier verifier) {
    if (verifier == null || mode == VerifyMode.NONE) {
      return null;
    }
    Stopwatch clock = new Stopwatch();
    Sampling sampling =
        mode.sampling(
            backend.input().summary(), built.cost() == null ? null : built.cost().count(), seed);
    finding =
        backend
            .read(
                "verifying",
                built,
                sampling,
                Finding.class,
                evidence -> evidence.checkWith(verifier))
            .stream()
            .reduce(Finding.NOTHING, Finding::merge);
    Measured measured = Measured.of(finding, backend::nameOf);
    verifySeconds += clock.seconds();
    return measured;
  }

  /**
   * Measures a verified spanner, or any result for which sources are asked, unless it is directed
   * or was found broken.
   *
   * @param pairSources null to leave their number to the budget; 0 for no survey
   */
  Quality survey(Built<R> built, boolean isSpanner, @Nullable Integer pairSources) {
    boolean wanted = pairSources != null ? pairSources > 0 : isSpanner && finding != null;
    if (!wanted
        || backend.input().summary().directions() != null
        || (finding != null && finding.violation() != null)) {
      return Quality.UNKNOWN;
    }
    Stopwatch clock = new Stopwatch();
    Survey survey = new Survey(pairSources, finding == null ? Finding.NOTHING : finding);
    double budget =
        Math.max(
            mode == VerifyMode.EXACT ? LEAST_EXACT_BUDGET : LEAST_BUDGET,
            BUDGET_PER_EDGE * backend.input().summary().edges());
    Quality quality =
        Quality.of(
            backend.read(
                "measuring", built, new Sampling(1, budget, seed), Survey.Part.class, survey::of),
            backend::namesOf);
    surveySeconds += clock.seconds();
    return quality;
  }

  /** The time of all its work so far. */
  double secondsSoFar() {
    return verifySeconds + surveySeconds;
  }

  RunReport.Seconds seconds(List<Double> constructions) {
    return new RunReport.Seconds(constructions, verifySeconds, surveySeconds, 0);
  }
}
