package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first forest of bounded depth round some rulers. A vertex joins its nearest ruler, and
 * of several the one with the smallest id. All three variables are {@link Vertex#NONE} at a vertex
 * that no ruler reaches.
 *
 * @param ruler the id of each vertex's ruler
 * @param hops its distance from that ruler
 * @param parent its port towards the ruler; {@link Vertex#NONE} at the ruler
 */
public record RulerForest(IntVar ruler, IntVar hops, IntVar parent) implements Serializable {
  private static final MessageType CLAIM = new MessageType(0);
  private static final IntField RULER = CLAIM.intField();

  /** Makes a forest that covers no vertex. */
  public static RulerForest empty(Network network) {
    return new RulerForest(network.newInt(NONE), network.newInt(NONE), network.newInt(NONE));
  }

  /** Grows the forest in exactly {@code depth} rounds, over some edges or, if null, over all. */
  public static RulerForest grow(
      Network network, Flag rulers, long depth, @Nullable PortSet edges) {
    RulerForest rulerForest = empty(network);
    network.runExactly(new Growth(rulerForest, rulers, depth, edges), depth);
    return rulerForest;
  }

  /** Whether a ruler reached a vertex. */
  public boolean covers(Vertex vertex) {
    return vertex.get(ruler) != NONE;
  }

  /** In one round, tells parents their children. The forest shares {@link #parent}. */
  public Forest forest(Network network) {
    Forest forest = new Forest(parent, network.newPortSet());
    forest.learnChildren(network);
    return forest;
  }

  /** In one round, makes the set of the forest's edges, at both ends. */
  public PortSet edges(Network network) {
    PortSet edges = forest(network).children();
    network.forEach(
        vertex -> {
          if (vertex.get(parent) != NONE) {
            vertex.add(edges, vertex.get(parent));
          }
        });
    return edges;
  }

  private record Growth(RulerForest into, Flag starters, long depth, @Nullable PortSet edges)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      vertex.set(into.ruler, vertex.id());
      vertex.set(into.hops, 0);
      if (depth > 0) {
        Flooding.toAll(vertex, edges, port -> vertex.send(port, CLAIM).set(RULER, vertex.id()));
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      if (into.covers(vertex)) {
        return;
      }
      while (inbox.next()) {
        if (!into.covers(vertex) || inbox.get(RULER) < vertex.get(into.ruler)) {
          vertex.set(into.ruler, inbox.get(RULER));
          vertex.set(into.parent, inbox.port());
        }
      }
      vertex.set(into.hops, (int) vertex.round());
      if (vertex.round() < depth) {
        int ruler = vertex.get(into.ruler);
        Flooding.onward(vertex, inbox, edges, port -> vertex.send(port, CLAIM).set(RULER, ruler));
      }
    }
  }
}
