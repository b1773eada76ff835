package io.lightnet.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.construction.spanner.tuned.LocalSpanner;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.SortedEdges;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.sync.Synchronizer;
import io.lightnet.internal.verify.Checks;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.StretchVerifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The constructions that start from required edges. */
class KeepTest {

  private static GraphPart requiring(GraphPart graph, GraphPart edges) {
    return graph.withMarks(null, graph.arcsAlsoIn(edges));
  }

  private static GraphPart someOf(GraphPart graph, double share) {
    Random random = new Random(3);
    EdgeList edges = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          if (random.nextDouble() < share) {
            edges.accept(u, v, weight);
          }
        });
    return edges.toGraph(graph.vertexCount());
  }

  private static GraphPart light(GraphPart graph, double stretch, long seed) {
    return Harness.row(
            "light-spanner --stretch " + stretch + (graph.required() == null ? "" : " --keep x"))
        .run(graph, seed)
        .result()
        .subgraph();
  }

  @Test
  void greedyAddsWhatTheTextbookDoes() {
    TestGraphs.zoo()
        .forEach(
            (name, graph) -> {
              GraphPart required = someOf(graph, 0.1);
              var expected = TestGraphs.toJgrapht(required);
              SortedEdges order = SortedEdges.of(graph);
              for (int edge = 0; edge < order.size(); edge++) {
                if (new DijkstraShortestPath<>(expected).getPathWeight(order.u(edge), order.v(edge))
                    > 2 * order.weight(edge)) {
                  expected.setEdgeWeight(
                      expected.addEdge(order.u(edge), order.v(edge)), order.weight(edge));
                }
              }
              GraphPart built = new Greedy(2, Greedy.Ties.NAME).build(requiring(graph, required));
              assertThat(TestGraphs.edgeCount(built)).as(name).isEqualTo(expected.edgeSet().size());
              built.forEachEdge(
                  (u, v, weight) -> assertThat(expected.containsEdge(u, v)).as(name).isTrue());
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.03, 0.3})
  void theLightSpannerKeepsThemAndAddsAboutAsLittleAsGreedy(double share) {
    TestGraphs.zoo()
        .forEach(
            (name, graph) -> {
              GraphPart required = someOf(graph, share);
              GraphPart marked = requiring(graph, required);
              GraphPart built = light(marked, 2, 1);
              assertThat(TestGraphs.edges(built)).as(name).containsAll(TestGraphs.edges(required));
              assertThat(Oracle.stretch(graph, built)).as(name).isLessThan(2 + 1e-9);
              int byGreedy =
                  TestGraphs.edgeCount(new Greedy(2, Greedy.Ties.NAME).build(marked))
                      - TestGraphs.edgeCount(required);
              assertThat(TestGraphs.edgeCount(built) - TestGraphs.edgeCount(required))
                  .as(name)
                  .isLessThanOrEqualTo(byGreedy * 5 / 4 + 3);
            });
  }

  @Test
  void nothingIsAddedToASpannerWhoeverBuiltIt() {
    Map<String, GraphPart> graphs = new LinkedHashMap<>(TestGraphs.zoo());
    // On these the filter's own tests miss witnesses.
    graphs.put("expander", Family.RANDOM.graph(4000, 30, 1));
    graphs.put("hubs", TestGraphs.unitWeights(Family.POWER_LAW.graph(4000, 16, 1)));
    graphs.put("long paths", Family.FAN.graph(3000, 0, 1));
    graphs.forEach(
        (name, graph) -> {
          for (double stretch : new double[] {1.5, 5}) {
            Greedy greedy = new Greedy(stretch, Greedy.Ties.NAME);
            for (GraphPart earlier : List.of(light(graph, stretch, 1), greedy.build(graph))) {
              GraphPart marked = requiring(graph, earlier);
              assertThat(TestGraphs.edges(light(marked, stretch, 2)))
                  .as(name)
                  .isEqualTo(TestGraphs.edges(earlier));
              assertThat(TestGraphs.edges(greedy.build(marked)))
                  .as(name)
                  .isEqualTo(TestGraphs.edges(earlier));
            }
          }
        });
  }

  @Test
  void aRequiredEdgeFarAboveAllOthersChangesNoBound() {
    EdgeList edges = new EdgeList();
    Family.GEOMETRIC.graph(200, 24, 1).forEachEdge(edges);
    edges.accept(0, 199, 1e200);
    GraphPart marked = requiring(edges.toGraph(200), TestGraphs.of(200, 0, 199, 1e200));
    InProcess.Finished run = Harness.row("light-spanner --keep x").run(marked, 1);
    assertThat(TestGraphs.edges(run.result().subgraph())).contains("0 199 1.0E200");
    assertThat(run.summary().facts()).containsEntry("fallback", 0);
  }

  @Test
  void thePapersSpannerAsTheLastResortHasThemToo() {
    GraphPart graph = Family.GEOMETRIC.graph(200, 24, 1);
    GraphPart required = someOf(graph, 0.2);
    InProcess.Finished run =
        InProcess.run(
            requiring(graph, required),
            network ->
                new LocalSpanner(
                        Parameters.of(2, 0.5),
                        Effort.NORMAL,
                        Synchronizer.of(network).requiredEdges())
                    .buildWithin(network, BfsTree.grow(network), 1e-3),
            1);
    assertThat(run.summary().facts())
        .containsEntry("fallback", 1)
        .doesNotContainKey("searchedShare");
    assertThat(TestGraphs.edges(run.result().subgraph())).containsAll(TestGraphs.edges(required));
  }

  @Test
  void everyEngineAndASimulationGiveOneResult() {
    GraphPart graph = TestGraphs.shuffled(Family.GEOMETRIC.graph(150, 16, 1), 1);
    GraphPart marked = requiring(graph, someOf(graph, 0.1));
    Harness.Row row = Harness.row("light-spanner --keep x");
    InProcess.Finished alone = row.run(marked, 1);
    for (InProcess.Finished other :
        List.of(
            InProcess.run(marked, row.create(marked), 1, 3, Progress.SILENT),
            IsolatedRun.run(marked, row.create(marked), 1),
            row.with("--synchronization simulate").run(marked, 1))) {
      assertThat(TestGraphs.edges(other.result().subgraph()))
          .isEqualTo(TestGraphs.edges(alone.result().subgraph()));
    }
  }

  @Test
  void aResultWithoutOneOfThemIsRejected() {
    GraphPart graph = TestGraphs.of(3, 0, 1, 1, 1, 2, 1, 0, 2, 2);
    GraphPart marked = requiring(graph, TestGraphs.of(3, 0, 2, 2));
    Finding finding =
        Checks.of(marked, TestGraphs.without(graph, 0, 2)).in(2).findingOf(new StretchVerifier(2));
    assertThat(finding.violation().text(Integer::toString))
        .isEqualTo("the result lacks the edge 0 - 2 of --keep");
  }
}
