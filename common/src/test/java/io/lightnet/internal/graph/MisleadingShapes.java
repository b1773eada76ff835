package io.lightnet.internal.graph;

import io.lightnet.internal.generate.Family;
import java.util.Random;

/** Graphs on which a filter that looks only nearby keeps far more than the greedy spanner. */
public final class MisleadingShapes {
  private MisleadingShapes() {}

  /**
   * A path of unit edges, with 25 leaves on every 12th vertex, under a hub with heavy spokes. One
   * spoke is enough, but the leaves stop each search along the path.
   */
  public static GraphPart comb(int spokes) {
    EdgeList edges = new EdgeList();
    int path = spokes + spokes / 50;
    int next = path;
    for (int v = 0; v < path; v++) {
      if (v > 0) {
        edges.accept(v - 1, v, 1);
      }
      for (int leaf = 0; v % 12 == 0 && leaf < 25; leaf++) {
        edges.accept(v, next++, 1);
      }
    }
    for (int v = 0; v < spokes; v++) {
      edges.accept(v, next, 10.0 * spokes);
    }
    return TestGraphs.shuffled(edges.toGraph(next + 1), 1);
  }

  /** Half of the pairs between two sides, with unit weights. No degree stands out. */
  public static GraphPart ratings(int side, long seed) {
    Random random = new Random(seed);
    EdgeList edges = new EdgeList();
    for (int pair = 0; pair < side * side; pair++) {
      if (random.nextBoolean()) {
        edges.accept(pair / side, side + pair % side, 1);
      }
    }
    return TestGraphs.shuffled(edges.toGraph(2 * side), seed);
  }

  /** Two geometric graphs, and between them an edge that outweighs all others. */
  public static GraphPart bridged(int vertices) {
    EdgeList edges = new EdgeList();
    int half = vertices / 2;
    TestGraphs.disjoint(Family.GEOMETRIC.graph(half, 16, 1), Family.GEOMETRIC.graph(half, 16, 2))
        .forEachEdge(edges);
    edges.accept(0, half, 1e6);
    return TestGraphs.shuffled(edges.toGraph(2 * half), 1);
  }

  /** A geometric graph with a twin at distance 0 for each vertex, so no first edge has weight. */
  public static GraphPart twins(int pairs) {
    EdgeList edges = new EdgeList();
    Family.GEOMETRIC.graph(pairs, 16, 1).forEachEdge(edges);
    for (int u = 0; u < pairs; u++) {
      edges.accept(u, pairs + u, 0);
    }
    return edges.toGraph(2 * pairs);
  }
}
