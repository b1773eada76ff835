package io.lightnet.internal.cli;

import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.UnknownVertexException;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.job.CheckFlags;
import io.lightnet.internal.job.Claim;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.RunReport;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--pair-sources",
      paramLabel = "N",
      description = "Measures the stretch of pairs from N vertices, as in build.")
  @Nullable String pairSources;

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
    Claim claim =
        new Claim(stretch, additive, checks.mode(), checks.seed(), Claim.pairSources(pairSources));
    InputOptions source = inputFlags.options(input);
    EngineSettings settings = splitFlags.settings();
    JavaSparkContext spark = context.spark("verify", sparkFlags, settings);
    String violation;
    try (Job job =
        Job.load(
            spark, source, settings, MemoryNeed.OF_LOADING, context::tell, context.progress())) {
      RunReport checked =
          claim.check(
              job,
              GraphInput.files(
                  inputFlags
                      .options(subgraph)
                      .forSubgraph(ResultFolder.holdsResult(subgraph, context.hadoop()))));
      print(checked);
      violation = checked.violation();
    } catch (UnknownVertexException foreign) {
      violation = foreign.getMessage();
    }
    if (violation == null) {
      return ExitCode.DONE;
    }
    context.tell("violation: " + violation);
    return ExitCode.VIOLATION;
  }

  private void print(RunReport checked) {
    if (json) {
      context.out().print(Json.print(Claim.findings(checked)));
      return;
    }
    new Summary(context.out()).findings(checked);
  }
}
