package io.lightnet.internal.construction.additive.paper;

import static io.lightnet.congest.Vertex.NONE;
import static io.lightnet.internal.graph.UnitGraphs.FAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.additive.AdditiveSix;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdditiveSixTest {
  private static final int HOP = 1 << 20;
  private static final double CENTRES = 0.15;

  @Test
  void boughtPathsBringTheSurplusDownToSix() {
    GraphPart graph = UnitGraphs.geometric(500, 30, 1);
    double probability = AlgorithmSixAp.centreProbability(graph.vertexCount());
    assertThat(surplus(graph, clustered(graph, probability, 0, new int[500]))).isGreaterThan(6);
    for (int seed = 1; seed <= 5; seed++) {
      GraphPart spanner = InProcess.run(graph, new AdditiveSix(false, 1), seed).result().subgraph();
      assertThat(surplus(graph, spanner)).isBetween(1, 6);
      assertThat(spanner.arcCount()).isLessThan(graph.arcCount() / 2);
    }
  }

  /** The path with the fewest missing edges, which lemma 11 picks, would be too long for this. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 1000})
  void eachPairOfCentresGetsTheShortestPathWithinTheBudget(int budget) {
    GraphPart graph = UnitGraphs.geometric(300, 14, 2);
    int n = graph.vertexCount();
    int[] centreOf = new int[n];
    GraphPart stars = clustered(graph, CENTRES, 0, centreOf);
    GraphPart spanner = clustered(graph, CENTRES, budget, centreOf);
    GraphPart priced = pricedByMissingEdges(graph, stars);
    int[] centres = IntStream.range(0, n).filter(v -> centreOf[v] == v).toArray();
    long mostBought = 0;
    for (int from : centres) {
      double[] cost = Oracle.distances(priced, from);
      int[] inSpanner = UnitGraphs.hops(spanner, from, FAR);
      for (int to : centres) {
        List<Integer> cluster =
            IntStream.range(0, n).filter(v -> centreOf[v] == to).boxed().toList();
        double best =
            cluster.stream()
                .mapToDouble(v -> cost[v])
                .filter(c -> c % HOP < budget)
                .min()
                .orElse(Double.NaN);
        if (!Double.isNaN(best)) {
          assertThat(cluster).anyMatch(v -> inSpanner[v] <= best / HOP);
          mostBought += (long) best % HOP;
        }
      }
    }
    long bought = TestGraphs.edgeCount(spanner) - TestGraphs.edgeCount(stars);
    assertThat(bought).isBetween(1L, mostBought);
  }

  @Test
  void clusteringKeepsTheStarsAndAllEdgesOfTheUnclustered() {
    GraphPart graph = UnitGraphs.random(200, 10, 3);
    int[] centreOf = new int[200];
    GraphPart stars = clustered(graph, CENTRES, 0, centreOf);
    EdgeList expected = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          assertThat(centreOf[u] == NONE && centreOf[v] == v).isFalse();
          if (centreOf[u] == NONE || centreOf[v] == NONE || centreOf[u] == v || centreOf[v] == u) {
            expected.accept(u, v, weight);
          }
        });
    assertThat(centreOf).contains(NONE);
    assertThat(TestGraphs.edges(stars)).isEqualTo(TestGraphs.edges(expected.toGraph(200)));
  }

  @Test
  void theEstimateGrowsWithThePowerFiveThirds() {
    assertThat(new AdditiveSix(false, 1).stateBytes(10_000, 300_000)).isBetween(1e8, 1e9);
    assertThat(new AdditiveSix(false, 1).stateBytes(1_000_000, 8_000_000)).isGreaterThan(1e11);
  }

  /** Runs with one budget for all centres, and notes each vertex's centre. */
  private static GraphPart clustered(
      GraphPart graph, double probability, int budget, int[] centreOf) {
    return InProcess.run(
            graph,
            network -> {
              StarClustering clustering = StarClustering.sample(network, probability);
              network.forEach(
                  vertex -> {
                    int port = vertex.get(clustering.centrePort());
                    int own = vertex.is(clustering.centres()) ? vertex.id() : NONE;
                    centreOf[vertex.id()] = port == NONE ? own : vertex.neighbour(port);
                  });
              AlgorithmSixAp.buyPaths(network, clustering, network.newInt(budget));
              return Outcome.of(clustering.edges());
            },
            1)
        .result()
        .subgraph();
  }

  private static GraphPart pricedByMissingEdges(GraphPart graph, GraphPart kept) {
    Set<List<Integer>> free = new HashSet<>();
    kept.forEachEdge((u, v, weight) -> free.add(List.of(u, v)));
    EdgeList priced = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> priced.accept(u, v, free.contains(List.of(u, v)) ? HOP : HOP + 1));
    return priced.toGraph(graph.vertexCount());
  }

  private static int surplus(GraphPart graph, GraphPart spanner) {
    return (int) UnitGraphs.surplus(graph, spanner, 1);
  }
}
