package io.lightnet.internal.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * Edges in the order (weight, smaller id, larger id).
 *
 * @param weightBits each weight's bits, which for numbers from zero up sort like the numbers
 * @param ends each edge's smaller id above its larger one
 */
@DefaultSerializer(JavaSerializer.class)
public record SortedEdges(long[] weightBits, long[] ends) implements Serializable {
  /** Sorts the edges whose smaller end is in a part. */
  public static SortedEdges of(GraphPart part) {
    return of(part::forEachEdge);
  }

  /** Sorts the edges that a source offers, each with its smaller end first. */
  public static SortedEdges of(Consumer<GraphPart.EdgeConsumer> edges) {
    LongArrayList weightBits = new LongArrayList();
    LongArrayList ends = new LongArrayList();
    edges.accept(
        (u, v, weight) -> {
          weightBits.add(Double.doubleToRawLongBits(weight));
          ends.add((long) u << Integer.SIZE | v);
        });
    SortedEdges sorted = new SortedEdges(weightBits.toLongArray(), ends.toLongArray());
    PairSort.sort(sorted.weightBits, sorted.ends, sorted.size());
    return sorted;
  }

  /** Merges sorted lists, of which there is at least one. */
  public static SortedEdges merge(List<SortedEdges> lists) {
    if (lists.size() == 1) {
      return lists.get(0);
    }
    SortedEdges a = merge(lists.subList(0, lists.size() / 2));
    SortedEdges b = merge(lists.subList(lists.size() / 2, lists.size()));
    int size = Math.addExact(a.size(), b.size());
    SortedEdges merged = new SortedEdges(new long[size], new long[size]);
    for (int i = 0, j = 0; i + j < size; ) {
      boolean fromA = j == b.size() || (i < a.size() && a.precedes(i, b, j));
      merged.weightBits[i + j] = fromA ? a.weightBits[i] : b.weightBits[j];
      merged.ends[i + j] = fromA ? a.ends[i] : b.ends[j];
      if (fromA) {
        i++;
      } else {
        j++;
      }
    }
    return merged;
  }

  private boolean precedes(int edge, SortedEdges other, int otherEdge) {
    return weightBits[edge] != other.weightBits[otherEdge]
        ? weightBits[edge] < other.weightBits[otherEdge]
        : ends[edge] < other.ends[otherEdge];
  }

  /** The number of edges. */
  public int size() {
    return ends.length;
  }

  /** An edge's smaller end. */
  public int u(int edge) {
    return (int) (ends[edge] >>> Integer.SIZE);
  }

  /** An edge's larger end. */
  public int v(int edge) {
    return (int) ends[edge];
  }

  /** An edge's weight. */
  public double weight(int edge) {
    return Double.longBitsToDouble(weightBits[edge]);
  }
}
