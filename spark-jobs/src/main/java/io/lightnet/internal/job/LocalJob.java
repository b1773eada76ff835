package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Finding;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs on a whole graph in the calling thread, with no Spark, to the same report as {@link Job}.
 */
public final class LocalJob {
  private LocalJob() {}

  /** Builds and verifies. */
  public static Run<ResultPart> run(
      GraphPart graph,
      InputFacts input,
      IntFunction<String> names,
      Plan plan,
      long seed,
      VerifyMode mode) {
    return Run.at(new LocalBackend(graph, input, names), plan, seed, mode);
  }

  private record LocalBackend(GraphPart graph, InputFacts input, IntFunction<String> names)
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
      return new Buildable.Runner<>() {
        @Override
        public Built<ResultPart> congest(CongestConstruction construction) {
          PartResult run = InProcess.runWhole(graph, construction, seed);
          return new Built<>(
              run.mask().applyTo(graph), EngineKind.BARRIER, run.summary(), run.execution());
        }

        @Override
        public Built<ResultPart> sequential(SequentialConstruction construction) {
          return new Built<>(new ResultPart(construction.build(graph), Rows.NONE));
        }
      };
    }

    @Override
    public Finding verify(Verification verification, ResultPart result, @Nullable String engine) {
      return verification.check(graph, result);
    }

    @Override
    public EdgeTally tally(ResultPart result) {
      return EdgeTally.of(result.subgraph());
    }

    @Override
    public void discard(ResultPart result) {}

    @Override
    public String nameOf(int id) {
      return names.apply(id);
    }
  }
}
