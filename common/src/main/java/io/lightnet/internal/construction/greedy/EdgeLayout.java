package io.lightnet.internal.construction.greedy;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.SortedEdges;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.io.Serializable;

/**
 * The edges that a part's vertices {@linkplain VertexOrder#holds hold}, laid out by place so that a
 * batch reads them in one sweep.
 *
 * @param first the part's first place
 * @param offsets for each of its places the first edge, and then the number of edges
 * @param targets each edge's other place
 * @param weights each edge's weight. At each place, edges are sorted by weight and then rank
 */
@DefaultSerializer(JavaSerializer.class)
public record EdgeLayout(int first, int[] offsets, int[] targets, double[] weights)
    implements Serializable {
  /** Lays a part out. */
  public static EdgeLayout of(GraphPart part, VertexOrder order) {
    int[] offsets = new int[part.size() + 1];
    IntArrayList targets = new IntArrayList(part.arcCount() / 2);
    DoubleArrayList weights = new DoubleArrayList(part.arcCount() / 2);
    for (int i = 0; i < part.size(); i++) {
      int id = order.idAt()[part.first() + i];
      for (int arc = part.firstArc(id); arc < part.endArc(id); arc++) {
        int target = order.placeOf()[part.neighbours()[arc]];
        if (order.holds(part.first() + i, target)) {
          targets.add(target);
          weights.add(part.weights()[arc]);
        }
      }
      offsets[i + 1] = targets.size();
    }
    EdgeLayout layout =
        new EdgeLayout(part.first(), offsets, targets.toIntArray(), weights.toDoubleArray());
    if (!order.ranksAreIds()) {
      layout.sortTies(order.rankAt());
    }
    return layout;
  }

  /** A pseudo-random fraction of the edges, by their ranks; the same however the graph is split. */
  public SortedEdges sample(VertexOrder order, double fraction) {
    return SortedEdges.of(
        out -> {
          for (int i = 0; i + 1 < offsets.length; i++) {
            long salt = Hashing.mix(0, order.idAt()[first + i]);
            for (int edge = offsets[i]; edge < offsets[i + 1]; edge++) {
              if (Hashing.unit(Hashing.mix(salt, edge - offsets[i])) < fraction) {
                order.offer(first + i, targets[edge], weights[edge], out);
              }
            }
          }
        });
  }

  private void sortTies(int[] rankAt) {
    IntComparator byRank = (a, b) -> Integer.compare(rankAt[a], rankAt[b]);
    for (int i = 0; i + 1 < offsets.length; i++) {
      int from = offsets[i];
      for (int to = from + 1; to <= offsets[i + 1]; to++) {
        if (to == offsets[i + 1] || weights[to] != weights[from]) {
          IntArrays.quickSort(targets, from, to, byRank);
          from = to;
        }
      }
    }
  }
}
