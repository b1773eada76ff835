package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.Spanner;
import io.lightnet.internal.construction.bipartite.BipartiteSpanner;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the three constructions promise, from the outside. */
class GuaranteesTest {
  private static final String SUPERCLUSTERS =
      "deterministic-spanner --variant paper --method superclusters --k ";
  private static final GraphPart DENSE = UnitGraphs.random(1500, 600, 1);

  static Stream<Harness.Row> general() {
    return Stream.of(
            "three-spanner --ids small",
            "three-spanner --ids arbitrary",
            "deterministic-spanner --k 2",
            "deterministic-spanner --k 4",
            "deterministic-spanner --variant paper --k 3 --method naive",
            "deterministic-spanner --variant paper --k 4 --method naive",
            "deterministic-spanner --variant paper --k 3 --method superclusters",
            "deterministic-spanner --variant paper --k 4 --method superclusters")
        .map(Harness::row);
  }

  static Stream<Harness.Row> all() {
    return Stream.concat(
        general(),
        Stream.of(2, 4, 7)
            .map(
                k ->
                    Harness.row("bipartite-spanner --side even --k " + k).on(Shapes::doubleCover)));
  }

  /** Runs a row on an unweighted graph, and checks the stretch of every edge. */
  private static InProcess.Finished check(Harness.Row row, GraphPart input) {
    GraphPart graph = row.prepare(input);
    InProcess.Finished run = row.run(graph, 1);
    int stretch = (int) ((Spanner) row.create(graph)).stretch();
    assertThat(Stretch.violations(graph, run.result().subgraph(), stretch)).as("%s", row).isEmpty();
    return run;
  }

  @Test
  void theCheckOfThisTestRejectsAMissingEdge() {
    GraphPart square = TestGraphs.of(4, 0, 1, 1, 1, 2, 1, 2, 3, 1, 0, 3, 1);
    GraphPart path = TestGraphs.without(square, 0, 3);
    assertThat(Stretch.violations(square, path, 3)).isEmpty();
    assertThat(Stretch.violations(square, path, 2)).containsExactly("0 - 3");
  }

  @ParameterizedTest
  @MethodSource("general")
  void dropsHalfOfADenseGraph(Harness.Row row) {
    assertThat(check(row, DENSE).result().subgraph().arcCount()).isLessThan(DENSE.arcCount() / 2);
  }

  @ParameterizedTest
  @MethodSource("all")
  void holdsOnBarbellsAndChainsOfCliques(Harness.Row row) {
    for (GraphPart graph :
        List.of(
            UnitGraphs.chainOfCliques(2, 120, 100),
            UnitGraphs.chainOfCliques(10, 60, 0),
            UnitGraphs.random(300, 150, 2))) {
      assertThat(check(row, graph).result().subgraph().arcCount())
          .isLessThan(row.prepare(graph).arcCount());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"facebook_combined.txt", "wiki-Vote.txt.gz"})
  void holdsOnPublicGraphs(String name) {
    GraphPart graph = UnitGraphs.read(name);
    all().forEach(row -> check(row, graph));
  }

  @Test
  void holdsOnSmallUnevenGraphsForEveryK() {
    for (int seed = 0; seed < 120; seed++) {
      GraphPart graph = UnitGraphs.uneven(2 + 2 * seed, seed);
      int k = seed % 10 == 9 ? 1000 : 1 + seed % 10;
      check(Harness.row("deterministic-spanner --k " + k), graph);
      check(Harness.row(SUPERCLUSTERS + k), graph);
      check(Harness.row("deterministic-spanner --variant paper --method naive --k " + k), graph);
      check(Harness.row("bipartite-spanner --side even --k " + k).on(Shapes::doubleCover), graph);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"three-spanner", "three-spanner --ids arbitrary", "bipartite-spanner --side even"})
  void stretchThreeHoldsUnderWeightsWithTiesAndZeros(String command) {
    Harness.Row row = Harness.row(command);
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int values = seed % 2 == 0 ? 4 : 1000;
      GraphPart graph =
          TestGraphs.reweigh(
              Shapes.doubleCover(UnitGraphs.random(30, 20, seed)), () -> random.nextInt(values));
      GraphPart spanner = row.run(graph, 1).result().subgraph();
      assertThat(Oracle.stretch(graph, spanner)).isLessThanOrEqualTo(3);
      assertThat(spanner.arcCount()).isLessThan(graph.arcCount());
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void theSeedDoesNotMatter(Harness.Row row) {
    GraphPart graph = row.prepare(UnitGraphs.random(200, 50, 3));
    assertThat(row.run(graph, 2)).usingRecursiveComparison().isEqualTo(row.run(graph, 1));
  }

  @ParameterizedTest
  @MethodSource("all")
  void verticesShareNothing(Harness.Row row) {
    GraphPart graph = row.prepare(UnitGraphs.geometric(40, 12, 5));
    assertThat(IsolatedRun.run(graph, row.create(graph), 1))
        .usingRecursiveComparison()
        .isEqualTo(row.run(graph, 1));
  }

  @ParameterizedTest
  @MethodSource("all")
  void roundsDoNotFollowTheDiameter(Harness.Row row) {
    List<RoundCount> counts =
        Stream.of(
                UnitGraphs.random(400, 100, 4),
                UnitGraphs.chainOfCliques(20, 20, 0),
                UnitGraphs.chainOfCliques(400, 1, 0))
            .map(graph -> check(row, graph).summary().count())
            .toList();
    assertThat(counts.stream().map(RoundCount::rounds).distinct()).hasSize(1);
    assertThat(counts).allMatch(count -> count.synchronizationRounds() == 0);
  }

  @Test
  void roundsGrowAsStated() {
    assertThat(rounds("three-spanner --ids small", 1 << 10)).isEqualTo(2);
    assertThat(rounds("bipartite-spanner --side even --k 3", 1 << 10)).isEqualTo(2);
    assertThat(growth("three-spanner --ids arbitrary")).isLessThanOrEqualTo(2);
    // With 256 times the vertices, n^(3/4) grows 64-fold, n^(1/2) 16-fold and n^(1/4) 4-fold.
    assertThat(growth("deterministic-spanner --variant paper --k 4 --method naive"))
        .isBetween(40.0, 64.0);
    assertThat(growth("bipartite-spanner --k 4 --side even")).isBetween(8.0, 18.0);
    assertThat(growth(SUPERCLUSTERS + 4)).isLessThan(6);
    assertThat(growth(SUPERCLUSTERS + 3)).isLessThan(1.5 * Math.cbrt(256));
    assertThat(rounds(SUPERCLUSTERS + 4, 1 << 18))
        .isLessThan(rounds("deterministic-spanner --variant paper --k 4 --method naive", 1 << 18));
  }

  @Test
  void autoTakesTheShorterSchedule() {
    Set<Boolean> winners = new HashSet<>();
    for (int n : new int[] {2, 1000, 40_000}) {
      for (String k : List.of("2", "3", "4", "8", "3 --id-bits 62")) {
        long superclusters = rounds(SUPERCLUSTERS + k, n);
        long naive = rounds("deterministic-spanner --variant paper --method naive --k " + k, n);
        RunSummary auto =
            Harness.row("deterministic-spanner --variant paper --k " + k)
                .run(TestGraphs.of(n), 1)
                .summary();

        assertThat(auto.count().rounds()).isEqualTo(Math.min(superclusters, naive));
        assertThat(auto.facts()).containsEntry("superclusters", superclusters < naive ? 1 : 0);
        winners.add(superclusters < naive);
      }
    }
    assertThat(winners).hasSize(2);
  }

  private static double growth(String command) {
    return (double) rounds(command, 1 << 20) / rounds(command, 1 << 12);
  }

  private static long rounds(String command, int vertices) {
    return Harness.row(command).run(TestGraphs.of(vertices), 1).summary().count().rounds();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6})
  void anUnbalancedGraphKeepsLittleMoreThanAnEdgeForEachLeaf(int k) {
    GraphPart graph = Shapes.unbalanced(64, 3000, 40, 64, k);
    int[] small = IntStream.range(0, 64).toArray();
    GraphPart spanner = InProcess.run(graph, new BipartiteSpanner(k, small), 1).result().subgraph();

    assertThat(Stretch.violations(graph, spanner, 2 * k - 1)).isEmpty();
    assertThat((double) TestGraphs.edgeCount(spanner))
        .isLessThanOrEqualTo(3000 + k / 2 * Math.pow(64, 1 + 2.0 / k));
    int[] large = IntStream.range(64, 3064).toArray();
    assertThat(InProcess.run(graph, new BipartiteSpanner(k, large), 1).result().subgraph())
        .usingRecursiveComparison()
        .isEqualTo(spanner);
  }

  @Test
  void anEdgeWithinASideIsNamed() {
    GraphPart path = TestGraphs.of(4, 0, 1, 1, 1, 2, 1, 2, 3, 1);
    assertThat(new BipartiteSpanner(2, new int[] {0, 2}).objection(path)).isNull();
    assertThat(new BipartiteSpanner(2, new int[] {0, 2, 3}).objection(path).text(id -> "v" + id))
        .contains("not bipartite", "both ends of edge v2 - v3");
    assertThat(new BipartiteSpanner(2, new int[] {0, 3}).objection(path).text(id -> "v" + id))
        .contains("not bipartite", "neither end of edge v1 - v2");
    GraphPart secondHalf = path.slice(new IdRanges(4, 2), 1);
    assertThat(new BipartiteSpanner(2, new int[] {1}).objection(secondHalf).vertices())
        .containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "three-spanner, false",
    "bipartite-spanner --side even --k 3, false",
    "bipartite-spanner --side even --k 4, true",
    "deterministic-spanner, true",
    "deterministic-spanner --method naive, true"
  })
  void weightsAreRefusedWhereTheGuaranteeNeedsThat(String command, boolean refused) {
    assertThat(Harness.row(command).create(TestGraphs.of(2)).needsUnitWeights()).isEqualTo(refused);
  }
}
