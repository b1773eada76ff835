package io.lightnet.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.verify.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The constructions of Censor-Hillel, Paz and Ravid and of Elkin and Matar, on hard graphs. */
class AdditiveGuaranteesTest {
  private static final String NEAR_ADDITIVE = "near-additive --variant paper --kappa 4 --rho 0.4";
  private static final List<String> COMMANDS =
      List.of(
          "weighted-bfs --sources 0,100,1000",
          "additive-6 --variant paper",
          "ruling-set",
          NEAR_ADDITIVE);

  @ParameterizedTest
  @ValueSource(strings = {"facebook_combined.txt", "wiki-Vote.txt.gz"})
  void holdOnPublicGraphs(String file) {
    GraphPart graph = UnitGraphs.read(file);
    COMMANDS.forEach(command -> verified(command, graph));
  }

  @Test
  void holdOnABarbellAndAChainOfCliques() {
    for (String command : COMMANDS) {
      verified(command, UnitGraphs.chainOfCliques(2, 100, 150));
      verified(command, UnitGraphs.chainOfCliques(25, 24, 0));
    }
  }

  @Test
  void halfOfADenseRandomGraphIsDropped() {
    GraphPart graph = UnitGraphs.random(1500, 600, 1);
    for (String command : COMMANDS) {
      assertThat(TestGraphs.edgeCount(verified(command, graph)))
          .as(command)
          .isLessThan(TestGraphs.edgeCount(graph) / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"weighted-bfs --sources 1,2,3", "ruling-set", "near-additive", NEAR_ADDITIVE})
  void theSeedDoesNotMatter(String command) {
    GraphPart graph = UnitGraphs.geometric(600, 12, 1);
    assertThat(Harness.row(command).run(graph, 1))
        .usingRecursiveComparison()
        .isEqualTo(Harness.row(command).run(graph, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ruling-set", "near-additive --variant paper", NEAR_ADDITIVE})
  void roundsDoNotFollowTheDiameter(String command) {
    Harness.Row row = Harness.row(command);
    RoundCount wide = row.run(UnitGraphs.chainOfCliques(200, 5, 0), 1).summary().count();
    RoundCount narrow = row.run(UnitGraphs.random(1000, 30, 1), 1).summary().count();

    assertThat(wide.rounds()).isPositive().isEqualTo(narrow.rounds());
    assertThat(wide.synchronizationRounds()).isZero();
  }

  /** On the small graphs of the harness, the hub forest is often all that these need. */
  @ParameterizedTest
  @CsvSource({"additive-6, path-buying", "near-additive --kappa 4, interconnection"})
  void enginesAndSimulationAgreeWherePathsAreBought(String command, String phase) {
    Harness.Row row = Harness.row(command);
    GraphPart graph = UnitGraphs.chainOfCliques(14, 7, 0);
    InProcess.Finished run = row.run(graph, 1);

    assertThat(run.summary().count().phases())
        .anyMatch(one -> one.name().equals(phase) && one.messages() > 0);
    assertThat(IsolatedRun.run(graph, row.create(graph), 1))
        .usingRecursiveComparison()
        .isEqualTo(run);
    assertThat(InProcess.run(graph, row.create(graph), 1, 3, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(run);
    SimulationTest.assertAgrees("chain", row.with("--synchronization simulate").run(graph, 1), run);
  }

  private static GraphPart verified(String command, GraphPart graph) {
    Harness.Row row = Harness.row(command);
    InProcess.Finished run = InProcess.run(graph, row.create(graph), 1, 2, Progress.SILENT);
    Finding finding = Harness.verify(row.create(graph), graph, run, 1);
    assertThat(finding.violation()).as(command).isNull();
    assertThat(finding.exact()).isTrue();
    assertThat(finding.checked()).isGreaterThanOrEqualTo(graph.vertexCount());
    return run.result().subgraph();
  }
}
