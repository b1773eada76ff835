package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.Vertex;

/**
 * Baswana and Sen's phases with the sampling replaced by a greedy choice among single clusters. It
 * gives stretch 2k-1 on the graph of the stars, with O(k size^(1+1/k)) edges.
 *
 * <p>Source: Grossman and Parter, sections 4.1 and 4.2. Cost: O(i size^(1-i/k)) rounds for phase i.
 */
public record NaiveSpanner(Thresholds scale) {
  /** Runs the phases from {@code first} on, given the level before it. */
  public void run(Network network, Clustering before, int first) {
    Clustering clustering = before;
    for (int i = first; i < scale.k(); i++) {
      clustering = phase(network, clustering, i);
    }
    finish(network, clustering);
  }

  /** Makes level i from level i - 1. */
  public Clustering phase(Network network, Clustering clustering, int i) {
    try (Scope local = network.scope()) {
      Links links = links(local, clustering, i);
      Selection.run(network, links, scale.power(i), successes(clustering, i));
      clustering
          .clusters()
          .forEach(
              network,
              (vertex, clusterNode) -> {
                if (!clusterNode.stays()) {
                  leave(vertex, clusterNode, links, NONE);
                }
              });
    }
    Clustering next = clustering.advance(network);
    next.publishNames(network);
    return next;
  }

  /** Phase k, in which all leave. Of two clusters, the one with the smaller name adds the links. */
  public void finish(Network network, Clustering clustering) {
    try (Scope local = network.scope()) {
      Links links = links(local, clustering, scale.k());
      clustering
          .clusters()
          .forEach(
              network,
              (vertex, clusterNode) -> leave(vertex, clusterNode, links, clusterNode.name));
    }
  }

  private Links links(Network network, Clustering clustering, int i) {
    Links links = Links.choose(network, clustering);
    if (clustering.ofStars() && i > 1) {
      StarLinks.merge(network, links, successes(clustering, i - 1));
    }
    return links;
  }

  /**
   * Successful clusters mark disjoint sets of stars. In phase 1 a star may count twice, as two
   * stars can have an edge from either centre, and merging those would take too long.
   */
  private long successes(Clustering clustering, int i) {
    long linksOfAStar = clustering.ofStars() && i == 1 ? 2 : 1;
    return linksOfAStar * scale.size() / scale.power(i);
  }

  /** Gives up the cluster node's live edges for its links to the clusters above a name. */
  private static void leave(Vertex vertex, ClusterNode clusterNode, Links links, int above) {
    for (int port : clusterNode.ports) {
      vertex.remove(links.clustering().live(), port);
      if (vertex.has(links.outgoing(), port) && vertex.get(links.across(), port) > above) {
        vertex.add(links.clustering().spanner(), port);
      }
    }
  }
}
