package io.lightnet.internal.construction.spanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.construction.spanner.tuned.LocalSpanner;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.MisleadingShapes;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.witness.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned light spanner: its weight and rounds, its closing check, and its fallback. */
class LocalSpannerTest {
  private static InProcess.Finished run(GraphPart graph, double stretch) {
    return run(graph, stretch, Effort.NORMAL);
  }

  private static InProcess.Finished run(GraphPart graph, double stretch, Effort effort) {
    LightSpanner spanner =
        new LightSpanner(Parameters.ofStretch(stretch, CommonOptions.MOST_K), effort);
    InProcess.Finished run = InProcess.run(graph, spanner, 1);
    assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
    return run;
  }

  private static double overGreedy(InProcess.Finished run, GraphPart graph, double stretch) {
    return TestGraphs.weight(run.result().subgraph())
        / TestGraphs.weight(new Greedy(stretch, Greedy.Ties.DEGREE).build(graph));
  }

  private static List<String> phases(InProcess.Finished run) {
    return run.summary().count().phases().stream().map(RoundCount.Phase::name).toList();
  }

  /** Hangs a path on a graph, which makes barriers dear and so the schedule fixed. */
  private static GraphPart withTail(GraphPart graph) {
    EdgeList edges = new EdgeList();
    graph.forEachEdge(edges);
    for (int u = graph.size(); u < graph.size() + 60; u++) {
      edges.accept(u - 1, u, 1);
    }
    return edges.toGraph(graph.size() + 60);
  }

  private static double fact(InProcess.Finished run, String name) {
    return run.summary().facts().get(name).doubleValue();
  }

  private static InProcess.Finished within(GraphPart graph, double stretch, double bound) {
    LocalSpanner method =
        new LocalSpanner(Parameters.ofStretch(stretch, CommonOptions.MOST_K), Effort.NORMAL);
    return InProcess.run(
        graph, network -> method.buildWithin(network, BfsTree.grow(network), bound), 1);
  }

  private static boolean passesClosingCheck(GraphPart graph, double stretch, double bound) {
    return fact(within(graph, stretch, bound), "fallback") == 0;
  }

  static Stream<GraphPart> hardForTheFilter() {
    Random random = new Random(1);
    // The two arms of a U: thousands of edges of nearly one weight cross the gap.
    EdgeList arms = new EdgeList();
    double[][] points = new double[300][];
    Arrays.setAll(
        points, i -> i < 260 ? new double[] {i / 2, i % 2 * 41} : new double[] {0, i - 259});
    for (int u = 0; u < points.length; u++) {
      for (int v = 0; v < u; v++) {
        arms.accept(u, v, Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]));
      }
    }
    return Stream.of(
        Family.GEOMETRIC.graph(5000, 20, 1),
        Family.RANDOM.graph(2000, 16, 1),
        Family.COMPLETE.graph(300, 0, 1),
        Family.GRID.graph(2500, 0, 1),
        TestGraphs.reweigh(Family.RANDOM.graph(800, 50, 1), () -> 1 + random.nextInt(10)),
        TestGraphs.unitWeights(Family.POWER_LAW.graph(1000, 16, 1)),
        TestGraphs.shuffled(Family.FAN.graph(3000, 0, 1), 1),
        Family.LOWER_BOUND.graph(3000, 0, 1),
        arms.toGraph(points.length));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hardForTheFilter")
  void itIsNearlyAsLightAsGreedy(GraphPart graph) {
    for (double stretch : new double[] {1.1, 2, 4.5, 13.5}) {
      assertThat(overGreedy(run(graph, stretch), graph, stretch))
          .as("stretch %s", stretch)
          .isLessThan(1.05);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 2, 4.5, 13.5})
  void roadsNeedNoTreeAndFewRounds(double stretch) {
    GraphPart roads = TestGraphs.shuffled(PublicGraphs.delaware(), 1);
    InProcess.Finished run = run(roads, stretch);

    assertThat(run.summary().facts()).containsEntry("fallback", 0);
    assertThat(phases(run)).contains("closing-check").doesNotContain("mst", "euler-tour");
    assertThat(run.summary().count().rounds()).isLessThan(stretch < 5 ? 9000 : 11_000);
    assertThat(overGreedy(run, roads, stretch)).isLessThan(1.01);
  }

  @ParameterizedTest
  @CsvSource({"email-Enron.txt.gz,3", "wiki-Vote.txt.gz,4.5", "facebook_combined.txt,3"})
  void socialGraphsKeepAboutGreedysEdges(String name, double stretch) {
    GraphPart graph = PublicGraphs.unweighted(name);

    assertThat(overGreedy(run(graph, stretch), graph, stretch)).isLessThan(1.04);
  }

  @Test
  void theReferenceEngineAgreesOnAFixedScheduleWithHubsAndAfterAFallback() {
    LightSpanner spanner = new LightSpanner(Parameters.of(2, 0.5), Effort.NORMAL);
    GraphPart hubs = withTail(TestGraphs.unitWeights(Family.POWER_LAW.graph(300, 8, 1)));
    GraphPart fan = withTail(Family.FAN.graph(600, 0, 1));

    for (GraphPart graph : List.of(hubs, fan)) {
      InProcess.Finished run = InProcess.run(graph, spanner, 1, 3, Progress.SILENT);
      assertThat(run.summary().facts()).containsEntry("fallback", graph == fan ? 1 : 0);
      assertThat(IsolatedRun.run(graph, spanner, 1)).usingRecursiveComparison().isEqualTo(run);
    }
  }

  @Property(tries = 60, seed = "1")
  void theStretchHoldsOnAFixedSchedule(
      @ForAll @IntRange(min = 10, max = 90) int n,
      @ForAll @DoubleRange(min = 1.01, max = 9) double stretch,
      @ForAll @IntRange(min = 1, max = 30) int weights,
      @ForAll long seed) {
    Random random = new Random(seed);
    GraphPart graph =
        withTail(
            TestGraphs.reweigh(
                Family.RANDOM.graph(n, 9, seed), () -> 0.1 * random.nextInt(weights + 1)));

    assertThat(Oracle.stretch(graph, run(graph, stretch).result().subgraph()))
        .isLessThanOrEqualTo(stretch * (1 + 1e-12));
  }

  @Test
  void theClosingCheckRefusesTooManyEdges() {
    // All 780 edges stay. The last vertex's heavy edge makes the lightness small.
    EdgeList edges = new EdgeList();
    TestGraphs.unitWeights(Family.COMPLETE.graph(40, 0, 1)).forEachEdge(edges);
    edges.accept(0, 40, 1e6);

    assertThat(passesClosingCheck(edges.toGraph(41), 1.5, 19.1)).isTrue();
    assertThat(passesClosingCheck(edges.toGraph(41), 1.5, 19)).isFalse();
  }

  @Test
  void theClosingCheckRefusesTooMuchWeight() {
    // The spanner weighs 22, its first edges 2, and the MST 12.
    GraphPart square = TestGraphs.of(4, 0, 1, 1, 2, 3, 1, 1, 2, 10, 3, 0, 10);

    assertThat(passesClosingCheck(square, 1.1, 1.84)).isTrue();
    assertThat(passesClosingCheck(square, 1.1, 1.83)).isFalse();
  }

  @Test
  void aBoundThatNeitherRunMeetsLeadsToThePapersMethod() {
    GraphPart graph = Family.GEOMETRIC.graph(300, 16, 1);
    InProcess.Finished run = within(graph, 2, 1.01);

    assertThat(phases(run)).containsSubsequence("closing-check", "euler-tour", "weight-classes");
    assertThat(Oracle.stretch(graph, run.result().subgraph())).isLessThanOrEqualTo(2);
  }

  @Test
  void witnessesOfManyHopsLeadToTheTourAtEitherPace() {
    GraphPart fan = Family.FAN.graph(4000, 0, 1);

    for (GraphPart graph : List.of(fan, withTail(fan))) {
      InProcess.Finished run = run(graph, 4.5);
      assertThat(phases(run)).containsSubsequence("closing-check", "mst", "euler-tour");
      assertThat(TestGraphs.edgeCount(run.result().subgraph())).isEqualTo(graph.size() - 1);
    }
  }

  static Stream<GraphPart> misleading() {
    return Stream.of(
        MisleadingShapes.comb(700),
        MisleadingShapes.comb(6000),
        MisleadingShapes.ratings(100, 1),
        MisleadingShapes.ratings(300, 2),
        withTail(MisleadingShapes.ratings(200, 3)),
        withTail(Family.RANDOM.graph(3000, 16, 1)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("misleading")
  void misleadingShapesCostLittleWeightAndFewMessages(GraphPart graph) {
    for (double stretch : new double[] {3, 4.5}) {
      InProcess.Finished run = run(graph, stretch);

      assertThat(overGreedy(run, graph, stretch)).isLessThan(1.15);
      assertThat(run.summary().count().messages()).isLessThan(300L * TestGraphs.edgeCount(graph));
    }
  }

  @Test
  void aGoodResultStandsHoweverLightItsFirstEdgesAre() {
    InProcess.Finished bridged = run(MisleadingShapes.bridged(5000), 4.5);
    InProcess.Finished twins = run(MisleadingShapes.twins(300), 2);

    assertThat(phases(bridged)).doesNotContain("mst");
    assertThat(fact(twins, "fallback")).isZero();
    assertThat(phases(twins)).doesNotContain("euler-tour");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1.0 / 3, 60_001, 5549.5, 1e-7})
  void theUnitOfTheWeightsChangesNoEdge(double unit) {
    for (GraphPart whole : List.of(Family.GRID.graph(900, 0, 1), MisleadingShapes.ratings(80, 1))) {
      GraphPart scaled = TestGraphs.reweigh(whole, () -> unit);

      assertThat(TestGraphs.unitWeights(run(scaled, 3).result().subgraph()))
          .usingRecursiveComparison()
          .isEqualTo(run(whole, 3).result().subgraph());
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1,3", "0.100000000001,4"})
  void aPathIsAWitnessIfItIsOneInDecimalsAndNotIfItIsLongerInTheTwelfthPlace(
      double last, int kept) {
    GraphPart cycle = TestGraphs.of(4, 0, 1, 0.1, 1, 2, 0.1, 2, 3, last, 3, 0, 0.15);

    assertThat(TestGraphs.edgeCount(run(cycle, 2).result().subgraph())).isEqualTo(kept);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 1e308})
  void extremeWeightsBesideTiesKeepTheStretch(double extreme) {
    Random random = new Random(1);
    GraphPart graph =
        TestGraphs.reweigh(
            Family.RANDOM.graph(60, 12, 1), () -> random.nextInt(3) == 0 ? extreme : 0.1);

    assertThat(TestGraphs.edgeCount(run(graph, 1.5).result().subgraph()))
        .isLessThan(TestGraphs.edgeCount(graph));
  }

  @Test
  void theExampleOfTheReadmeTakesFewRounds() {
    GraphPart graph = Family.GEOMETRIC.graph(1000, 16, 1);

    assertThat(run(graph, 4.5).summary().count().rounds()).isLessThan(2500);
  }

  @Test
  void highEffortIsNearGreedyOnAnExpander() {
    GraphPart graph = Family.RANDOM.graph(6000, 16, 1);
    InProcess.Finished run = run(graph, 4.5, Effort.HIGH);

    assertThat(fact(run, "searchedShare")).isOne();
    assertThat(overGreedy(run, graph, 4.5)).isLessThan(1.07);
  }

  @Test
  void theSummarySaysWhenSearchesWereSampled() {
    LightSpanner spanner = new LightSpanner(Parameters.of(2, 0.5), Effort.NORMAL);

    assertThat(spanner.remark(Map.of("searchedShare", 1.0, "needlessShare", 0.02))).isNull();
    assertThat(spanner.remark(Map.of("searchedShare", 0.29, "needlessShare", 0.44)))
        .contains("sampled", "44%", "--effort high");
  }

  /** At stretch 2 one spoke just serves the whole path, wherever the tour begins. */
  @Property(tries = 10, seed = "2")
  void theTourAlsoWitnessesRoundItsEnd(@ForAll long seed) {
    GraphPart fan = TestGraphs.shuffled(Family.FAN.graph(6000, 0, 1), seed);

    assertThat(TestGraphs.edgeCount(run(fan, 2).result().subgraph())).isEqualTo(5999);
  }
}
