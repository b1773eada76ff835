package io.lightnet.internal.construction.slt;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.graph.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShallowLightTreeTest {
  private static final GraphPart GEOMETRIC = Family.GEOMETRIC.graph(3000, 16, 1);
  private static final GraphPart COMPLETE = Family.COMPLETE.graph(300, 0, 2);

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5})
  void tunedIsCloseToKryOnEuclideanGraphs(double epsilon) {
    assertCloseToKry(GEOMETRIC, epsilon);
    assertCloseToKry(COMPLETE, epsilon);
    assertCloseToKry(horseshoe(), epsilon);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5})
  void tunedIsCloseToKryOnRoads(double epsilon) {
    assertCloseToKry(PublicGraphs.delaware(), epsilon);
  }

  /** Theorem 1 is deterministic. */
  @ParameterizedTest
  @ValueSource(strings = {"--epsilon 0.2", "--root 5 --lightness 1.1"})
  void thePapersTreeAndItsCountsAreTheSameForEverySeed(String goal) {
    Harness.Row row = Harness.row("slt --variant paper " + goal);
    assertThat(row.run(GEOMETRIC, 2)).usingRecursiveComparison().isEqualTo(row.run(GEOMETRIC, 1));
  }

  @Test
  void tunedIsNeverHeavierThanThePapers() {
    TestGraphs.zoo()
        .forEach(
            (name, graph) ->
                assertThat(weight(graph, "slt --epsilon 0.2"))
                    .as(name)
                    .isLessThanOrEqualTo(
                        weight(graph, "slt --epsilon 0.2 --variant paper") * (1 + 1e-12)));
  }

  @Test
  void aGivenLightnessIsKeptAndTunedSpendsItOnStretch() {
    for (GraphPart graph : List.of(GEOMETRIC, COMPLETE)) {
      GraphPart paper = tree(graph, "slt --root 0 --lightness 1.1 --variant paper").subgraph();
      GraphPart tuned = tree(graph, "slt --root 0 --lightness 1.1").subgraph();
      double limit = 1.1 * Oracle.mstWeight(graph);
      assertThat(TestGraphs.weight(paper)).isLessThanOrEqualTo(limit);
      assertThat(TestGraphs.weight(tuned)).isLessThanOrEqualTo(limit);
      assertThat(rootStretch(graph, tuned)).isLessThan(rootStretch(graph, paper));
    }
  }

  /** The MST is one long path, and the shortest paths are a star: both are far off the curve. */
  @ParameterizedTest
  @ValueSource(strings = {"--epsilon 0.5", "--lightness 1.5", "--lightness 20"})
  void thePapersTreeBalancesAPathAgainstAStar(String goal) {
    EdgeList edges = new EdgeList();
    for (int v = 1; v < 5000; v++) {
      edges.accept(v - 1, v, 1);
      edges.accept(0, v, 60);
    }
    GraphPart graph = edges.toGraph(5000);
    double weight = weight(graph, "slt --root 0 --variant paper " + goal);
    assertThat(weight).isGreaterThan(Oracle.mstWeight(graph));
  }

  @Test
  void pathsTooLongToClimbAreMarkedByFragments() {
    // A ring whose heaviest edge lies far from the root, so that the vertices behind it buy a path
    // of 1,500 hops.
    EdgeList edges = new EdgeList();
    for (int v = 0; v < 4000; v++) {
      edges.accept(v, (v + 1) % 4000, v == 1500 ? 2 : 1);
    }
    GraphPart ring = edges.toGraph(4000);
    for (String variant : List.of("tuned", "paper")) {
      GraphPart tree = tree(ring, "slt --root 0 --epsilon 0.1 --variant " + variant).subgraph();
      assertThat(rootStretch(ring, tree)).isLessThanOrEqualTo(1.1);
    }
  }

  /** Points along a U with the root in a corner, so that the far leg needs a chain of purchases. */
  private static GraphPart horseshoe() {
    List<int[]> points = new ArrayList<>();
    IntStream.range(0, 125).forEach(x -> points.add(new int[] {x, 0}));
    IntStream.range(0, 125).forEach(x -> points.add(new int[] {x, 25}));
    IntStream.range(1, 25).forEach(y -> points.add(new int[] {0, y}));
    EdgeList edges = new EdgeList();
    for (int u = 0; u < points.size(); u++) {
      for (int v = 0; v < u; v++) {
        int[] a = points.get(u);
        int[] b = points.get(v);
        edges.accept(u, v, Math.hypot(a[0] - b[0], a[1] - b[1]));
      }
    }
    return edges.toGraph(points.size());
  }

  private static void assertCloseToKry(GraphPart graph, double epsilon) {
    ResultPart tree = tree(graph, "slt --root 0 --epsilon " + epsilon);
    int[] roots =
        IntStream.range(0, graph.size()).filter(v -> tree.rows().vertex(v, 2) < 0).toArray();
    assertThat(TestGraphs.weight(tree.subgraph()))
        .isLessThanOrEqualTo(1.5 * KryTree.weight(graph, roots, 1 + epsilon));
  }

  private static double rootStretch(GraphPart graph, GraphPart tree) {
    double[] before = Oracle.distances(graph, 0);
    double[] after = Oracle.distances(tree, 0);
    return IntStream.range(1, graph.size())
        .filter(v -> Double.isFinite(before[v]))
        .mapToDouble(v -> after[v] / before[v])
        .max()
        .orElseThrow();
  }

  private static double weight(GraphPart graph, String command) {
    return TestGraphs.weight(tree(graph, command).subgraph());
  }

  private static ResultPart tree(GraphPart graph, String command) {
    Harness.Row row = Harness.row(command);
    InProcess.Finished run = row.run(graph, 1);
    assertThat(Harness.verify(row.create(graph), graph, run, 1).violation()).as(command).isNull();
    return run.result();
  }
}
