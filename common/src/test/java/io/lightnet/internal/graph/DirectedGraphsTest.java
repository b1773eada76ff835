package io.lightnet.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.verify.Checks;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.StretchVerifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectedGraphsTest {

  /** Arcs at random, most with their reverse; with hubs, many of them at the first two vertices. */
  private static Graph<Integer, DefaultWeightedEdge> streets(Random random, int n, boolean hubs) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, n).forEach(graph::addVertex);
    for (int i = 0; i < 6 * n; i++) {
      int u = random.nextInt(hubs && i % 4 > 0 ? 2 : n);
      int v = random.nextInt(n);
      double weight = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(9);
      graph.setEdgeWeight(graph.addEdge(u, v), weight);
      if (random.nextInt(4) > 0) {
        graph.setEdgeWeight(graph.addEdge(v, u), random.nextInt(6) > 0 ? weight : weight + 1);
      }
    }
    return graph;
  }

  private static GraphPartBuilder.Listed load(Graph<Integer, DefaultWeightedEdge> graph) {
    return GraphPartBuilder.build(
        new IdRanges(graph.vertexSet().size(), 1),
        0,
        out ->
            graph
                .edgeSet()
                .forEach(
                    arc ->
                        out.accept(
                            graph.getEdgeSource(arc),
                            graph.getEdgeTarget(arc),
                            graph.getEdgeWeight(arc))),
        true);
  }

  private static Graph<Integer, DefaultWeightedEdge> arcsOf(GraphPart part) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, part.vertexCount()).forEach(graph::addVertex);
    part.forEachRow((u, v, weight) -> graph.setEdgeWeight(graph.addEdge(u, v), weight));
    return graph;
  }

  /** The largest stretch of any ordered pair, by JGraphT. */
  private static double stretch(
      Graph<Integer, DefaultWeightedEdge> graph, Graph<Integer, DefaultWeightedEdge> subgraph) {
    double worst = 1;
    for (int u : graph.vertexSet()) {
      var before = new DijkstraShortestPath<>(graph).getPaths(u);
      var after = new DijkstraShortestPath<>(subgraph).getPaths(u);
      for (int v : graph.vertexSet()) {
        if (after.getWeight(v) > before.getWeight(v)) {
          worst = Math.max(worst, after.getWeight(v) / before.getWeight(v));
        }
      }
    }
    return worst;
  }

  @Test
  void theLightestArcOfEachDirectionCounts() {
    for (int seed = 0; seed < 10; seed++) {
      var graph = streets(new Random(seed), 70, seed % 2 == 0);
      Map<List<Integer>, Double> lightest = new HashMap<>();
      graph
          .edgeSet()
          .forEach(
              arc ->
                  lightest.merge(
                      List.of(graph.getEdgeSource(arc), graph.getEdgeTarget(arc)),
                      graph.getEdgeWeight(arc),
                      Math::min));
      lightest.keySet().removeIf(ends -> ends.get(0).equals(ends.get(1)));
      GraphPartBuilder.Listed listed = load(graph);

      Map<List<Integer>, Double> rows = new HashMap<>();
      listed.part().forEachRow((u, v, weight) -> rows.put(List.of(u, v), weight));
      assertThat(rows).isEqualTo(lightest);
      assertThat(listed.counts().arcs()).isEqualTo(lightest.size());
      assertThat(2 * listed.counts().twoWay())
          .isEqualTo(
              lightest.keySet().stream()
                  .filter(
                      ends ->
                          lightest
                              .get(ends)
                              .equals(lightest.get(List.of(ends.get(1), ends.get(0)))))
                  .count());
    }
  }

  @Test
  void onlyRoundingMakesTwoWeightsOne() {
    GraphPartBuilder.Listed listed =
        GraphPartBuilder.build(
            new IdRanges(3, 1),
            0,
            out -> {
              out.accept(0, 1, 0.1 + 0.2);
              out.accept(1, 0, 0.3);
              out.accept(1, 2, 1);
              out.accept(2, 1, 1.000001);
            },
            true);
    assertThat(listed.counts()).isEqualTo(new DirectionCounts(0, 1, 1));
  }

  @ParameterizedTest
  @CsvSource({"60,false", "500,true"})
  void aSpannerOfTheTwoWayEdgesKeepsTheStretchAndTheVerifierMeasuresIt(int n, boolean hubs) {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      var graph = streets(random, n, hubs);
      GraphPart whole = load(graph).part();
      GraphPart thin =
          DirectedGraphs.thinnedTo(
              whole, new Greedy(3, Greedy.Ties.NAME).build(DirectedGraphs.twoWay(whole)));
      var kept = arcsOf(thin);
      assertThat(thin.rowCount()).isLessThan(whole.rowCount() * 9 / 10);
      assertThat(stretch(graph, kept)).isBetween(1.5, 3.0);
      assertMeasured(graph, kept);

      // Without single arcs, the detours follow one-way streets too.
      List<DefaultWeightedEdge> arcs = new ArrayList<>(kept.edgeSet());
      Collections.shuffle(arcs, random);
      var paths = new DijkstraShortestPath<>(kept);
      for (DefaultWeightedEdge arc : arcs.subList(0, 60)) {
        int u = kept.getEdgeSource(arc);
        int v = kept.getEdgeTarget(arc);
        double weight = kept.getEdgeWeight(arc);
        kept.removeEdge(arc);
        if (weight == 0 || paths.getPath(u, v) == null) {
          kept.setEdgeWeight(kept.addEdge(u, v), weight);
        }
      }
      assertThat(stretch(graph, kept)).isGreaterThan(3);
      assertMeasured(graph, kept);
    }
  }

  private static void assertMeasured(
      Graph<Integer, DefaultWeightedEdge> graph, Graph<Integer, DefaultWeightedEdge> kept) {
    double expected = stretch(graph, kept);
    Checks checks = Checks.of(load(graph).part(), load(kept).part());
    for (Checks way :
        List.of(
            checks, checks.in(3), checks.in(3).withRoom(60_000), checks.in(2).withRoom(2_000))) {
      Finding finding = way.findingOf(new StretchVerifier(3));
      assertThat(finding.largest().get(Finding.STRETCH)).isCloseTo(expected, within(1e-9));
      assertThat(finding.violation() != null).isEqualTo(expected > 3);
    }
  }

  @Test
  void anArcAgainstItsDirectionIsForeignAndReplacesNothing() {
    Function<int[], GraphPart> of =
        ends ->
            GraphPartBuilder.build(
                    new IdRanges(3, 1),
                    0,
                    out ->
                        IntStream.range(0, ends.length / 2)
                            .forEach(i -> out.accept(ends[2 * i], ends[2 * i + 1], 1)),
                    true)
                .part();
    GraphPart cycle = of.apply(new int[] {0, 1, 1, 2, 2, 0});
    assertThat(
            Checks.of(cycle, of.apply(new int[] {0, 1, 1, 2}))
                .findingOf(new StretchVerifier(9))
                .violation()
                .text(Integer::toString))
        .startsWith("the arc from 2 to 0 has no path");
    assertThat(
            Checks.of(cycle, of.apply(new int[] {0, 1, 1, 2, 2, 0, 0, 2}))
                .findingOf(new StretchVerifier(9))
                .violation()
                .text(Integer::toString))
        .startsWith("the input has no arc from 0 to 2");
  }
}
