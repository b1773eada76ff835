package io.lightnet.internal.construction.greedy;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.SortedEdges;
import java.io.Serializable;

/** A range of the edge order, with the spanner of all earlier edges to filter it against. */
@DefaultSerializer(JavaSerializer.class)
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  private final Adjacency spanner;
  private final double stretch;
  private final Mark after;
  private final Mark upTo;

  /** A point in the order (weight, smaller rank, larger rank). */
  record Mark(double weight, int u, int v) implements Serializable {
    static final Mark START = new Mark(-1, 0, 0);
    static final Mark END = new Mark(Double.POSITIVE_INFINITY, 0, 0);

    /**
     * The first of a place's edges from {@code edge} to {@code end} that comes after this point.
     */
    int skip(EdgeLayout part, int[] rankAt, int place, int edge, int end) {
      int next = edge;
      while (next < end && part.weights()[next] < weight) {
        next++;
      }
      while (next < end
          && part.weights()[next] == weight
          && includes(rankAt[place], rankAt[part.targets()[next]])) {
        next++;
      }
      return next;
    }

    private boolean includes(int a, int b) {
      return Math.min(a, b) != u ? Math.min(a, b) < u : Math.max(a, b) <= v;
    }
  }

  Batch(Adjacency spanner, double stretch, Mark after, Mark upTo) {
    this.spanner = spanner;
    this.stretch = stretch;
    this.after = after;
    this.upTo = upTo;
  }

  /** The longest path that makes an edge needless. */
  static double limit(double stretch, double weight) {
    return Math.min(stretch * weight, Double.MAX_VALUE);
  }

  /**
   * Returns a part's edges in this range for which the spanner has no short path yet, by their
   * ranks.
   */
  public SortedEdges survivors(EdgeLayout part, VertexOrder order) {
    PathTest paths = new PathTest(spanner);
    return SortedEdges.of(
        out -> {
          for (int i = 0; i + 1 < part.offsets().length; i++) {
            filter(part, i, order, paths, out);
          }
        });
  }

  private void filter(
      EdgeLayout part, int i, VertexOrder order, PathTest paths, GraphPart.EdgeConsumer out) {
    int place = part.first() + i;
    int first = after.skip(part, order.rankAt(), place, part.offsets()[i], part.offsets()[i + 1]);
    int end = upTo.skip(part, order.rankAt(), place, first, part.offsets()[i + 1]);
    if (first < end) {
      paths.from(place, limit(stretch, part.weights()[end - 1]));
    }
    for (int edge = first; edge < end; edge++) {
      if (!paths.reaches(part.targets()[edge], limit(stretch, part.weights()[edge]))) {
        order.offer(place, part.targets()[edge], part.weights()[edge], out);
      }
    }
  }
}
