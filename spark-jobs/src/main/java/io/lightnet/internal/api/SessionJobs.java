package io.lightnet.internal.api;

import io.lightnet.BadInputException;
import io.lightnet.congest.ModelViolation;
import io.lightnet.internal.Failures;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.ExecutorWatch;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.output.NamedPart;
import io.lightnet.internal.output.ResultDataFrames;
import io.lightnet.internal.rows.CachedRows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs jobs in a caller's session. Of its jobs, only these are ever cancelled. */
public final class SessionJobs {
  private static final Logger LOG = LoggerFactory.getLogger("io.lightnet.Lightnet");

  private final SparkSession session;
  private final Consumer<String> notices;
  private final Progress progress;
  private final JavaSparkContext spark;
  private final String tag = "lightnet-" + UUID.randomUUID();

  /** Jobs whose notices go to the log. */
  public SessionJobs(SparkSession session) {
    this(session, LOG::warn, Progress.SILENT);
  }

  /** Jobs that someone listens to. */
  public SessionJobs(SparkSession session, Consumer<String> notices, Progress progress) {
    this.session = session;
    this.notices = notices;
    this.progress = progress;
    this.spark = new SessionContext(session);
  }

  /**
   * Spark had no executor for the jobs. The message says why, and the cause only that they were
   * cancelled.
   */
  public static final class NoExecutors extends IllegalStateException {
    private static final long serialVersionUID = 1;

    NoExecutors(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /** Work that starts Spark jobs. */
  @FunctionalInterface
  public interface Work<T> {
    /** Does the work. */
    T run() throws IOException;
  }

  /**
   * Does some work, and takes the API's own exceptions out of those that Spark wraps around them.
   */
  public <T> T guard(Work<T> work) {
    SparkContext spark = session.sparkContext();
    LightnetKryo.requireRegistrator(spark.getConf());
    ExecutorWatch watch = new ExecutorWatch(spark, notices, this::cancel);
    try (watch) {
      spark.addJobTag(tag);
      return work.run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (Exception failure) {
      if (watch.verdict() != null) {
        throw new NoExecutors(watch.verdict(), failure);
      }
      Failures.rethrow(failure, BadInputException.class);
      Failures.rethrow(failure, ModelViolation.class);
      if (Failures.describe(failure).contains("ClassNotFound with classloader")) {
        throw new BadInputException(
            "Spark cannot read what tasks return from a jar that was added to a running session; start Spark with lightnet's jar in --jars or spark.jars",
            failure);
      }
      throw failure;
    } finally {
      spark.removeJobTag(tag);
    }
  }

  /** Cancels the jobs that are running now. */
  public void cancel() {
    session.sparkContext().cancelJobsWithTag(tag);
  }

  /** The caller's session. */
  public SparkSession session() {
    return session;
  }

  /** Its context, with its own Hadoop settings. */
  public JavaSparkContext spark() {
    return spark;
  }

  /** Loads a graph, which the caller closes. */
  public Job load(EdgeSource source, EngineSettings settings, MemoryNeed need) {
    return new Job(spark(), source.input(), settings, need, notices, progress);
  }

  /** Loads a graph on which nothing is built, so that no partition needs a task slot of its own. */
  public Job load(EdgeSource source, RunOptions options) {
    return load(
        source, EngineSettings.forLoading(options.settings().partitions()), MemoryNeed.OF_LOADING);
  }

  /** A graph's edges, each once. */
  public CachedRows read(EdgeSource source, RunOptions options) {
    options.requireNoOwn("read");
    if (options.keepsColumns()) {
      throw new BadInputException(
          "read has no option --keep-columns; spark.read gives a table's columns");
    }
    try (Job job = load(source, options)) {
      LoadedGraph loaded = job.loaded();
      JavaRDD<ResultPart> whole =
          loaded.graph().parts().map(part -> new ResultPart(part, Rows.NONE));
      return CachedRows.of(
          ResultDataFrames.edges(
              session, NamedPart.of(whole, loaded.names()), source.nameType(loaded.names())));
    }
  }

  /**
   * A context's Hadoop settings lack those of {@code spark.conf.set} and {@code SET}, which Spark's
   * own readers heed.
   */
  private static final class SessionContext extends JavaSparkContext {

    private final Configuration hadoop;

    SessionContext(SparkSession session) {
      super(session.sparkContext());
      hadoop = session.sessionState().newHadoopConf();
    }

    @Override
    public Configuration hadoopConfiguration() {
      return hadoop;
    }
  }
}
