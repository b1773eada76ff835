package io.lightnet.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdditiveVerifierTest {
  @ParameterizedTest
  @CsvSource({"true, 1", "true, 1.5", "false, 1", "false, 1.25"})
  void measuresWhatTheOracleMeasuresAndRejectsAnythingLess(boolean unit, double stretch) {
    GraphPart weighted =
        TestGraphs.disjoint(Family.GEOMETRIC.graph(140, 10, 1), Family.RANDOM.graph(20, 2, 1));
    GraphPart graph = unit ? TestGraphs.unitWeights(weighted) : weighted;
    GraphPart spanner = Oracle.greedy(graph, 3);
    double[][] before = Oracle.allDistances(graph);
    double[][] after = Oracle.allDistances(spanner);
    double surplus = 0;
    long pairs = 0;
    for (int u = 0; u < before.length; u++) {
      for (int v = 0; v < u; v++) {
        if (Double.isFinite(before[u][v])) {
          surplus = Math.max(surplus, after[u][v] - stretch * before[u][v]);
          pairs++;
        }
      }
    }

    Finding passed = check(new AdditiveVerifier(stretch, surplus), graph, spanner, 3);
    assertThat(passed.violation()).isNull();
    assertThat(passed.checked()).isEqualTo(pairs);
    assertThat(passed.largest().get(Finding.ADDITIVE)).isCloseTo(surplus, within(1e-9));
    assertThat(passed.largest().get(Finding.STRETCH))
        .isCloseTo(Oracle.stretch(graph, spanner), within(1e-9));

    Verifier strict = new AdditiveVerifier(stretch, 0.999 * surplus);
    Finding failed = check(strict, graph, spanner, 1);
    int u = failed.violation().vertices().get(0);
    int v = failed.violation().vertices().get(1);
    assertThat(after[u][v]).isGreaterThan(stretch * before[u][v] + 0.999 * surplus);
    assertThat(check(strict, graph, spanner, 4)).isEqualTo(failed);
  }

  @Test
  void noAdditiveTermExcusesACut() {
    GraphPart path = UnitGraphs.chainOfCliques(4, 1, 0);
    Verifier lenient = new AdditiveVerifier(1, Double.MAX_VALUE);
    Finding finding = check(lenient, path, TestGraphs.without(path, 2, 3), 1);
    assertThat(finding.violation().text(String::valueOf)).contains("0 and 3", "no path");
  }

  @Test
  void aSampleIsNeverEmptyAndDoesNotDependOnTheSplit() {
    GraphPart graph = UnitGraphs.random(300, 12, 1);
    GraphPart spanner = Oracle.greedy(graph, 2);
    Verifier verifier = new AdditiveVerifier(1, 6);
    Checks tenth = Checks.of(graph, spanner).sampling(new Sampling(0.1, 1e9, 7));

    Finding sample = tenth.findingOf(verifier);

    assertThat(sample.exact()).isFalse();
    assertThat(sample.checked()).isBetween(10L * 299, 50L * 299);
    assertThat(tenth.in(3).findingOf(verifier)).isEqualTo(sample);
    assertThat(tenth.in(3).withRoom(0).findingOf(verifier)).isEqualTo(sample);
    assertThat(tenth.sampling(new Sampling(1, 1e-9, 7)).findingOf(verifier).checked())
        .isEqualTo(299);
  }

  private static Finding check(Verifier verifier, GraphPart graph, GraphPart kept, int shares) {
    return Harness.verify(verifier, graph, new ResultPart(kept, Rows.NONE), shares);
  }
}
