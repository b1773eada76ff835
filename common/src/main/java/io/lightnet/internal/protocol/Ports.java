package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;

/** Small operations on ports and sets of them. */
public final class Ports {
  private static final MessageType CHOSEN = new MessageType(0);
  private static final MessageType OWN = new MessageType(0);
  private static final IntField VALUE = OWN.intField();

  private Ports() {}

  /** Makes a set that holds every port. */
  public static PortSet all(Network network) {
    PortSet all = network.newPortSet();
    network.forEach(
        vertex -> {
          for (int port = 0; port < vertex.degree(); port++) {
            vertex.add(all, port);
          }
        });
    return all;
  }

  /** Makes a set that holds the same ports as another. */
  public static PortSet copy(Network network, PortSet set) {
    PortSet copy = network.newPortSet();
    addAll(network, set, copy);
    return copy;
  }

  /**
   * Makes a set that holds each vertex's port in a variable, unless that is {@link Vertex#NONE}.
   */
  public static PortSet of(Network network, IntVar port) {
    PortSet ports = network.newPortSet();
    network.forEach(
        vertex -> {
          if (vertex.get(port) != Vertex.NONE) {
            vertex.add(ports, vertex.get(port));
          }
        });
    return ports;
  }

  /** Adds all ports of a set to another set. */
  public static void addAll(Network network, PortSet from, PortSet to) {
    network.forEach(vertex -> addAll(vertex, from, to));
  }

  /** Adds one vertex's ports of a set to another set. */
  public static void addAll(Vertex vertex, PortSet from, PortSet to) {
    for (int port = vertex.first(from); port != NONE; port = vertex.next(from, port)) {
      vertex.add(to, port);
    }
  }

  /** The weight of a vertex's heaviest port in a set, or 0. */
  public static double heaviest(Vertex vertex, PortSet set) {
    double weight = 0;
    for (int port = vertex.first(set); port != NONE; port = vertex.next(set, port)) {
      weight = vertex.weight(port);
    }
    return weight;
  }

  /** A vertex's ports in a set. */
  public static int[] toArray(Vertex vertex, PortSet set) {
    int[] ports = new int[vertex.count(set)];
    for (int i = 0, port = NONE; i < ports.length; i++) {
      port = vertex.next(set, port);
      ports[i] = port;
    }
    return ports;
  }

  /**
   * In one round, gives each port the value of the vertex at its far end, which must fit an int.
   */
  public static PortInts ofNeighbours(Network network, Local.LongValue value) {
    PortInts heard = network.newPortInts(0);
    network.exchange(
        "Ports.ofNeighbours",
        null,
        vertex -> {
          int own = Math.toIntExact(value.at(vertex));
          for (int port = 0; port < vertex.degree(); port++) {
            vertex.send(port, OWN).set(VALUE, own);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.set(heard, inbox.port(), inbox.get(VALUE));
          }
        });
    return heard;
  }

  /** Aggregates the number of edges in a set that both ends hold. */
  public static long countEdges(Network network, PortSet edges) {
    return network.sum(vertex -> vertex.count(edges)) / 2;
  }

  /**
   * In one round, adds each edge that either end holds in {@code from} to both ends' {@code to}.
   */
  public static void addAtBothEnds(Network network, PortSet from, PortSet to) {
    network.exchange(
        "Ports.addAtBothEnds",
        null,
        vertex -> {
          for (int port = vertex.first(from); port != NONE; port = vertex.next(from, port)) {
            vertex.add(to, port);
            vertex.send(port, CHOSEN);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(to, inbox.port());
          }
        });
  }
}
