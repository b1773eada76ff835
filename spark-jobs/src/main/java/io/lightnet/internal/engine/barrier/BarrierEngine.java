package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.DistributedResult;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.SparkEngine;
import io.lightnet.internal.engine.checkpoint.Checkpoints;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.progress.DriverEndpoint;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs a whole algorithm in one stage, whose tasks all run at once and exchange the messages
 * directly. It is a barrier stage unless Spark allocates executors dynamically.
 *
 * <p>Spark repeats the stage or its tasks after a failure, a few times. The engine submits a new
 * job in two cases only: the tasks cannot all run at once, or Spark has given up although the job
 * saved a checkpoint. So a run that gets nowhere ends.
 */
public final class BarrierEngine implements SparkEngine {
  private static final int MAX_JOBS_WITHOUT_CHECKPOINT = 4;

  private final JavaSparkContext spark;
  private final Cluster cluster;
  private final @Nullable Checkpoints checkpoints;
  private final Consumer<String> notices;

  /** Makes an engine; notices are single lines for the user. */
  public BarrierEngine(
      JavaSparkContext spark, @Nullable Checkpoints checkpoints, Consumer<String> notices) {
    this.spark = spark;
    this.cluster = new Cluster(spark.sc());
    this.checkpoints = checkpoints;
    this.notices = notices;
  }

  @Override
  public DistributedResult run(
      DistributedGraph graph, Algorithm algorithm, long seed, Progress progress) {
    JobMonitor monitor = new JobMonitor(spark, progress, notices);
    int partitions = graph.ranges().parts();
    int tasks = fit(partitions, cluster.awaitSlots(partitions, notices));
    for (int fruitless = 0; fruitless < MAX_JOBS_WITHOUT_CHECKPOINT; ) {
      long saved = monitor.checkpoints();
      Meetings meetings = new Meetings(tasks);
      try {
        DistributedResult result =
            runJob(graph, assign(partitions, tasks, algorithm, seed), monitor, meetings);
        if (result != null) {
          return result;
        }
      } catch (ExecutionException failed) {
        Throwable cause = failed.getCause() != null ? failed.getCause() : failed;
        if (monitor.checkpoints() == saved || !ranOutOfAttempts(cause)) {
          throw new IllegalStateException("the construction stopped: " + cause.getMessage(), cause);
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the run was cancelled");
      }
      int came = meetings.tasksThatNeverMet();
      if (came > 0) {
        // Other jobs hold the rest of the slots. The tasks get fewer each time, so this ends too.
        tasks = fit(partitions, came);
      } else {
        fruitless = monitor.checkpoints() == saved ? fruitless + 1 : 0;
        int left = Math.min(partitions, Math.max(1, cluster.slots()));
        tasks = fit(partitions, cluster.awaitSlots(left, notices));
      }
    }
    throw new IllegalStateException(
        "the cluster kept losing executors; use --checkpoint-dir with a shorter"
            + " --checkpoint-interval, so that a run gets further each time");
  }

  /** The number of tasks for so many slots. */
  private int fit(int partitions, int slots) {
    if (slots < partitions) {
      notices.accept(
          "too few task slots (%d) for %d partitions, so they share tasks and run slower"
              .formatted(slots, partitions));
    }
    return Math.min(partitions, slots);
  }

  private StageSpec assign(int partitions, int tasks, Algorithm algorithm, long seed) {
    return new StageSpec(
        "lightnet-" + UUID.randomUUID(),
        partitions,
        tasks,
        !cluster.allocatesDynamically(),
        spark.isLocal() || tasks == 1 ? null : cluster.exchangeConfig(),
        cluster.exchangePorts(),
        algorithm,
        seed,
        checkpoints);
  }

  /** Returns null if the job does not fit the cluster. */
  @SuppressWarnings("try") // The endpoints only have to be open.
  private @Nullable DistributedResult runJob(
      DistributedGraph graph, StageSpec stage, JobMonitor monitor, Meetings meetings)
      throws InterruptedException, ExecutionException {
    BlockingQueue<byte[]> inbox = new LinkedBlockingQueue<>();
    JavaRDD<ResultPart> parts = Stages.plan(graph.parts(), stage);
    BooleanSupplier fits =
        stage.barrier() ? () -> cluster.slots() >= stage.tasks() : meetings::isMoving;
    TaskEvent.Done done = null;
    try (DriverEndpoint events = DriverEndpoint.listening(spark.sc(), stage.name(), inbox::add);
        DriverEndpoint place = meetings.open(spark.sc(), stage)) {
      Future<Long> job = JobLabel.with(spark, "lightnet construction", parts::countAsync);
      try {
        done = monitor.follow(job, inbox, fits);
      } finally {
        if (done == null && !spark.sc().isStopped()) {
          job.cancel(true);
          parts.unpersist(false);
        }
      }
    }
    return done == null ? null : new DistributedResult(parts, done.summary(), done.execution());
  }

  /** Tells Spark's giving up from a cancelled job, for which it has no other type. */
  private static boolean ranOutOfAttempts(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.contains("maximum allowable number of times")
        || message.contains("most recent failure");
  }
}
