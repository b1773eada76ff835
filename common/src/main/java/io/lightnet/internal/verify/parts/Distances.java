package io.lightnet.internal.verify.parts;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Shortest paths across partitions, by Meyer and Sanders's delta-stepping. In a step each partition
 * searches its own vertices, up to a <i>width</i> beyond the least open distance anywhere, and
 * sends its offers to the others. The width doubles while few vertices are scanned twice and halves
 * while many are, so no range of weights needs tuning. The distances are those of Dijkstra's
 * algorithm to the last bit.
 *
 * <p>Of several shortest paths to a vertex, it counts the edges of the one that has the fewest.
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

  /**
   * A section ends in its sender's least open distance, least held one, scans and repeats, and its
   * own start.
   */
  private static final int FOOTER_WORDS = 5;

  /** The lists of so many arcs stay in a core's own cache, where reading ahead only costs. */
  private static final int CACHED_ARCS = 1 << 17;

  private final GraphPart graph;
  private final Homes homes;
  private final double radius;
  private final double[] distance;
  private final int[] hops;
  private final long[] scanned;

  /** A bit for each index whose path has improved since its last scan. */
  private final long[] open;

  private final BucketQueue queue;
  private double nearest;
  private double width;

  /** Keeps the compiler from dropping the reads that fill the cache. */
  long checksum;

  private Distances(GraphPart graph, Homes homes, double radius, int... sources) {
    this.graph = graph;
    this.homes = homes;
    this.radius = radius;
    distance = new double[graph.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    hops = new int[graph.size()];
    scanned = Bits.none(graph.size());
    open = Bits.none(graph.size());
    queue =
        new BucketQueue(
            graph.vertexCount(),
            graph.arcCount() > CACHED_ARCS ? this::readAhead : (indexes, from, to) -> {});
    width = homes.peers().count() == 1 ? Double.POSITIVE_INFINITY : 0;
    for (int source : sources) {
      if (graph.holds(source)) {
        offer(source - graph.first(), 0, 0, Double.NaN);
      }
    }
  }

  /**
   * For each index of this home, the distance from the nearest source, or infinity. A partition may
   * name the sources of other homes or leave them out.
   */
  public static double[] from(GraphPart graph, Homes homes, int... sources) {
    return within(Double.POSITIVE_INFINITY, graph, homes, sources).distance;
  }

  /** Searches likewise up to a radius, beyond which a distance counts as infinite. */
  public static Distances within(double radius, GraphPart graph, Homes homes, int... sources) {
    Distances search = new Distances(graph, homes, radius, sources);
    finish(List.of(search), homes);
    return search;
  }

  /**
   * Searches from each source in each graph, all in the same steps, and returns the searches source
   * by source.
   */
  public static List<Distances> fromEach(List<GraphPart> graphs, Homes homes, int... sources) {
    List<Distances> searches =
        Arrays.stream(sources)
            .boxed()
            .flatMap(
                source ->
                    graphs.stream()
                        .map(
                            graph -> new Distances(graph, homes, Double.POSITIVE_INFINITY, source)))
            .toList();
    finish(searches, homes);
    return searches;
  }

  /** A batch has a section for each search that is still open, and is read from its end. */
  private static void finish(List<Distances> searches, Homes homes) {
    List<Distances> running = new ArrayList<>(searches);
    while (!running.isEmpty()) {
      running.forEach(search -> search.scan(MOST_OFFERS / running.size()));
      WordBuffer[] batches = homes.peers().swap();
      int[] ends = Stream.of(batches).mapToInt(batch -> batch.size).toArray();
      for (int i = running.size() - 1; i >= 0; i--) {
        running.get(i).hear(batches, ends);
      }
      running.removeIf(search -> search.nearest == Double.POSITIVE_INFINITY);
    }
    homes.peers().trim();
  }

  /** The distance of an index of this home. */
  public double of(int index) {
    return distance[index];
  }

  /** The edges of its path, if it has one. */
  public int hops(int index) {
    return hops[index];
  }

  /** Takes a path, given the distance of the vertex that is being scanned, or NaN. */
  private void offer(int index, double length, int edges, double scanning) {
    double known = distance[index];
    if (length > known || (length == known && edges >= hops[index])) {
      return;
    }
    distance[index] = length;
    hops[index] = edges;
    if (length < known || !Bits.has(open, index)) {
      Bits.set(open, index);
      // In a heap, the ends of edges that weigh 0 would come in any order, and often improve again.
      if (length == scanning) {
        queue.addLevel(index);
      } else {
        queue.add(index, length);
      }
    }
  }

  /** Each loop waits for one kind of cache miss, and the processor overlaps those of its turns. */
  private void readAhead(int[] indexes, int from, int to) {
    int[] offsets = graph.offsets();
    int[] neighbours = graph.neighbours();
    double[] weights = graph.weights();
    int first = graph.first();
    int last = distance.length - 1;
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum +=
          offsets[indexes[i]] + hops[indexes[i]] + Double.doubleToRawLongBits(distance[indexes[i]]);
    }
    for (int i = from; i < to; i++) {
      int end = offsets[indexes[i] + 1];
      int arc = offsets[indexes[i]];
      if (arc < end && Bits.has(open, indexes[i])) {
        sum +=
            neighbours[arc]
                + neighbours[end - 1]
                + Double.doubleToRawLongBits(
                    weights[arc] + weights[(arc + end) >>> 1] + weights[end - 1]);
      }
    }
    for (int i = from; i < to; i++) {
      int end = Bits.has(open, indexes[i]) ? offsets[indexes[i] + 1] : 0;
      for (int arc = offsets[indexes[i]]; arc < end; arc++) {
        sum +=
            Double.doubleToRawLongBits(
                distance[Math.max(0, Math.min(last, neighbours[arc] - first))]);
      }
    }
    checksum = sum;
  }

  private void scan(int mostOffers) {
    int[] starts = new int[homes.peers().count()];
    Arrays.setAll(starts, peer -> homes.peers().to(peer).size);
    int[] neighbours = graph.neighbours();
    double[] weights = graph.weights();
    double limit = Math.min(Double.MAX_VALUE, nearest + width);
    double leastOffer = Double.POSITIVE_INFINITY;
    long scans = 0;
    long repeats = 0;
    for (int offers = 0; queue.least() <= limit && offers < mostOffers; ) {
      int index = queue.take();
      if (!Bits.has(open, index)) {
        continue;
      }
      Bits.clear(open, index);
      scans++;
      repeats += Bits.has(scanned, index) ? 1 : 0;
      Bits.set(scanned, index);
      double here = distance[index];
      int edges = hops[index] + 1;
      for (int arc = graph.offsets()[index], end = graph.offsets()[index + 1]; arc < end; arc++) {
        int next = neighbours[arc];
        double there = here + weights[arc];
        if (there > radius) {
          break;
        } else if (graph.holds(next)) {
          offer(next - graph.first(), there, edges, here);
        } else {
          WordBuffer batch = homes.to(next);
          batch.add((long) edges << Integer.SIZE | next);
          batch.add(Double.doubleToRawLongBits(there));
          leastOffer = Math.min(leastOffer, there);
          offers++;
        }
      }
    }
    double held = queue.least() > limit ? queue.least() : Double.POSITIVE_INFINITY;
    for (int peer = 0; peer < homes.peers().count(); peer++) {
      WordBuffer batch = homes.peers().to(peer);
      batch.add(Double.doubleToRawLongBits(Math.min(leastOffer, queue.least())));
      batch.add(Double.doubleToRawLongBits(held));
      batch.add(scans);
      batch.add(repeats);
      batch.add(starts[peer]);
    }
  }

  /** Reads the section that ends at an index in each batch, and moves that index to its start. */
  private void hear(WordBuffer[] batches, int[] ends) {
    double leastOpen = Double.POSITIVE_INFINITY;
    double held = Double.POSITIVE_INFINITY;
    long scans = 0;
    long repeats = 0;
    for (int peer = 0; peer < batches.length; peer++) {
      long[] words = batches[peer].array;
      int footer = ends[peer] - FOOTER_WORDS;
      ends[peer] = (int) words[footer + 4];
      for (int at = ends[peer]; at < footer; at += 2) {
        offer(
            (int) words[at] - graph.first(),
            Double.longBitsToDouble(words[at + 1]),
            (int) (words[at] >>> Integer.SIZE),
            Double.NaN);
      }
      leastOpen = Math.min(leastOpen, Double.longBitsToDouble(words[footer]));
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
    nearest = leastOpen;
  }
}
