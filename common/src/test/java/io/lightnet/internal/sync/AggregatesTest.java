package io.lightnet.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.RoundCount;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AggregatesTest {
  private static final GraphPart GRAPH =
      TestGraphs.disjoint(Family.GEOMETRIC.graph(200, 10, 1), Family.GRID.graph(30, 0, 1));

  private static RunSummary run(boolean simulated, int words) {
    Algorithm algorithm =
        network -> {
          if (simulated) {
            Synchronizer.of(network).simulate(BfsTree::grow);
          }
          BfsTree bfs = BfsTree.grow(network);
          network.phase("aggregates");
          Aggregates all = new Aggregates();
          LongSupplier arcs = all.sum(null, Vertex::degree);
          DoubleSupplier last = all.max(null, Vertex::id);
          DoubleSupplier least = all.min(null, vertex -> vertex.id() - 0.5);
          DoubleSupplier ofNone = all.max(network.newFlag(), Vertex::id);
          for (int word = 4; word < words; word++) {
            all.count(network.newFlag());
          }
          all.run(network);
          assertThat(arcs.getAsLong()).isEqualTo(GRAPH.arcCount());
          assertThat(last.getAsDouble()).isEqualTo(229);
          assertThat(least.getAsDouble()).isEqualTo(-0.5);
          assertThat(ofNone.getAsDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
          return Outcome.of(network.newPortSet()).withFact("height", bfs.height());
        };
    return InProcess.run(GRAPH, algorithm, 1).summary();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sixWordsCostOneBarrier(boolean simulated) {
    RunSummary run = run(simulated, 6);
    List<RoundCount.Phase> phases = run.count().phases();

    assertThat(phases.get(phases.size() - 1).rounds())
        .isEqualTo(2 * run.facts().get("height").longValue());
  }

  @Test
  void aSeventhIsABreach() {
    assertThatThrownBy(() -> run(false, 7))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContaining("7 aggregates");
  }
}
