package io.lightnet.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.State;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.GraphPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsolatedEngineTest {
  private static final MessageType PING = new MessageType(0);

  @ParameterizedTest
  @CsvSource({"0,0,1", "1,0,2", "2,3,3", "12,14,2", "40,400,3", "150,300,4"})
  void agreesWithThePartitionEngine(int vertices, int edges, int partitions) {
    for (long seed = 1; seed <= 3; seed++) {
      GraphPart graph = Churn.graph(vertices, edges, seed);
      Algorithm churn = new Churn(4, 20);
      assertThat(IsolatedRun.run(graph, churn, seed))
          .usingRecursiveComparison()
          .isEqualTo(InProcess.run(graph, churn, seed, partitions, Progress.SILENT));
    }
  }

  @Test
  void exposesStateThatVerticesShare() {
    Algorithm cheat =
        network -> {
          int[] counter = {0};
          State.IntVar rank = network.newInt(0);
          network.synchronizeOver(rank);
          network.forEach(vertex -> vertex.set(rank, counter[0]++));
          return Outcome.of(null).withFact("sum", network.sum(v -> v.get(rank) * v.id()));
        };
    GraphPart graph = Churn.graph(5, 0, 1);
    assertThat(IsolatedRun.run(graph, cheat, 1).summary())
        .isNotEqualTo(InProcess.run(graph, cheat, 1).summary());
  }

  @Test
  void aBreachInTheLastLocalStepIsNotLost() {
    Algorithm late =
        network -> {
          network.forEach(vertex -> vertex.send(0, PING));
          return Outcome.of(null);
        };
    assertThatThrownBy(() -> IsolatedRun.run(Churn.graph(2, 9, 1), late, 1))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContaining("vertex 0")
        .hasMessageContaining("outside a protocol");
  }
}
