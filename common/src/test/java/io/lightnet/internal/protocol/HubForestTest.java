package io.lightnet.internal.protocol;

import static io.lightnet.internal.graph.UnitGraphs.FAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HubForestTest {
  @Test
  void theEdgesAboveALevelBoundTheSurplusAndTheBoundIsMet() {
    int tight = 0;
    for (int seed = 0; seed < 60; seed++) {
      GraphPart graph = UnitGraphs.varied(seed);
      int level = 2 + seed % 9;
      double stretch = 1 + seed % 3 * 0.4;
      double surplus = UnitGraphs.surplus(graph, above(graph, level), stretch);

      assertThat(surplus).as("seed %d", seed).isLessThanOrEqualTo(level - stretch);
      tight += surplus == level - stretch ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(5);
  }

  @Test
  void theForestHoldsShortestPathsFromTheLargestHub() {
    GraphPart graph = TestGraphs.unitWeights(Family.POWER_LAW.graph(500, 5, 1));
    int hub =
        IntStream.range(0, 500)
            .boxed()
            .max(Comparator.comparing(v -> graph.endArc(v) - graph.firstArc(v)))
            .orElseThrow();
    GraphPart forest = above(graph, 1000);

    assertThat(forest.arcCount()).isEqualTo(UnitGraphs.hubForest(graph).arcCount());
    assertThat(UnitGraphs.hops(forest, hub, FAR)).isEqualTo(UnitGraphs.hops(graph, hub, FAR));
  }

  private static GraphPart above(GraphPart graph, int level) {
    return InProcess.run(
            graph,
            network -> {
              HubForest forest = HubForest.grow(network, BfsTree.grow(network));
              PortSet edges = network.newPortSet();
              network.forEach(vertex -> forest.addWithAllAbove(vertex, level, edges));
              return Outcome.of(edges);
            },
            1)
        .result()
        .subgraph();
  }
}
