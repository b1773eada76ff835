package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Vertex;
import java.io.Serializable;

/** Edges that wait for their turn, lightest first. */
public record Candidates(EdgeSet edges, WeightScale scale) implements Serializable {

  /** Aggregates the smallest share that is left; infinity if none is. */
  public double lightest(Network network) {
    return network.min(edges.holders(), vertex -> scale.share(vertex, edges.first(vertex)));
  }

  /** Moves the edges up to a share into another set. */
  public void take(Network network, double ceiling, EdgeSet taken) {
    network.forEach(edges.holders(), vertex -> take(vertex, ceiling, taken));
  }

  /** The same at one vertex. Returns the smallest share that it has left, or infinity. */
  public double take(Vertex vertex, double ceiling, EdgeSet taken) {
    int port = edges.first(vertex);
    while (port != NONE && scale.share(vertex, port) <= ceiling) {
      edges.remove(vertex, port);
      taken.add(vertex, port);
      port = edges.next(vertex, port);
    }
    return port == NONE ? Double.POSITIVE_INFINITY : scale.share(vertex, port);
  }
}
