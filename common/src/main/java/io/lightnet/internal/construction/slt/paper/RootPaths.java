package io.lightnet.internal.construction.slt.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.FragmentTree;
import io.lightnet.internal.protocol.mst.Fragments;
import org.jspecify.annotations.Nullable;

/**
 * Adds paths of a spanning forest, from chosen vertices up to their roots, to a subgraph. However
 * deep the forest is, that takes O(sqrt n + D) rounds, times logarithms.
 */
public final class RootPaths {
  private static final MessageType CHILD = new MessageType(0);

  private final Network network;
  private final BfsTree bfs;
  private final IntVar parent;
  private final int root;
  private final PortSet subgraph;

  private @Nullable FragmentTree fragments;

  /** Takes a forest that is rooted at the given vertex, and elsewhere at the leaders. */
  public RootPaths(Network network, BfsTree bfs, IntVar parent, int root, PortSet subgraph) {
    this.network = network;
    this.bfs = bfs;
    this.parent = parent;
    this.root = root;
    this.subgraph = subgraph;
  }

  /** Section 4.2: the forest's fragments find the vertices with a chosen one in their subtree. */
  public void addByFragments(Flag chosen) {
    if (fragments == null) {
      try (Scope local = network.scope()) {
        PortSet edges = local.newPortSet();
        addParentEdges(vertex -> true, edges);
        fragments = FragmentTree.root(network, bfs, edges, Fragments.grow(network, edges), root);
      }
    }
    try (Scope local = network.scope()) {
      LongVar below = local.newLong(0);
      network.forEach(chosen, vertex -> vertex.set(below, 1));
      fragments.sumUp(network, below);
      addParentEdges(vertex -> vertex.get(below) > 0, subgraph);
    }
  }

  /** Whether the forest has been cut into fragments, which later paths can use at little cost. */
  public boolean hasFragments() {
    return fragments != null;
  }

  /** The network on which the paths are added. */
  public Network network() {
    return network;
  }

  /** Each vertex's port to its parent in the forest. */
  public IntVar parent() {
    return parent;
  }

  /** The subgraph, at both ends. */
  public PortSet subgraph() {
    return subgraph;
  }

  private void addParentEdges(Local.Test test, PortSet edges) {
    IntVar up = parent;
    network.exchange(
        "RootPaths.parentEdges",
        null,
        vertex -> {
          if (vertex.get(up) != NONE && test.at(vertex)) {
            vertex.add(edges, vertex.get(up));
            vertex.send(vertex.get(up), CHILD);
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.add(edges, inbox.port());
          }
        });
  }
}
