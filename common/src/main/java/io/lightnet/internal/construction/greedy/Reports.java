package io.lightnet.internal.construction.greedy;

import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The edges of a component as they reach its leader in {@link Gathering}.
 *
 * @param ends for each edge, from the top: a bit that marks an edge to a parent, the vertex that
 *     reported it, and its other end
 * @param weightBits each edge's weight
 */
record Reports(long[] ends, long[] weightBits) {
  /** The first of an edge's two words. */
  static long ends(int reporter, int other, boolean toParent) {
    return (toParent ? Long.MIN_VALUE : 0) | (long) reporter << Integer.SIZE | other;
  }

  /** Empties a queue that has the two words of each edge. */
  static Reports takeFrom(LongArrayFIFOQueue words) {
    Reports reports = new Reports(new long[words.size() / 2], new long[words.size() / 2]);
    for (int edge = 0; !words.isEmpty(); edge++) {
      reports.ends[edge] = words.dequeueLong();
      reports.weightBits[edge] = words.dequeueLong();
    }
    return reports;
  }

  /** A bit for each edge in the order of the answer, set if the spanner has it. */
  BitSet answer(int leader, Greedy greedy) {
    // The vertices are numbered anew in the order of their ids, which keeps that of ties and ports.
    int[] ids =
        IntStream.concat(
                IntStream.of(leader),
                Arrays.stream(ends).filter(edge -> edge < 0).mapToInt(Reports::reporter))
            .sorted()
            .toArray();
    int[] parents = new int[ids.length];
    Arrays.fill(parents, Vertex.NONE);
    EdgeList edges = new EdgeList();
    LongSet reported = new LongOpenHashSet(ends.length);
    for (int edge = 0; edge < ends.length; edge++) {
      int u = Arrays.binarySearch(ids, reporter(ends[edge]));
      int v = Arrays.binarySearch(ids, (int) ends[edge]);
      edges.accept(u, v, Double.longBitsToDouble(weightBits[edge]));
      reported.add(ends(u, v, false));
      parents[u] = ends[edge] < 0 ? v : parents[u];
    }
    GraphPart graph = edges.toGraph(ids.length);
    GraphPart spanner = greedy.build(graph);

    BitSet answer = new BitSet();
    int bit = 0;
    for (int u : preorder(graph, parents, Arrays.binarySearch(ids, leader))) {
      int next = spanner.firstArc(u);
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.neighbours()[arc];
        boolean kept = next < spanner.endArc(u) && spanner.neighbours()[next] == v;
        next += kept ? 1 : 0;
        if (reported.contains(ends(u, v, false))) {
          answer.set(bit++, kept);
        }
      }
    }
    return answer;
  }

  /** Children come in the order of their parent's ports. */
  private static int[] preorder(GraphPart graph, int[] parents, int root) {
    int[] order = new int[parents.length];
    IntArrayList stack = IntArrayList.of(root);
    for (int i = 0; i < order.length; i++) {
      int u = stack.popInt();
      order[i] = u;
      for (int arc = graph.endArc(u) - 1; arc >= graph.firstArc(u); arc--) {
        if (parents[graph.neighbours()[arc]] == u) {
          stack.push(graph.neighbours()[arc]);
        }
      }
    }
    return order;
  }

  private static int reporter(long ends) {
    return (int) (ends >>> Integer.SIZE) & Integer.MAX_VALUE;
  }
}
