package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import java.util.Arrays;

/**
 * Breadth-first searches from up to 64 sources at once, across partitions. Each search is a lane,
 * one bit of a word for each vertex, so searches that reach a vertex in the same step scan its arcs
 * together.
 */
public final class Lanes {
  private final GraphPart graph;
  private final Homes homes;

  /** For each index, the lanes that have reached it, and beside them those of the running step. */
  private final long[] words;

  private int[] frontier;
  private int[] reached;
  private final long[] frontierLanes;
  private int frontierSize;
  private int reachedSize;
  private long scanned;

  /** Prepares searches in a graph in parts. */
  public Lanes(GraphPart graph, Homes homes) {
    this.graph = graph;
    this.homes = homes;
    words = new long[Math.multiplyExact(2, graph.size())];
    frontier = new int[graph.size()];
    reached = new int[graph.size()];
    frontierLanes = new long[graph.size()];
  }

  /** Starts a lane at each of some distinct sources, which all partitions name. */
  public void startAt(int[] sources) {
    Arrays.fill(words, 0);
    for (int lane = 0; lane < sources.length; lane++) {
      if (graph.holds(sources[lane])) {
        arrive(sources[lane] - graph.first(), 1L << lane);
      }
    }
    settle();
  }

  /** Goes one hop further, and says whether any lane has reached a new vertex anywhere. */
  public boolean step() {
    homes.peers().stream(
        frontierSize,
        this::scan,
        (sender, arrivals, end) -> {
          for (int at = 0; at < end; at += 2) {
            arrive((int) arrivals[at] - graph.first(), arrivals[at + 1]);
          }
        });
    settle();
    return homes.any(frontierSize > 0);
  }

  /** The number of this home's vertices that the last step reached. */
  public int frontierSize() {
    return frontierSize;
  }

  /** The index of one of those. */
  public int frontier(int i) {
    return frontier[i];
  }

  /** The lanes that reached it in that step. */
  public long frontierLanes(int i) {
    return frontierLanes[i];
  }

  /** The lanes that have reached an index so far. */
  public long seen(int index) {
    return words[2 * index];
  }

  /** The vertices and arcs that this partition has scanned in all searches. */
  public long scanned() {
    return scanned;
  }

  private int scan(int i) {
    int[] neighbours = graph.neighbours();
    int first = graph.first();
    int size = graph.size();
    long lanes = frontierLanes[i];
    int from = graph.offsets()[frontier[i]];
    int end = graph.offsets()[frontier[i] + 1];
    scanned += 1 + end - from;
    int sent = 0;
    for (int arc = from; arc < end; arc++) {
      int index = neighbours[arc] - first;
      if (index >= 0 && index < size) {
        arrive(index, lanes);
      } else {
        WordBuffer batch = homes.to(neighbours[arc]);
        batch.add(neighbours[arc]);
        batch.add(lanes);
        sent += 2;
      }
    }
    return sent;
  }

  private void arrive(int index, long lanes) {
    long fresh = lanes & ~words[2 * index];
    if (fresh != 0) {
      if (words[2 * index + 1] == 0) {
        reached[reachedSize++] = index;
      }
      words[2 * index] |= fresh;
      words[2 * index + 1] |= fresh;
    }
  }

  private void settle() {
    int[] spare = frontier;
    frontier = reached;
    frontierSize = reachedSize;
    reached = spare;
    reachedSize = 0;
    for (int i = 0; i < frontierSize; i++) {
      frontierLanes[i] = words[2 * frontier[i] + 1];
      words[2 * frontier[i] + 1] = 0;
    }
  }
}
