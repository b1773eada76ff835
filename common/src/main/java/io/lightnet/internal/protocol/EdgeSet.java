package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.sync.Aggregates;
import java.io.Serializable;
import java.util.function.LongSupplier;

/**
 * A set of ports together with the vertices that hold any, so that work on a small set costs time
 * for its holders alone.
 */
public record EdgeSet(PortSet ports, Flag holders) implements Serializable {
  private static final MessageType MEMBER = new MessageType(0);

  /** Makes an empty set. */
  public static EdgeSet empty(Network network) {
    return new EdgeSet(network.newPortSet(), network.newFlag());
  }

  /** Makes the set of the ports that pass a test. */
  public static EdgeSet of(Network network, PortTest test) {
    EdgeSet set = empty(network);
    network.forEach(
        vertex -> {
          for (int port = 0; port < vertex.degree(); port++) {
            if (test.at(vertex, port)) {
              set.add(vertex, port);
            }
          }
        });
    return set;
  }

  /** A vertex's lightest port in the set, or {@link Vertex#NONE}. */
  public int first(Vertex vertex) {
    return vertex.first(ports);
  }

  /** A vertex's next port in the set, or {@link Vertex#NONE}. */
  public int next(Vertex vertex, int port) {
    return vertex.next(ports, port);
  }

  /** Adds a port. */
  public void add(Vertex vertex, int port) {
    vertex.add(ports, port);
    vertex.set(holders, true);
  }

  /** Removes a port. */
  public void remove(Vertex vertex, int port) {
    vertex.remove(ports, port);
    if (next(vertex, port) == NONE && first(vertex) == NONE) {
      vertex.set(holders, false);
    }
  }

  /** Removes all of one vertex's ports. */
  public void removeAll(Vertex vertex) {
    vertex.clear(ports);
    vertex.set(holders, false);
  }

  /** Runs a local step at each port of the set. */
  public void forEach(Network network, PortStep step) {
    network.forEach(holders, vertex -> forEach(vertex, step));
  }

  /** Visits one vertex's ports in the set; the step may remove the port that it is given. */
  public void forEach(Vertex vertex, PortStep step) {
    for (int port = first(vertex); port != NONE; port = next(vertex, port)) {
      step.at(vertex, port);
    }
  }

  /** Moves the ports that pass a test to another set. */
  public void moveTo(Network network, EdgeSet other, PortTest test) {
    forEach(
        network,
        (vertex, port) -> {
          if (test.at(vertex, port)) {
            remove(vertex, port);
            other.add(vertex, port);
          }
        });
  }

  /** Empties the set. */
  public void clear(Network network) {
    network.forEach(holders, this::removeAll);
  }

  /** In one round, runs a step at both ends of each edge of the set. */
  public void atBothEnds(Network network, PortStep step) {
    network.exchange(
        "EdgeSet.atBothEnds",
        holders,
        holder ->
            forEach(
                holder,
                (vertex, port) -> {
                  vertex.send(port, MEMBER);
                  step.at(vertex, port);
                }),
        (vertex, inbox) -> {
          while (inbox.next()) {
            step.at(vertex, inbox.port());
          }
        });
  }

  /** Aggregates the number of ports. */
  public long count(Network network) {
    return network.sum(holders, vertex -> vertex.count(ports));
  }

  /** Asks for the number of ports. */
  public LongSupplier count(Aggregates all) {
    return all.sum(holders, vertex -> vertex.count(ports));
  }

  /** A local test of one port. */
  @FunctionalInterface
  public interface PortTest extends Serializable {
    /** Runs at one port. */
    boolean at(Vertex vertex, int port);
  }

  /** A local step at one port. */
  @FunctionalInterface
  public interface PortStep extends Serializable {
    /** Runs at one port. */
    void at(Vertex vertex, int port);
  }
}
