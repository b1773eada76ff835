package io.lightnet.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.tour.TourOfMst;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each verifier of edges and tours accepts a right result, and rejects a broken one. */
class SpannerVerifiersTest {
  private static final GraphPart GRAPH = Family.GEOMETRIC.graph(120, 20, 1);
  private static final GraphPart SQUARE = TestGraphs.of(4, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 0, 4);

  private static Finding check(Verifier verifier, GraphPart graph, GraphPart subgraph) {
    return Harness.verify(verifier, graph, new ResultPart(subgraph, Rows.NONE), 2);
  }

  private static String complaint(Finding finding) {
    assertThat(finding.violation()).isNotNull();
    return finding.violation().text(id -> "v" + id);
  }

  @Test
  void aGreedySpannerFailsWithoutAnyOneOfItsEdges() {
    GraphPart spanner = Oracle.greedy(GRAPH, 2);
    Finding whole = check(new StretchVerifier(3), GRAPH, spanner);
    assertThat(whole.violation()).isNull();
    assertThat(whole.checked()).isEqualTo(TestGraphs.edgeCount(GRAPH));

    int[] rejected = {0};
    spanner.forEachEdge(
        (u, v, weight) -> {
          if (u % 8 == 0) {
            GraphPart broken = TestGraphs.without(spanner, u, v);
            double truth = Oracle.stretch(GRAPH, broken);
            Finding finding = check(new StretchVerifier(3), GRAPH, broken);
            assertThat(finding.largest().get(Finding.STRETCH)).isCloseTo(truth, within(1e-9));
            assertThat(finding.violation() != null).isEqualTo(truth > 3);
            rejected[0] += truth > 3 ? 1 : 0;
          }
        });
    assertThat(rejected[0]).isGreaterThan(10);
  }

  @Test
  void longDetoursAreMeasuredFromBothEnds() {
    GraphPart graph = Family.RANDOM.graph(400, 3, 1);
    GraphPart forest = new Greedy(1e9, Greedy.Ties.NAME).build(graph);

    assertThat(check(new StretchVerifier(3), graph, forest).largest().get(Finding.STRETCH))
        .isCloseTo(Oracle.stretch(graph, forest), within(1e-9));
  }

  @Test
  void aViolationNamesItsEdge() {
    GraphPart path = TestGraphs.without(SQUARE, 1, 2);
    assertThat(complaint(check(new StretchVerifier(3), SQUARE, path)))
        .isEqualTo("edge v1 - v2 is stretched by 4.0, above 3.0");
    GraphPart zero = TestGraphs.of(3, 0, 1, 0, 1, 2, 1e-9, 0, 2, 1e-9);
    assertThat(complaint(check(new StretchVerifier(3), zero, TestGraphs.without(zero, 0, 1))))
        .contains("v0 - v1", "infinite");
    assertThat(complaint(check(new StretchVerifier(9), SQUARE, TestGraphs.of(4, 0, 2, 1))))
        .isEqualTo("the input has no edge v0 - v2 of weight 1.0");
    assertThat(complaint(check(new StretchVerifier(9), SQUARE, TestGraphs.of(4, 0, 1, 0.5))))
        .isEqualTo("the input has no edge v0 - v1 of weight 0.5");
  }

  @Test
  void aSampleSaysSo() {
    GraphPart spanner = Oracle.greedy(GRAPH, 2);
    Checks checks = Checks.of(GRAPH, spanner);
    Finding sample = checks.sampling(new Sampling(0.3, 1e9, 1)).findingOf(new StretchVerifier(3));
    assertThat(sample.exact()).isFalse();
    assertThat(sample.checked()).isBetween(1L, TestGraphs.edgeCount(GRAPH) / 2L);
  }

  @Test
  void onlyAMinimumSpanningForestPasses() {
    GraphPart tree = TestGraphs.without(SQUARE, 3, 0);
    assertThat(check(new MstVerifier(), SQUARE, tree).violation()).isNull();
    assertThat(complaint(check(new MstVerifier(), SQUARE, SQUARE))).contains("closes a cycle");
    assertThat(complaint(check(new MstVerifier(), SQUARE, TestGraphs.without(SQUARE, 1, 2))))
        .contains("v1 - v2 would make the forest lighter");
    assertThat(complaint(check(new MstVerifier(), SQUARE, TestGraphs.without(tree, 2, 3))))
        .contains("v2 - v3");
  }

  @Test
  void aTourFailsWithAnyIndexOrTimeChangedOrFromAnotherRoot() {
    ResultPart tour = InProcess.run(SQUARE, new TourOfMst(1), 1).result();
    Rows rows = tour.rows();
    assertThat(Harness.verify(new TourVerifier(1), SQUARE, tour, 1).violation()).isNull();
    assertThat(complaint(Harness.verify(new TourVerifier(2), SQUARE, tour, 1))).contains("start");

    for (int row = 0; row < rows.size(); row++) {
      long[] index = rows.cells().clone();
      index[3 * row + 1]++;
      long[] time = rows.cells().clone();
      time[3 * row + 2] = Double.doubleToLongBits(rows.real(row, 2) + 0.001);
      for (long[] cells : List.of(index, time, Arrays.copyOf(rows.cells(), 3 * row))) {
        ResultPart broken = new ResultPart(tour.subgraph(), new Rows(rows.columns(), cells));
        assertThat(Harness.verify(new TourVerifier(1), SQUARE, broken, 1).violation()).isNotNull();
      }
    }
  }
}
