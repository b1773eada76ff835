package io.lightnet.internal.construction.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Communication;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CollectTest {
  private static InProcess.Finished collect(GraphPart graph, Greedy.Ties ties) {
    return InProcess.run(graph, new Collect(new Greedy(3, ties)), 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"NAME", "DEGREE"})
  void itGivesTheGreedySpanner(Greedy.Ties ties) {
    TestGraphs.zoo()
        .forEach(
            (name, graph) ->
                assertThat(TestGraphs.edges(collect(graph, ties).result().subgraph()))
                    .as(name)
                    .isEqualTo(TestGraphs.edges(new Greedy(3, ties).build(graph))));
  }

  @Test
  void itEqualsJgraphtWhereAnAnswerTakesManyMessages() {
    GraphPart graph = Family.GEOMETRIC.graph(600, 30, 1);

    assertThat(TestGraphs.edges(collect(graph, Greedy.Ties.NAME).result().subgraph()))
        .isEqualTo(TestGraphs.edges(Oracle.greedy(graph, 2)));
  }

  /** The root can take in three edges a round on each of its own. */
  @ParameterizedTest
  @EnumSource(names = {"COMPLETE", "POWER_LAW", "FAN", "GEOMETRIC"})
  void itsRoundsAreNearWhatTheLargestDegreeAllows(Family family) {
    GraphPart graph =
        TestGraphs.shuffled(family.graph(family == Family.COMPLETE ? 150 : 1500, 20, 1), 1);
    int degree = IntStream.range(0, graph.size()).map(graph::degree).max().orElseThrow();
    Communication cost = collect(graph, Greedy.Ties.NAME).summary().communication();
    long least = (TestGraphs.edgeCount(graph) - degree) / (3L * degree);
    long height = cost.tree().height();

    assertThat(cost.phases())
        .filteredOn(phase -> phase.name().equals("collect"))
        .singleElement()
        .satisfies(
            phase ->
                assertThat(phase.rounds())
                    .isBetween(
                        least, Math.min(TestGraphs.edgeCount(graph) / 3, 20 * least) + 6 * height));
  }

  @Test
  void theBestOrderOfTiesIsTheLighterOfBoth() {
    Set<Integer> winners = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      GraphPart graph =
          TestGraphs.reweigh(Family.RANDOM.graph(40, 8, seed), () -> 2 + random.nextInt(3));
      double byName = TestGraphs.weight(new Greedy(3, Greedy.Ties.NAME).build(graph));
      double byDegree = TestGraphs.weight(new Greedy(3, Greedy.Ties.DEGREE).build(graph));
      winners.add(Double.compare(byName, byDegree));

      assertThat(TestGraphs.weight(new Greedy(3, Greedy.Ties.BEST).build(graph)))
          .isEqualTo(Math.min(byName, byDegree));
    }
    assertThat(winners).contains(-1, 1);
  }
}
