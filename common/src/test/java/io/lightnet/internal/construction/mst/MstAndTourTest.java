package io.lightnet.internal.construction.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.tour.TourOfMst;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.Fragments;
import io.lightnet.internal.protocol.mst.Mst;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MstAndTourTest {
  @Property(tries = 60, seed = "1")
  void theForestIsKruskalsUnderOurEdgeOrder(
      @ForAll @IntRange(min = 1, max = 300) int n,
      @ForAll @IntRange(min = 1, max = 8) int degree,
      @ForAll @IntRange(min = 1, max = 20) int distinctWeights,
      @ForAll long seed) {
    Random random = new Random(seed);
    GraphPart graph =
        TestGraphs.reweigh(
            Family.RANDOM.graph(n, degree, seed), () -> random.nextInt(distinctWeights));
    // Edges come in order of (smaller id, larger id) within a weight, so this breaks ties our way.
    EdgeList ranked = new EdgeList();
    graph.forEachEdge((u, v, weight) -> ranked.accept(u, v, (weight * n + u) * n + v));

    GraphPart forest = InProcess.run(graph, new MinimumSpanningForest(), seed).result().subgraph();

    double[] rankedWeight = {0};
    forest.forEachEdge((u, v, weight) -> rankedWeight[0] += (weight * n + u) * n + v);
    assertThat(rankedWeight[0]).isEqualTo(Oracle.mstWeight(ranked.toGraph(n)));
  }

  @Test
  void theTourVisitsChildrenInOrderOfId() {
    GraphPart graph = TestGraphs.of(5, 2, 3, 1, 2, 0, 5, 0, 1, 0.25, 0, 4, 0, 3, 4, 9);

    Rows rows = InProcess.run(graph, new TourOfMst(2), 1).result().rows();

    Map<Long, String> visits = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      visits.put(rows.integer(row, 1), rows.vertex(row, 0) + "@" + rows.real(row, 2));
    }
    assertThat(String.join(" ", visits.values()))
        .isEqualTo("2@0.0 0@5.0 1@5.25 0@5.5 4@5.5 0@5.5 2@10.5 3@11.5 2@12.5");
  }

  @Test
  void theTourIsRightAcrossManyFragmentsAndTheSameForEverySeed() {
    GraphPart graph = Family.GEOMETRIC.graph(3000, 7, 1);
    TourOfMst tour = new TourOfMst(1234);
    InProcess.Finished run = InProcess.run(graph, tour, 1);

    assertThat(Harness.verify(tour, graph, run, 1).violation()).isNull();
    assertThat(InProcess.run(graph, tour, 2)).usingRecursiveComparison().isEqualTo(run);
  }

  /** On a path whose weights rise, all fragments choose the same way, and would form one chain. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fragmentsAreFewAndShallow(boolean shuffled) {
    int n = 20_000;
    EdgeList path = new EdgeList();
    for (int u = 1; u < n; u++) {
      path.accept(u - 1, u, u);
    }
    GraphPart graph = shuffled ? TestGraphs.shuffled(path.toGraph(n), 1) : path.toGraph(n);
    InProcess.run(
        graph,
        network -> {
          Fragments fragments = Mst.build(network, BfsTree.grow(network)).fragments();
          assertThat(network.sum(vertex -> fragments.forest().isRoot(vertex) ? 1 : 0))
              .isLessThanOrEqualTo(fragments.count());
          assertThat((double) fragments.count()).isLessThan(1.5 * Math.sqrt(n));
          assertThat((double) fragments.forest().height()).isLessThan(Math.sqrt(n) * Math.log(n));
          return Outcome.of(null);
        },
        1);
  }

  @Test
  void aTourThatOverflowsIsRefused() {
    GraphPart graph = TestGraphs.of(3, 0, 1, 1e308, 1, 2, 1e308);

    assertThatThrownBy(() -> InProcess.run(graph, new TourOfMst(0), 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("too large");
  }
}
