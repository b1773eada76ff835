package io.lightnet.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
  private static List<String> lines(Family family, int n, long seed, int parts) {
    List<String> lines = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      family.generate(
          n, 8, seed, new IdRanges(n, parts), part, (u, v, w) -> lines.add(u + " " + v + " " + w));
    }
    return lines;
  }

  @ParameterizedTest
  @EnumSource
  void eachEdgeComesOnceHoweverTheWorkIsSplit(Family family) {
    for (int n : new int[] {1, 2, 3, 150}) {
      assertThat(lines(family, n, 1, 4))
          .isEqualTo(lines(family, n, 1, 1))
          .hasSize(TestGraphs.edgeCount(family.graph(n, 8, 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometric", "random", "power-law"})
  void theAverageDegreeIsTheOneAskedFor(String name) {
    Family family = Family.named(name);

    assertThat(family.graph(20_000, 10, 1).arcCount() / 20_000.0).isBetween(9.6, 10.2);
    assertThat(lines(family, 100, 1, 1)).isNotEqualTo(lines(family, 100, 2, 1));
  }

  @Test
  void theShapesAreTheDocumentedOnes() {
    assertThat(lines(Family.FAN, 4, 1, 1))
        .containsExactly("0 1 1.0", "0 3 4.0", "1 2 1.0", "1 3 4.0", "2 3 4.0");
    assertThat(lines(Family.GAPPED_FAN, 400, 1, 1)).contains("278 279 1.0", "279 280 560.0");
    assertThat(lines(Family.DECOY_FAN, 400, 1, 1))
        .contains("0 100 1.0", "99 100 1.0", "100 101 1.0", "199 300 100.0");
    assertThat(lines(Family.GRID, 100, 1, 1)).hasSize(180);
    assertThat(lines(Family.COMPLETE, 30, 1, 1)).hasSize(435);
    assertThat(Family.POWER_LAW.graph(20_000, 10, 1).endArc(0)).isGreaterThan(1000);
  }

  @Test
  void anUnknownFamilyListsTheKnownOnes() {
    assertThatThrownBy(() -> Family.named("torus"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("torus", "geometric", "fan");
  }
}
