package io.lightnet.internal.protocol.witness.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AuditTest {
  private static final double STRETCH = 3;

  /** Audits a whole graph as the spanner of itself, admitted in the order of its weights. */
  private static double needless(GraphPart spanner) {
    double total = TestGraphs.weight(spanner);
    Algorithm audit =
        network -> {
          BfsTree bfs = BfsTree.grow(network);
          GraphProfile graph = GraphProfile.of(network);
          EdgeOrder order = EdgeOrder.of(network, graph, STRETCH);
          PortSet none = network.newPortSet();
          EdgeSet all = EdgeSet.of(network, (vertex, port) -> true);
          PortInts steps = network.newPortInts(0);
          all.forEach(network, (v, port) -> v.set(steps, port, (int) (1e5 * v.weight(port))));
          Audit.Subject subject =
              new Audit.Subject(
                  new PartialSpanner(none, STRETCH, order, graph.unit()), all, steps, 1, total);
          RoundCaps caps = RoundCaps.longest(bfs.height(), network.vertexCount());
          return Outcome.of(none).withFact("needless", Audit.of(network, subject, caps).needless());
        };
    return InProcess.run(spanner, audit, 1).summary().facts().get("needless").doubleValue();
  }

  @ParameterizedTest
  @EnumSource(names = {"GEOMETRIC", "RANDOM", "POWER_LAW"})
  void itPassesGreedyAndFindsWhatIsAddedToIt(Family family) {
    GraphPart graph = family.graph(1500, 16, 1);
    GraphPart greedy = new Greedy(STRETCH, Greedy.Ties.NAME).build(graph);
    Set<String> kept = Set.copyOf(TestGraphs.edges(greedy));
    Random random = new Random(1);
    double chance = TestGraphs.weight(greedy) / 3 / TestGraphs.weight(graph);
    EdgeList padded = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          if (kept.contains(u + " " + v + " " + weight) || random.nextDouble() < chance) {
            padded.accept(u, v, weight);
          }
        });

    assertThat(needless(greedy)).isZero();
    // A quarter of the weight was added.
    assertThat(needless(padded.toGraph(graph.size()))).isBetween(0.12, 0.5);
  }
}
