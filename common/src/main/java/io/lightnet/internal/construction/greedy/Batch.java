package io.lightnet.internal.construction.greedy;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.SortedEdges;
import java.io.Serializable;

/** A range of the edge order, with the spanner of all earlier edges to filter it against. */
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  private final Adjacency spanner;
  private final double stretch;
  private final Mark after;
  private final Mark upTo;

  /** A point in the order (weight, smaller id, larger id). */
  record Mark(double weight, int u, int v) implements Serializable {
    static final Mark START = new Mark(-1, 0, 0);
    static final Mark END = new Mark(Double.POSITIVE_INFINITY, 0, 0);

    /**
     * The first of a place's edges from {@code edge} to {@code end} that comes after this point.
     */
    int skip(EdgeLayout part, int[] idAt, int place, int edge, int end) {
      int next = edge;
      while (next < end && part.weights()[next] < weight) {
        next++;
      }
      while (next < end
          && part.weights()[next] == weight
          && (idAt[place] != u ? idAt[place] < u : idAt[part.targets()[next]] <= v)) {
        next++;
      }
      return next;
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

  /** Returns a part's edges in this range for which the spanner has no short path yet. */
  public SortedEdges survivors(EdgeLayout part, VertexOrder places) {
    PathTest paths = new PathTest(spanner);
    return SortedEdges.of(
        out -> {
          for (int i = 0; i + 1 < part.offsets().length; i++) {
            filter(part, i, places.idAt(), paths, out);
          }
        });
  }

  private void filter(
      EdgeLayout part, int i, int[] idAt, PathTest paths, GraphPart.EdgeConsumer out) {
    int place = part.first() + i;
    int first = after.skip(part, idAt, place, part.offsets()[i], part.offsets()[i + 1]);
    int end = upTo.skip(part, idAt, place, first, part.offsets()[i + 1]);
    if (first < end) {
      paths.from(place, limit(stretch, part.weights()[end - 1]));
    }
    for (int edge = first; edge < end; edge++) {
      if (!paths.reaches(part.targets()[edge], limit(stretch, part.weights()[edge]))) {
        out.accept(idAt[place], idAt[part.targets()[edge]], part.weights()[edge]);
      }
    }
  }
}
