package io.lightnet.internal.job;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Finding;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph lies and its steps are carried out: on Spark, or within one JVM.
 *
 * @param <R> the form that a result has there
 */
interface Backend<R> {
  /** A result, with its cost and execution unless it is the greedy baseline's. */
  record Built<R>(
      R result,
      @Nullable RoundCount count,
      @Nullable Execution execution,
      Map<String, Number> facts) {}

  /** The input's part of the report. */
  InputFacts input();

  /** The engine's name in the report. */
  String engine();

  /** The heap that a run has in all. */
  long heapBytes();

  /** The first objection of {@link Preconditions} to any share of the graph. */
  @Nullable Diagnostic objection(String name, CongestConstruction construction);

  /** Runs a construction. The attempts of one run are numbered from 1. */
  Built<R> construct(CongestConstruction construction, long seed, List<String> keys, int attempt);

  /** Builds the greedy spanner. */
  R greedy(Greedy greedy);

  Finding verify(Verification verification, R result);

  EdgeTally tally(R result);

  /** Frees a result that will not be used. */
  void discard(R result);

  String nameOf(int id);
}
