package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.block.GraphSize;
import java.util.Locale;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * The heap that a job needs over all partitions: to load a graph, and then to build on it.
 *
 * @param name what messages call the job
 * @param construction null for a job that only loads
 */
public record MemoryNeed(String name, @Nullable Buildable construction) {
  /** The need of a job that builds nothing, or does not know yet what. */
  public static final MemoryNeed OF_LOADING = new MemoryNeed("loading", null);

  /** An edge is at once in a parsed block, in a shuffled block and in two adjacency lists. */
  private static final double LOADING_BYTES = 16 + 16 + 2 * 12;

  private static final double GIGABYTE = 1L << 30;

  /** Estimates the bytes for a graph of a size. */
  public double bytesFor(GraphSize size) {
    double building =
        construction == null ? 0 : construction.bytesFor(size.vertices(), size.edges());
    return Math.max(LOADING_BYTES * size.entries(), building);
  }

  /** Refuses a size that an embedded Spark cannot hold. A cluster's heap is not known so early. */
  public void requireRoomHere(JavaSparkContext spark, GraphSize size) {
    String lack = spark.isLocal() ? lackOfRoom(size, Engines.heapBytes(spark, 1)) : null;
    if (lack != null) {
      throw new BadInputException(lack);
    }
  }

  /** Gives the estimate and what to change, or returns null if the heap may be enough. */
  @Nullable String lackOfRoom(GraphSize size, long heapBytes) {
    double needed = bytesFor(size);
    if (needed <= heapBytes) {
      return null;
    }
    return String.format(
        Locale.ROOT,
        "%s needs an estimated %,.1f GB of memory for %,d vertices and %s%,d edges, and the heap"
            + " has %,.1f GB.\nRaise LIGHTNET_HEAP (on a cluster, the executors' memory or number),"
            + " or %s.",
        name,
        Math.ceil(10 * needed / GIGABYTE) / 10,
        size.vertices(),
        size.edges() < size.entries() ? "about " : "",
        size.edges(),
        Math.floor(10 * heapBytes / GIGABYTE) / 10,
        construction == null ? "use a smaller graph" : construction.memoryAdvice());
  }

  /** The bytes that a verifying partition may spend on copies of what the others hold. */
  static long roomToVerify(long heapBytes, GraphPart graph, GraphPart result) {
    long held = 12L * (2L * graph.arcCount() + 2L * result.arcCount()) + 100L * graph.size();
    return Math.max(32L << 20, (heapBytes - held) / 4);
  }
}
