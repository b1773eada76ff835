package io.lightnet.internal.construction.additive.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Flooding;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.Serializable;
import java.util.stream.Stream;

/**
 * The vertices through which a shortest path may lead. None leads through a simplicial vertex,
 * whose neighbours are all adjacent, so the searches leave those out. In a graph of co-authors they
 * are half of all.
 *
 * @param vertices all but the simplicial vertices whose other neighbours fit one message
 * @param ports each vertex's ports to those
 */
record Transit(Flag vertices, PortSet ports) implements Serializable {
  private static final MessageType NEIGHBOURS = new MessageType(0);
  private static final IntField[] IDS =
      Stream.generate(NEIGHBOURS::intField).limit(MessageType.MAX_WORDS).toArray(IntField[]::new);
  private static final MessageType SIGNAL = new MessageType(0);

  /** Finds them in some components, in three rounds. */
  static Transit find(Network network, Flag among) {
    Transit transit = new Transit(network.newFlag(), network.newPortSet());
    Flag vertices = transit.vertices;
    try (Scope local = network.scope()) {
      PortSet notSimplicial = local.newPortSet();
      network.exchange(
          "Transit.ask",
          among,
          transit::ask,
          (vertex, inbox) -> compare(vertex, inbox, notSimplicial));
      network.exchange(
          "Transit.answer",
          among,
          v -> Flooding.toAll(v, notSimplicial, port -> v.send(port, SIGNAL)),
          (vertex, inbox) -> vertex.set(vertices, vertex.is(vertices) || inbox.next()));
    }
    transit.open(network, vertices);
    return transit;
  }

  /** In one round, lets the searches reach some vertices. */
  void open(Network network, Flag targets) {
    network.exchange(
        "Transit.open",
        targets,
        v -> Flooding.toAll(v, null, port -> v.send(port, SIGNAL)),
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(ports, inbox.port());
          }
        });
  }

  /** Tells each neighbour the others, if they fit. */
  private void ask(Vertex vertex) {
    int degree = vertex.degree();
    vertex.set(vertices, degree > IDS.length + 1);
    for (int port = 0; degree > 1 && !vertex.is(vertices) && port < degree; port++) {
      Outgoing message = vertex.send(port, NEIGHBOURS);
      for (int i = 0; i < IDS.length; i++) {
        message.set(IDS[i], i < degree - 1 ? vertex.neighbour(i < port ? i : i + 1) : NONE);
      }
    }
  }

  /** Marks the senders that have a neighbour which this vertex lacks. */
  private static void compare(Vertex vertex, Inbox inbox, PortSet notSimplicial) {
    IntSet own = new IntOpenHashSet(vertex.degree());
    for (int port = 0; port < vertex.degree(); port++) {
      own.add(vertex.neighbour(port));
    }
    while (inbox.next()) {
      for (IntField id : IDS) {
        if (inbox.get(id) != NONE && !own.contains(inbox.get(id))) {
          vertex.add(notSimplicial, inbox.port());
        }
      }
    }
  }
}
