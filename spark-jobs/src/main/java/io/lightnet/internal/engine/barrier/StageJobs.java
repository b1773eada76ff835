package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.progress.DriverEndpoint;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Submits one stage, whose tasks all run at once and exchange words directly, until it ends. It is
 * a barrier stage unless Spark allocates executors dynamically.
 *
 * <p>Spark repeats a barrier stage after a failure, a few times. A new job is submitted only if the
 * tasks cannot all run at once, if they have stalled outside a barrier stage, or if Spark has given
 * up although the job saved a checkpoint. Few jobs in a row may save none, so a run that gets
 * nowhere ends.
 */
final class StageJobs {
  private static final int MAX_JOBS_WITHOUT_CHECKPOINT = 4;

  private final JavaSparkContext spark;
  private final Cluster cluster;
  private final JobMonitor monitor;
  private final int partitions;
  private final Consumer<String> notices;

  /**
   * Takes the monitor of the step that the stage carries out; notices are single lines for the
   * user.
   */
  StageJobs(JavaSparkContext spark, JobMonitor monitor, int partitions, Consumer<String> notices) {
    this.spark = spark;
    this.cluster = new Cluster(spark.sc());
    this.monitor = monitor;
    this.partitions = partitions;
    this.notices = notices;
  }

  /** Runs the job that {@code submit} makes of a stage, in at most so many tasks. */
  <R> R run(int mostTasks, Function<StageSpec, Future<R>> submit) {
    int tasks = fit(cluster.awaitSlots(mostTasks, notices), mostTasks);
    for (int fruitless = 0; fruitless < MAX_JOBS_WITHOUT_CHECKPOINT; ) {
      long saved = monitor.checkpoints();
      Meetings meetings = new Meetings(tasks);
      try {
        R result = runJob(specOf(tasks), submit, meetings);
        if (result != null) {
          return result;
        }
      } catch (ExecutionException failed) {
        Throwable cause = failed.getCause() != null ? failed.getCause() : failed;
        if (monitor.checkpoints() == saved || !ranOutOfAttempts(cause)) {
          throw new IllegalStateException(
              monitor.step() + " stopped: " + cause.getMessage(), cause);
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the run was cancelled");
      }
      int came = cluster.allocatesDynamically() ? meetings.tasksThatNeverMet() : 0;
      if (came > 0) {
        // Other jobs hold the rest of the slots. The tasks get fewer each time, so this ends too.
        tasks = fit(came, mostTasks);
      } else {
        fruitless = monitor.checkpoints() == saved ? fruitless + 1 : 0;
        // After a stall there has been no time yet for a lost executor's replacement to come.
        int wanted =
            monitor.stall() != null ? tasks : Math.min(mostTasks, Math.max(1, cluster.slots()));
        tasks = fit(cluster.awaitSlots(wanted, notices), mostTasks);
      }
    }
    throw new IllegalStateException(
        (monitor.stall() == null
                ? "the cluster kept losing executors"
                : monitor.step() + " kept failing (" + monitor.stall() + ")")
            + "; use --checkpoint-dir with a shorter --checkpoint-interval, so that a run gets further each time");
  }

  /** The number of tasks for so many slots. */
  private int fit(int slots, int mostTasks) {
    if (slots < mostTasks) {
      notices.accept(
          "too few task slots (%d) for %d partitions, so they share tasks and run slower"
              .formatted(slots, partitions));
    }
    return Math.min(mostTasks, slots);
  }

  private StageSpec specOf(int tasks) {
    return new StageSpec(
        "lightnet-" + UUID.randomUUID(),
        partitions,
        tasks,
        !cluster.allocatesDynamically(),
        spark.isLocal() || tasks == 1 ? null : cluster.exchangeConfig(),
        cluster.exchangePorts());
  }

  /** Returns null if the job has to be submitted again. */
  @SuppressWarnings("try") // The endpoints only have to be open.
  private <R> @Nullable R runJob(
      StageSpec stage, Function<StageSpec, Future<R>> submit, Meetings meetings)
      throws InterruptedException, ExecutionException {
    BlockingQueue<byte[]> inbox = new LinkedBlockingQueue<>();
    BooleanSupplier fits =
        stage.barrier() ? () -> cluster.slots() >= stage.tasks() : meetings::isMoving;
    R result = null;
    try (DriverEndpoint events = DriverEndpoint.listening(spark.sc(), stage.name(), inbox::add);
        DriverEndpoint place = meetings.open(spark.sc(), stage)) {
      Future<R> job = submit.apply(stage);
      try {
        result = monitor.follow(job, inbox, fits);
      } finally {
        if (result == null && !spark.sc().isStopped()) {
          job.cancel(true);
        }
      }
    }
    return result;
  }

  /** Tells Spark's giving up from a cancelled job, for which it has no other type. */
  private static boolean ranOutOfAttempts(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.contains("maximum allowable number of times")
        || message.contains("most recent failure");
  }
}
