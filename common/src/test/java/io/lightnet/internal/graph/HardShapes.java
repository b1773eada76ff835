package io.lightnet.internal.graph;

import io.lightnet.internal.generate.Family;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Families on which a protocol is easily quadratic, by their number of edges. */
public enum HardShapes {
  PATH(edges -> joined(edges + 1, v -> new int[] {v - 1})),
  STAR(edges -> joined(edges + 1, v -> new int[] {0})),
  TWO_HUBS(edges -> joined(edges / 2 + 2, v -> v < 2 ? new int[0] : new int[] {0, 1})),
  DENSE_BIPARTITE(HardShapes::completeBipartite),
  SMALL_COMPONENTS(edges -> joined(edges / 2, v -> IntStream.range(v - v % 5, v).toArray())),
  WIDE_WEIGHTS(edges -> Family.GEOMETRIC.graph(edges / 5, 10, 1));

  private final IntFunction<GraphPart> shape;

  HardShapes(IntFunction<GraphPart> shape) {
    this.shape = shape;
  }

  /** The graph under shuffled ids, with weights of 1; the wide ones are from 1e-9 to 1e12. */
  public GraphPart graph(int edges) {
    Random random = new Random(1);
    GraphPart graph = TestGraphs.shuffled(shape.apply(edges), 1);
    return this == WIDE_WEIGHTS
        ? TestGraphs.reweigh(graph, () -> Math.pow(10, 21 * random.nextDouble() - 9))
        : graph;
  }

  /** The same with weights from 1 to 10 in place of 1. */
  public GraphPart weighted(int edges) {
    Random random = new Random(1);
    return this == WIDE_WEIGHTS
        ? graph(edges)
        : TestGraphs.reweigh(graph(edges), () -> 1 + 9 * random.nextDouble());
  }

  private static GraphPart completeBipartite(int edges) {
    int side = (int) Math.sqrt(edges);
    return joined(2 * side, v -> IntStream.range(0, v < side ? 0 : side).toArray());
  }

  /** Joins each vertex but the first to some earlier ones. */
  private static GraphPart joined(int vertices, IntFunction<int[]> earlier) {
    EdgeList edges = new EdgeList();
    for (int v = 1; v < vertices; v++) {
      for (int u : earlier.apply(v)) {
        edges.accept(u, v, 1);
      }
    }
    return edges.toGraph(vertices);
  }
}
