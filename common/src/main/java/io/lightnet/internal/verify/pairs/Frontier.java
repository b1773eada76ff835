package io.lightnet.internal.verify.pairs;

import io.lightnet.internal.verify.parts.DistanceHeap;
import org.jspecify.annotations.Nullable;

/**
 * One run of Dijkstra's algorithm at a time in a {@link Region}, advanced a vertex at a time and
 * reset in O(1). It passes over a list that the region lacks. Its distances are then still those of
 * paths, but perhaps not of the shortest.
 */
final class Frontier {
  /** What a missing list counts as among the scanned arcs. */
  private static final int MISSED_ARCS = 8;

  private final Region region;
  private final DistanceHeap heap = new DistanceHeap();
  private double[] distance = new double[0];
  private int[] reachedIn = new int[0];
  private int run;
  private long scanned;
  private boolean missed;

  Frontier(Region region) {
    this.region = region;
  }

  /** Starts a run, during which the region gets no new slot. */
  void startAt(int slot) {
    if (distance.length < region.slotCount() || ++run == Integer.MAX_VALUE) {
      int length = Math.max(region.slotCount(), distance.length + distance.length / 2);
      distance = new double[length];
      reachedIn = new int[length];
      run = 1;
    }
    heap.clear();
    scanned = 0;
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
    return scanned + (isHere(slot) ? region.endArc(slot) - region.firstArc(slot) : MISSED_ARCS);
  }

  /** The arcs scanned in this run. */
  long scanned() {
    return scanned;
  }

  /** Whether this run has needed a list that the region lacks. */
  boolean missed() {
    return missed;
  }

  /** Scans the next vertex, and returns the shortest path that it closes with another run. */
  double advance(@Nullable Frontier opposite) {
    int slot = heap.first();
    double here = heap.leastKey();
    heap.removeFirst();
    double closed = Double.POSITIVE_INFINITY;
    if (!isHere(slot)) {
      scanned += MISSED_ARCS;
    } else if (here == distance[slot]) {
      int[] neighbours = region.neighbours();
      double[] weights = region.weights();
      int end = region.endArc(slot);
      scanned += end - region.firstArc(slot);
      for (int arc = region.firstArc(slot); arc < end; arc++) {
        int next = neighbours[arc];
        double there = here + weights[arc];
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
    boolean here = region.require(slot);
    missed |= !here;
    return here;
  }

  private void reach(int slot, double key) {
    reachedIn[slot] = run;
    distance[slot] = key;
    heap.add(slot, key);
  }
}
