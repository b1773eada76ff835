package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Lengths;
import java.io.Serializable;

/**
 * The spanner so far, as every part of the filter sees it.
 *
 * @param edges its edges, at both ends
 * @param stretch the stretch that a witness must meet
 * @param unit that of the lengths in sketches and searches
 */
public record PartialSpanner(PortSet edges, double stretch, EdgeOrder order, WeightUnit unit)
    implements Serializable {
  /** The length of a port's edge. */
  public double length(Vertex vertex, int port) {
    return unit.length(vertex.weight(port));
  }

  /** The length of the longest path that can replace a port's edge. */
  public double limit(Vertex vertex, int port) {
    return Lengths.tolerantLimit(stretch, length(vertex, port));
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
