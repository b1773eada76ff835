package io.lightnet.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.PublicGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On a light path under a heavy hub, the diameter is 2 and a walk along the tree takes n rounds.
 */
class RoundGrowthTest {
  @ParameterizedTest
  @ValueSource(strings = {"mst", "euler-tour", "light-spanner --variant paper"})
  void roundsAreSublinearOnTheFan(String command) {
    double growth = (double) rounds(command, 64_000) / rounds(command, 4_000);

    assertThat(Math.log(growth) / Math.log(16)).isBetween(0.3, 0.75);
  }

  /** Its first run adds a number of rounds that hardly grows with n, so the exponent is lower. */
  @Test
  void theTunedLightSpannerPaysForTheTourAndLittleMore() {
    long tour = rounds("euler-tour", 32_000);

    assertThat(rounds("light-spanner", 32_000)).isBetween(tour, 2 * tour);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shortest-paths --root 0", "slt --root 0", "net --radius QUARTER"})
  void theHopsetCrossesGaps(String command) {
    double[] rounds = new double[2];
    for (int i = 0; i < 2; i++) {
      int n = i == 0 ? 4_000 : 64_000;
      Harness.Row row = Harness.row(command.replace("QUARTER", "" + n / 4)).with("--paths hopset");
      rounds[i] = row.run(Family.GAPPED_FAN.graph(n, 0, 1), 1).summary().count().rounds();
    }
    assertThat(Math.log(rounds[1] / rounds[0]) / Math.log(16)).isBetween(0.3, 0.7);
  }

  /** The BFS tree has height 430 here, so most rounds would go to synchronization. */
  @ParameterizedTest
  @CsvSource({
    "mst, 25000",
    "euler-tour, 38000",
    "slt, 73000",
    "light-spanner --variant paper, 120000",
    "light-spanner, 9000",
    "doubling-spanner, 9000"
  })
  void roadsAreNotDominatedByBarriers(String command, long most) {
    assertThat(Harness.row(command).run(PublicGraphs.delaware(), 1).summary().count().rounds())
        .isLessThanOrEqualTo(most);
  }

  @Test
  void aSearchWithoutAHopLimitTakesRoundsForItsSourcesAndTheDiameterAlone() {
    assertThat(rounds("weighted-bfs --sources 1,2", 40_000)).isLessThanOrEqualTo(20);
  }

  @Test
  void longerIdsLengthenTheSchedulesThatReadThem() {
    String three = "three-spanner --ids arbitrary";
    assertThat(rounds(three + " --id-bits 10", 1000)).isEqualTo(rounds(three, 1000));
    assertThat(rounds(three + " --id-bits 40", 1000)).isGreaterThan(3 * rounds(three, 1000));
  }

  private static long rounds(String command, int n) {
    return Harness.row(command).run(Family.FAN.graph(n, 0, 1), 1).summary().count().rounds();
  }
}
