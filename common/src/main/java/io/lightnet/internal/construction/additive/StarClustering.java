package io.lightnet.internal.construction.additive;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.Ports;
import java.io.Serializable;

/**
 * Stars round random centres, in two rounds. A centre belongs to its own cluster.
 *
 * @param centres the centres
 * @param centrePort each other member's port to its centre
 * @param edges the paper's H_0, at both ends: the stars, and all edges of unclustered vertices
 */
record StarClustering(Flag centres, IntVar centrePort, PortSet edges) implements Serializable {
  private static final MessageType INVITATION = new MessageType(0);

  static StarClustering sample(Network network, double probability) {
    Flag centres = network.newFlag();
    IntVar centrePort = network.newInt(NONE);
    network.forEach(vertex -> vertex.set(centres, vertex.random(0) < probability));
    network.exchange(
        "Clustering.invite",
        centres,
        vertex -> Flooding.toAll(vertex, null, port -> vertex.send(port, INVITATION)),
        (vertex, inbox) -> {
          if (!vertex.is(centres) && inbox.next()) {
            vertex.set(centrePort, inbox.port());
          }
        });
    PortSet edges = network.newPortSet();
    network.forEach(
        vertex -> {
          if (vertex.get(centrePort) != NONE) {
            vertex.add(edges, vertex.get(centrePort));
          } else if (!vertex.is(centres)) {
            Flooding.toAll(vertex, null, port -> vertex.add(edges, port));
          }
        });
    Ports.addAtBothEnds(network, edges, edges);
    return new StarClustering(centres, centrePort, edges);
  }
}
