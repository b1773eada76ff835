package io.lightnet.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.ModelCheck;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.verify.Finding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every construction, on every graph of the zoo. */
class HarnessTest {
  private static final Map<String, GraphPart> ZOO = TestGraphs.zoo();

  static List<Harness.Row> rows() {
    // -Dlightnet.rows=REGEX runs only the rows that contain a match.
    String wanted = ".*(" + System.getProperty("lightnet.rows", "") + ").*";
    return Harness.ROWS.stream().filter(row -> row.command().matches(wanted)).toList();
  }

  @Test
  void everyCongestConstructionHasARow() {
    assertThat(Harness.ROWS.stream().map(Harness.Row::name).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.ofClassPath().entries().stream()
                .filter(entry -> entry != Catalogue.BASELINE)
                .map(Entry::name)
                .toList());
  }

  @TestFactory
  Stream<DynamicTest> keepsItsGuarantee() {
    return rows().stream()
        .flatMap(
            row ->
                ZOO.entrySet().stream()
                    .filter(graph -> row.fits(graph.getValue()))
                    .map(
                        graph ->
                            DynamicTest.dynamicTest(
                                row + " on " + graph.getKey(),
                                () -> check(row, graph.getKey(), row.prepare(graph.getValue())))));
  }

  private static void check(Harness.Row row, String name, GraphPart graph) {
    CongestConstruction construction = row.create(graph);
    InProcess.Finished run = row.run(graph, 1);
    Finding finding = Harness.verify(construction, graph, run, 1);
    String what = row + " on " + name;

    assertThat(finding.violation()).as(what).isNull();
    assertThat(finding.exact()).as(what).isTrue();
    assertThat(Harness.verify(construction, graph, run, 3)).as(what).isEqualTo(finding);
    RoundCount count = run.summary().count();
    assertThat(count.phases().stream().mapToLong(RoundCount.Phase::rounds).sum())
        .as(what)
        .isEqualTo(count.rounds());
    if (construction instanceof Spanner spanner) {
      double stretch = Oracle.stretch(graph, run.result().subgraph());
      assertThat(stretch).as(what).isLessThanOrEqualTo(spanner.stretch() * (1 + 1e-12));
      assertThat(finding.largest().get(Finding.STRETCH)).as(what).isCloseTo(stretch, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void partitionsDoNotMatter(Harness.Row row) {
    for (String name : List.of("one edge", "geometric", "many components")) {
      GraphPart graph = row.prepare(ZOO.get(name));
      InProcess.Finished whole = row.run(graph, 3);
      for (int partitions = 2; partitions <= 3; partitions++) {
        assertThat(InProcess.run(graph, row.create(graph), 3, partitions, Progress.SILENT))
            .as("%s in %d partitions", name, partitions)
            .usingRecursiveComparison()
            .isEqualTo(whole);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aSimulationGivesTheSameInNoMoreRoundsThanWereCharged(Harness.Row row) {
    ZOO.forEach(
        (name, given) -> {
          if (row.fits(given)) {
            GraphPart graph = row.prepare(given);
            SimulationTest.assertAgrees(
                name, row.with("--synchronization simulate").run(graph, 1), row.run(graph, 1));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("rows")
  void passesTheModelCheck(Harness.Row row) {
    GraphPart graph =
        row.prepare(
            TestGraphs.disjoint(Family.GEOMETRIC.graph(24, 12, 1), Family.FAN.graph(6, 0, 1)));
    assertThatCode(() -> ModelCheck.run(graph, row.create(graph), 3)).doesNotThrowAnyException();
  }

  @Test
  void everyConstructionStatesItsRoundBound() {
    GraphPart graph = ZOO.get("grid");
    assertThat(Harness.ROWS)
        .allSatisfy(
            row -> assertThat(row.create(graph).roundBound().exponent()).isBetween(0.0, 1.0));
  }
}
