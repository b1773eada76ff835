package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.report.GraphSummary;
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

  /** A directed edge has two more lengths at both ends. */
  private static final double DIRECTIONS_BYTES = 2 * 16;

  /** A construction runs on a copy of the two-way edges, beside the directed graph. */
  private static final double DIRECTED_BYTES = DIRECTIONS_BYTES + 2 * 12;

  /**
   * Input and result each have their directions and a list of leaving arcs, and the result's arcs
   * are listed once more from both ends for the searches.
   */
  private static final double DIRECTED_CHECKING_BYTES = 2 * (DIRECTIONS_BYTES + 2 * 12) + 4 * 12;

  /**
   * The heap over what is live in it. Arrays grow by copying, and the parallel collector keeps a
   * third of the heap for young objects. The benchmark "heaps" tries the smallest heaps that this
   * admits.
   */
  private static final double HEADROOM = 1.3;

  private static final double GIGABYTE = 1L << 30;

  /** Estimates the bytes for a graph that is loaded. */
  public double bytesFor(GraphSummary graph) {
    DirectionCounts directions = graph.directions();
    return bytesFor(sizeOf(graph), directions == null ? 0 : directions.twoWay());
  }

  /** Of a directed graph, the construction sees only the two-way edges. */
  private double bytesFor(GraphSize size, long twoWay) {
    double perEntry = LOADING_BYTES + (size.directed() ? DIRECTIONS_BYTES : 0);
    double loading = perEntry * size.entries() + LOADING_VERTEX_BYTES * size.vertices();
    if (construction == null) {
      return HEADROOM * loading;
    }
    double building =
        size.directed()
            ? construction.bytesFor(size.vertices(), twoWay) + DIRECTED_BYTES * size.edges()
            : construction.bytesFor(size.vertices(), size.edges());
    double checking = bytesToCheck(size.vertices(), size.edges(), size.directed());
    return HEADROOM * Math.max(loading, Math.max(building, checking));
  }

  private static double bytesToCheck(int vertices, long edges, boolean directed) {
    return (CHECKING_BYTES + (directed ? DIRECTED_CHECKING_BYTES : 0)) * edges
        + CHECKING_VERTEX_BYTES * vertices;
  }

  private static GraphSize sizeOf(GraphSummary graph) {
    return new GraphSize(graph.vertices(), graph.edges(), 0, graph.directions() != null);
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
    return lackOfRoom(size, bytesFor(size, 0), heapBytes);
  }

  /** The same for a graph that is loaded. */
  @Nullable String lackOfRoom(GraphSummary graph, long heapBytes) {
    return lackOfRoom(sizeOf(graph), bytesFor(graph), heapBytes);
  }

  private @Nullable String lackOfRoom(GraphSize size, double needed, long heapBytes) {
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
    double held = bytesToCheck(graph.size(), graph.arcCount() / 2, graph.directions() != null);
    return (long) Math.max(heapBytes * (1 - 1 / HEADROOM), heapBytes - held) / 3;
  }
}
