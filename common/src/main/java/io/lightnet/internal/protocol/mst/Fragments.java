package io.lightnet.internal.protocol.mst;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.sync.Synchronizer;
import java.io.Serializable;

/**
 * The MST's first stage, without random numbers: O(sqrt n) base fragments in each component, of hop
 * diameter O(sqrt n log n).
 *
 * <p>These are Boruvka phases with a cap that doubles. Every fragment of at most that many vertices
 * merges with another, so all exceed the cap afterwards. A larger one does not act, and grows by
 * chains of O(log n) small ones, which {@link Merging} ensures. The vertices know how long a wave
 * in a small fragment takes, so a phase has at most one end to notice.
 *
 * @param forest the fragments, as rooted trees
 * @param label each vertex's fragment, named by its root
 * @param edges the fragments' internal edges, at both ends
 * @param count no fewer than the fragments of a component
 */
public record Fragments(Forest forest, IntVar label, PortSet edges, long count)
    implements Serializable {
  private static final MessageType NAME = new MessageType(0);
  private static final IntField ROOT = NAME.intField();

  /** Grows fragments of the minimum spanning forest of some edges, which both ends must hold. */
  public static Fragments grow(Network network, PortSet among) {
    try (Scope local = network.scope()) {
      return grow(network, new LightestEdges(local, Ports.copy(local, among)));
    }
  }

  static Fragments grow(Network network, LightestEdges lightest) {
    int n = network.vertexCount();
    int lastCap = Integer.highestOneBit((int) Math.sqrt(2.0 * n));
    Fragments fragments =
        new Fragments(
            Forest.ofSingletons(network),
            network.newInt(NONE),
            network.newPortSet(),
            Math.max(1, n / (lastCap + 1)));
    network.forEach(vertex -> vertex.set(fragments.label, vertex.id()));
    try (Scope local = network.scope()) {
      IntVar depth = local.newInt(0);
      long height = 0;
      for (int cap = 1; cap <= lastCap; cap *= 2) {
        Forest small = fragments.forest.within(cap - 1);
        lightest.find(network, small, fragments.label, cap);
        Flag roots = Merging.connect(local, small, lightest, cap, fragments.edges);
        height += (long) Merging.longestChain(n) * cap;
        Synchronizer.of(network).runWithin(new Rooting(fragments, roots, depth), height);
      }
      return fragments.measure(network, depth);
    }
  }

  /** Hangs each fragment from its one vertex in a flag, and names it after that vertex. */
  Fragments rootAt(Network network, Flag roots) {
    try (Scope local = network.scope()) {
      IntVar depth = local.newInt(0);
      Synchronizer.of(network).runWithin(new Rooting(this, roots, depth), 2 * forest.height());
      return measure(network, depth);
    }
  }

  /** Aggregates the height, so that later waves need not notice their end. */
  private Fragments measure(Network network, IntVar depth) {
    long height = (long) Math.max(0, network.max(vertex -> vertex.get(depth)));

    return new Fragments(forest.within(height), label, edges, count);
  }

  private record Rooting(Fragments fragments, Flag starters, IntVar depth) implements Protocol {
    @Override
    public void start(Vertex root) {
      hang(root, NONE, root.id());
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      inbox.next();
      hang(vertex, inbox.port(), inbox.get(ROOT));
    }

    private void hang(Vertex vertex, int parent, int root) {
      vertex.set(fragments.label, root);
      vertex.set(depth, (int) vertex.round());
      fragments.forest.attach(vertex, parent, fragments.edges);
      PortSet children = fragments.forest.children();
      for (int port = vertex.first(children); port != NONE; port = vertex.next(children, port)) {
        vertex.send(port, NAME).set(ROOT, root);
      }
    }
  }
}
