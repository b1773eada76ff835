package io.lightnet.internal.cli;

import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputJson;
import io.lightnet.internal.report.Json;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lightnet info}. */
@Command(
    name = "info",
    description = "Shows how a graph is read, counts its parts, and weighs its MST.",
    sortOptions = false,
    customSynopsis = "lightnet info --input PATH [options]")
final class InfoCommand implements Callable<Integer> {
  private final Context context;

  @Option(names = "--input", required = true, paramLabel = "PATH", description = "The graph.")
  String input = "";

  @Option(
      names = "--json",
      description = "Prints a report's graph object, with its input object inside.")
  boolean json;

  @Mixin final InputFlags inputFlags = new InputFlags();
  @Mixin final SplitFlags splitFlags = new SplitFlags();
  @Mixin final SparkFlags sparkFlags = new SparkFlags();

  InfoCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    InputOptions source = inputFlags.options(input);
    EngineSettings settings = splitFlags.settings();
    JavaSparkContext spark = context.spark("info", sparkFlags, settings);
    try (Job job =
        Job.load(
            spark, source, settings, MemoryNeed.OF_LOADING, context::tell, context.progress())) {
      GraphSummary graph = job.input().summary();
      if (json) {
        context
            .out()
            .print(Json.print(graph.toJson().set("input", InputJson.of(job.input().account()))));
      } else {
        Summary summary = new Summary(context.out());
        summary.input(job.input().account());
        summary.graph(graph);
      }
      return ExitCode.DONE;
    }
  }
}
