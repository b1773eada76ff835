package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.mst.EulerTour;
import java.io.Serializable;

/**
 * The spanner so far, as every part of the filter sees it.
 *
 * @param edges its edges, at both ends
 * @param stretch the stretch that a witness must meet
 * @param roundCap the most rounds for one protocol; to cut one off only loses witnesses
 */
record PartialSpanner(EulerTour tour, PortSet edges, double stretch, long roundCap)
    implements Serializable {
  /** The longest path that can replace a port's edge. */
  double limit(Vertex vertex, int port) {
    return Lengths.limit(stretch, vertex.weight(port));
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
