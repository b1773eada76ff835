package io.lightnet.internal.construction.deterministic.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import io.lightnet.internal.protocol.clustering.ClusterNode;
import io.lightnet.internal.protocol.clustering.Clustering;
import io.lightnet.internal.protocol.clustering.Links;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;

/**
 * Takes care of all live edges of the vertices that leave a superclustering. Each such edge is
 * charged to a group of low expansion at one of its ends. If that group is one cluster, the other
 * end keeps one edge into it. Otherwise the edge goes to the group's bipartite graph, or, if both
 * ends leave that group, to the recursion.
 *
 * <p>Source: Grossman and Parter, step (S2) of section 4.4. Cost: one round.
 *
 * @param bipartite the bipartite graphs so far
 * @param inner the edges for the recursion, at both ends
 */
public record LowExpansionStep(BipartiteGraphs bipartite, PortSet inner) implements Serializable {
  private static final MessageType LEAVING = new MessageType(0);

  /** Which end of an edge is known to be in a group of low expansion. */
  enum Low {
    /** An end that leaves. */
    AT_LEAVER,
    /** An end whose other end leaves. */
    OPPOSITE_LEAVER
  }

  void run(Network network, Links links, Local.Test leaves, Low low) {
    Flag holders = links.clustering().clusters().holders();
    PortSet live = links.clustering().live();
    try (Scope local = network.scope()) {
      PortSet toLeaver = local.newPortSet();
      network.exchange(
          "HandOver",
          holders,
          vertex -> {
            if (leaves.at(vertex)) {
              Flooding.toAll(vertex, live, port -> vertex.send(port, LEAVING));
            }
          },
          (vertex, inbox) -> {
            while (inbox.next()) {
              vertex.add(toLeaver, inbox.port());
            }
          });
      network.forEach(
          holders,
          vertex -> {
            boolean leaving = leaves.at(vertex);
            if (leaving || vertex.first(toLeaver) != NONE) {
              sortEdges(vertex, links, leaving, toLeaver, low);
            }
          });
    }
  }

  private void sortEdges(Vertex vertex, Links links, boolean leaving, PortSet toLeaver, Low low) {
    Clustering clustering = links.clustering();
    ClusterNode clusterNode = clustering.clusters().first(vertex);
    IntOpenHashSet reached = new IntOpenHashSet();
    bipartite.enrol(
        vertex,
        port -> {
          boolean farLeaving = vertex.has(toLeaver, port);
          if (!vertex.has(clustering.live(), port) || !(leaving || farLeaving)) {
            return BipartiteGraphs.ABSENT;
          }
          vertex.remove(clustering.live(), port);
          int far = vertex.get(links.across(), port);
          boolean both = leaving && farLeaving;
          if (both && far == clusterNode.group) {
            vertex.add(inner, port);
          } else if (both ? clusterNode.group > far : leaving == (low == Low.AT_LEAVER)) {
            return clusterNode.grouped ? BipartiteGraphs.CENTRE : BipartiteGraphs.ABSENT;
          } else if (vertex.has(links.toSupercluster(), port)) {
            return far;
          } else if (reached.add(far)) {
            vertex.add(clustering.spanner(), port);
          }
          return BipartiteGraphs.ABSENT;
        });
  }
}
