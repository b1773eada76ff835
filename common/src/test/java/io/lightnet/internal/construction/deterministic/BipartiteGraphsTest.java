package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs that share vertices get the spanners that each would get alone. */
class BipartiteGraphsTest {
  private static final int SETS = 5;
  private static final int VERTICES = 400;

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8})
  void graphsSideBySideDoNotDisturbEachOther(int k) {
    for (GraphPart graph :
        List.of(UnitGraphs.random(VERTICES, 25, k), UnitGraphs.geometric(VERTICES, 50, k))) {
      Set<List<Integer>> alone = new HashSet<>();
      for (int set = 1; set < SETS; set++) {
        alone.addAll(span(graph, k, set, set));
      }
      assertThat(span(graph, k, 1, SETS - 1).equals(alone)).isTrue();
      assertThat(alone.size()).isBetween(VERTICES, TestGraphs.edgeCount(graph) * 2 / 3);
    }
  }

  /** Ids fall into sets by their remainder. Each set in a range has a graph with all lower ones. */
  private static Set<List<Integer>> span(GraphPart graph, int k, int from, int to) {
    Algorithm algorithm =
        network -> {
          PortSet spanner = network.newPortSet();
          BipartiteGraphs graphs = BipartiteGraphs.empty(network, spanner);
          network.forEach(
              vertex ->
                  graphs.enrol(
                      vertex,
                      port -> {
                        int own = vertex.id() % SETS;
                        int far = vertex.neighbour(port) % SETS;
                        if (own == far || Math.max(own, far) < from || Math.max(own, far) > to) {
                          return BipartiteGraphs.ABSENT;
                        }
                        return own > far ? BipartiteGraphs.CENTRE : far;
                      }));
          graphs.span(network, k, VERTICES / SETS);
          return Outcome.of(spanner);
        };
    return Level.pairs(InProcess.run(graph, algorithm, 1).result().subgraph());
  }
}
