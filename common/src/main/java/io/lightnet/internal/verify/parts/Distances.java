package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import java.util.Arrays;

/**
 * Shortest paths across partitions, by Meyer and Sanders's delta-stepping. In a step each partition
 * runs Dijkstra's algorithm on its own vertices, up to a <i>width</i> beyond the least open
 * distance anywhere, and sends its offers to the others. The width doubles while few vertices are
 * scanned twice and halves while many are, so no range of weights needs tuning. The distances are
 * those of Dijkstra's algorithm to the last bit.
 */
public final class Distances {
  /** A step ends after this many offers, which bounds the batches. */
  private static final int MOST_OFFERS = 1 << 16;

  /**
   * A swap between executors takes as long as this many scans in each, so a step may repeat so
   * many.
   */
  private static final int REPEATS_PER_SWAP = 256;

  /** A large step may repeat one in this many of its scans. */
  private static final int SCANS_PER_REPEAT = 4;

  /** A batch ends in its sender's least open distance, least held one, scans and repeats. */
  private static final int FOOTER_WORDS = 4;

  private final GraphPart graph;
  private final Homes homes;
  private final double[] distance;
  private final long[] scanned;
  private final DistanceHeap heap = new DistanceHeap();
  private double nearest;
  private double width;

  private Distances(GraphPart graph, Homes homes) {
    this.graph = graph;
    this.homes = homes;
    distance = new double[graph.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    scanned = Bits.none(graph.size());
    width = homes.peers().count() == 1 ? Double.POSITIVE_INFINITY : 0;
  }

  /**
   * For each index of this home, the distance from the nearest source, or infinity. A partition may
   * name the sources of other homes or leave them out.
   */
  public static double[] from(GraphPart graph, Homes homes, int... sources) {
    Distances search = new Distances(graph, homes);
    for (int source : sources) {
      if (graph.holds(source)) {
        search.offer(source - graph.first(), 0);
      }
    }
    while (search.nearest < Double.POSITIVE_INFINITY) {
      search.scan();
      search.hear();
    }
    homes.peers().trim();
    return search.distance;
  }

  private void offer(int index, double length) {
    if (length < distance[index]) {
      distance[index] = length;
      heap.add(index, length);
    }
  }

  private void scan() {
    double limit = nearest + width;
    double leastOffer = Double.POSITIVE_INFINITY;
    long scans = 0;
    long repeats = 0;
    for (int offers = 0; !heap.isEmpty() && heap.leastKey() <= limit && offers < MOST_OFFERS; ) {
      int index = heap.first();
      double here = heap.leastKey();
      heap.removeFirst();
      if (here > distance[index]) {
        continue;
      }
      scans++;
      repeats += Bits.has(scanned, index) ? 1 : 0;
      Bits.set(scanned, index);
      for (int arc = graph.offsets()[index]; arc < graph.offsets()[index + 1]; arc++) {
        int next = graph.neighbours()[arc];
        double there = here + graph.weights()[arc];
        if (graph.holds(next)) {
          offer(next - graph.first(), there);
        } else {
          WordBuffer batch = homes.to(next);
          batch.add(next);
          batch.add(Double.doubleToRawLongBits(there));
          leastOffer = Math.min(leastOffer, there);
          offers++;
        }
      }
    }
    double held = heap.leastKey() > limit ? heap.leastKey() : Double.POSITIVE_INFINITY;
    for (int peer = 0; peer < homes.peers().count(); peer++) {
      WordBuffer batch = homes.peers().to(peer);
      batch.add(Double.doubleToRawLongBits(Math.min(leastOffer, heap.leastKey())));
      batch.add(Double.doubleToRawLongBits(held));
      batch.add(scans);
      batch.add(repeats);
    }
  }

  private void hear() {
    double open = Double.POSITIVE_INFINITY;
    double held = Double.POSITIVE_INFINITY;
    long scans = 0;
    long repeats = 0;
    for (WordBuffer batch : homes.peers().swap()) {
      long[] words = batch.array;
      int footer = batch.size - FOOTER_WORDS;
      for (int at = 0; at < footer; at += 2) {
        offer((int) words[at] - graph.first(), Double.longBitsToDouble(words[at + 1]));
      }
      open = Math.min(open, Double.longBitsToDouble(words[footer]));
      held = Math.min(held, Double.longBitsToDouble(words[footer + 1]));
      scans += words[footer + 2];
      repeats += words[footer + 3];
    }

    long tolerated =
        Math.max(scans / SCANS_PER_REPEAT, (long) REPEATS_PER_SWAP * homes.peers().count());
    if (repeats > tolerated) {
      width /= 2;
    } else if (held < Double.POSITIVE_INFINITY && 2 * repeats <= tolerated) {
      width = Math.min(Double.MAX_VALUE, width == 0 ? held - nearest : 2 * width);
    }
    nearest = open;
  }
}
