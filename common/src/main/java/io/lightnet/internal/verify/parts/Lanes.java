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
  /** With this many vertices for each in the frontier or fewer, a sweep beats keeping a list. */
  private static final int DENSE = 24;

  private final GraphPart graph;
  private final Homes homes;

  /** For each index, the lanes that have reached it before the running step, and those in it. */
  private final long[] seen;

  private final long[] arriving;

  private final int[] frontier;
  private final int[] reached;
  private final long[] frontierLanes;
  private int frontierSize;
  private int reachedSize;
  private long scanned;

  /** Whether the running step lists no arrivals, and sweeps over all vertices for them instead. */
  private boolean dense;

  /** Prepares searches in a graph in parts. */
  public Lanes(GraphPart graph, Homes homes) {
    this.graph = graph;
    this.homes = homes;
    seen = new long[graph.size()];
    arriving = new long[graph.size()];
    frontier = new int[graph.size()];
    reached = new int[graph.size()];
    frontierLanes = new long[graph.size()];
  }

  /** Starts a lane at each of some distinct sources, which all partitions name. */
  public void startAt(int[] sources) {
    Arrays.fill(seen, 0);
    dense = false;
    for (int lane = 0; lane < sources.length; lane++) {
      if (graph.holds(sources[lane])) {
        arrive(sources[lane] - graph.first(), 1L << lane);
      }
    }
    settle();
  }

  /** Goes one hop further, and says whether any lane has reached a new vertex anywhere. */
  public boolean step() {
    dense = (long) frontierSize * DENSE >= seen.length;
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
    return seen[index];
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
    if (dense) {
      arriving[index] |= lanes;
    } else if ((lanes & ~seen[index]) != 0) {
      if (arriving[index] == 0) {
        reached[reachedSize++] = index;
      }
      arriving[index] |= lanes;
    }
  }

  private void settle() {
    int count = 0;
    for (int i = 0; i < (dense ? seen.length : reachedSize); i++) {
      int index = dense ? i : reached[i];
      long fresh = arriving[index] & ~seen[index];
      arriving[index] = 0;
      seen[index] |= fresh;
      frontier[count] = index;
      frontierLanes[count] = fresh;
      count += fresh != 0 ? 1 : 0;
    }
    frontierSize = count;
    reachedSize = 0;
  }
}
