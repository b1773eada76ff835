package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.clustering.ClusterNode;
import io.lightnet.internal.protocol.clustering.Clustering;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A copy of one level of a clustering in which each vertex has one cluster node at most.
 *
 * @param clusters each cluster's vertices, by its centre
 * @param groups each group's centres, by its name
 * @param groupOf each clustered vertex's group
 * @param starOf each clustered vertex's star
 * @param live the live edges between different clusters
 */
record Level(
    Map<Integer, List<Integer>> clusters,
    Map<Integer, List<Integer>> groups,
    Map<Integer, Integer> groupOf,
    Map<Integer, Integer> starOf,
    GraphPart live,
    GraphPart spanner) {

  /** Reads a level, and checks (P2): the spanner holds a tree of the given height for a cluster. */
  static Level read(Network network, Clustering clustering, int height) {
    GraphPart spanner = edges(network, clustering.spanner());
    Set<List<Integer>> kept = pairs(spanner);
    Map<Integer, List<Integer>> clusters = new HashMap<>();
    Map<Integer, List<Integer>> groups = new HashMap<>();
    Map<Integer, Integer> groupOf = new HashMap<>();
    Map<Integer, Integer> clusterOf = new HashMap<>();
    for (Subtree<ClusterNode> tree : Subtree.read(network, clustering.clusters())) {
      ClusterNode centre = tree.nodes().get(0);
      if (centre.clustered) {
        assertThat(tree.height()).isLessThanOrEqualTo(height);
        assertThat(kept.containsAll(tree.edges())).isTrue();
        assertThat(tree.nodes())
            .allMatch(s -> s.clustered && s.name == tree.root() && s.group == centre.group);
        clusters.put(tree.root(), tree.vertices());
        groups.computeIfAbsent(centre.group, name -> new ArrayList<>()).add(tree.root());
        tree.vertices().forEach(vertex -> groupOf.put(vertex, centre.group));
        tree.vertices().forEach(vertex -> clusterOf.put(vertex, tree.root()));
      }
    }
    Map<Integer, Integer> starOf = new HashMap<>();
    clustering
        .clusters()
        .forEach(
            network,
            (vertex, clusterNode) ->
                starOf.put(
                    vertex.id(),
                    clusterNode.isLeaf() ? vertex.neighbour(clusterNode.home) : vertex.id()));
    EdgeList live = new EdgeList();
    edges(network, clustering.live())
        .forEachEdge(
            (u, v, weight) -> {
              if (clusterOf.containsKey(u)
                  && clusterOf.containsKey(v)
                  && !clusterOf.get(u).equals(clusterOf.get(v))) {
                live.accept(u, v, weight);
              }
            });
    return new Level(
        clusters, groups, groupOf, starOf, live.toGraph(network.vertexCount()), spanner);
  }

  /** The edges that either end holds. */
  static GraphPart edges(Network network, PortSet set) {
    EdgeList edges = new EdgeList();
    network.forEach(
        vertex ->
            Flooding.toAll(
                vertex, set, port -> edges.accept(vertex.id(), vertex.neighbour(port), 1)));
    return edges.toGraph(network.vertexCount());
  }

  static Set<List<Integer>> pairs(GraphPart graph) {
    Set<List<Integer>> pairs = new HashSet<>();
    graph.forEachEdge((u, v, weight) -> pairs.add(List.of(u, v)));
    return pairs;
  }

  int size(int group) {
    return groups.get(group).stream().mapToInt(centre -> clusters.get(centre).size()).sum();
  }

  /**
   * The centres that a sequential greedy choice keeps: it takes the group with the largest
   * (unmarked degree rounded down to a power of two, name) among those whose degree reaches the
   * threshold.
   *
   * @param distinct whether a star counts once for a group, and not once for each edge
   */
  Set<Integer> greedyCentres(int threshold, boolean distinct) {
    Map<Integer, Collection<Integer>> neighbours = new HashMap<>();
    groups.keySet().forEach(g -> neighbours.put(g, distinct ? new HashSet<>() : new ArrayList<>()));
    live.forEachEdge(
        (u, v, weight) -> {
          neighbours.get(groupOf.get(u)).add(starOf.get(v));
          neighbours.get(groupOf.get(v)).add(starOf.get(u));
        });
    Set<Integer> centres = new HashSet<>();
    Comparator<Integer> order =
        Comparator.comparingInt(group -> Integer.highestOneBit(neighbours.get(group).size()));
    while (true) {
      neighbours.values().removeIf(stars -> stars.size() < threshold);
      if (neighbours.isEmpty()) {
        return centres;
      }
      int best = Collections.max(neighbours.keySet(), order.thenComparingInt(group -> group));
      centres.addAll(groups.get(best));
      Set<Integer> marked = new HashSet<>(neighbours.remove(best));
      neighbours.values().forEach(stars -> stars.removeIf(marked::contains));
    }
  }
}
