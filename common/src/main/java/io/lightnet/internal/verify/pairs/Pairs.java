package io.lightnet.internal.verify.pairs;

import io.lightnet.internal.engine.transport.PackedLists;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** The pairs of vertices whose distances are wanted, at the homes of their sources. */
public final class Pairs {
  /** Each pair is an arc from its source, and its weight is what the distance is compared with. */
  private final GraphPart lists;

  private final Homes homes;

  /** For each pair, the shortest path through a hub; empty while there are no hubs. */
  private final double[] throughHubs;

  /** Keeps the compiler from dropping the reads that fill the cache. */
  double checksum;

  private Pairs(GraphPart lists, Homes homes, double[] throughHubs) {
    this.lists = lists;
    this.homes = homes;
    this.throughHubs = throughHubs;
  }

  /** Takes each arc of a part as a pair. The lists need not be sorted or symmetric. */
  public static Pairs of(GraphPart lists, Homes homes) {
    return new Pairs(lists, homes, new double[0]);
  }

  /** The number of pairs of a source of this home. */
  int countAt(int id) {
    return lists.degree(id);
  }

  /** Of a range of some ids, those that are chosen, at home here, and have pairs. */
  List<PairSource> sources(int[] ids, int from, int to, IntPredicate chosen) {
    IntArrayList own = new IntArrayList(to - from);
    for (int i = from; i < to; i++) {
      if (lists.holds(ids[i]) && chosen.test(ids[i])) {
        own.add(ids[i]);
      }
    }
    // Each loop waits for one kind of cache miss, and the processor overlaps those of its turns.
    int[] firstArcs = new int[own.size()];
    for (int i = 0; i < firstArcs.length; i++) {
      firstArcs[i] = lists.firstArc(own.getInt(i));
    }
    for (int arc : firstArcs) {
      checksum += arc < lists.arcCount() ? lists.neighbours()[arc] + lists.weights()[arc] : 0;
    }
    List<PairSource> sources = new ArrayList<>(firstArcs.length);
    for (int i = 0; i < firstArcs.length; i++) {
      int end = lists.endArc(own.getInt(i));
      if (firstArcs[i] < end) {
        sources.add(
            new PairSource(
                own.getInt(i),
                Arrays.copyOfRange(lists.neighbours(), firstArcs[i], end),
                Arrays.copyOfRange(lists.weights(), firstArcs[i], end),
                throughHubs.length == 0
                    ? null
                    : Arrays.copyOfRange(throughHubs, firstArcs[i], end)));
      }
    }
    return sources;
  }

  /** The number of pairs in all partitions. */
  long total() {
    return homes.sum(lists.arcCount());
  }

  /** The same pairs with their shortest paths through some hubs, by one search from each hub. */
  Pairs through(int[] hubs, GraphPart graph) {
    double[] shortest = new double[lists.arcCount()];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    GraphPart leaving = DirectedGraphs.leaving(graph);
    GraphPart entering = DirectedGraphs.entering(graph);
    for (int hub : hubs) {
      double[] fromHub = Distances.from(leaving, homes, hub);
      double[] toHub = graph.directions() == null ? fromHub : Distances.from(entering, homes, hub);
      int[] source = {0};
      homes.lookUp(
          shortest.length,
          pair -> lists.neighbours()[pair],
          index -> Double.doubleToRawLongBits(fromHub[index]),
          (pair, bits) -> {
            while (lists.offsets()[source[0] + 1] <= pair) {
              source[0]++;
            }
            shortest[pair] =
                Math.min(shortest[pair], toHub[source[0]] + Double.longBitsToDouble(bits));
          });
    }
    return new Pairs(lists, homes, shortest);
  }

  /** Fetches some sources from their homes, given their ids and their numbers of pairs. */
  void fetch(
      int count, IntUnaryOperator idOf, IntUnaryOperator pairsOf, Consumer<PairSource> sources) {
    homes.ask(
        count,
        idOf,
        i -> PackedLists.words(pairsOf.applyAsInt(i)) + pairsOf.applyAsInt(i),
        this::write,
        (i, words, at) -> {
          int pairs = (int) words[at];
          int[] targets = new int[pairs];
          double[] weights = new double[pairs];
          int next = PackedLists.read(words, at, targets, weights, 0);
          double[] paths = words[next++] == 0 ? null : new double[pairs];
          for (int pair = 0; paths != null && pair < pairs; pair++) {
            paths[pair] = Double.longBitsToDouble(words[next++]);
          }
          sources.accept(new PairSource(idOf.applyAsInt(i), targets, weights, paths));
          return next;
        });
  }

  private void write(int id, WordBuffer words) {
    PackedLists.write(lists, id, words);
    words.add(throughHubs.length);
    for (int pair = lists.firstArc(id);
        pair < Math.min(lists.endArc(id), throughHubs.length);
        pair++) {
      words.add(Double.doubleToRawLongBits(throughHubs[pair]));
    }
  }
}
