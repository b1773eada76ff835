package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.report.Cost;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Sampling;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs on a whole graph in the calling thread, with no Spark, to the same report as {@link Job}.
 */
public final class LocalJob {
  private LocalJob() {}

  /** Builds, verifies and measures. The progress hears all of that, and may stop it. */
  public static Run<ResultPart> run(
      GraphPart graph,
      InputFacts input,
      IntFunction<String> names,
      Plan plan,
      long seed,
      VerifyMode mode,
      Progress progress) {
    return Run.at(new LocalBackend(graph, input, names, progress), plan, seed, mode);
  }

  private record LocalBackend(
      GraphPart graph, InputFacts input, IntFunction<String> names, Progress progress)
      implements Backend<ResultPart> {

    @Override
    public long heapBytes() {
      return Runtime.getRuntime().maxMemory();
    }

    @Override
    public @Nullable Diagnostic objection(String name, Buildable construction) {
      return Preconditions.objection(name, construction, graph);
    }

    @Override
    public Buildable.Runner<Built<ResultPart>> runner(Plan plan, long seed, int attempt) {
      GraphPart edges = DirectedGraphs.twoWay(graph);
      return new Buildable.Runner<>() {
        @Override
        public Built<ResultPart> congest(CongestConstruction construction) {
          PartResult run = InProcess.runWhole(edges, construction, seed, progress);
          Cost cost =
              Cost.of(
                  EngineKind.BARRIER.label(),
                  run.summary(),
                  run.execution(),
                  LocalBackend.this::namesOf);
          return new Built<>(
              run.mask().applyTo(edges).completedIn(graph), cost, run.summary().facts());
        }

        @Override
        public Built<ResultPart> sequential(SequentialConstruction construction) {
          return new Built<>(
              new ResultPart(
                      construction.build(edges, share -> progress.working(plan.name(), share)),
                      Rows.NONE)
                  .completedIn(graph));
        }
      };
    }

    @Override
    public <O extends Serializable> List<O> read(
        String step,
        Built<ResultPart> built,
        Sampling sampling,
        Class<O> type,
        Verification.Reader<O> reader) {
      return List.of(
          reader.read(
              Verification.evidence(
                  graph, built.result(), sampling, share -> progress.working(step, share))));
    }

    @Override
    public EdgeTally tally(ResultPart result) {
      return EdgeTally.of(result.subgraph());
    }

    @Override
    public void discard(ResultPart result) {}

    @Override
    public List<String> namesOf(int... ids) {
      return Arrays.stream(ids).mapToObj(names).toList();
    }
  }
}
