package io.lightnet.internal.cli;

import io.lightnet.internal.engine.EngineFlags;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.report.Measure;
import io.lightnet.internal.study.Baseline;
import io.lightnet.internal.study.RunOutcome.Status;
import io.lightnet.internal.study.StudyJob;
import io.lightnet.internal.study.StudyRunner;
import io.lightnet.internal.study.Trial;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lightnet study}. */
@Command(
    name = "study",
    description = "Makes the runs that a file lists, and writes their table and plots.",
    sortOptions = false,
    customSynopsis = "lightnet study FILE --output DIR [--baseline DIR]",
    footer = {
      "",
      "Exit codes: 0 done, 1 a run failed or ran out of time, 2 bad arguments or input,",
      "3 a violation was found, 4 a regression against the baseline."
    })
final class StudyCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(paramLabel = "FILE", description = "The study, in YAML.")
  String file = "";

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or a study's, in which finished runs are not repeated.")
  String output = "";

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "An earlier study to compare with, under the file's tolerances.")
  @Nullable String baselineFolder;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "SECONDS",
      description = "Time between the checkpoints of a large run (default: 300).")
  double checkpointSeconds = EngineSettings.DEFAULT.checkpointInterval().toSeconds();

  @Mixin final SparkFlags sparkFlags = new SparkFlags();

  StudyCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Duration interval = EngineFlags.interval(checkpointSeconds);
    StudyJob job = StudyJob.of(file, output, baselineFolder, context.hadoop());
    JavaSparkContext spark = context.spark("study", sparkFlags, EngineSettings.DEFAULT);
    StudyJob.Outcome outcome = job.run(spark, interval, new Log(job.study().cases().size()));
    Baseline.Comparison comparison = outcome.comparison();
    summarize(outcome.trials(), comparison);
    if (count(outcome.trials(), Status.VIOLATION) > 0) {
      return ExitCode.VIOLATION;
    }
    if (comparison != null && !comparison.regressions().rows().isEmpty()) {
      return ExitCode.REGRESSION;
    }
    return count(outcome.trials(), Status.OK) < outcome.trials().size()
        ? ExitCode.FAILED
        : ExitCode.DONE;
  }

  private void summarize(List<Trial> trials, Baseline.@Nullable Comparison comparison) {
    Summary summary = new Summary(context.out());
    long late = count(trials, Status.TIMEOUT);
    summary.line(
        "runs",
        "%,d ok (%,d finished earlier), %,d failed, %,d in violation%s",
        count(trials, Status.OK),
        trials.stream().filter(Trial::reused).count(),
        count(trials, Status.FAILED),
        count(trials, Status.VIOLATION),
        late == 0 ? "" : String.format(Locale.ROOT, ", %,d out of time", late));
    for (Trial trial : trials) {
      if (!trial.is(Status.OK)) {
        summary.line(trial.verdict().status().label(), "%s", trial.describe());
      }
    }
    Measure flag = Measure.named("guaranteeEmpty");
    long empty = trials.stream().filter(trial -> flag.in(trial.report()).asBoolean()).count();
    if (empty > 0) {
      summary.line(
          "empty",
          "%,d with a guarantee that any minimum spanning forest meets; see the column %s",
          empty,
          flag.name());
    }
    if (comparison != null) {
      summary.line(
          "baseline",
          "%,d runs compared (%,d on a changed graph), %,d new, %,d dropped; regressions: %,d",
          comparison.compared(),
          comparison.changedInputs(),
          comparison.added(),
          comparison.dropped(),
          comparison.regressions().rows().size());
      comparison.describe().forEach(regression -> summary.line("regression", "%s", regression));
    }
    summary.line("output", "%s", output);
  }

  private static long count(List<Trial> trials, Status status) {
    return trials.stream().filter(trial -> trial.is(status)).count();
  }

  /** A line on standard error for each run that is made. */
  private final class Log implements StudyRunner.Listener {
    private final int total;
    private int ended;

    Log(int total) {
      this.total = total;
    }

    @Override
    public synchronized void ended(Trial trial) {
      ended++;
      if (!trial.reused()) {
        String how = trial.is(Status.OK) ? "ran" : "failed";
        context.err().println("[" + ended + "/" + total + "] " + how + " " + trial.describe());
      }
    }

    @Override
    public synchronized void notice(String message) {
      context.tell(message);
    }

    @Override
    public Progress progress() {
      return context.progress();
    }
  }
}
