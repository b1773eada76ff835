package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.List;

/**
 * One live edge from each star to each neighbouring group. A group counts its neighbours by its
 * links, a star votes over them, and a star that leaves adds them to the spanner.
 *
 * @param across the group at the far end of each live edge
 * @param toSupercluster the live edges whose far group has several clusters
 * @param outgoing the links, at the star's end
 * @param incoming the links, at the group's end, once they are {@link #count}ed
 */
public record Links(
    Clustering clustering,
    PortInts across,
    PortSet toSupercluster,
    PortSet outgoing,
    PortSet incoming)
    implements Serializable {
  private static final MessageType ALONE = new MessageType(0);
  private static final IntField NAME = ALONE.intField();
  private static final MessageType GROUPED = new MessageType(1);
  private static final IntField CLUSTER = GROUPED.intField();
  private static final IntField GROUP = GROUPED.intField();
  private static final MessageType SPARE = new MessageType(0);

  /**
   * In one round, each cluster node picks its first edge to each neighbouring group. Edges within a
   * cluster die, and so do those on which nothing comes, because their far end has left.
   */
  public static Links choose(Network network, Clustering clustering) {
    Links links =
        new Links(
            clustering,
            network.newPortInts(NONE),
            network.newPortSet(),
            network.newPortSet(),
            network.newPortSet());
    EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
    network.exchange(
        "Links.choose",
        clusters.holders(),
        vertex -> clusters.forEach(vertex, links::announce),
        links::pick);
    return links;
  }

  /** Leaves the number of each group's links in the count of the node that leads it. */
  public void count(Network network) {
    EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
    EdgeDisjointTrees<SuperclusterNode> superclusters = clustering.superclusters();
    network.exchange(
        "Links.count",
        clusters.holders(),
        vertex -> clusters.forEach(vertex, this::disownSpares),
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.remove(incoming, inbox.port());
            clusters.at(vertex, inbox.port()).count--;
          }
        });
    clusters.sumUp(network);
    if (superclusters.height() > 0) {
      network.forEach(superclusters.holders(), this::handCountUp);
      superclusters.sumUp(network);
    }
  }

  private void announce(Vertex vertex, ClusterNode clusterNode) {
    for (int port : clusterNode.ports) {
      if (vertex.has(clustering.live(), port)) {
        vertex.remove(clustering.live(), port);
        if (clusterNode.grouped) {
          vertex.send(port, GROUPED).set(CLUSTER, clusterNode.name).set(GROUP, clusterNode.group);
        } else {
          vertex.send(port, ALONE).set(NAME, clusterNode.name);
        }
      }
    }
  }

  private void pick(Vertex vertex, Inbox inbox) {
    EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
    List<ClusterNode> clusterNodes = clusters.at(vertex);
    LongOpenHashSet linked = new LongOpenHashSet();
    while (inbox.next()) {
      int port = inbox.port();
      int index = clusters.indexOf(vertex, port);
      ClusterNode clusterNode = clusterNodes.get(index);
      boolean grouped = inbox.is(GROUPED);
      if (clusterNode.clustered && inbox.get(grouped ? CLUSTER : NAME) != clusterNode.name) {
        int group = inbox.get(grouped ? GROUP : NAME);
        vertex.add(clustering.live(), port);
        vertex.set(across, port, group);
        if (grouped) {
          vertex.add(toSupercluster, port);
        }
        if (linked.add((long) index << Integer.SIZE | group)) {
          vertex.add(outgoing, port);
        }
      }
    }
  }

  /** Most live edges of a sparse graph are links, so it is the others that cost a message. */
  private void disownSpares(Vertex vertex, ClusterNode clusterNode) {
    clusterNode.count = 0;
    for (int port : clusterNode.ports) {
      if (vertex.has(clustering.live(), port)) {
        vertex.add(incoming, port);
        clusterNode.count++;
        if (!vertex.has(outgoing, port)) {
          vertex.send(port, SPARE);
        }
      }
    }
  }

  private void handCountUp(Vertex vertex) {
    for (SuperclusterNode branch : clustering.superclusters().at(vertex)) {
      branch.count = 0;
    }
    ClusterNode clusterNode = clustering.clusters().first(vertex);
    if (clusterNode.isGroupedCentre()) {
      clustering.superclusters().first(vertex).count = clusterNode.count;
    }
  }
}
