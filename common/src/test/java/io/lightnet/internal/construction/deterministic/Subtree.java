package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.TreeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One of several {@link EdgeDisjointTrees}, read off the vertices of a run in this JVM.
 *
 * @param vertices all of its vertices, the root first
 * @param members those whose first node is in it
 * @param edges its edges, each as its two ends in ascending order
 * @param nodes its nodes, in the order of the vertices
 */
record Subtree<N extends TreeNode>(
    List<Integer> vertices,
    List<Integer> members,
    List<List<Integer>> edges,
    List<N> nodes,
    int height) {
  private record Place<N>(N node, int vertex, boolean first, List<Integer> children) {}

  /** Reads all trees, and checks that parents and children agree and that no edge is shared. */
  static <N extends TreeNode> List<Subtree<N>> read(Network network, EdgeDisjointTrees<N> trees) {
    List<Place<N>> roots = new ArrayList<>();
    Map<List<Integer>, Place<N>> belowEdge = new HashMap<>();
    network.forEach(
        vertex -> {
          for (N node : trees.at(vertex)) {
            List<Integer> children = new ArrayList<>();
            trees.forEachChild(vertex, node, port -> children.add(vertex.neighbour(port)));
            Place<N> place = new Place<>(node, vertex.id(), node == trees.first(vertex), children);
            if (node.isRoot()) {
              roots.add(place);
            } else {
              belowEdge.put(List.of(vertex.neighbour(node.parent), vertex.id()), place);
            }
          }
        });
    List<Subtree<N>> all = roots.stream().map(root -> walk(root, belowEdge)).toList();
    assertThat(belowEdge).as("nodes that no root reaches").isEmpty();
    assertThat(all.stream().flatMap(tree -> tree.edges.stream())).doesNotHaveDuplicates();
    return all;
  }

  private static <N extends TreeNode> Subtree<N> walk(
      Place<N> root, Map<List<Integer>, Place<N>> belowEdge) {
    List<Place<N>> places = new ArrayList<>();
    List<List<Integer>> edges = new ArrayList<>();
    int height = -1;
    for (List<Place<N>> level = List.of(root); !level.isEmpty(); height++) {
      places.addAll(level);
      List<Place<N>> next = new ArrayList<>();
      for (Place<N> place : level) {
        for (int child : place.children) {
          next.add(Objects.requireNonNull(belowEdge.remove(List.of(place.vertex, child))));
          edges.add(List.of(Math.min(place.vertex, child), Math.max(place.vertex, child)));
        }
      }
      level = next;
    }
    return new Subtree<>(
        places.stream().map(Place::vertex).toList(),
        places.stream().filter(Place::first).map(Place::vertex).toList(),
        edges,
        places.stream().map(Place::node).toList(),
        height);
  }

  int root() {
    return vertices.get(0);
  }
}
