package io.lightnet.internal.construction.deterministic;

import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import java.util.Random;

/** Unweighted graphs on which the deterministic spanners take their different branches. */
public final class Shapes {
  private Shapes() {}

  /** The edges between even and odd ids. */
  public static GraphPart evenToOdd(GraphPart graph) {
    EdgeList edges = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          if (u % 2 != v % 2) {
            edges.accept(u, v, weight);
          }
        });
    return edges.toGraph(graph.vertexCount());
  }

  /** Vertex v becomes 2v and 2v + 1, and each edge two edges between even and odd ids. */
  static GraphPart doubleCover(GraphPart graph) {
    EdgeList edges = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          edges.accept(2 * u, 2 * v + 1, weight);
          edges.accept(2 * v, 2 * u + 1, weight);
        });
    return edges.toGraph(2 * graph.vertexCount());
  }

  /** The ids below {@code centres} on one side; each other vertex draws some neighbours there. */
  static GraphPart unbalanced(int centres, int leaves, int draws, int window, long seed) {
    Random random = new Random(seed);
    EdgeList edges = new EdgeList();
    for (int leaf = centres; leaf < centres + leaves; leaf++) {
      int around = random.nextInt(centres);
      for (int i = random.nextInt(draws); i >= 0; i--) {
        edges.accept(leaf, (around + random.nextInt(window)) % centres, 1);
      }
    }
    return edges.toGraph(centres + leaves);
  }
}
