package io.lightnet.internal.cli;

import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.ExecutorWatch;
import java.io.PrintWriter;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** What a command works with: the two output streams, and a Spark that starts only when needed. */
public final class Context implements AutoCloseable {
  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressLine progress;
  private final boolean ownsSpark;
  private final @Nullable QuietEnd end;
  private @Nullable JavaSparkContext spark;
  private @Nullable ExecutorWatch watch;
  private @Nullable String failure;

  /**
   * Takes a Spark to borrow, if any, and a quiet end if the command has its process and terminal to
   * itself.
   */
  Context(
      PrintWriter out,
      PrintWriter err,
      @Nullable JavaSparkContext borrowed,
      @Nullable QuietEnd end) {
    this.end = end;
    this.out = out;
    this.err = err;
    this.spark = borrowed;
    this.ownsSpark = borrowed == null;
    this.progress =
        new ProgressLine(err, Boolean.getBoolean("lightnet.terminal"), System::nanoTime);
  }

  /** Standard output: the summary, or the JSON that was asked for. */
  public PrintWriter out() {
    progress.clear();
    return out;
  }

  /** Standard error, clear of the progress line. */
  public PrintWriter err() {
    progress.clear();
    return err;
  }

  /** Tells the user something on standard error. */
  public void tell(String message) {

    if (end == null || !end.isInterrupted()) {
      err().println("lightnet: " + message);
    }
  }

  /** Shows a run's progress on standard error. */
  public Progress progress() {
    return progress;
  }

  /** The settings of file systems, as Spark will have them, without starting it. */
  public Configuration hadoop() {
    return spark != null ? spark.hadoopConfiguration() : SparkSetup.hadoop();
  }

  /** Starts Spark, unless it is running. */
  public JavaSparkContext spark(String title, SparkFlags flags, EngineSettings settings) {
    JavaSparkContext running = spark;
    if (running == null) {
      if (end != null) {
        end.onSignal(() -> tell("interrupted"));
      }
      running = SparkSetup.start("lightnet " + title, flags.master(), settings.embeddedMaster());
      spark = running;
      watch = new ExecutorWatch(running.sc(), this::tell, running::stop);
    }
    return running;
  }

  /** Why Spark stopped, if it was for want of executors; else null. */
  @Nullable String lackOfExecutors() {
    return watch == null ? null : watch.verdict();
  }

  /** Tells the user why the command ends, and returns its exit code. */
  int fail(int code, String cause) {
    failure = cause;
    tell(cause);
    return code;
  }

  /** The cause that {@link #fail} gave, or else where to find one. */
  String failure() {
    return failure != null ? failure : "the summary in the driver's log says what went wrong";
  }

  void configureLogging(boolean verbose) {
    if (ownsSpark) {
      SparkSetup.configureLogging(verbose);
    }
    if (end != null) {
      end.setVerbose(verbose);
    }
  }

  @Override
  public void close() {
    progress.clear();
    if (watch != null) {
      watch.close();
    }
    if (end != null) {
      end.begin();
    }
    if (ownsSpark && spark != null) {
      spark.stop();
    }
  }
}
