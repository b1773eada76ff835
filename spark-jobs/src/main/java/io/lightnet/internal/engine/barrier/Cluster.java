package io.lightnet.internal.engine.barrier;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.barrier.exchange.ExchangeConfig;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;

/** What a Spark application has to run a barrier stage on, as the driver sees it now. */
public final class Cluster {
  /** How long to wait for a first executor. */
  static final String EXECUTOR_WAIT = "spark.lightnet.executorWait";

  private static final Pattern LOCAL_CLUSTER =
      Pattern.compile("local-cluster\\[\\s*(\\d+)\\s*,\\s*(\\d+).*");
  private static final Duration SETTLING_TIME = Duration.ofSeconds(3);
  private static final long POLL_MILLIS = 50;

  private final SparkContext spark;
  private final SparkConf conf;

  /** Looks at a running application. */
  public Cluster(SparkContext spark) {
    this.spark = spark;
    this.conf = spark.getConf();
  }

  /** Whether executors come and go, in which case Spark refuses barrier stages. */
  public boolean allocatesDynamically() {
    return !spark.isLocal() && conf.getBoolean("spark.dynamicAllocation.enabled", false);
  }

  /** Refuses, under dynamic allocation, a run that needs more than one executor's heap. */
  public void requireRoomInOneTask(long bytes) {
    if (bytes > heapBytes(1)) {
      throw new BadInputException(
          "the graph is too large for one executor, and dynamic allocation rules out a barrier"
              + " stage on several; set spark.dynamicAllocation.enabled=false");
    }
  }

  /** The bytes of heap of the processes that would run this many partitions. */
  public long heapBytes(int partitions) {
    if (spark.isLocal()) {
      return Runtime.getRuntime().maxMemory();
    }
    int executors = allocatesDynamically() ? 1 : Math.max(1, spark.getExecutorIds().size());
    return ((long) spark.executorMemory() << 20) * Math.min(executors, partitions);
  }

  /**
   * Returns the number of task slots, at least 1. While there are fewer than wanted, it waits for
   * executors that are still starting.
   */
  public int awaitSlots(int wanted, Consumer<String> notices) {
    int promised = promisedSlots();
    int enough = promised > 0 ? Math.min(wanted, promised) : wanted;
    Duration patience = promised > 0 ? startingTime() : SETTLING_TIME;
    long since = System.nanoTime();
    int slots = slots();
    boolean told = false;
    while (slots < enough && !spark.isLocal()) {
      Duration waited = Duration.ofNanos(System.nanoTime() - since);
      if (slots > 0 && waited.compareTo(patience) > 0) {
        break;
      } else if (slots == 0 && waited.compareTo(executorWait()) > 0) {
        throw new IllegalStateException(
            "Spark has had no executor for "
                + waited.toSeconds()
                + " s; check that the cluster has room for spark.executor.memory and"
                + " spark.executor.cores, or raise "
                + EXECUTOR_WAIT);
      } else if (!told && waited.compareTo(SETTLING_TIME.multipliedBy(2)) > 0) {
        notices.accept("waiting for executors: " + slots + " of " + enough + " task slots are up");
        told = true;
      }
      pause();
      int now = slots();
      since = now > slots ? System.nanoTime() : since;
      slots = now;
    }
    return slots;
  }

  /** The number of tasks that could run at once on the executors that are up. */
  int slots() {
    return spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile());
  }

  /** How long an executor that was asked for may take to come up. */
  Duration startingTime() {
    return Duration.ofMillis(
        conf.getTimeAsMs("spark.scheduler.maxRegisteredResourcesWaitingTime", "30s"));
  }

  /** New config for an exchange, which is as private and as patient as Spark's own network. */
  ExchangeConfig exchangeConfig() {
    boolean encrypted =
        Stream.of(
                "spark.network.crypto.enabled",
                "spark.authenticate.enableSaslEncryption",
                "spark.ssl.rpc.enabled")
            .anyMatch(key -> conf.getBoolean(key, false));
    return ExchangeConfig.fresh(
        encrypted, Duration.ofSeconds(conf.getTimeAsSeconds("spark.network.timeout", "120s")));
  }

  private Duration executorWait() {
    return Duration.ofSeconds(conf.getTimeAsSeconds(EXECUTOR_WAIT, "120s"));
  }

  /** The slots that the configuration asks for, or 0 if it does not say. */
  private int promisedSlots() {
    Matcher local = LOCAL_CLUSTER.matcher(spark.master());
    int cores;
    if (local.matches()) {
      cores = Integer.parseInt(local.group(1)) * Integer.parseInt(local.group(2));
    } else if (spark.master().startsWith("spark:")) {
      cores = conf.getInt("spark.cores.max", 0);
    } else {
      cores = conf.getInt("spark.executor.instances", 2) * conf.getInt("spark.executor.cores", 1);
    }
    return cores / conf.getInt("spark.task.cpus", 1);
  }

  private void pause() {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    if (Thread.currentThread().isInterrupted() || spark.isStopped()) {
      throw new CancellationException("the run was cancelled while it waited for executors");
    }
  }
}
