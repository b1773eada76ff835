package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.barrier.exchange.ExchangeConfig;
import io.lightnet.internal.engine.barrier.exchange.PortRange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.status.api.v1.ExecutorSummary;
import scala.reflect.ClassTag;

/** What a Spark application has to run its tasks on, as the driver sees it now. */
public final class Cluster {
  /** A wait for executors that lasts longer is announced. */
  static final Duration WORTH_A_WORD = Duration.ofSeconds(6);

  private static final Duration SETTLING_TIME = Duration.ofSeconds(3);
  private static final long POLL_MILLIS = 50;

  /** Sites set the limit of dynamic allocation far above what a cluster has. */
  private static final int MOST_EXPECTED_SLOTS = 256;

  /** What Spark and Hadoop hold in a process while it runs a job. */
  private static final long SPARKS_OWN_BYTES = 80L << 20;

  private final SparkContext spark;
  private final SparkConf conf;

  /** Looks at a running application. */
  public Cluster(SparkContext spark) {
    this.spark = spark;
    this.conf = spark.getConf();
  }

  /** Whether executors come and go, in which case Spark refuses barrier stages. */
  boolean allocatesDynamically() {
    return !spark.isLocal() && conf.getBoolean("spark.dynamicAllocation.enabled", false);
  }

  /** The bytes of heap that Spark leaves in the processes that would run this many partitions. */
  public long heapBytes(int partitions) {
    if (spark.isLocal()) {
      return Runtime.getRuntime().maxMemory() - SPARKS_OWN_BYTES;
    }
    int executors = Math.max(1, spark.getExecutorIds().size() - excluded().size());
    return (((long) spark.executorMemory() << 20) - SPARKS_OWN_BYTES)
        * Math.min(executors, partitions);
  }

  /**
   * Returns the number of task slots, at least 1. While there are fewer than wanted, it waits for
   * executors that are still starting, and under dynamic allocation has Spark ask for them. Only an
   * {@link ExecutorWatch} ends the wait for a first one.
   */
  @SuppressWarnings("try") // The demand only has to be there.
  public int awaitSlots(int wanted, Consumer<String> notices) {
    int promised = SlotLimit.of(conf);
    int enough = promised > 0 ? Math.min(wanted, promised) : wanted;
    int slots = slots();
    if (slots >= enough || spark.isLocal()) {
      return slots;
    }
    Duration patience = promised > 0 || allocatesDynamically() ? startingTime() : SETTLING_TIME;
    try (SlotDemand demand =
        new SlotDemand(spark, allocatesDynamically() ? tasksThatDemand(enough) : 1)) {
      long since = System.nanoTime();
      boolean told = false;
      while (slots < enough) {
        Duration waited = Duration.ofNanos(System.nanoTime() - since);
        if (slots > 0 && waited.compareTo(patience) > 0) {
          break;
        } else if (slots > 0 && !told && waited.compareTo(WORTH_A_WORD) > 0) {
          notices.accept(
              "waiting for executors: " + slots + " of " + enough + " task slots are up");
          told = true;
        }
        pause();
        demand.throwIfCancelled();
        int now = slots();
        since = now > slots ? System.nanoTime() : since;
        slots = now;
      }
    }
    return slots;
  }

  /** The number of tasks that could run at once on the executors that are up and not excluded. */
  public int slots() {
    int all = spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile());
    return Math.max(0, all - excluded().stream().mapToInt(ExecutorSummary::maxTasks).sum());
  }

  /** The executors that {@code spark.excludeOnFailure} keeps idle, which Spark still counts. */
  private List<ExecutorSummary> excluded() {
    if (spark.isLocal() || spark.isStopped()) {
      return List.of();
    }
    List<ExecutorSummary> excluded = new ArrayList<>();
    spark
        .statusStore()
        .executorList(true)
        .foreach(executor -> executor.isExcluded() && excluded.add(executor));
    return excluded;
  }

  /** The waiting tasks for which dynamic allocation asks for so many slots. */
  private int tasksThatDemand(int slots) {
    return (int)
        Math.ceil(slots / conf.getDouble("spark.dynamicAllocation.executorAllocationRatio", 1));
  }

  /** How many tasks to cut work into, also before the executors have registered. */
  public int expectedParallelism() {
    int expected = spark.isLocal() ? 0 : Math.min(MOST_EXPECTED_SLOTS, SlotLimit.of(conf));
    return Math.max(spark.defaultParallelism(), expected);
  }

  /** The executors that are up. */
  List<String> executorIds() {
    return List.of((String[]) spark.getExecutorIds().toArray(ClassTag.<String>apply(String.class)));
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

  /** The ports that the site leaves open between executors. */
  PortRange exchangePorts() {
    return conf.contains(PortRange.SETTING)
        ? PortRange.parse(conf.get(PortRange.SETTING))
        : PortRange.ANY;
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
