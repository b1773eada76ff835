package io.lightnet;

import io.lightnet.congest.ModelViolation;
import io.lightnet.internal.Failures;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Engines;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.ResultPart;
import io.lightnet.internal.engine.barrier.ExecutorWatch;
import io.lightnet.internal.input.GraphLoader;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.job.Run;
import io.lightnet.internal.job.VerifyMode;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One call of {@link Lightnet}: checks its options at once, and then runs a job. */
final class ApiRun {
  private static final Logger LOG = LoggerFactory.getLogger(Lightnet.class);

  private final RunOptions options;
  private final EngineSettings settings;
  private final Function<Job, Plan> planner;
  private final MemoryNeed need;
  private final VerifyMode mode;

  ApiRun(String name, @Nullable Algorithm algorithm, Map<String, String> typed) {
    options = RunOptions.parse(typed);
    settings = options.engine.settings();
    if (algorithm == null) {
      Request request = Request.parse(name, options.own);
      planner = job -> job.plan(request);
      need = request.memoryNeed();
      mode = options.checks.mode();
    } else {
      Plan plan = OwnConstruction.plan(name, algorithm, options.own);
      planner = job -> plan;
      need = new MemoryNeed(name, plan.construction());
      mode = plan.construction().guarantee(0) == null ? VerifyMode.NONE : options.checks.mode();
    }
  }

  RunOptions options() {
    return options;
  }

  /** Runs, and takes the API's own exceptions out of those that Spark wraps around them. */
  Result on(SparkSession session, EdgeSource source) {
    SparkContext spark = session.sparkContext();
    LightnetKryoRegistrator.requireIfNeeded(spark.getConf());
    // Only this run's jobs are cancelled; the session is the caller's.
    String tag = "lightnet-" + UUID.randomUUID();
    ExecutorWatch watch = new ExecutorWatch(spark, LOG::warn, () -> spark.cancelJobsWithTag(tag));
    try (watch) {
      spark.addJobTag(tag);
      return load(session, source);
    } catch (Exception failure) {
      if (watch.verdict() != null) {
        throw new IllegalStateException(watch.verdict(), failure);
      }
      Failures.rethrow(failure, BadInputException.class);
      Failures.rethrow(failure, ModelViolation.class);
      throw failure;
    } finally {
      spark.removeJobTag(tag);
    }
  }

  private Result load(SparkSession session, EdgeSource source) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    Job job =
        new Job(
            spark,
            settings,
            need,
            LOG::warn,
            Progress.SILENT,
            control ->
                GraphLoader.fromEdges(
                    source.edges(), source.vertices(), source.account(), control));
    try {
      Run<JavaRDD<ResultPart>> run = job.run(planner.apply(job), options.checks.seed(), mode);
      String violation = run.report().violation();
      if (violation != null) {
        run.result().unpersist(false);
        throw new GuaranteeViolation(violation);
      }
      Engines.finished(spark, settings);
      return new Result(session, job, run, source.nameType());
    } catch (Exception failure) {
      job.close();
      throw failure;
    }
  }
}
