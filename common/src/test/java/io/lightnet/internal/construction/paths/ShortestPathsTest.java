package io.lightnet.internal.construction.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.BadInputException;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.paths.LongGraphs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestPathsTest {
  @ParameterizedTest
  @ValueSource(strings = {"bellman-ford", "hopset", "multilevel"})
  void matchesLdbcsPublishedDistances(String method) {
    EdgeList edges = new EdgeList();
    for (String[] line : PublicGraphs.lines("example-undirected.e")) {
      edges.accept(
          Integer.parseInt(line[0]), Integer.parseInt(line[1]), Double.parseDouble(line[2]));
    }
    Rows rows = distances(edges.toGraph(11), 2, method);
    assertThat(PublicGraphs.lines("example-undirected-SSSP"))
        .hasSize(9)
        .allSatisfy(
            line ->
                assertThat(rows.real(Integer.parseInt(line[0]), 1))
                    .isCloseTo(Double.parseDouble(line[1]), within(1e-14)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bellman-ford", "hopset"})
  void matchesThePublishedDistanceAcrossDelaware(String method) {
    assertThat(distances(PublicGraphs.delaware(), 0, method).real(49_108, 1)).isEqualTo(69_204);
  }

  @Test
  void matchesDijkstraAndLeavesOtherComponentsUnreachable() {
    Map<String, GraphPart> graphs = TestGraphs.zoo();
    graphs.remove("no vertex");
    LongGraphs.ribbons(900, 7).forEach((name, graph) -> graphs.put("ribbon, " + name, graph));
    graphs.forEach(
        (name, graph) -> {
          double[] expected = Oracle.distances(graph, 0);
          Rows exact = distances(graph, 0, "bellman-ford");
          List<Rows> overHopsets =
              List.of(distances(graph, 0, "hopset"), distances(graph, 0, "multilevel"));
          for (int v = 0; v < graph.size(); v++) {
            assertThat(exact.real(v, 1)).as(name).isEqualTo(expected[v]);
            for (Rows rows : overHopsets) {
              assertThat(rows.real(v, 1))
                  .as(name)
                  .isBetween(expected[v] * (1 - 1e-10), expected[v] * (1 + 1e-10));
            }
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "shortest-paths, needs --root",
    "shortest-paths --root 0 --paths fast, bellman-ford or hopset",
    "slt --paths multilevel --variant tuned, use --variant paper",
    "net, needs --radius",
    "net --radius 0, --radius must be a number above 0",
    "net --radius -2, --radius must be a number above 0",
    "net --radius 1 --delta 1, --delta must be",
    "slt --epsilon 0, --epsilon must be",
    "slt --lightness 1, --lightness must be a number above 1",
    "slt --epsilon 0.5 --lightness 2, not both"
  })
  void refusesBadOptions(String command, String cause) {
    assertThatThrownBy(() -> Harness.row(command).create(TestGraphs.of(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static Rows distances(GraphPart graph, int root, String method) {
    Harness.Row row = Harness.row("shortest-paths --root " + root + " --paths " + method);
    return row.run(graph, 1).result().rows();
  }
}
