package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.mst.EulerTour;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The spanner so far, as every part of the filter sees it.
 *
 * @param edges its edges, at both ends
 * @param stretch the stretch that a witness must meet
 * @param tour a tour of a spanning tree among the edges, if there is one. The filter then measures
 *     weights as shares of its length, so that all components go through the same slices
 */
public record PartialSpanner(
    PortSet edges, double stretch, EdgeOrder order, @Nullable EulerTour tour)
    implements Serializable {
  /** The longest path that can replace a port's edge. */
  double limit(Vertex vertex, int port) {
    return Lengths.limit(stretch, vertex.weight(port));
  }

  /** The length at a vertex that a value on the slices' scale stands for. */
  double length(Vertex vertex, double share) {
    return tour == null ? share : share * vertex.get(tour.length());
  }

  /** A vertex's lightest port in the spanner, or {@link Vertex#NONE}. */
  int first(Vertex vertex) {
    return vertex.first(edges);
  }

  /** A vertex's next port in the spanner, or {@link Vertex#NONE}. */
  int next(Vertex vertex, int port) {
    return vertex.next(edges, port);
  }
}
