package io.lightnet.internal.study;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.UnknownVertexException;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.job.Claim;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Run;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.output.OutputFormat;
import io.lightnet.internal.output.ResultFolder;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The runs of a study that have the whole cluster, as under {@code build} or {@code verify}.
 *
 * @param listener hears their rounds
 */
record ClusterRuns(
    JavaSparkContext spark,
    StudyFolder folder,
    StudyCheckpoints checkpoints,
    VerifyMode verify,
    StudyRunner.Listener listener) {
  /** Builds, verifies and writes. */
  RunOutcome build(Job job, Case entry, Plan plan, String place) throws IOException {
    ResultFolder target = claim(place);
    String former = StudyFolder.placeOf(entry.former(), false, plan.formerKey(), verify);
    if (!plan.formerKey().equals(plan.key()) && checkpoints.exist(entry.graph(), former, job)) {
      listener.notice(
          "the checkpoint of "
              + plan.name()
              + " is from another build of lightnet; the run starts again");
    }
    // A repetition would resume from the checkpoint of the one before it.
    EngineSettings settings =
        plan.construction().hasRounds() && entry.timing().repetitions() == 1
            ? checkpoints.settingsToRun(entry.graph(), place, job)
            : EngineSettings.DEFAULT;
    String tag = "lightnet-" + UUID.randomUUID();
    Run<JavaRDD<ResultPart>> run;
    spark.addJobTag(tag);
    try {
      run =
          entry
              .timing()
              .make(
                  progress -> job.heardBy(progress).run(plan, entry.seed(), verify, settings),
                  listener.progress(),
                  result -> result.unpersist(false),
                  () -> spark.cancelJobsWithTag(tag));
    } catch (Deadline.Exceeded late) {
      // With its checkpoint, the run would have the same time again at each start of the study.
      Engines.finished(spark, settings);
      throw late;
    } finally {
      spark.removeJobTag(tag);
    }
    try {
      RunOutcome outcome = write(job, run, target);
      Engines.finished(spark, settings);
      return outcome;
    } finally {
      run.result().unpersist(false);
    }
  }

  /** Verifies, measures and copies a subgraph from a file. */
  RunOutcome check(Job job, Case entry, Subject.Given given, String place) {
    ResultFolder target = claim(place);
    Guarantee promise = given.spannerGuarantee();
    // Nothing else would show that the file is a subgraph at all.
    VerifyMode mode = verify == VerifyMode.NONE ? VerifyMode.AUTO : verify;
    Claim claim =
        new Claim(promise.stretch(), promise.additive(), mode, entry.seed(), given.pairSources());
    Map<String, Serializable> parameters = new LinkedHashMap<>(entry.options());
    parameters.put(
        "subgraph", InputFile.location(given.file().path(), spark.hadoopConfiguration()));
    try {
      return claim.check(
          job,
          GraphInput.files(given.file()),
          given.name(),
          parameters,
          run -> write(job, run, target));
    } catch (UnknownVertexException foreign) {
      return new RunOutcome(RunOutcome.Status.VIOLATION, foreign.getMessage());
    }
  }

  private ResultFolder claim(String place) {
    return ResultFolder.claim(folder.path(place).toString(), spark.hadoopConfiguration(), true);
  }

  private RunOutcome write(Job job, Run<JavaRDD<ResultPart>> run, ResultFolder target) {
    var scripts = new SharedScripts(folder.location(), spark.hadoopConfiguration());
    try {
      return RunOutcome.afterWriting(
          run.report(), () -> job.write(run, target, OutputFormat.TSV, null, scripts));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
