package io.lightnet.internal.engine;

/** What an engine needs of the heap over all partitions, without the algorithm's state. */
public final class EngineMemory {
  private EngineMemory() {}

  /**
   * Estimates the bytes. An arc takes 12 bytes in the input, 12 in the layout, 2 for its count of
   * messages, and 8 in a round in which every vertex tells all its neighbours the same. A vertex
   * takes 24, and 16 for the words that it tells.
   */
  public static long bytesFor(long vertexCount, long edgeCount) {
    return (24 + 16) * vertexCount + 2 * (12 + 12 + 2 + 8) * edgeCount;
  }
}
