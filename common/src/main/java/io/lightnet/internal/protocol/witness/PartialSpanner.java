package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.WeightScale;
import io.lightnet.internal.protocol.mst.EulerTour;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The spanner so far, as every part of the filter sees it.
 *
 * @param edges its edges, at both ends
 * @param stretch the stretch that a witness must meet
 * @param scale the scale of the slices' weights
 * @param tour a tour of a spanning tree among the edges, if there is one
 */
public record PartialSpanner(
    PortSet edges, double stretch, EdgeOrder order, WeightScale scale, @Nullable EulerTour tour)
    implements Serializable {
  /** A spanner without a tour. */
  public PartialSpanner(PortSet edges, double stretch, EdgeOrder order) {
    this(edges, stretch, order, WeightScale.ABSOLUTE, null);
  }

  /** A spanner that holds a tour's tree. Weights are measured as shares of the tour's length. */
  public PartialSpanner(PortSet edges, double stretch, EdgeOrder order, EulerTour tour) {
    this(edges, stretch, order, new WeightScale(tour.length()), tour);
  }

  /** The longest path that can replace a port's edge. */
  public double limit(Vertex vertex, int port) {
    return Lengths.limit(stretch, vertex.weight(port));
  }

  /** The length at a vertex that a value on the slices' scale stands for. */
  public double length(Vertex vertex, double share) {
    return scale.length(vertex, share);
  }

  /** A vertex's lightest port in the spanner, or {@link Vertex#NONE}. */
  public int first(Vertex vertex) {
    return vertex.first(edges);
  }

  /** A vertex's next port in the spanner, or {@link Vertex#NONE}. */
  public int next(Vertex vertex, int port) {
    return vertex.next(edges, port);
  }
}
