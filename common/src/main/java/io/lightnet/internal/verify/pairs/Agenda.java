package io.lightnet.internal.verify.pairs;

import io.lightnet.internal.engine.placement.Placement;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.PairSort;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The vertices that a partition works through, in order.
 *
 * @param pairs the number of pairs of each; one without any is listed since searches will pass it
 * @param arcs the length of each one's list
 */
record Agenda(int[] ids, int[] pairs, int[] arcs) {
  /** With fewer sources than one in so many vertices, their searches seldom meet the same lists. */
  private static final int SPARSE = 32;

  /** Leaves the sources at their homes. */
  static Agenda atHome(GraphPart graph, IntUnaryOperator pairsOf) {
    int[] ids =
        IntStream.range(graph.first(), graph.end())
            .filter(id -> pairsOf.applyAsInt(id) > 0)
            .toArray();
    return new Agenda(
        ids,
        Arrays.stream(ids).map(pairsOf).toArray(),
        Arrays.stream(ids).map(graph::degree).toArray());
  }

  /**
   * Gives each partition regions of the graph, in which successive sources are close to each other.
   * Where the graph has no such regions, the sources are dealt out in turn.
   *
   * @param edges the graph, with each edge at both ends
   * @param graph its lists as the searches read them
   */
  static Agenda inRegions(GraphPart edges, GraphPart graph, IntUnaryOperator pairsOf, Homes homes) {
    long own =
        IntStream.range(graph.first(), graph.end())
            .filter(id -> pairsOf.applyAsInt(id) > 0)
            .count();
    if (homes.sum(own) <= graph.vertexCount() / SPARSE) {
      return atHome(graph, pairsOf);
    }
    Peers peers = homes.peers();
    Placement placement = Placement.of(edges, peers);
    boolean hasRegions = homes.any(Arrays.stream(placement.keys()).anyMatch(key -> key != 0));
    LongArrayList keys = new LongArrayList();
    LongArrayList sizes = new LongArrayList();
    peers.stream(
        graph.size(),
        index -> {
          int id = graph.first() + index;
          WordBuffer batch =
              peers.to(hasRegions ? placement.partitions()[index] : id % peers.count());
          batch.add((long) placement.keys()[index] << Integer.SIZE | id);
          batch.add((long) pairsOf.applyAsInt(id) << Integer.SIZE | graph.degree(id));
          return 2;
        },
        (sender, words, end) -> {
          for (int at = 0; at < end; at += 2) {
            keys.add(words[at]);
            sizes.add(words[at + 1]);
          }
        });
    PairSort.sort(keys.elements(), sizes.elements(), keys.size());
    return new Agenda(
        keys.longStream().mapToInt(key -> (int) key).toArray(),
        sizes.longStream().mapToInt(size -> (int) (size >>> Integer.SIZE)).toArray(),
        sizes.longStream().mapToInt(size -> (int) size).toArray());
  }
}
