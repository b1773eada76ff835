package io.lightnet.internal.engine.launch;

import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.SparkEngine;
import io.lightnet.internal.engine.barrier.BarrierEngine;
import io.lightnet.internal.engine.barrier.Cluster;
import io.lightnet.internal.engine.checkpoint.CheckpointFolder;
import io.lightnet.internal.engine.checkpoint.Checkpoints;
import io.lightnet.internal.engine.graphx.GraphxEngine;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Makes the engine that the settings name. Notices are single lines for the user. */
public final class Engines {
  /** The setting that lets a run start whatever its estimate of memory says, if it is false. */
  public static final String CHECKS_MEMORY = "spark.lightnet.checkMemory";

  /** With fewer edges, a partition spends more time waiting for its peers than it saves them. */
  private static final long EDGES_PER_PARTITION = 200_000;

  /** The folders that a run has used. A job that ran no engine must not clear another run's. */
  private static final Set<String> CLAIMED = ConcurrentHashMap.newKeySet();

  private Engines() {}

  /** The number of partitions for a graph with about this many edges. */
  public static int partitionsFor(
      JavaSparkContext spark, EngineSettings settings, long edgeCount, Consumer<String> notices) {
    Cluster cluster = new Cluster(spark.sc());
    Integer asked = settings.partitions();
    long useful = Math.min(EngineSettings.MAX_PARTITIONS, edgeCount / EDGES_PER_PARTITION + 1);
    int wanted = asked != null ? asked : (int) useful;
    if (settings.engine() == EngineKind.GRAPHX) {
      return asked != null ? asked : Math.min(wanted, cluster.awaitSlots(wanted, notices));
    }
    OptionalInt begun = partitionsOfCheckpoint(spark, settings);
    if (begun.isPresent() && asked != null && asked != begun.getAsInt()) {
      notices.accept("keeping the " + begun.getAsInt() + " partitions of the checkpoint");
    }
    if (begun.isPresent()) {
      // The executors must be up before their heap is counted.
      cluster.awaitSlots(begun.getAsInt(), notices);
      return begun.getAsInt();
    }
    int slots = cluster.awaitSlots(wanted, notices);
    if (asked != null && slots < asked) {
      notices.accept(
          "using " + slots + " partitions, not " + asked + ": each needs a task slot of its own");
    }
    return Math.min(wanted, slots);
  }

  /**
   * Makes an engine. The first run key stands for all that decides the result: the input's
   * fingerprint, the construction, its parameters and the seed. The others are what earlier
   * releases called the same run. A checkpoint with any other key is refused. One of other code, by
   * the digest of a user's classes if there are any, is not used.
   */
  public static SparkEngine create(
      JavaSparkContext spark,
      EngineSettings settings,
      List<String> runKeys,
      @Nullable String code,
      Consumer<String> notices) {
    if (settings.engine() == EngineKind.GRAPHX) {
      return new GraphxEngine(notices);
    }
    String path = settings.checkpointDir();
    if (path == null) {
      return new BarrierEngine(spark, null, notices);
    }
    return (graph, algorithm, seed, progress) -> {
      Checkpoints checkpoints =
          folder(spark, path)
              .claim(
                  runKeys.stream().map(key -> key + "\n" + seed).toList(),
                  code,
                  graph.ranges().parts(),
                  settings.checkpointInterval(),
                  notices);
      CLAIMED.add(path);
      return new BarrierEngine(spark, checkpoints, notices).run(graph, algorithm, seed, progress);
    };
  }

  /** Removes a run's checkpoints. Call it once the output is safely written. */
  public static void finished(JavaSparkContext spark, EngineSettings settings) {
    String path = settings.checkpointDir();
    if (path != null && CLAIMED.remove(path)) {
      folder(spark, path).clear();
    }
  }

  /**
   * The bytes of heap that a run with this many partitions has in all, beside Spark's own. It is
   * unlimited if the user wants no run refused.
   */
  public static long heapBytes(JavaSparkContext spark, int partitions) {
    if (!spark.getConf().getBoolean(CHECKS_MEMORY, true)) {
      return Long.MAX_VALUE;
    }
    return new Cluster(spark.sc()).heapBytes(partitions);
  }

  private static OptionalInt partitionsOfCheckpoint(
      JavaSparkContext spark, EngineSettings settings) {
    String path = settings.checkpointDir();
    return path == null ? OptionalInt.empty() : folder(spark, path).partitions();
  }

  private static CheckpointFolder folder(JavaSparkContext spark, String path) {
    return new CheckpointFolder(path, spark.hadoopConfiguration());
  }
}
