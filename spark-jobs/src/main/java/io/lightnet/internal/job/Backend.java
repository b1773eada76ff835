package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.report.Cost;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Sampling;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph lies and its steps are carried out: on Spark, or within one JVM.
 *
 * @param <R> the form that a result has there
 */
interface Backend<R> {
  /** A result, with its cost unless it has no rounds. */
  record Built<R>(R result, @Nullable Cost cost, Map<String, Number> facts) {
    Built(R result) {
      this(result, null, Map.of());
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

  /** Has each part of a result read its evidence, and returns what they found, in order. */
  <O extends Serializable> List<O> read(
      String step, Built<R> built, Sampling sampling, Class<O> type, Verification.Reader<O> reader);

  EdgeTally tally(R result);

  /** Frees a result that will not be used. */
  void discard(R result);

  List<String> namesOf(int... ids);

  default String nameOf(int id) {
    return namesOf(id).get(0);
  }
}
