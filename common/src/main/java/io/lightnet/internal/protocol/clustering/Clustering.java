package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One level of a Baswana-Sen clustering, with its clusters in groups. Both ends of every live edge
 * are clustered, and the spanner holds the clusters' trees.
 *
 * @param clusters the clusters' trees
 * @param superclusters the trees that join the centres of each group of several clusters
 * @param live the edges that are not yet taken care of
 * @param spokes where stars are clustered, each centre's ports to its leaves; else null
 * @param spanner the spanner so far
 */
public record Clustering(
    EdgeDisjointTrees<ClusterNode> clusters,
    EdgeDisjointTrees<SuperclusterNode> superclusters,
    PortSet live,
    @Nullable PortSet spokes,
    PortSet spanner)
    implements Serializable {
  private static final MessageType CHILD = new MessageType(0);
  private static final MessageType NAMES = new MessageType(0);
  private static final IntField CLUSTER = NAMES.intField();
  private static final IntField GROUP = NAMES.intField();
  private static final IntField GROUPED = NAMES.intField();

  /** Level 0: a cluster for each end of some edges. The clustering empties that set. */
  public static Clustering ofVertices(Network network, PortSet edges, PortSet spanner) {
    EdgeDisjointTrees<ClusterNode> clusters = EdgeDisjointTrees.empty(network, 0);
    network.forEach(
        vertex -> {
          if (vertex.first(edges) != NONE) {
            ClusterNode clusterNode = new ClusterNode(Ports.toArray(vertex, edges), NONE);
            clusterNode.enter(vertex.id());
            clusters.set(vertex, List.of(clusterNode));
          }
        });
    return new Clustering(clusters, EdgeDisjointTrees.empty(network, 0), edges, null, spanner);
  }

  public boolean ofStars() {
    return spokes != null;
  }

  /**
   * The next level, after a {@link Selection}: successful clusters go on, marked stars join them,
   * and the rest leave. The edges of those that leave must have been taken care of.
   */
  public Clustering advance(Network network) {
    network.exchange(
        "Clustering.advance",
        clusters.holders(),
        vertex -> {
          clusters.forEach(vertex, this::advance);
          vertex.set(clusters.holders(), anyClustered(vertex));
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(clusters.children(), inbox.port());
          }
        });
    EdgeDisjointTrees<ClusterNode> taller =
        clusters.withHeight(clusters.height() + (ofStars() ? 2 : 1));
    return new Clustering(taller, superclusters, live, spokes, spanner);
  }

  private void advance(Vertex vertex, ClusterNode clusterNode) {
    if (clusterNode.clustered && !clusterNode.successful) {
      clusters.detach(vertex, clusterNode);
      clusterNode.clustered = clusterNode.way != NONE;
      if (clusterNode.clustered) {
        clusterNode.parent = clusterNode.way;
        vertex.add(spanner, clusterNode.way);
        vertex.send(clusterNode.way, CHILD);
      }
    }
    clusterNode.successful = false;
    clusterNode.way = NONE;
    clusterNode.tally = null;
    clusterNode.vote = null;
  }

  private boolean anyClustered(Vertex vertex) {
    for (ClusterNode clusterNode : clusters.at(vertex)) {
      if (clusterNode.clustered) {
        return true;
      }
    }
    return false;
  }

  /** The same clusters under other trees of superclusters; the former ones are freed. */
  public Clustering under(Network network, EdgeDisjointTrees<SuperclusterNode> others) {
    superclusters.release(network);
    return new Clustering(clusters, others, live, spokes, spanner);
  }

  /** Each centre tells its cluster's cluster nodes the names of the cluster and of its group. */
  public void publishNames(Network network) {
    clusters.broadcast(
        network,
        (vertex, clusterNode, port) ->
            vertex
                .send(port, NAMES)
                .set(CLUSTER, clusterNode.name)
                .set(GROUP, clusterNode.group)
                .set(GROUPED, clusterNode.grouped ? 1 : 0),
        (vertex, clusterNode, parent) -> {
          clusterNode.name = parent.get(CLUSTER);
          clusterNode.group = parent.get(GROUP);
          clusterNode.grouped = parent.get(GROUPED) == 1;
        });
  }
}
