package io.lightnet.internal.construction.greedy;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.SortedEdges;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A part's edges, each at its smaller end, laid out by {@link VertexOrder} so that a batch reads
 * them in one sweep.
 *
 * @param first the part's first place
 * @param offsets for each of its places the first edge, and then the number of edges
 * @param targets each edge's other place
 * @param weights each edge's weight, ascending at each place
 */
public record EdgeLayout(int first, int[] offsets, int[] targets, double[] weights)
    implements Serializable {
  /** Lays a part out. */
  public static EdgeLayout of(GraphPart part, VertexOrder places) {
    int[] offsets = new int[part.size() + 1];
    int[] placeOf = places.placeOf();
    part.forEachEdge((u, v, weight) -> offsets[placeOf[u] - part.first() + 1]++);
    Arrays.parallelPrefix(offsets, Integer::sum);
    int[] next = offsets.clone();
    int[] targets = new int[offsets[part.size()]];
    double[] weights = new double[targets.length];
    part.forEachEdge(
        (u, v, weight) -> {
          int edge = next[placeOf[u] - part.first()]++;
          targets[edge] = placeOf[v];
          weights[edge] = weight;
        });
    return new EdgeLayout(part.first(), offsets, targets, weights);
  }

  /** A pseudo-random fraction of the edges, the same however the graph is split. */
  public SortedEdges sample(VertexOrder places, double fraction) {
    return SortedEdges.of(
        out -> {
          for (int i = 0; i + 1 < offsets.length; i++) {
            int u = places.idAt()[first + i];
            for (int edge = offsets[i]; edge < offsets[i + 1]; edge++) {
              if (Hashing.unit(Hashing.mix(Hashing.mix(0, u), edge - offsets[i])) < fraction) {
                out.accept(u, places.idAt()[targets[edge]], weights[edge]);
              }
            }
          }
        });
  }
}
