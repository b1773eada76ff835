package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import java.io.Serializable;

/**
 * Edges that wait for another edge at one of their ends, their <i>cover</i>, which would complete a
 * witness.
 *
 * @param covered the edges, at the end that knows the cover
 * @param cover the cover's port
 */
record Covers(PartialSpanner spanner, EdgeSet covered, PortInts cover) implements Serializable {
  private static final MessageType WITNESSED = new MessageType(0);

  Covers(Network network, PartialSpanner spanner) {
    this(spanner, EdgeSet.empty(network), network.newPortInts(NONE));
  }

  void note(Vertex vertex, int port, int coverPort) {
    covered.add(vertex, port);
    vertex.set(cover, port, coverPort);
  }

  /** In one round, drops the deferred edges whose covers have joined the spanner. */
  void settle(Network network, EdgeSet deferred) {
    network.exchange(
        "Covers.settle",
        covered.holders(),
        holder -> {
          covered.forEach(holder, (vertex, port) -> settle(vertex, port, deferred));
          covered.removeAll(holder);
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            deferred.remove(vertex, inbox.port());
          }
        });
  }

  private void settle(Vertex vertex, int port, EdgeSet deferred) {
    if (!vertex.has(spanner.edges(), vertex.get(cover, port))) {
      return;
    }
    if (spanner.order().owns(vertex, port)) {
      deferred.remove(vertex, port);
    } else {
      vertex.send(port, WITNESSED);
    }
  }

  void release(Network network) {
    covered.release(network);
    network.release(cover);
  }
}
