package io.lightnet.internal.job;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Finding;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph lies and its steps are carried out: on Spark, or within one JVM.
 *
 * @param <R> the form that a result has there
 */
interface Backend<R> {
  /** A result, with its engine, cost and execution unless it has no rounds. */
  record Built<R>(
      R result,
      @Nullable String engine,
      @Nullable RoundCount count,
      @Nullable Execution execution,
      Map<String, Number> facts) {
    Built(R result) {
      this(result, null, null, null, Map.of());
    }

    Built(R result, EngineKind engine, RunSummary summary, Execution execution) {
      this(result, engine.label(), summary.count(), execution, summary.facts());
    }
  }

  /** The input's part of the report. */
  InputFacts input();

  /** The heap that a run has in all. */
  long heapBytes();

  /** The first objection of {@link Preconditions} to any share of the graph. */
  @Nullable Diagnostic objection(String name, Buildable construction);

  /** What carries out one attempt at a plan. The attempts of a run are numbered from 1. */
  Buildable.Runner<Built<R>> runner(Plan plan, long seed, int attempt);

  /** Checks a result, which the engine of a name has built, or none. */
  Finding verify(Verification verification, R result, @Nullable String engine);

  EdgeTally tally(R result);

  /** Frees a result that will not be used. */
  void discard(R result);

  String nameOf(int id);
}
