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
 * The heap that a job needs over all partitions: to load a graph, to build on it, and to verify and
 * write the result.
 *
 * @param name what messages call the job
 * @param construction null for a job that only loads
 */
public record MemoryNeed(String name, @Nullable Buildable construction) {
  /** The need of a job that builds nothing, or does not know yet what. */
  public static final MemoryNeed OF_LOADING = new MemoryNeed("loading", null);

  /** An edge is at once in a parsed block, in a shuffled block and in two adjacency lists. */
  private static final double LOADING_BYTES = 16 + 16 + 2 * 12;

  /** A vertex has its offset and name, and the state of the search for a spanning forest. */
  private static final double LOADING_VERTEX_BYTES = 72;

  /**
   * An edge is in the input and perhaps the result, at both ends, and in one list of a verifier's.
   */
  private static final double CHECKING_BYTES = 2 * 12 + 2 * 12 + 12;

  /** A vertex has up to two rows, and a verifier's labels for it. */
  private static final double CHECKING_VERTEX_BYTES = 160;

  /**
   * The heap over what is live in it. Arrays grow by copying, and the parallel collector keeps a
   * third of the heap for young objects. The benchmark "heaps" tries the smallest heaps that this
   * admits.
   */
  private static final double HEADROOM = 1.3;

  private static final double GIGABYTE = 1L << 30;

  /** Estimates the bytes for a graph of a size. */
  public double bytesFor(GraphSize size) {
    double building =
        construction == null ? 0 : construction.bytesFor(size.vertices(), size.edges());
    double loading = LOADING_BYTES * size.entries() + LOADING_VERTEX_BYTES * size.vertices();
    double checking =
        construction == null
            ? 0
            : CHECKING_BYTES * size.edges() + CHECKING_VERTEX_BYTES * size.vertices();
    return HEADROOM * Math.max(loading, Math.max(building, checking));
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
        "%s needs an estimated %,.2f GB of memory for %,d vertices and %s%,d edges, and the heap"
            + " has %,.2f GB beside Spark's own.\nRaise LIGHTNET_HEAP (on a cluster, the executors' memory or number),"
            + " or %s. The setting %s=false lets it try all the same.",
        name,
        Math.ceil(100 * needed / GIGABYTE) / 100,
        size.vertices(),
        size.edges() < size.entries() ? "about " : "",
        size.edges(),
        Math.floor(100 * heapBytes / GIGABYTE) / 100,
        construction == null ? "use a smaller graph" : construction.memoryAdvice(),
        Engines.CHECKS_MEMORY);
  }

  /**
   * The bytes that a verifying partition may spend on copies of what the others hold, given its
   * share of the heap. That is a third of what is free, since the collector and a peer's copy of
   * its result need the rest.
   */
  static long roomToVerify(long heapBytes, GraphPart graph) {
    double held = CHECKING_BYTES * graph.arcCount() / 2 + CHECKING_VERTEX_BYTES * graph.size();
    return (long) Math.max(heapBytes * (1 - 1 / HEADROOM), heapBytes - held) / 3;
  }
}
