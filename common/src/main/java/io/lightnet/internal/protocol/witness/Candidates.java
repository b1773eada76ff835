package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.mst.EulerTour;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Edges that wait for their turn, lightest first.
 *
 * @param tour if there is one, weights are taken as shares of the component's tour length L, so
 *     that all components go through the same classes
 */
public record Candidates(EdgeSet edges, @Nullable EulerTour tour) implements Serializable {
  /** An edge's weight over L, which is infinite if L is 0; without a tour, its weight. */
  public static double share(@Nullable EulerTour tour, Vertex vertex, int port) {
    double length = tour == null ? 1 : vertex.get(tour.length());
    return length > 0 ? vertex.weight(port) / length : Double.POSITIVE_INFINITY;
  }

  /** Aggregates the smallest share that is left; infinity if none is. */
  public double lightest(Network network) {
    return network.min(edges.holders(), vertex -> share(tour, vertex, edges.first(vertex)));
  }

  /** Moves the edges up to a share into another set. */
  public void take(Network network, double ceiling, EdgeSet taken) {
    network.forEach(
        edges.holders(),
        vertex -> {
          int port = edges.first(vertex);
          while (port != NONE && share(tour, vertex, port) <= ceiling) {
            edges.remove(vertex, port);
            taken.add(vertex, port);
            port = edges.next(vertex, port);
          }
        });
  }
}
