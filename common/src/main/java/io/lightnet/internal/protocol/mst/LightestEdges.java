package io.lightnet.internal.protocol.mst;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.Forest;
import java.io.Serializable;

/** Finds, for each tree of a forest, its lightest edge to a vertex with another label. */
final class LightestEdges implements Serializable {
  private static final long serialVersionUID = 1;

  private static final MessageType HELLO = new MessageType(0);
  private static final IntField LABEL = HELLO.intField();
  private static final MessageType BEST = new MessageType(0);
  private static final DoubleField WEIGHT = BEST.doubleField();
  private static final LongField ENDS = BEST.longField();
  private static final IntField TARGET = BEST.intField();
  private static final IntField SIZE = BEST.intField();

  private static final MessageType NEWS = new MessageType(0);
  private static final LongField WORD = NEWS.longField();
  private static final IntField ON_THE_WAY = NEWS.intField();

  /** The edge's weight, or infinity if the subtree has none. */
  final DoubleVar weight;

  /** The edge's smaller and larger id, which break ties. */
  final LongVar ends;

  /** The label at the edge's far end. */
  final IntVar target;

  /** The edge itself, or the child below which it lies. */
  final IntVar via;

  /** After {@link #tell}, the vertex of each told tree at which its edge starts. */
  final Flag owners;

  /** The number of vertices in the subtree. */
  private final IntVar size;

  /** The children that have not reported. */
  private final IntVar missing;

  /** The edges not yet known to join equal labels. */
  private final PortSet open;

  /** The label that a vertex last told, and those that it heard; {@link Vertex#NONE} for an id. */
  private final IntVar toldLabel;

  private final PortInts heardLabels;

  /** Searches among the given edges, which it takes over. */
  LightestEdges(Network network, PortSet edges) {
    weight = network.newDouble(0);
    ends = network.newLong(0);
    target = network.newInt(NONE);
    via = network.newInt(NONE);
    size = network.newInt(0);
    missing = network.newInt(0);
    owners = network.newFlag();
    open = edges;
    toldLabel = network.newInt(NONE);
    heardLabels = network.newPortInts(NONE);
  }

  /**
   * Leaves the answer at the root of each tree of at most {@code cap} vertices; a larger one gives
   * up within that many rounds. Labels may merge between calls, but never split.
   */
  void find(Network network, Forest forest, IntVar label, int cap) {
    network.exchange(
        "LightestEdges.hello",
        null,
        vertex -> greet(vertex, vertex.get(label)),
        (vertex, inbox) -> hear(vertex, inbox, vertex.get(label)));
    network.forEach(v -> choose(v, v.get(label), v.count(forest.children())));
    forest.convergecast(network, (vertex, port) -> report(vertex, port, cap), this::absorb);
  }

  /** Whether a root has heard from its whole tree, and that has at most so many vertices. */
  boolean hasAtMost(Vertex root, int cap) {
    return root.get(missing) == 0 && root.get(size) <= cap;
  }

  /**
   * Each root in a flag gives its word and that flag to its tree, and the edge's owner is found.
   */
  void tell(Network network, Forest forest, Flag told, LongVar word) {
    network.forEach(owners, vertex -> vertex.set(owners, false));
    network.forEach(told, root -> root.set(owners, found(root)));
    forest.broadcast(
        network,
        (vertex, child) -> {
          if (vertex.is(told)) {
            boolean onTheWay = vertex.is(owners) && child == vertex.get(via);
            vertex.send(child, NEWS).set(WORD, vertex.get(word)).set(ON_THE_WAY, onTheWay ? 1 : 0);
            vertex.set(owners, vertex.is(owners) && !onTheWay);
          }
        },
        (vertex, parent) -> {
          vertex.set(told, true);
          vertex.set(word, parent.get(WORD));
          vertex.set(owners, parent.get(ON_THE_WAY) != 0);
        });
  }

  /** In one round, the owners that pass a test add their edge to a set, at both ends. */
  void take(Network network, Local.Test test, PortSet edges) {
    network.exchange(
        "LightestEdges.take",
        owners,
        owner -> {
          if (test.at(owner)) {
            owner.add(edges, owner.get(via));
            owner.send(owner.get(via), HELLO);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(edges, inbox.port());
          }
        });
  }

  boolean found(Vertex vertex) {
    return vertex.get(via) != NONE;
  }

  /** The order of all edges: by weight, then by their ends. */
  static boolean precedes(double weight, long ends, double otherWeight, long otherEnds) {
    return weight < otherWeight || (weight == otherWeight && ends < otherEnds);
  }

  private boolean isRenamed(Vertex vertex, int label) {
    return label != (vertex.get(toldLabel) == NONE ? vertex.id() : vertex.get(toldLabel));
  }

  private int labelAcross(Vertex vertex, int port) {
    int heard = vertex.get(heardLabels, port);
    return heard == NONE ? vertex.neighbour(port) : heard;
  }

  private void greet(Vertex vertex, int label) {
    if (isRenamed(vertex, label)) {
      Flooding.toAll(vertex, open, port -> vertex.send(port, HELLO).set(LABEL, label));
    }
  }

  private void hear(Vertex vertex, Inbox inbox, int label) {
    while (inbox.next()) {
      vertex.set(heardLabels, inbox.port(), inbox.get(LABEL));
      if (inbox.get(LABEL) == label) {
        vertex.remove(open, inbox.port());
      }
    }
  }

  /** Both ends close an edge in the same search, since a closed one carries no later label. */
  private void choose(Vertex vertex, int label, int children) {
    if (isRenamed(vertex, label)) {
      vertex.set(toldLabel, label);
      for (int port = vertex.first(open); port != NONE; port = vertex.next(open, port)) {
        if (labelAcross(vertex, port) == label) {
          vertex.remove(open, port);
        }
      }
    }
    vertex.set(missing, children);
    vertex.set(size, 1);
    int port = vertex.first(open);
    if (port == NONE) {
      note(vertex, Double.POSITIVE_INFINITY, 0, NONE, NONE);
    } else {
      long low = Math.min(vertex.id(), vertex.neighbour(port));
      long high = Math.max(vertex.id(), vertex.neighbour(port));
      note(
          vertex, vertex.weight(port), low << Integer.SIZE | high, labelAcross(vertex, port), port);
    }
  }

  private void report(Vertex vertex, int port, int cap) {
    if (vertex.get(size) >= cap) {
      return;
    }
    vertex
        .send(port, BEST)
        .set(WEIGHT, vertex.get(weight))
        .set(ENDS, vertex.get(ends))
        .set(TARGET, vertex.get(target))
        .set(SIZE, vertex.get(size));
  }

  private void absorb(Vertex vertex, Inbox child) {
    vertex.set(missing, vertex.get(missing) - 1);
    vertex.set(size, vertex.get(size) + child.get(SIZE));
    if (precedes(child.get(WEIGHT), child.get(ENDS), vertex.get(weight), vertex.get(ends))) {
      note(vertex, child.get(WEIGHT), child.get(ENDS), child.get(TARGET), child.port());
    }
  }

  private void note(Vertex vertex, double edgeWeight, long edgeEnds, int farLabel, int port) {
    vertex.set(weight, edgeWeight);
    vertex.set(ends, edgeEnds);
    vertex.set(target, farLabel);
    vertex.set(via, port);
  }
}
