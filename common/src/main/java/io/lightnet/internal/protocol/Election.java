package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.sync.Synchronizer;
import org.jspecify.annotations.Nullable;

/**
 * Floods claims; the id with the lowest hash wins. If all vertices stand, then the worse one's
 * hash, the longer it waits before it claims, up to 2 sqrt n rounds or until a worse claim wakes
 * it. By then most have heard of a better one, so an edge carries a few claims and not log n of
 * them.
 *
 * @param starters the candidates, which claim at once; null means all vertices
 * @param echo in a simulation, how the leaders learn that they have won
 */
record Election(
    Forest forest, IntVar leader, IntVar depth, @Nullable Flag starters, @Nullable Echo echo)
    implements Protocol {
  private static final MessageType CLAIM = new MessageType(0);
  private static final IntField LEADER = CLAIM.intField();
  private static final IntField DEPTH = CLAIM.intField();

  /** Both ways take three steps, so that later steps draw the same random numbers. */
  static BfsTree hold(Network network, @Nullable Flag candidates) {
    Synchronizer synchronizer = Synchronizer.of(network);
    Forest forest = Forest.ofSingletons(network);
    IntVar leader = network.newInt(NONE);
    IntVar depth = network.newInt(0);
    if (!synchronizer.simulates()) {
      network.runUntilQuiet(new Election(forest, leader, depth, candidates, null));
      forest.learnChildren(network);
      return BfsTree.synchronizeOver(network, forest, leader, depth, depth);
    }
    try (Scope local = network.scope()) {
      Echo echo = new Echo(forest, leader, local.newVar(), local.newInt(0));
      synchronizer.runToEcho(new Election(forest, leader, depth, candidates, echo));
      BfsTree tree = BfsTree.synchronizeOver(network, forest, leader, depth, echo.height());
      long height = tree.height();
      synchronizer.announce(root -> height);
      return tree;
    }
  }

  @Override
  public void start(Vertex vertex) {
    if (starters != null || vertex.degree() == 0) {
      vertex.set(leader, vertex.id());
      announce(vertex, null, vertex.id());
      return;
    }
    double n = vertex.vertexCount();
    double betterVertices = Hashing.unit(priority(vertex.id())) * n;
    double share = StrictMath.log1p(betterVertices) / StrictMath.log1p(n);
    vertex.wakeAt(1 + (long) (2 * Math.sqrt(n) * share));
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    int known = vertex.get(leader);
    int best = known == NONE && starters == null ? vertex.id() : known;
    while (inbox.next()) {
      int claimant = inbox.is(CLAIM) ? inbox.get(LEADER) : best;
      if (claimant != best
          && (best == NONE || Long.compareUnsigned(priority(claimant), priority(best)) < 0)) {
        best = claimant;
        vertex.set(forest.parent(), inbox.port());
        vertex.set(depth, inbox.get(DEPTH) + 1);
      }
    }
    inbox.rewind();
    if (best != known) {
      vertex.set(leader, best);
      announce(vertex, inbox, best);
    } else if (echo != null) {
      echo.hear(vertex, inbox);
    }
  }

  /** Tells every neighbour that did not just say the same. */
  private void announce(Vertex vertex, @Nullable Inbox inbox, int best) {
    int hops = vertex.get(depth);
    boolean unread = inbox != null && inbox.next();
    boolean told = false;
    for (int port = 0; port < vertex.degree(); port++) {
      boolean knows = false;
      if (inbox != null && unread && inbox.port() == port) {
        knows = inbox.is(CLAIM) && inbox.get(LEADER) == best;
        unread = inbox.next();
      }
      if (!knows) {
        vertex.send(port, CLAIM).set(LEADER, best).set(DEPTH, hops);
        told = true;
      }
    }
    if (echo != null) {
      echo.join(vertex, told);
    }
  }

  private static long priority(int id) {
    return Hashing.mix(0, id);
  }
}
