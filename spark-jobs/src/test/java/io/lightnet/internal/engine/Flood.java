package io.lightnet.internal.engine;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;

/** Breadth-first search from vertex 0, whose result is the tree. */
record Flood() implements Algorithm {
  private static final MessageType REACHED = new MessageType(0);

  /** A grid with unit weights, numbered row by row; a single row is a path. */
  static GraphPart grid(int rows, int columns) {
    EdgeList edges = new EdgeList();
    for (int id = 0; id < rows * columns; id++) {
      if ((id + 1) % columns != 0) {
        edges.accept(id, id + 1, 1);
      }
      if (id + columns < rows * columns) {
        edges.accept(id, id + columns, 1);
      }
    }
    return edges.toGraph(rows * columns);
  }

  @Override
  public Outcome build(Network network) {
    Wave wave = new Wave(network.newInt(Vertex.NONE), network.newPortSet());
    network.phase("bfs");
    network.runExactly(wave, network.vertexCount());
    return Outcome.of(wave.parent);
  }

  private record Wave(State.IntVar depth, State.PortSet parent) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      if (vertex.id() == 0) {
        join(vertex);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      if (vertex.get(depth) == Vertex.NONE && inbox.next()) {
        vertex.add(parent, inbox.port());
        join(vertex);
      }
    }

    private void join(Vertex vertex) {
      vertex.set(depth, (int) vertex.round());
      for (int port = 0; port < vertex.degree(); port++) {
        if (!vertex.has(parent, port)) {
          vertex.send(port, REACHED);
        }
      }
    }
  }
}
