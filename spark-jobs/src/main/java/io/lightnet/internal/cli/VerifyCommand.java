package io.lightnet.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.InputOptions;
import io.lightnet.internal.input.UnknownVertexException;
import io.lightnet.internal.job.CheckFlags;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.job.Verification;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.verify.AdditiveVerifier;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lightnet verify}. */
@Command(
    name = "verify",
    description = "Checks that a subgraph keeps every distance d within A * d + B.",
    sortOptions = false,
    customSynopsis = "lightnet verify --input PATH --subgraph PATH --stretch A [options]")
final class VerifyCommand implements Callable<Integer> {
  private final Context context;

  @Option(names = "--input", required = true, paramLabel = "PATH", description = "The graph.")
  String input = "";

  @Option(
      names = "--subgraph",
      required = true,
      paramLabel = "PATH",
      description = "A result folder, or any graph file.")
  String subgraph = "";

  @Option(names = "--stretch", required = true, paramLabel = "A", description = "At least 1.")
  double stretch;

  @Option(names = "--additive", paramLabel = "B", description = "At least 0 (default: 0).")
  double additive;

  @Option(names = "--json", description = "Prints JSON instead of the summary.")
  boolean json;

  @Mixin final CheckFlags checks = new CheckFlags();
  @Mixin final InputFlags inputFlags = new InputFlags();
  @Mixin final SplitFlags splitFlags = new SplitFlags();
  @Mixin final SparkFlags sparkFlags = new SparkFlags();

  VerifyCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    Verification verification = new Verification(verifier(), checks.mode(), checks.seed());
    InputOptions source = inputFlags.options(input);
    EngineSettings settings = splitFlags.settings();
    JavaSparkContext spark = context.spark("verify", sparkFlags, settings);
    try (Job job =
        Job.load(
            spark, source, settings, MemoryNeed.OF_LOADING, context::tell, context.progress())) {
      DistributedGraph kept;
      try {
        kept = job.loadSubgraph(subgraphOptions(source));
      } catch (UnknownVertexException foreign) {
        context.tell("violation: " + foreign.getMessage());
        return ExitCode.VIOLATION;
      }
      Measured measured = job.verify(kept, verification);
      print(job.input().summary(), EdgeTally.of(kept.parts()), measured);
      kept.parts().unpersist(false);
      if (measured.violation() == null) {
        return ExitCode.DONE;
      }
      context.tell("violation: " + measured.violation());
      return ExitCode.VIOLATION;
    }
  }

  /** A result folder is spelt in lightnet's way, and any other subgraph in the input's. */
  private InputOptions subgraphOptions(InputOptions source) {
    return ResultFolder.holdsResult(subgraph, context.hadoop())
        ? new InputOptions(subgraph, null, null, null, source.unweighted())
        : inputFlags.options(subgraph);
  }

  private Verifier verifier() {
    if (!(stretch >= 1 && Double.isFinite(stretch))) {
      throw new BadInputException("--stretch must be a number of at least 1, not " + stretch);
    }
    if (!(additive >= 0 && Double.isFinite(additive))) {
      throw new BadInputException("--additive must be a number of at least 0, not " + additive);
    }
    if (checks.mode() == VerifyMode.NONE) {
      throw new BadInputException("verify takes --verify auto, exact or sample, not none");
    }
    return additive > 0 ? new AdditiveVerifier(stretch, additive) : new StretchVerifier(stretch);
  }

  private void print(GraphSummary graph, EdgeTally kept, Measured measured) {
    Guarantee guarantee = new Guarantee(stretch, additive);
    if (json) {
      ObjectNode report = Json.object();
      report.set("graph", graph.toJson());
      report.set("result", kept.toJson(graph));
      report.set("guarantee", RunReport.toJson(guarantee));
      report.set("measured", measured.toJson());
      context.out().print(Json.print(report));
      return;
    }
    Summary summary = new Summary(context.out());
    summary.graph(graph);
    summary.result(kept, graph, Map.of());
    summary.guarantee(guarantee);
    summary.measured(measured);
  }
}
