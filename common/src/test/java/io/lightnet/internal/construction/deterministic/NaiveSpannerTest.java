package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import io.lightnet.internal.protocol.clustering.Clustering;
import io.lightnet.internal.protocol.clustering.NaiveSpanner;
import io.lightnet.internal.protocol.clustering.Thresholds;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The naive algorithm phase by phase, on vertices and on stars. */
class NaiveSpannerTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6})
  void eachPhaseOnVerticesKeepsTheInvariants(int k) {
    int deepest = 0;
    for (GraphPart graph :
        List.of(
            UnitGraphs.random(300, 40, k),
            UnitGraphs.geometric(400, 25, k),
            UnitGraphs.chainOfCliques(12, 25, 2),
            UnitGraphs.uneven(400, k))) {
      Thresholds scale = Thresholds.of(graph.vertexCount(), k);
      deepest =
          Math.max(
              deepest,
              checkPhases(
                  graph,
                  scale,
                  network ->
                      Clustering.ofVertices(network, Ports.all(network), network.newPortSet())));
    }
    assertThat(deepest)
        .as("the deepest level with a cluster")
        .isGreaterThanOrEqualTo(k - 2)
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void eachPhaseOnStarsKeepsTheInvariants(int levels) {
    int centres = 150;
    int deepest = 0;
    for (int seed = 0; seed < 8; seed++) {
      GraphPart graph =
          Shapes.unbalanced(centres, 700, 2 + seed, seed % 2 == 0 ? centres : 25, seed);
      deepest =
          Math.max(
              deepest,
              checkPhases(
                  graph, Thresholds.of(centres, levels), network -> stars(network, centres)));
    }
    assertThat(deepest).as("the deepest level with a cluster").isEqualTo(levels - 1);
  }

  private static Clustering stars(Network network, int centres) {
    BipartiteGraphs graph = BipartiteGraphs.empty(network, network.newPortSet());
    network.forEach(
        vertex -> graph.enrol(vertex, port -> vertex.id() < centres ? BipartiteGraphs.CENTRE : 0));
    graph.formStars(network);
    return graph.stars();
  }

  /** Returns the last level that has a cluster. */
  private static int checkPhases(
      GraphPart graph, Thresholds scale, Function<Network, Clustering> start) {
    int[] deepest = {0};
    InProcess.run(
        graph,
        network -> {
          NaiveSpanner naive = new NaiveSpanner(scale);
          Clustering clustering = start.apply(network);
          boolean stars = clustering.ofStars();
          Level level = Level.read(network, clustering, stars ? 1 : 0);
          for (int i = 1; i < scale.k(); i++) {
            clustering = naive.phase(network, clustering, i);
            Level next = Level.read(network, clustering, stars ? 2 * i + 1 : i);
            checkPhase(graph, scale, i, stars, level, next);
            deepest[0] = next.clusters().isEmpty() ? deepest[0] : i;
            level = next;
          }
          naive.finish(network, clustering);
          GraphPart spanner = Level.edges(network, clustering.spanner());
          assertThat(Stretch.violations(graph, spanner, (stars ? 4 : 2) * scale.k() - 1)).isEmpty();
          assertThat(TestGraphs.edgeCount(spanner) - TestGraphs.edgeCount(level.spanner()))
              .isLessThanOrEqualTo(scale.size() * Math.max(0, level.clusters().size() - 1));
          return Outcome.of(null);
        },
        1);
    return deepest[0];
  }

  private static void checkPhase(
      GraphPart graph, Thresholds scale, int i, boolean stars, Level before, Level after) {
    int repeats = stars && i == 1 ? 2 : 1;
    assertThat(after.clusters().keySet())
        .isEqualTo(before.greedyCentres(scale.power(i), repeats == 1));
    assertThat((double) after.clusters().size())
        .as("P1")
        .isLessThanOrEqualTo(repeats * Math.pow(scale.size(), 1 - (double) i / scale.k()) + 1e-9);
    // An edge to another star stands or falls with the one that its centre kept alive.
    Set<Integer> clustered = after.groupOf().keySet();
    assertThat(
            Stretch.violations(
                graph,
                after.spanner(),
                (stars ? 4 : 2) * i - 1,
                (u, v) -> clustered.contains(u) && clustered.contains(v)))
        .as("P3")
        .isEmpty();
    assertThat(TestGraphs.edgeCount(after.spanner()) - TestGraphs.edgeCount(before.spanner()))
        .isLessThanOrEqualTo(scale.size() + before.clusters().size() * (scale.power(i) - 1));
  }
}
