package io.lightnet.internal.job;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.parts.Work;
import org.jspecify.annotations.Nullable;

/** How much of a result is checked. */
public enum VerifyMode {
  /** Everything, if that is within the work budget; else a sample that is. */
  AUTO,
  /** Everything, whatever it costs. */
  EXACT,
  /** A seeded sample, even where everything would be affordable. */
  SAMPLE,
  /** Nothing. */
  NONE;

  /** The {@link Work} that any check may take: under three seconds of two cores. */
  private static final double LEAST_BUDGET = 5e8;

  /** The same where no rounds were run, whose cost the budget could follow: a minute or two. */
  private static final double LEAST_BUDGET_WITHOUT_ROUNDS = 2e10;

  // Each of these is about half of the work that takes as long as loading an edge, or as sending a
  // message. The other half is for the steps of a check that no sample shortens.
  private static final double BUDGET_PER_EDGE = 50;
  private static final double BUDGET_PER_MESSAGE = 15;

  /** More messages for each edge earn nothing: they would only make a long run's sample longer. */
  private static final double MOST_MESSAGES = 100;

  private static final double USUAL_SAMPLE = 0.1;
  private static final double LARGEST_SAMPLE = 0.5;
  private static final double FEWEST_SAMPLED_VERTICES = 100;

  /** How much to check of a result that cost so much, or that had no rounds. */
  Sampling sampling(GraphSummary graph, @Nullable RoundCount cost, long seed) {
    if (this == EXACT) {
      return Sampling.exact(seed);
    }
    double wanted =
        this == SAMPLE
            ? Math.min(
                LARGEST_SAMPLE, Math.max(USUAL_SAMPLE, FEWEST_SAMPLED_VERTICES / graph.vertices()))
            : 1;
    double messages =
        cost == null ? 0 : Math.min((double) cost.messages(), MOST_MESSAGES * graph.edges());
    double earned = BUDGET_PER_EDGE * graph.edges() + BUDGET_PER_MESSAGE * messages;
    return new Sampling(
        wanted, Math.max(earned, cost == null ? LEAST_BUDGET_WITHOUT_ROUNDS : LEAST_BUDGET), seed);
  }
}
