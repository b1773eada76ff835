package io.lightnet.internal.protocol.witness.schedule;

import static io.lightnet.congest.Vertex.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;
import io.lightnet.internal.protocol.WeightScale;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WitnessFilterTest {
  /** Filters all edges as one class; the result may hold what the filter turned away, too. */
  private static InProcess.Finished filter(GraphPart graph, double limit, boolean withRest) {
    return InProcess.run(
        graph,
        network -> {
          BfsTree bfs = BfsTree.grow(network);
          Mst mst = Mst.build(network, bfs);
          EulerTour tour = EulerTour.of(network, bfs, mst, NONE);
          WeightScale scale = new WeightScale(tour.length());
          EdgeSet edges = EdgeSet.of(network, (v, port) -> scale.share(v, port) <= 1);
          double degree = (double) graph.arcCount() / graph.size();
          PartialSpanner spanner =
              new PartialSpanner(mst.edges(), 2, EdgeOrder.of(network, 2, degree), tour);
          WitnessFilter filter =
              new WitnessFilter(
                  network,
                  spanner,
                  RoundCaps.untilQuiet(2, graph.size()),
                  TestGraphs.edgeCount(graph));
          boolean rest =
              new Slices(network, filter)
                  .runWithin(new SizeLimit(bfs, limit), new Candidates(edges, scale));
          if (withRest) {
            edges.forEach(network, (vertex, port) -> vertex.add(mst.edges(), port));
          }
          return Outcome.of(mst.edges()).withFact("rest", rest ? 1 : 0);
        },
        1);
  }

  @Test
  void eachKindOfTestRunsAndTheStretchHolds() {
    GraphPart graph = Family.COMPLETE.graph(150, 0, 1);
    InProcess.Finished run = filter(graph, 1e9, false);

    assertThat(run.summary().facts()).containsEntry("rest", 0);
    assertThat(run.summary().count().phases())
        .filteredOn(phase -> phase.messages() > 0)
        .extracting(RoundCount.Phase::name)
        .contains("witness-waves", "witness-sketches", "witness-comparisons", "witness-searches");
    assertThat(Oracle.stretch(graph, run.result().subgraph())).isBetween(1.9, 2.0);
  }

  @Test
  void whatExceedsTheSizeLimitIsHandedBack() {
    GraphPart graph = Family.COMPLETE.graph(150, 0, 1);
    InProcess.Finished limited = filter(graph, 20, false);

    assertThat(limited.summary().facts()).containsEntry("rest", 1);
    assertThat(TestGraphs.edgeCount(limited.result().subgraph())).isBetween(150, 149 + 20);
    assertThat(Oracle.stretch(graph, limited.result().subgraph())).isGreaterThan(2);
    assertThat(Oracle.stretch(graph, filter(graph, 20, true).result().subgraph()))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void theLimitHoldsForEachComponentAndNotForTheirSum() {
    GraphPart[] pentagons = new GraphPart[10];
    Arrays.fill(pentagons, TestGraphs.of(5, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 4, 1, 4, 0, 1));
    InProcess.Finished run = filter(TestGraphs.disjoint(pentagons), 1, false);

    assertThat(run.summary().facts()).containsEntry("rest", 0);
    assertThat(TestGraphs.edgeCount(run.result().subgraph())).isEqualTo(50);
  }
}
