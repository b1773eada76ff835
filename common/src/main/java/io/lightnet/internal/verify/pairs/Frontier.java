package io.lightnet.internal.verify.pairs;

import io.lightnet.internal.verify.parts.DistanceHeap;
import io.lightnet.internal.verify.parts.Work;
import org.jspecify.annotations.Nullable;

/**
 * One run of Dijkstra's algorithm at a time in some {@link SlotLists}, advanced a vertex at a time
 * and reset in O(1). It passes over a list that they lack. Its distances are then still those of
 * paths, but perhaps not of the shortest.
 */
final class Frontier {
  /** What a missing list counts as among the scanned arcs. */
  private static final int MISSED_ARCS = 8;

  private final SlotLists lists;
  private final Way way;
  private final DistanceHeap heap = new DistanceHeap();
  private double[] distance = new double[0];
  private int[] reachedIn = new int[0];
  private int run;
  private long scanned;
  private long taken;
  private boolean missed;

  Frontier(SlotLists lists, Way way) {
    this.lists = lists;
    this.way = way;
  }

  /** Starts a run, during which there is no new slot. */
  void startAt(int slot) {
    if (distance.length < lists.slotCount() || ++run == Integer.MAX_VALUE) {
      int length = Math.max(lists.slotCount(), distance.length + distance.length / 2);
      distance = new double[length];
      reachedIn = new int[length];
      run = 1;
    }
    heap.clear();
    scanned = 0;
    taken = 0;
    missed = false;
    reach(slot, 0);
  }

  /** The shortest path found so far; it is final once it is at most the {@link #radius}. */
  double distanceTo(int slot) {
    return reachedIn[slot] == run ? distance[slot] : Double.POSITIVE_INFINITY;
  }

  /** The distance of the vertex that is next; infinity when the component is exhausted. */
  double radius() {
    return heap.leastKey();
  }

  /** The arcs scanned in this run, with those of the vertex that is next. */
  long scannedAfterNext() {
    if (heap.isEmpty()) {
      return scanned;
    }
    int slot = heap.first();
    return scanned
        + (isHere(slot) ? lists.bounds[2 * slot + 1] - lists.bounds[2 * slot] : MISSED_ARCS);
  }

  /** The arcs scanned in this run. */
  long scanned() {
    return scanned;
  }

  /** The {@link Work} of this run. */
  long work() {
    return Work.ofDijkstra(taken, scanned);
  }

  /** Whether this run has needed a list that is missing. */
  boolean missed() {
    return missed;
  }

  /** Scans the next vertex, and returns the shortest path that it closes with another run. */
  double advance(@Nullable Frontier opposite) {
    int slot = heap.first();
    double here = heap.leastKey();
    heap.removeFirst();
    taken++;
    double closed = Double.POSITIVE_INFINITY;
    if (!isHere(slot)) {
      scanned += MISSED_ARCS;
    } else if (here == distance[slot]) {
      int[] neighbours = lists.neighbours;
      double[] weights = lists.weights;
      int end = lists.bounds[2 * slot + 1];
      scanned += end - lists.bounds[2 * slot];
      for (int arc = lists.bounds[2 * slot]; arc < end; arc++) {
        int next = neighbours[arc];
        double there = here + way.length(weights[arc]);
        if (there < distanceTo(next)) {
          reach(next, there);
        }
        if (opposite != null) {
          closed = Math.min(closed, there + opposite.distanceTo(next));
        }
      }
    }
    return closed;
  }

  private boolean isHere(int slot) {
    if (lists.bounds[2 * slot] >= 0) {
      return true;
    }
    lists.want(slot);
    missed = true;
    return false;
  }

  private void reach(int slot, double key) {
    reachedIn[slot] = run;
    distance[slot] = key;
    heap.add(slot, key);
  }
}
