package io.lightnet.internal.construction.additive;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrunedPathsTest {
  private static final AdditiveSix TUNED = new AdditiveSix(true, 1);

  @Test
  void allPairsAreWithinSixWhateverTheSeed() {
    int bought = 0;
    int tight = 0;
    for (int seed = 0; seed < 160; seed++) {
      GraphPart graph = UnitGraphs.varied(seed);
      InProcess.Finished run = InProcess.run(graph, TUNED, seed);
      double surplus = UnitGraphs.surplus(graph, run.result().subgraph(), 1);

      assertThat(surplus).as("seed %d", seed).isLessThanOrEqualTo(6);
      assertThat(run.summary().facts()).containsEntry("fallback", 0);
      if (messages(run, "path-buying") > 0) {
        bought++;
        tight += surplus == 6 ? 1 : 0;
      }
    }
    assertThat(bought).isGreaterThan(80);
    assertThat(tight).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"facebook_combined.txt", "ca-GrQc.txt", "socfb-Caltech36.mtx", "wiki-Vote.txt.gz"})
  void keepsLittleMoreThanAForestOfAPublicGraph(String name) {
    GraphPart graph = UnitGraphs.read(name);
    InProcess.Finished run = InProcess.run(graph, TUNED, 1);

    assertThat(Harness.verify(TUNED, graph, run, 1).violation()).isNull();
    assertThat((double) run.result().subgraph().arcCount())
        .isLessThan(1.25 * UnitGraphs.hubForest(graph).arcCount());
  }

  @Test
  void aShallowGraphNeedsOnlyATreeAndNoSearch() {
    InProcess.Finished run = InProcess.run(UnitGraphs.random(500, 60, 1), TUNED, 1);

    assertThat(TestGraphs.edgeCount(run.result().subgraph())).isEqualTo(499);
    assertThat(messages(run, "graph-bfs")).isZero();
  }

  @Test
  void aResultAboveTheBoundGivesWayToThePapers() {
    GraphPart graph = UnitGraphs.geometric(300, 20, 1);
    int pruned = TestGraphs.edgeCount(InProcess.run(graph, TUNED, 1).result().subgraph());
    InProcess.Finished within =
        InProcess.run(graph, network -> TUNED.buildWithin(network, pruned), 1);
    InProcess.Finished above =
        InProcess.run(graph, network -> TUNED.buildWithin(network, pruned - 1), 1);

    assertThat(within.summary().facts()).containsEntry("fallback", 0);
    assertThat(above.summary().facts()).containsEntry("fallback", 1);
    assertThat(TestGraphs.edgeCount(above.result().subgraph())).isGreaterThan(pruned);
    assertThat(UnitGraphs.surplus(graph, above.result().subgraph(), 1)).isLessThanOrEqualTo(6);
  }

  /** More centres than one message has bits for, and hops of more than four binary digits. */
  @Test
  void allPairsAreWithinSixOverSeveralFullBatches() {
    for (GraphPart graph :
        List.of(
            UnitGraphs.geometric(5000, 7, 1),
            UnitGraphs.band(4000, 3, 2),
            UnitGraphs.random(5000, 4, 3))) {
      InProcess.Finished run = InProcess.run(graph, TUNED, 1);
      assertThat(Harness.verify(TUNED, graph, run, 1).violation()).isNull();
      assertThat(run.summary().facts()).containsEntry("capped", 0);
      assertThat(messages(run, "path-buying")).isPositive();
    }
  }

  @Test
  void aSmallerBudgetCostsEdgesButNotTheSurplus() {
    GraphPart graph = UnitGraphs.geometric(1200, 10, 1);
    List<Integer> sizes = new ArrayList<>();
    for (double effort = 1e-4; effort < 4e-3; effort *= 1.05) {
      InProcess.Finished run = InProcess.run(graph, new AdditiveSix(true, effort), 1);
      assertThat(Harness.verify(TUNED, graph, run, 1).violation()).isNull();
      if (run.summary().facts().get("capped").intValue() == 1) {
        sizes.add(TestGraphs.edgeCount(run.result().subgraph()));
        assertThat((double) messages(run, "graph-bfs")).isLessThan(2 * effort * 3.5e8);
      }
    }
    int uncapped = TestGraphs.edgeCount(InProcess.run(graph, TUNED, 1).result().subgraph());
    assertThat(sizes.stream().distinct()).hasSizeGreaterThan(2);
    assertThat(sizes.get(0)).isGreaterThan(2 * uncapped);
  }

  @Test
  void aLongPathDoesNotUseUpTheBudget() {
    EdgeList edges = new EdgeList();
    UnitGraphs.random(2000, 5, 1).forEachEdge(edges::accept);
    IntStream.range(2000, 3000).forEach(v -> edges.accept(v - 1, v, 1));
    InProcess.Finished run = InProcess.run(edges.toGraph(3000), new AdditiveSix(true, 0.002), 1);
    assertThat(messages(run, "path-buying")).isPositive();
    assertThat(run.summary().facts()).containsEntry("capped", 0);
  }

  @Test
  void theMemoryIsLinear() {
    assertThat(TUNED.stateBytes(1_000_000, 8_000_000)).isLessThan(1e9);
    assertThat(TUNED.stateBytes(20_000, 50_000_000)).isLessThan(3e9);
  }

  private static long messages(InProcess.Finished run, String phase) {
    return run.summary().count().phases().stream()
        .filter(one -> one.name().equals(phase))
        .mapToLong(RoundCount.Phase::messages)
        .sum();
  }
}
