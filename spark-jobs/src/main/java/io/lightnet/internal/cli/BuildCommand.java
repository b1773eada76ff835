package io.lightnet.internal.cli;

import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.catalogue.Names;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.engine.EngineFlags;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.InputFlags;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.job.CheckFlags;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.job.Run;
import io.lightnet.internal.job.UserJars;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.output.OutputFormat;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Page;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.rows.FileRows;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lightnet build}. */
@Command(
    name = "build",
    description = "Runs a construction on a graph, verifies the result, and writes it.",
    sortOptions = false,
    customSynopsis = "lightnet build CONSTRUCTION --input PATH --output DIR [options]")
final class BuildCommand implements Callable<Integer> {
  private static final String JARS = "--jars";

  private final Context context;
  private final Catalogue catalogue;
  private final Map<String, OptionSpec> constructionOptions = new LinkedHashMap<>();

  @Parameters(
      paramLabel = "CONSTRUCTION",
      description = "One of those below, or the class of an algorithm of your own.")
  String construction = "";

  @Option(names = "--input", required = true, paramLabel = "PATH", description = "The graph.")
  String input = "";

  @Option(names = "--output", required = true, paramLabel = "DIR", description = "A new folder.")
  String output = "";

  @Option(
      names = "--output-format",
      paramLabel = "tsv|parquet|graphml|mtx",
      description = "The format of the result's edges (default: tsv).")
  OutputFormat format = OutputFormat.TSV;

  @Option(
      names = "--keep-columns",
      description = "Also writes the input's rows for the kept edges, with all their columns.")
  boolean keepColumns;

  @Option(
      names = "--overwrite",
      description = "Replaces an earlier lightnet result, and never any other folder.")
  boolean overwrite;

  @Option(
      names = JARS,
      paramLabel = "JAR,...",
      description = "Jars with algorithms of your own, and with their libraries.")
  @Nullable String jars;

  @Option(names = "--json", description = "Prints the report instead of the summary.")
  boolean json;

  @Mixin final CheckFlags checks = new CheckFlags();
  @Mixin final InputFlags inputFlags = new InputFlags();
  @Mixin final EngineFlags engineFlags = new EngineFlags();
  @Mixin final SparkFlags sparkFlags = new SparkFlags();

  private BuildCommand(Context context, Catalogue catalogue) {
    this.catalogue = catalogue;
    this.context = context;
  }

  /**
   * The command, with the options of every construction, also of those in the jars of a command
   * line.
   */
  static CommandLine create(Context context, List<String> args) {
    String jars = args.contains("build") ? jarsIn(args) : null;
    Catalogue catalogue = UserJars.catalogue(jars, context::hadoop);
    BuildCommand command = new BuildCommand(context, catalogue);
    CommandLine line = new CommandLine(command);
    catalogue
        .optionNames()
        .forEach(
            name -> {
              if (Names.YIELDING.contains(name)) {
                line.getCommandSpec().remove(line.getCommandSpec().findOption(name));
              }
              OptionSpec option = optionNamed(name, catalogue);
              command.constructionOptions.put(name, option);
              line.getCommandSpec().addOption(option);
            });
    line.getHelpSectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_FOOTER,
            help -> "\n" + ListCommand.constructions(catalogue));
    return line;
  }

  /** The help shows the general options here, and the others under their constructions. */
  private static OptionSpec optionNamed(String name, Catalogue catalogue) {
    List<OptionDefinition> meanings =
        catalogue.entries().stream()
            .flatMap(entry -> entry.options().stream())
            .filter(option -> option.name().equals(name))
            .distinct()
            .toList();
    OptionSpec.Builder spec = OptionSpec.builder("--" + name).type(String.class);
    OptionDefinition general =
        SharedOptions.GENERAL.stream().filter(meanings::contains).findAny().orElse(null);
    if (general == null) {
      boolean isFlag = Names.YIELDING.contains(name) && !name.equals("distance");
      return (isFlag ? spec.arity("0..1").fallbackValue("true") : spec).hidden(true).build();
    }
    spec.description(general.help()).paramLabel("N");
    if (general.domain() instanceof OptionDefinition.YesOrNo) {
      // A provider's option of the same name takes a value.
      return meanings.size() == 1
          ? spec.type(boolean.class).build()
          : spec.arity("0..1").fallbackValue("true").build();
    }
    return spec.build();
  }

  /** The jars decide which options there are, so they are read before the line is parsed. */
  private static @Nullable String jarsIn(List<String> args) {
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i).startsWith(JARS + "=")) {
        return args.get(i).substring(JARS.length() + 1);
      }
      if (args.get(i).equals(JARS) && i + 1 < args.size()) {
        return args.get(i + 1);
      }
    }
    return null;
  }

  @Override
  public Integer call() throws IOException {
    Entry entry = Request.entry(catalogue, construction);
    Map<String, String> typed = typedOptions();
    // Where one provider has taken such a name, it still means ours for the others.
    for (String name : Names.YIELDING) {
      if (typed.containsKey(name) && !entry.has(name)) {
        inputFlags.setYielding(name, typed.remove(name));
      }
    }
    Request request = Request.parse(entry, typed);
    EngineSettings settings = engineFlags.settings();
    InputOptions source = inputFlags.options(input);
    ResultFolder folder = ResultFolder.claim(output, context.hadoop(), overwrite);
    folder.requireOutside(settings.checkpointDir(), "--checkpoint-dir");
    folder.requireOutside(settings.inspection().traceFile(), "--trace");
    FileRows rows = keepColumns ? FileRows.of(source, context.hadoop()) : null;
    JavaSparkContext spark = context.spark(construction, sparkFlags, settings);
    try (Job job =
        new Job(
                spark,
                rows == null ? GraphInput.files(source) : rows.input(),
                settings,
                request.memoryNeed(),
                context::tell,
                context.progress())
            .forRun(request, checks.seed(), null)) {
      Plan plan = job.plan(request);
      Run<JavaRDD<ResultPart>> run = job.run(plan, checks.seed(), checks.mode());
      try {
        if (run.report().violation() != null) {
          print(run.report(), plan);
          return context.fail(
              ExitCode.VIOLATION,
              "verification failed, so nothing was written: " + run.report().violation());
        }
        print(job.write(run, folder, format, rows, Page.INLINE), plan);
        Engines.finished(spark, settings);
        return ExitCode.DONE;
      } finally {
        run.result().unpersist(false);
      }
    }
  }

  private Map<String, String> typedOptions() {
    Map<String, String> typed = new LinkedHashMap<>();
    constructionOptions.forEach(
        (name, option) -> option.stringValues().forEach(value -> typed.put(name, value)));
    return typed;
  }

  private void print(RunReport report, Plan plan) {
    if (json) {
      context.out().print(Json.print(report.toJson()));
      return;
    }
    Summary summary = new Summary(context.out());
    summary.run(report);
    String remark = plan.construction().remark(report.facts());
    if (remark != null) {
      summary.line("note", "%s", remark);
    }
    if (report.violation() == null) {
      summary.line("output", "%s", output);
    }
  }
}
