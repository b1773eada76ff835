package io.lightnet.internal.construction.additive;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrunedPathsTest {
  private static final AdditiveSix TUNED = new AdditiveSix(true);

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
    GraphPart graph = UnitGraphs.shared(name);
    InProcess.Finished run = InProcess.run(graph, TUNED, 1);

    assertThat(Harness.verify(TUNED, graph, run, 1).violation()).isNull();
    assertThat((double) run.result().subgraph().arcCount())
        .isLessThan(1.25 * UnitGraphs.hubForest(graph).arcCount());
  }

  @Test
  void aShallowGraphNeedsOnlyATreeAndNoSearch() {
    InProcess.Finished run = InProcess.run(UnitGraphs.random(500, 60, 1), TUNED, 1);

    assertThat(TestGraphs.edgeCount(run.result().subgraph())).isEqualTo(499);
    assertThat(messages(run, "weighted-bfs")).isZero();
  }

  @Test
  void aResultAboveTheBoundGivesWayToThePapers() {
    GraphPart graph = UnitGraphs.geometric(300, 20, 1);
    int pruned = TestGraphs.edgeCount(InProcess.run(graph, TUNED, 1).result().subgraph());
    InProcess.Finished within =
        InProcess.run(graph, network -> AdditiveSix.buildWithin(network, pruned), 1);
    InProcess.Finished above =
        InProcess.run(graph, network -> AdditiveSix.buildWithin(network, pruned - 1), 1);

    assertThat(within.summary().facts()).containsEntry("fallback", 0);
    assertThat(above.summary().facts()).containsEntry("fallback", 1);
    assertThat(TestGraphs.edgeCount(above.result().subgraph())).isGreaterThan(pruned);
    assertThat(UnitGraphs.surplus(graph, above.result().subgraph(), 1)).isLessThanOrEqualTo(6);
  }

  @Test
  void batchesNeedAFractionOfTheMemory() {
    assertThat(TUNED.stateBytes(40_000, 200_000))
        .isLessThan(new AdditiveSix(false).stateBytes(40_000, 200_000) / 4);
  }

  private static long messages(InProcess.Finished run, String phase) {
    return run.summary().count().phases().stream()
        .filter(one -> one.name().equals(phase))
        .mapToLong(RoundCount.Phase::messages)
        .sum();
  }
}
