package io.lightnet.internal.verify.parts;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;

/**
 * Vertices by distance, nearly in order. Distances that agree in their first bits share a bucket,
 * so no range of weights needs tuning. A bucket is taken as a batch, whose cache misses overlap.
 * What falls into it from then on goes into a heap, so a search scans no vertex more than twice.
 */
final class BucketQueue {
  /** The bits of a double below its exponent. */
  private static final int FRACTION_BITS = 52;

  /** The lists of so many vertices, and their neighbours' labels, fit the nearest caches. */
  private static final int READ_AHEAD = 32;

  private final int ignoredBits;
  private final Int2ObjectOpenHashMap<IntArrayList> buckets = new Int2ObjectOpenHashMap<>();
  private final ArrayDeque<IntArrayList> spare = new ArrayDeque<>();

  /** The numbers of the buckets that are not open yet, by their least possible distance. */
  private final DistanceHeap closed = new DistanceHeap();

  private final DistanceHeap late = new DistanceHeap();
  private final ReadAhead readAhead;
  private IntArrayList batch = new IntArrayList();
  private int taken;
  private int open = -1;
  private double floor;

  /** Sees a range of vertices just before they are taken. */
  @FunctionalInterface
  interface ReadAhead {
    void of(int[] vertices, int from, int to);
  }

  /**
   * Makes about sqrt(n) buckets for each doubling of the distance. On a plane graph, whose paths
   * have that many edges, a bucket is then narrower than most edges.
   */
  BucketQueue(int vertexCount, ReadAhead readAhead) {
    ignoredBits = FRACTION_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(vertexCount)) / 2;
    this.readAhead = readAhead;
  }

  /** Adds an entry. A vertex may have several. */
  void add(int vertex, double distance) {
    int number = (int) (Double.doubleToRawLongBits(distance) >>> ignoredBits);
    if (number <= open) {
      late.add(vertex, distance);
      return;
    }
    IntArrayList bucket = buckets.get(number);
    if (bucket == null) {
      bucket = spare.isEmpty() ? new IntArrayList() : spare.pop();
      buckets.put(number, bucket);
      closed.add(number, Double.longBitsToDouble((long) number << ignoredBits));
    }
    bucket.add(vertex);
  }

  /** Adds a vertex that is as near as the last one taken. Such ones come in the order given. */
  void addLevel(int vertex) {
    batch.add(vertex);
  }

  /** No entry is nearer than this; infinity if there is none. */
  double least() {
    return Math.min(late.leastKey(), taken < batch.size() ? floor : closed.leastKey());
  }

  /** Removes the next entry, and returns its vertex. */
  int take() {
    if (taken == batch.size() && late.isEmpty()) {
      batch.clear();
      spare.push(batch);
      open = closed.first();
      floor = closed.leastKey();
      closed.removeFirst();
      batch = buckets.remove(open);
      taken = 0;
    }
    if (taken < batch.size() && floor <= late.leastKey()) {
      if (taken % READ_AHEAD == 0) {
        readAhead.of(batch.elements(), taken, Math.min(batch.size(), taken + READ_AHEAD));
      }
      return batch.getInt(taken++);
    }
    int vertex = late.first();
    floor = taken == batch.size() ? late.leastKey() : floor;
    late.removeFirst();
    return vertex;
  }
}
