package io.lightnet.internal.construction.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GreedySpannerTest {
  @ParameterizedTest
  @CsvSource({
    "geometric,3000,16,2",
    "random,800,20,2",
    "random,500,12,3",
    "complete,120,0,2",
    "power-law,600,10,1"
  })
  void equalsJgraphtWhenWeightsAreDistinct(String family, int n, double degree, int k) {
    GraphPart graph = Family.named(family).graph(n, degree, 1);

    assertThat(TestGraphs.edges(new Greedy(2 * k - 1, Greedy.Ties.NAME).build(graph)))
        .hasSizeLessThan(TestGraphs.edgeCount(graph))
        .isEqualTo(TestGraphs.edges(Oracle.greedy(graph, k)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 3, 4.5})
  void followsOurEdgeOrderThroughTies(double stretch) {
    for (GraphPart graph : TestGraphs.zoo().values()) {
      assertThat(TestGraphs.edges(new Greedy(stretch, Greedy.Ties.NAME).build(graph)))
          .isEqualTo(plainGreedy(graph, stretch, Comparator.naturalOrder()));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void takesTiesHubsFirstIfAsked(double stretch) {
    for (GraphPart graph : TestGraphs.zoo().values()) {
      Comparator<Integer> byDegree =
          Comparator.comparing(id -> graph.firstArc(id) - graph.endArc(id));

      assertThat(TestGraphs.edges(new Greedy(stretch, Greedy.Ties.DEGREE).build(graph)))
          .isEqualTo(plainGreedy(graph, stretch, byDegree.thenComparing(id -> id)));
    }
  }

  /** Path vertex i is within n + i - j of the hub through the last spoke j. */
  @ParameterizedTest
  @CsvSource({"4.5,1", "1.125,8", "1.0009765625,1017"})
  void theFanKeepsASpokeWhereverTheSlackRunsOut(double stretch, int spokes) {
    int n = 1 << 17;

    assertThat(
            TestGraphs.edgeCount(
                new Greedy(stretch, Greedy.Ties.NAME).build(Family.FAN.graph(n, 0, 1))))
        .isEqualTo(n - 2 + spokes);
  }

  /** One call of JGraphT's Dijkstra for each edge, with ties by an order of the vertices. */
  private static List<String> plainGreedy(
      GraphPart graph, double stretch, Comparator<Integer> ties) {
    record Edge(int u, int v, double weight) {}
    List<Edge> edges = new ArrayList<>();
    graph.forEachEdge(
        (u, v, weight) ->
            edges.add(ties.compare(u, v) < 0 ? new Edge(u, v, weight) : new Edge(v, u, weight)));
    edges.sort(
        Comparator.comparing(Edge::weight)
            .thenComparing(Edge::u, ties)
            .thenComparing(Edge::v, ties));
    var spanner = TestGraphs.toJgrapht(TestGraphs.of(graph.size()));
    EdgeList kept = new EdgeList();
    for (Edge e : edges) {
      if (new DijkstraShortestPath<>(spanner).getPathWeight(e.u, e.v) > stretch * e.weight) {
        spanner.setEdgeWeight(spanner.addEdge(e.u, e.v), e.weight);
        kept.accept(e.u, e.v, e.weight);
      }
    }
    return TestGraphs.edges(kept.toGraph(graph.size()));
  }
}
