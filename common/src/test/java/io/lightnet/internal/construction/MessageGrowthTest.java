package io.lightnet.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.HardShapes;
import io.lightnet.internal.graph.TestGraphs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Four times the edges cost at most 8 times the messages. docs/model.md names the exceptions. */
class MessageGrowthTest {
  private static final int EDGES = 2500;

  /** The same for bounds of n^(3/2) and n^(5/3), with their logarithms. A square would give 16. */
  private static final double GROWTH_OF_EXCEPTIONS = 11;

  private static final Map<HardShapes, Set<String>> EXCEPTIONS =
      Map.of(
          HardShapes.PATH, Set.of("mst", "euler-tour", "slt"),
          HardShapes.WIDE_WEIGHTS, Set.of("additive-6"));

  /** Each construction at its defaults. */
  static List<Harness.Row> rows() {
    return List.of(
        Harness.row("mst"),
        Harness.row("euler-tour"),
        Harness.row("shortest-paths --root 0"),
        Harness.row("slt"),
        Harness.row("net --radius 20"),
        Harness.row("doubling-spanner"),
        Harness.row("mst-estimate"),
        Harness.row("baswana-sen"),
        Harness.row("elkin-neiman"),
        Harness.row("light-spanner"),
        Harness.row("weighted-bfs --sources 0,1,2"),
        Harness.row("additive-6"),
        Harness.row("three-spanner"),
        Harness.ROWS.stream()
            .filter(row -> row.name().equals("bipartite-spanner"))
            .findFirst()
            .orElseThrow(),
        Harness.row("deterministic-spanner"),
        Harness.row("ruling-set"),
        Harness.row("near-additive"));
  }

  @Test
  void everyConstructionHasARow() {
    // Collecting takes each edge as many hops as it is deep.
    assertThat(names(Harness.ROWS))
        .filteredOn(name -> !name.equals("collect"))
        .hasSameElementsAs(names(rows()));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void messagesGrowNearlyWithTheEdges(Harness.Row row) {
    SoftAssertions softly = new SoftAssertions();
    for (HardShapes shape : HardShapes.values()) {
      boolean exempt = EXCEPTIONS.getOrDefault(shape, Set.of()).contains(row.name());
      double most = exempt ? GROWTH_OF_EXCEPTIONS : 8;
      softly.assertThat(growth(row, shape::graph)).as("%s", shape).isLessThanOrEqualTo(most);
      if (shape != HardShapes.WIDE_WEIGHTS) {
        softly
            .assertThat(growth(row, shape::weighted))
            .as("weighted %s", shape)
            .isLessThanOrEqualTo(most);
      }
    }
    softly.assertAll();
  }

  private static double growth(Harness.Row row, IntFunction<GraphPart> shape) {
    return messages(row, shape.apply(4 * EDGES)) / messages(row, shape.apply(EDGES));
  }

  /**
   * Less than a message for each edge counts as one, since such counts are mostly chance. So is the
   * place of a root, and a row with one gets a sum over several.
   */
  private static double messages(Harness.Row row, GraphPart graph) {
    double sum = 0;
    for (int seed = 0; seed < (row.command().contains("--root") ? 16 : 1); seed++) {
      GraphPart renamed = seed == 0 ? graph : TestGraphs.shuffled(graph, seed);
      long sent = row.run(row.prepare(renamed), 1).summary().count().messages();
      sum += Math.max(sent, graph.arcCount() / 2);
    }
    return sum;
  }

  private static Set<String> names(List<Harness.Row> rows) {
    return rows.stream().map(Harness.Row::name).collect(Collectors.toSet());
  }
}
