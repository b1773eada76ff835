package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.sync.Synchronizer;
import java.io.Serializable;

/**
 * Rooted trees within the graph, with the two waves that run on them. Both waves cost the trees'
 * height in rounds, and one message for each tree edge.
 *
 * @param parent each vertex's port to its parent, {@link Vertex#NONE} at a root
 * @param children each vertex's ports to its children
 * @param height a bound that the vertices know, which spares them noticing the end of a wave
 */
public record Forest(IntVar parent, PortSet children, long height) implements Serializable {
  private static final MessageType CHILD = new MessageType(0);

  /** Takes trees whose height the vertices know no bound on. */
  public Forest(IntVar parent, PortSet children) {
    this(parent, children, Integer.MAX_VALUE);
  }

  /** Makes a forest in which every vertex is a root. */
  public static Forest ofSingletons(Network network) {
    return new Forest(network.newInt(NONE), network.newPortSet());
  }

  /** The same trees, with a known bound on their height. */
  public Forest within(long bound) {
    return new Forest(parent, children, bound);
  }

  /** Whether a vertex is the root of its tree. */
  public boolean isRoot(Vertex vertex) {
    return vertex.get(parent) == NONE;
  }

  /** Makes {@code port} a vertex's parent, and its other ports among {@code edges} its children. */
  public void attach(Vertex vertex, int port, PortSet edges) {
    vertex.set(parent, port);
    vertex.clear(children);
    for (int p = vertex.first(edges); p != NONE; p = vertex.next(edges, p)) {
      if (p != port) {
        vertex.add(children, p);
      }
    }
  }

  /** In one round, each vertex tells its parent that it is a child. */
  public void learnChildren(Network network) {
    network.exchange(
        "Forest.children",
        null,
        vertex -> {
          if (!isRoot(vertex)) {
            vertex.send(vertex.get(parent), CHILD);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(children, inbox.port());
          }
        });
  }

  /** Each vertex absorbs its children's messages, and then sends its own to its parent. */
  public void convergecast(Network network, Sender send, Local.Receiver absorb) {
    try (Scope local = network.scope()) {
      IntVar waiting = local.newInt(0);
      Synchronizer.of(network).runWithin(new Convergecast(this, waiting, send, absorb), height);
    }
  }

  /** Each vertex reads its parent's message, and then sends one to each of its children. */
  public void broadcast(Network network, Sender send, Local.Receiver read) {
    Synchronizer.of(network).runWithin(new Broadcast(this, send, read), height);
  }

  /** Sends one message. */
  @FunctionalInterface
  public interface Sender extends Serializable {
    /** Sends on the given port. */
    void send(Vertex vertex, int port);
  }

  private record Convergecast(Forest forest, IntVar waiting, Sender sender, Local.Receiver absorb)
      implements Protocol {
    @Override
    public void start(Vertex vertex) {
      await(vertex, vertex.count(forest.children));
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      int missing = vertex.get(waiting);
      for (; inbox.next(); missing--) {
        absorb.at(vertex, inbox);
      }
      await(vertex, missing);
    }

    private void await(Vertex vertex, int missing) {
      vertex.set(waiting, missing);
      if (missing == 0 && !forest.isRoot(vertex)) {
        sender.send(vertex, vertex.get(forest.parent));
      }
    }
  }

  private record Broadcast(Forest forest, Sender sender, Local.Receiver read) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      if (forest.isRoot(vertex)) {
        passOn(vertex);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      inbox.next();
      read.at(vertex, inbox);
      passOn(vertex);
    }

    private void passOn(Vertex vertex) {
      PortSet children = forest.children;
      for (int port = vertex.first(children); port != NONE; port = vertex.next(children, port)) {
        sender.send(vertex, port);
      }
    }
  }
}
