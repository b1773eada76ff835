package io.lightnet.internal.engine.partition;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.State;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Churn;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs so large that vertices move, and that the packed forms reach their limits. */
class PartitionEngineTest {
  private static final MessageType HELLO = new MessageType(0);
  private static final MessageType.IntField SENDER = HELLO.intField();
  private static final MessageType.IntField RECEIVER = HELLO.intField();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void movedVerticesGiveTheResultOfIsolatedOnes(int partitions) {
    GraphPart graph = TestGraphs.shuffled(Family.GEOMETRIC.graph(9000, 6, 1), 2);
    Algorithm churn = new Churn(3, 3);
    assertThat(InProcess.run(graph, churn, 1, partitions, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(IsolatedRun.run(graph, churn, 1));
  }

  /** These hubs have more ports than a route or an entry has bits for. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void everyMessageOfAHubArrivesAtItsPort(int partitions) {
    int n = 150_000;
    EdgeList edges = new EdgeList();
    for (int leaf = 2; leaf < n; leaf++) {
      edges.accept(0, leaf, leaf % 7);
      edges.accept(1, leaf, leaf % 5);
    }
    edges.accept(0, 1, 9);
    GraphPart graph = TestGraphs.shuffled(edges.toGraph(n), 3);
    InProcess.Finished finished =
        InProcess.run(
            graph,
            network -> {
              BfsTree.grow(network);
              Outcome outcome = greet(network);
              return outcome.withFact(
                  "right", network.sum(vertex -> vertex.count(outcome.edges())));
            },
            1,
            partitions,
            Progress.SILENT);
    assertThat(finished.summary().facts()).containsEntry("right", (long) graph.arcCount());
    assertThat(finished.result().subgraph().neighbours()).isEqualTo(graph.neighbours());
  }

  @Test
  void theExecutionCountsWhatCrosses() {
    GraphPart complete = Family.COMPLETE.graph(40, 0, 1);
    assertThat(runs(complete, PartitionEngineTest::greet, 4).get(3).execution())
        .isEqualTo(new Execution(4, 2, 40 * 30, 0.25));
    assertThat(runs(complete, PartitionEngineTest::greet, 1).get(0).execution())
        .isEqualTo(new Execution(1, 2, 0, 1));
  }

  @Test
  void fewOfALightSpannersMessagesCrossWithShuffledNames() {
    GraphPart graph = TestGraphs.shuffled(Family.GEOMETRIC.graph(30_000, 16, 1), 2);
    PartResult run = runs(graph, Harness.row("light-spanner").create(graph), 4).get(0);
    assertThat(run.execution().crossingMessages())
        .isBetween(1L, run.summary().count().messages() / 20);
  }

  private static List<PartResult> runs(GraphPart graph, Algorithm algorithm, int partitions) {
    return InProcess.runParts(graph, algorithm, 1, partitions, Progress.SILENT);
  }

  /** Sends both ends' ids over every arc, and chooses the ports at which they fit. */
  private static Outcome greet(Network network) {
    State.PortSet right = network.newPortSet();
    network.exchange(
        "greet",
        null,
        vertex -> {
          for (int port = 0; port < vertex.degree(); port++) {
            vertex.send(port, HELLO).set(SENDER, vertex.id()).set(RECEIVER, vertex.neighbour(port));
          }
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            if (inbox.get(SENDER) == vertex.neighbour(inbox.port())
                && inbox.get(RECEIVER) == vertex.id()) {
              vertex.add(right, inbox.port());
            }
          }
        });
    return Outcome.of(right);
  }
}
