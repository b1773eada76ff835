package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.deterministic.tuned.HubFilter;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.protocol.clustering.Thresholds;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hub filter, and the deterministic spanner with it. */
class TunedSpannerTest {
  @Test
  void theFilterKeepsCoversOrLeavesEachEdge() {
    for (int seed = 0; seed < 60; seed++) {
      GraphPart graph = UnitGraphs.varied(seed);
      int n = graph.vertexCount();
      int k = 2 + seed % 5;
      GraphPart kept = filtered(graph, k, false);

      Set<List<Integer>> left = new HashSet<>();
      filtered(graph, k, true).forEachEdge((u, v, weight) -> left.add(List.of(u, v)));

      assertThat(Stretch.violations(graph, kept, 2 * k - 1, (u, v) -> left.contains(List.of(u, v))))
          .as("seed %d", seed)
          .isEmpty();
      assertThat(UnitGraphs.surplus(graph, built(graph, "--k " + k), 2 * k - 1)).isZero();
      assertThat(TestGraphs.edgeCount(kept)).isLessThanOrEqualTo(n * Thresholds.log2(n));
    }
  }

  /**
   * No edge of a projective plane's incidence graph has a witness, and there are too many to keep.
   */
  @Test
  void whatTheFilterLeavesGoesToThePapersAlgorithm() {
    int q = 17;
    EdgeList edges = new EdgeList();
    for (int line = 0; line < q * q; line++) {
      for (int x = 0; x < q; x++) {
        edges.accept(q * q + line, x * q + (line / q * x + line) % q, 1);
      }
    }
    GraphPart plane = edges.toGraph(2 * q * q);

    assertThat(TestGraphs.edgeCount(filtered(plane, 2, true))).isEqualTo(q * q * (q - 10));
    for (String method : List.of("naive", "superclusters")) {
      assertThat(TestGraphs.edges(built(plane, "--method " + method)))
          .isEqualTo(TestGraphs.edges(plane));
    }
  }

  /** The greedy spanner that takes hubs first is the sparser one on these graphs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "facebook_combined.txt",
        "ca-GrQc.txt",
        "socfb-Caltech36.mtx",
        "wiki-Vote.txt.gz",
        "email-Enron.txt.gz"
      })
  void staysNearGreedyOnPublicGraphs(String name) {
    staysNearGreedy(UnitGraphs.read(name));
  }

  @Test
  void staysNearGreedyWithoutHubs() {
    staysNearGreedy(UnitGraphs.geometric(3000, 16, 1));
  }

  private static void staysNearGreedy(GraphPart graph) {
    for (int k = 2; k <= 4; k++) {
      GraphPart greedy = new Greedy(2 * k - 1, Greedy.Ties.DEGREE).build(graph);

      assertThat((double) built(graph, "--k " + k).arcCount())
          .as("k = %d", k)
          .isLessThan(1.25 * greedy.arcCount());
    }
  }

  private static GraphPart built(GraphPart graph, String options) {
    return Harness.row("deterministic-spanner " + options).run(graph, 1).result().subgraph();
  }

  private static GraphPart filtered(GraphPart graph, int k, boolean left) {
    return InProcess.run(
            graph,
            network -> {
              PortSet kept = network.newPortSet();
              PortSet rest = HubFilter.run(network, Thresholds.of(graph.vertexCount(), k), kept);
              return Outcome.of(left ? rest : kept);
            },
            1)
        .result()
        .subgraph();
  }
}
