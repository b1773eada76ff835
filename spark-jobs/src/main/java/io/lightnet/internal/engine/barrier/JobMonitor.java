package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.Progress;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Follows a run's jobs on the driver, and passes on what the tasks report. */
final class JobMonitor {
  private static final long POLL_MILLIS = 5;
  private static final Duration CHECK_PERIOD = Duration.ofSeconds(1);

  private final JavaSparkContext spark;
  private final Cluster cluster;
  private final String step;
  private final Progress progress;
  private final Consumer<String> notices;
  private final Set<String> phases = new HashSet<>();
  private Progress.@Nullable Status reached;
  private TaskEvent.@Nullable Done done;
  private @Nullable String stall;
  private boolean begun;
  private long checkpoints;

  JobMonitor(JavaSparkContext spark, String step, Progress progress, Consumer<String> notices) {
    this.spark = spark;
    this.step = step;
    this.cluster = new Cluster(spark.sc());
    this.progress = progress;
    this.notices = notices;
  }

  /** What the jobs do, such as "the construction". */
  String step() {
    return step;
  }

  /** The last event of a construction whose job has ended. */
  TaskEvent.Done done() {
    if (done == null) {
      throw new IllegalStateException("the executors could not report to the driver");
    }
    return done;
  }

  /** Why the last job's tasks stalled; null if they did not. */
  @Nullable String stall() {
    return stall;
  }

  /** The number of checkpoints that the run has saved so far. */
  long checkpoints() {
    return checkpoints;
  }

  /**
   * Waits for a job and returns its result. Returns null if its tasks have stalled, or if it has
   * not fitted the cluster for as long as an executor may take to start, because Spark would wait
   * for ever.
   */
  <R> @Nullable R follow(Future<R> job, BlockingQueue<byte[]> inbox, BooleanSupplier fits)
      throws InterruptedException, ExecutionException {
    long checked = System.nanoTime();
    long lastFit = checked;
    stall = null;
    while (stall == null) {
      boolean over = job.isDone();
      byte[] report = inbox.poll(over ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (report != null) {
        hear(Serialized.read(report, TaskEvent.class));
      } else if (over) {
        return job.get();
      }
      long now = System.nanoTime();
      if (now - checked > CHECK_PERIOD.toNanos()) {
        checked = now;
        lastFit = fits.getAsBoolean() ? now : lastFit;
        if (now - lastFit > cluster.startingTime().toNanos()) {
          return null;
        }
        showProgress();
      }
    }
    return null;
  }

  private void hear(TaskEvent report) {
    if (report instanceof TaskEvent.Reached event) {
      Progress.Status now = event.status();
      reached = now;
      showProgress();
      if (phases.add(now.phase())) {
        JobLabel.mark(spark, "lightnet phase " + now.phase() + ", from round " + now.rounds());
      }
    } else if (report instanceof TaskEvent.Working working) {
      progress.working(working.step(), working.share());
    } else if (report instanceof TaskEvent.Stalled stalled) {
      stall = stalled.reason();
    } else if (report instanceof TaskEvent.Began) {
      if (begun) {
        notices.accept("an executor was lost or a task failed; " + step + " starts again");
      }
      begun = true;
    } else if (report instanceof TaskEvent.Saved) {
      checkpoints++;
    } else if (report instanceof TaskEvent.Notice notice) {
      notices.accept(notice.line());
    } else if (report instanceof TaskEvent.Done last) {
      done = last;
    } else if (report instanceof TaskEvent.Failed failed) {
      throw failed.cause();
    }
  }

  private void showProgress() {
    if (reached != null) {
      progress.reached(reached);
    }
  }
}
