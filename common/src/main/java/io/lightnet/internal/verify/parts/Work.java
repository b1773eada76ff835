package io.lightnet.internal.verify.parts;

/**
 * The cost of searches, in the time that Dijkstra's algorithm takes for an arc: about 10 ns of one
 * core, in a graph that is larger than the cache. Budgets count this and not seconds, so that a
 * report is the same on every machine.
 */
public final class Work {
  /** Taking a vertex from the heap, with its cache misses, costs as much as so many arcs. */
  private static final int VERTEX = 12;

  /** The {@link Lanes} of so many vertices fit the cache, where they are over twice as fast. */
  private static final int CACHED_VERTICES = 1 << 16;

  private Work() {}

  /** The work of Dijkstra's algorithm on so many vertices and arcs. */
  public static long ofDijkstra(long vertices, long arcs) {
    return VERTEX * vertices + arcs;
  }

  /**
   * The work of {@link Lanes} that scan two graphs of a size once.
   *
   * @param arcs the arcs of both
   * @param apart the share of the lanes that reach a vertex alone. Their frontiers are thin, so
   *     beyond the cache each of their vertices is a miss
   */
  public static double ofLanes(int vertexCount, long arcs, double apart) {
    double vertices = 2.0 * vertexCount;
    return vertexCount <= CACHED_VERTICES
        ? (vertices + arcs) / 5
        : (vertices * (1 + apart * apart * VERTEX) + arcs) / 2;
  }
}
