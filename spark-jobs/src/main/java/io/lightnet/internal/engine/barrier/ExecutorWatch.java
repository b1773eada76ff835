package io.lightnet.internal.engine.barrier;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.jspecify.annotations.Nullable;

/**
 * Spark lets a job wait for an executor for ever, and in silence. While this watch is open, such a
 * wait is announced, with the way executors died if they did, and after a while it is ended.
 */
public final class ExecutorWatch implements AutoCloseable {
  private static final String PATIENCE = "spark.lightnet.executorWait";
  private static final long PERIOD_MILLIS = 250;

  /** So many deaths in a row, of executors that never came up, are no accident. */
  private static final int DEATHS_WORTH_A_WORD = 3;

  private final SparkContext spark;
  private final Cluster cluster;
  private final Duration patience;
  private final Consumer<String> notices;
  private final Runnable giveUp;
  private final Deaths deaths = new Deaths();
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("lightnet-watch", true));
  private long lastWell = System.nanoTime();
  private boolean toldOfWait;
  private boolean toldOfDeaths;
  private volatile @Nullable String verdict;

  /** Starts to watch. {@code giveUp} must make the waiting jobs fail. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the schedule.
  public ExecutorWatch(SparkContext spark, Consumer<String> notices, Runnable giveUp) {
    this.spark = spark;
    this.cluster = new Cluster(spark);
    this.patience = Duration.ofSeconds(spark.getConf().getTimeAsSeconds(PATIENCE, "120s"));
    this.notices = notices;
    this.giveUp = giveUp;
    // A mistake in this setting should not wait for the graph to be loaded.
    cluster.exchangePorts();
    if (!spark.isLocal()) {
      deaths.registered.addAll(cluster.executorIds());
      spark.addSparkListener(deaths);
      thread.scheduleWithFixedDelay(this::look, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Why the run failed, if it was for want of executors; else null. */
  public @Nullable String verdict() {
    String given = verdict;
    // A cluster's manager may end the application before the watch does.
    return given == null && spark.isStopped() && deaths.inARow() >= DEATHS_WORTH_A_WORD
        ? deaths.describe()
        : given;
  }

  @Override
  public void close() {
    thread.shutdown();
    if (!spark.isLocal()) {
      spark.removeSparkListener(deaths);
    }
  }

  private void look() {
    boolean served = cluster.slots() > 0;
    verdict = served ? null : verdict;
    if (served || spark.statusTracker().getActiveJobIds().length == 0) {
      lastWell = System.nanoTime();
      toldOfWait = false;
      return;
    }
    Duration waited = Duration.ofNanos(System.nanoTime() - lastWell);
    boolean dying = deaths.inARow() >= DEATHS_WORTH_A_WORD;
    if (waited.compareTo(patience) > 0) {
      String cause =
          dying
              ? deaths.describe()
              : "check that the cluster has room for spark.executor.memory and spark.executor.cores, or raise "
                  + PATIENCE;
      verdict = "Spark has had no executor for " + patience.toSeconds() + " s; " + cause;
      giveUp.run();
    } else if (dying && !toldOfDeaths) {
      notices.accept(deaths.describe());
      toldOfDeaths = true;
    } else if (!toldOfWait && waited.compareTo(Cluster.WORTH_A_WORD) > 0) {
      notices.accept(
          "waiting for executors: none is up, and the run ends after %d s without one"
              .formatted(patience.toSeconds()));
      toldOfWait = true;
    }
  }

  /** Counts the executors that ended without having registered, since the last one that did. */
  private static final class Deaths extends SparkListener {
    private final Set<String> registered = new HashSet<>();
    private int inARow;
    private String lastReason = "";

    @Override
    public synchronized void onExecutorAdded(SparkListenerExecutorAdded added) {
      registered.add(added.executorId());
      inARow = 0;
    }

    @Override
    public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
      if (!registered.contains(removed.executorId())) {
        inARow++;
        lastReason = String.valueOf(removed.reason()).strip().lines().findFirst().orElse("");
      }
    }

    synchronized int inARow() {
      return inARow;
    }

    synchronized String describe() {
      return "%d executors have died as they started (%s); their logs say why, and spark.executor.extraJavaOptions is a common cause"
          .formatted(inARow, lastReason);
    }
  }
}
