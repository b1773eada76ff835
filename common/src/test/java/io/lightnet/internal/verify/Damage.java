package io.lightnet.internal.verify;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded changes to a result, most of which break its guarantee. */
public final class Damage {
  private Damage() {}

  /** Drops some edges, adds one of the input's, swaps one for another, or changes one cell. */
  public static ResultPart to(ResultPart result, GraphPart graph, long seed) {
    Random random = new Random(Hashing.mix(0, seed));
    Rows rows = result.rows();
    int kind = (int) (seed % (rows.size() == 0 ? 4 : 8));
    if (kind >= 4) {
      return new ResultPart(result.subgraph(), changeCell(rows, graph.vertexCount(), random));
    }
    List<double[]> edges = edgesOf(result.subgraph());
    Collections.shuffle(edges, random);
    int dropped = new int[] {1, 1 + edges.size() / 8, 0, 1}[kind];
    edges.subList(0, Math.min(edges.size(), dropped)).clear();
    List<double[]> all = edgesOf(graph);
    if (kind >= 2 && !all.isEmpty()) {
      edges.add(all.get(random.nextInt(all.size())));
    }
    double[] triples = edges.stream().flatMapToDouble(Arrays::stream).toArray();
    return new ResultPart(TestGraphs.of(graph.vertexCount(), triples), rows);
  }

  private static Rows changeCell(Rows rows, int vertexCount, Random random) {
    int row = random.nextInt(rows.size());
    int column = 1 + random.nextInt(rows.columns().size() - 1);
    long[] cells = rows.cells().clone();
    cells[row * rows.columns().size() + column] =
        switch (rows.columns().get(column).kind()) {
          case VERTEX -> random.nextInt(vertexCount + 1) - 1;
          case INTEGER -> rows.integer(row, column) + (random.nextBoolean() ? 1 : -1);
          case REAL ->
              Double.doubleToLongBits(rows.real(row, column) * (0.5 + random.nextDouble()));
        };
    return new Rows(rows.columns(), cells);
  }

  private static List<double[]> edgesOf(GraphPart graph) {
    List<double[]> edges = new ArrayList<>();
    graph.forEachEdge((u, v, weight) -> edges.add(new double[] {u, v, weight}));
    return edges;
  }
}
