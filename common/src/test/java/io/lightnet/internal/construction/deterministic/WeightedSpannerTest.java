package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.graph.TestGraphs;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightedSpannerTest {
  @ParameterizedTest
  @CsvSource({"2, 0.1, tuned", "3, 0.9, tuned", "2, 0.9, paper", "4, 0.5, paper"})
  void keepsItsStretchWhateverTheSeedAndDropsEdges(int k, double epsilon, String variant) {
    Harness.Row row =
        Harness.row(
            "deterministic-spanner --k %d --epsilon %s --variant %s"
                .formatted(k, epsilon, variant));
    for (int seed = 1; seed <= 3; seed++) {
      Random random = new Random(seed);
      double zeros = seed == 3 ? 0.1 : 0;
      GraphPart graph =
          seed == 1
              ? Family.COMPLETE.graph(120, 0, seed)
              : TestGraphs.reweigh(
                  Family.RANDOM.graph(120, 90, seed),
                  () -> random.nextDouble() < zeros ? 0 : 1 + random.nextDouble());
      InProcess.Finished run = row.run(graph, 1);
      GraphPart spanner = run.result().subgraph();

      assertThat(Oracle.stretch(graph, spanner)).isLessThanOrEqualTo((2 * k - 1) * (1 + epsilon));
      assertThat(TestGraphs.edgeCount(spanner)).isLessThan(TestGraphs.edgeCount(graph));
      assertThat(row.run(graph, 2)).usingRecursiveComparison().isEqualTo(run);
    }
  }

  /** Each scale of a road network is nearly a forest, so only lighter witnesses can drop edges. */
  @Test
  void lighterEdgesAreWitnessesOnRoads() {
    GraphPart roads = PublicGraphs.delaware();
    Harness.Row row = Harness.row("deterministic-spanner --k 3 --epsilon 0.5");
    InProcess.Finished run = row.run(roads, 1);

    assertThat(Harness.verify(row.create(roads), roads, run, 1).violation()).isNull();
    assertThat(TestGraphs.edgeCount(run.result().subgraph())).isLessThan(56_000);
  }
}
