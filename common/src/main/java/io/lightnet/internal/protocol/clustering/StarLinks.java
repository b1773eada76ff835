package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * Cuts the links that a star's cluster nodes chose down to one for each neighbouring cluster. Each
 * leaf proposes one link a round to its centre, which declines those to clusters that it already
 * knows.
 *
 * @param known at each centre, the clusters to which its star has a link
 * @param proposed the links that have been proposed
 */
record StarLinks(Links links, Var<LongOpenHashSet> known, PortSet proposed) implements Protocol {
  private static final MessageType PROPOSE = new MessageType(0);
  private static final IntField CLUSTER = PROPOSE.intField();
  private static final IntField PROPOSED_PORT = PROPOSE.intField();
  private static final MessageType DECLINE = new MessageType(1);
  private static final IntField DECLINED_PORT = DECLINE.intField();

  /** Takes one round more than the bound on the number of clusters. */
  static void merge(Network network, Links links, long clusters) {
    try (Scope local = network.scope()) {
      StarLinks protocol = new StarLinks(links, local.newVar(), local.newPortSet());
      network.runExactly(protocol, clusters + 1);
    }
  }

  @Override
  public Flag starters() {
    return clusters().holders();
  }

  @Override
  public void start(Vertex vertex) {
    PortSet outgoing = links.outgoing();
    for (int port = vertex.first(outgoing); port != NONE; port = vertex.next(outgoing, port)) {
      if (!clusters().at(vertex, port).isLeaf()) {
        learn(vertex, port, vertex.get(links.across(), port));
        vertex.add(proposed, port);
      }
    }
    propose(vertex);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    while (inbox.next()) {
      if (inbox.is(DECLINE)) {
        vertex.remove(links.outgoing(), inbox.get(DECLINED_PORT));
      } else if (!learn(vertex, inbox.port(), inbox.get(CLUSTER))) {
        vertex.send(inbox.port(), DECLINE).set(DECLINED_PORT, inbox.get(PROPOSED_PORT));
      }
    }
    propose(vertex);
  }

  /** Notes a cluster at the centre that a port belongs to, and says whether it is new there. */
  private boolean learn(Vertex vertex, int port, int cluster) {
    long key = (long) clusters().indexOf(vertex, port) << Integer.SIZE | cluster;
    return vertex.getOrCreate(known, () -> new LongOpenHashSet(2)).add(key);
  }

  private void propose(Vertex vertex) {
    PortSet outgoing = links.outgoing();
    boolean more = false;
    for (int port = vertex.first(outgoing); port != NONE; port = vertex.next(outgoing, port)) {
      if (vertex.has(proposed, port)) {
        continue;
      }
      int home = clusters().at(vertex, port).home;
      if (vertex.hasSent(home)) {
        more = true;
      } else {
        vertex.add(proposed, port);
        vertex
            .send(home, PROPOSE)
            .set(CLUSTER, vertex.get(links.across(), port))
            .set(PROPOSED_PORT, port);
      }
    }
    if (more) {
      vertex.stayAwake();
    }
  }

  private EdgeDisjointTrees<ClusterNode> clusters() {
    return links.clustering().clusters();
  }
}
