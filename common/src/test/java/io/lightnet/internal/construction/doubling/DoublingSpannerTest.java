package io.lightnet.internal.construction.doubling;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.doubling.paper.NetPaths;
import io.lightnet.internal.construction.doubling.paper.ScaleStep;
import io.lightnet.internal.construction.doubling.paper.Scales;
import io.lightnet.internal.construction.doubling.tuned.FilterFirst;
import io.lightnet.internal.construction.doubling.tuned.Landmarks;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.HardShapes;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.graph.SortedEdges;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.paths.PathMethod;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.junit.jupiter.api.Test;

class DoublingSpannerTest {
  private static final DoublingSpanner TUNED =
      new DoublingSpanner(0.5, true, PathMethod.BELLMAN_FORD);
  private static final DoublingSpanner PAPER =
      new DoublingSpanner(0.5, false, PathMethod.BELLMAN_FORD);

  /** The figures are the greedy spanner's lightness at stretch 1.5, and the MST's weight. */
  @Test
  void tunedIsCloseToGreedyOnPublicGraphs() {
    assertThat(weight(PublicGraphs.pr1002(), TUNED)).isLessThan(1.03 * 3.04 * 224_179);
    assertThat(weight(PublicGraphs.world666(), TUNED)).isLessThan(1.03 * 3.23 * 255_251);
  }

  @Test
  void tunedIsCloseToGreedyOnAGeometricGraph() {
    GraphPart graph = Family.GEOMETRIC.graph(2000, 24, 1);
    assertThat(weight(graph, TUNED)).isLessThan(1.03 * greedyWeight(graph, 1.5));
  }

  /** JGraphT's distances, for the filter and for the fallback. */
  @Test
  void allPairsAreWithinTheStretch() {
    for (int seed = 0; seed < 24; seed++) {
      GraphPart graph =
          seed % 2 == 0
              ? Family.GEOMETRIC.graph(60 + seed, 20, seed)
              : HardShapes.values()[seed / 2 % 6].weighted(200 + seed);
      FilterFirst method = new FilterFirst(0.1 + seed % 5 * 0.2, PathMethod.BELLMAN_FORD, 100);
      var before = new FloydWarshallShortestPaths<>(TestGraphs.toJgrapht(graph));
      for (double lightness : new double[] {0.1, 100}) {
        InProcess.Finished run =
            InProcess.run(graph, network -> method.buildWithin(network, lightness), seed);
        assertThat(run.summary().facts()).containsEntry("fallback", lightness < 1 ? 1 : 0);
        var after = new FloydWarshallShortestPaths<>(TestGraphs.toJgrapht(run.result().subgraph()));
        for (int u = 0; u < graph.size(); u++) {
          for (int v = 0; v < u; v++) {
            assertThat(after.getPathWeight(u, v))
                .isLessThanOrEqualTo((1 + method.epsilon() + 1e-12) * before.getPathWeight(u, v));
          }
        }
      }
    }
  }

  @Test
  void theClosingCheckHoldsTheFilterToItsLightness() {
    GraphPart graph = Family.GEOMETRIC.graph(500, 24, 1);
    double mst = TestGraphs.weight(Harness.row("mst").run(graph, 1).result().subgraph());
    double lightness = weight(graph, TUNED) / mst;
    FilterFirst method = new FilterFirst(0.5, PathMethod.BELLMAN_FORD, 500);
    InProcess.Finished within =
        InProcess.run(graph, network -> method.buildWithin(network, 1.02 * lightness), 1);
    InProcess.Finished above =
        InProcess.run(graph, network -> method.buildWithin(network, 0.98 * lightness), 1);
    assertThat(within.summary().facts()).containsEntry("fallback", 0);
    assertThat(above.summary().facts()).containsEntry("fallback", 1);
    assertThat(TestGraphs.weight(above.result().subgraph())).isLessThan(1.25 * lightness * mst);
  }

  @Test
  void wideWeightsNeedNoScales() {
    RunSummary run = InProcess.run(HardShapes.WIDE_WEIGHTS.graph(41_000), TUNED, 1).summary();
    assertThat(run.facts()).containsEntry("fallback", 0);
    assertThat(run.count().rounds()).isLessThan(100_000);
  }

  @Test
  void theEstimateFitsASmallGridAndMillionsOfPoints() {
    assertThat(TUNED.bytesFor(91 * 91, 2 * 91 * 90)).isLessThan(1e8);
    assertThat(TUNED.bytesFor(1_900_000, 8_600_000)).isLessThan(5e9);
  }

  @Test
  void thePapersStepDropsTheEdgesBetweenFarClusters() {
    Random random = new Random(2);
    double[] xs =
        IntStream.range(0, 120).mapToDouble(v -> v % 4 * 1000 + random.nextDouble()).toArray();
    double[] ys = random.doubles(120).toArray();
    EdgeList edges = new EdgeList();
    for (int u = 0; u < 120; u++) {
      for (int v = 0; v < u; v++) {
        edges.accept(u, v, Math.hypot(xs[u] - xs[v], ys[u] - ys[v]));
      }
    }
    GraphPart graph = edges.toGraph(120);
    assertThat(weight(graph, PAPER)).isLessThan(TestGraphs.weight(graph) / 50);
  }

  @Test
  void aHighDimensionCostsEdgesButNotStretch() {
    GraphPart graph = Family.RANDOM.graph(400, 30, 3);
    for (DoublingSpanner spanner : List.of(TUNED, PAPER)) {
      ScaleStep step =
          spanner.tuned() ? new Landmarks.Step(spanner.epsilon()) : new NetPaths(spanner.epsilon());
      InProcess.Finished run =
          InProcess.run(graph, network -> new Scales(step, spanner.method()).build(network, 20), 1);
      assertThat(run.summary().facts().get("crowdedScales").intValue()).isPositive();
      assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
      assertThat(TestGraphs.weight(run.result().subgraph()))
          .isGreaterThanOrEqualTo(weight(graph, TUNED));
    }
  }

  @Test
  void theSmallestWeightsKeepTheirStretch() {
    // 1.05 times 33 units rounds up to 35 units.
    double unit = Double.MIN_VALUE;
    GraphPart graph = TestGraphs.of(3, 0, 1, 17 * unit, 1, 2, 18 * unit, 0, 2, 33 * unit);
    DoublingSpanner spanner = new DoublingSpanner(0.05, true, PathMethod.BELLMAN_FORD);
    assertThat(TestGraphs.edgeCount(InProcess.run(graph, spanner, 1).result().subgraph()))
        .isEqualTo(3);
  }

  private static double weight(GraphPart graph, DoublingSpanner spanner) {
    InProcess.Finished run = InProcess.run(graph, spanner, 1);
    assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
    assertThat(run.summary().facts()).containsEntry("crowdedScales", 0);
    return TestGraphs.weight(run.result().subgraph());
  }

  private static double greedyWeight(GraphPart graph, double stretch) {
    var kept = TestGraphs.toJgrapht(TestGraphs.of(graph.size()));
    SortedEdges edges = SortedEdges.of(graph);
    double weight = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      var search = new DijkstraShortestPath<>(kept, stretch * edges.weight(edge));
      if (search.getPath(edges.u(edge), edges.v(edge)) == null) {
        kept.setEdgeWeight(kept.addEdge(edges.u(edge), edges.v(edge)), edges.weight(edge));
        weight += edges.weight(edge);
      }
    }
    return weight;
  }
}
