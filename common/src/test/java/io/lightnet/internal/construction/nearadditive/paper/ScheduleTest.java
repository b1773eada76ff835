package io.lightnet.internal.construction.nearadditive.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.nearadditive.NearAdditive;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  private static final Entry ENTRY = Catalogue.ofClassPath().find("near-additive").orElseThrow();

  /** The rows of the table in docs/near-additive-spanner.md. */
  @ParameterizedTest
  @CsvSource({
    "0.9, 3, 0.45, 2, 3420",
    "0.5, 3, 0.45, 2, 5724",
    "0.5, 4, 0.4, 3, 1920060",
    "0.5, 10, 0.34, 4, 1000885356",
  })
  void betaIsTheDocumentedNumber(double epsilon, int kappa, double rho, int last, double beta) {
    Schedule schedule = Schedule.checked(epsilon, kappa, rho);
    assertThat(schedule.lastPhase()).isEqualTo(last);
    assertThat(new NearAdditive(schedule, false).guarantee(100))
        .isEqualTo(new Guarantee(1 + epsilon, beta));
  }

  @Test
  void thresholdsGrowAndThenStay() {
    List<Phase> phases = new Schedule(0.5, 10, 0.34).phases(1_000_000);
    assertThat(phases).extracting(Phase::popularity).containsExactly(4, 16, 110, 110);
    assertThat(phases).extracting(Phase::reach).containsExactly(1, 300, 90_876, 999_999);
  }

  @Test
  void theLastPhaseNeverHasMoreThanNToTheRhoCentres() {
    for (int kappa = 3; kappa <= 40; kappa++) {
      for (double rho = 1.0 / kappa; rho < 0.5; rho += 0.03) {
        Schedule schedule = Schedule.checked(0.5, kappa, rho);
        for (int n : new int[] {2, 10, 1000, 1_000_000, Integer.MAX_VALUE}) {
          List<Phase> phases = schedule.phases(n);
          double longestList = Math.ceil(Math.pow(n, rho)) + 1;
          assertThat(phases.size()).isLessThanOrEqualTo(schedule.lastPhase() + 1);
          assertThat(phases).allMatch(phase -> phase.listLength() <= longestList);
        }
      }
    }
  }

  @Test
  void parametersThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> ENTRY.parse(Map.of("kappa", "3", "rho", "0.3")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("1/kappa");
    assertThatThrownBy(() -> ENTRY.parse(Map.of("kappa", "1000", "rho", "0.001")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("beta overflows");
  }

  @Test
  void theDefaultsFitAMillionVerticesInHalfOfEightGigabytes() {
    var defaults = (CongestConstruction) ENTRY.create(ENTRY.parse(Map.of()));
    assertThat(defaults.stateBytes(1_000_000, 8_000_000)).isLessThan(4e9);
  }

  @Test
  void loweringRhoMakesRoomInTheTunedVariantToo() {
    for (double rho : new double[] {0.1, 0.2, 0.34}) {
      Schedule schedule = new Schedule(0.5, 10, rho);
      assertThat(new NearAdditive(schedule, true).stateBytes(10_000_000, 80_000_000))
          .isLessThan(1.25 * new NearAdditive(schedule, false).stateBytes(10_000_000, 80_000_000));
    }
  }
}
