package io.lightnet.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.RoundCount;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.graph.TestGraphs;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeProtocolsTest {
  private static final GraphPart GRID = Family.GRID.graph(400, 0, 1);

  private record Note(long key, int value) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField KEY = TYPE.longField();
    private static final IntField VALUE = TYPE.intField();

    static Note read(Inbox in) {
      return new Note(in.get(KEY), in.get(VALUE));
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(KEY, key).set(VALUE, value);
    }
  }

  /** Rows of (vertex, leader, depth, value). */
  private static Outcome report(BfsTree bfs, IntVar value) {
    return Outcome.of(bfs.forest().children())
        .withRows(
            Collections.nCopies(4, new Column("number", Kind.INTEGER)),
            (v, row) ->
                row.integer(v.id())
                    .integer(v.get(bfs.leader()))
                    .integer(v.get(bfs.depth()))
                    .integer(v.get(value)));
  }

  private static long height(Rows rows) {
    return IntStream.range(0, rows.size()).mapToLong(row -> rows.integer(row, 2)).max().orElse(0);
  }

  private static RoundCount.Phase lastPhase(InProcess.Finished run) {
    List<RoundCount.Phase> phases = run.summary().count().phases();
    return phases.get(phases.size() - 1);
  }

  @Test
  void eachComponentGetsOneLeaderAndATreeOfShortestPaths() {
    for (GraphPart weighted : TestGraphs.zoo().values()) {
      GraphPart graph = TestGraphs.unitWeights(weighted);
      Algorithm grow = network -> report(BfsTree.grow(network), network.newInt(0));
      ResultPart result = InProcess.run(graph, grow, 1).result();
      double[][] hops = Oracle.allDistances(graph);
      double[][] inTree = Oracle.allDistances(result.subgraph());

      assertThat(TestGraphs.weight(result.subgraph())).isEqualTo(Oracle.mstWeight(graph));
      for (int v = 0; v < graph.size(); v++) {
        int leader = result.rows().vertex(v, 1);
        assertThat((double) result.rows().integer(v, 2))
            .isEqualTo(hops[leader][v])
            .isEqualTo(inTree[leader][v]);
      }
      graph.forEachEdge(
          (u, v, w) ->
              assertThat(result.rows().vertex(u, 1)).isEqualTo(result.rows().vertex(v, 1)));
      assertThat(InProcess.run(graph, grow, 2).result())
          .usingRecursiveComparison()
          .isEqualTo(result);
    }
  }

  @Test
  void anUpcastIsPipelinedAndItsAnswersReachOnlyThoseWhoAsked() {
    int keys = 60;
    InProcess.Finished run =
        InProcess.run(
            GRID,
            network -> {
              BfsTree bfs = BfsTree.grow(network);
              IntVar heard = network.newInt(-1);
              Flag asking = network.newFlag();
              network.forEach(vertex -> vertex.set(asking, vertex.id() < 3 * keys));
              network.phase("consult");
              Upcast.<Note>run(
                      network,
                      Upcast.Route.up(bfs.forest()),
                      bfs.height(),
                      keys,
                      asking,
                      (vertex, out) -> out.accept(new Note(vertex.id() % keys, vertex.id())),
                      Note::read,
                      (a, b) -> a.value > b.value)
                  .answer(
                      network, (root, best) -> best, Note::read, (v, n) -> v.set(heard, n.value));
              return report(bfs, heard);
            },
            1);

    Rows rows = run.result().rows();
    for (int v = 0; v < GRID.size(); v++) {
      assertThat(rows.integer(v, 3)).isEqualTo(v < 3 * keys ? 2 * keys + v % keys : -1);
    }
    assertThat(lastPhase(run).rounds()).isLessThanOrEqualTo(2 * (keys + 3 * height(rows)) + 1);
    assertThat(lastPhase(run).messages()).isLessThan((long) keys * GRID.size() / 2);
  }

  @Test
  void onlyAComponentOverTheLimitTriesAgain() {
    GraphPart graph = TestGraphs.disjoint(Family.GRID.graph(9, 0, 1), Family.GRID.graph(4, 0, 1));
    InProcess.Finished run =
        InProcess.run(
            graph,
            network -> {
              PortSet kept = network.newPortSet();
              int[] calls = {0};
              // The first try takes every edge, the next the horizontal ones, the third none.
              SizeLimit.Attempt attempt =
                  (candidates, chosen) -> {
                    int longest = new int[] {9, 1, 0}[calls[0]++];
                    candidates.forEach(
                        network,
                        (v, port) -> {
                          if (v.neighbour(port) > v.id() && v.neighbour(port) <= v.id() + longest) {
                            chosen.add(v, port);
                          }
                        });
                    return Double.POSITIVE_INFINITY;
                  };
              EdgeSet all = EdgeSet.of(network, (v, port) -> true);
              int tries =
                  new SizeLimit(BfsTree.grow(network), 6).repeat(network, all, kept, attempt);
              return Outcome.of(kept).withFact("tries", tries);
            },
            1);

    assertThat(run.summary().facts()).containsEntry("tries", 2);
    assertThat(TestGraphs.edgeCount(run.result().subgraph())).isEqualTo(6 + 4);
  }

  @Test
  void lengthsAreExactOrErrOnTheSafeSide() {
    assertThat(Lengths.plus(4, 5)).isEqualTo(Lengths.limit(4.5, 2)).isEqualTo(9);
    assertThat(Lengths.plus(1e17, 1)).isGreaterThan(1e17);
    assertThat(Lengths.limit(3, 0.1)).isLessThan(0.3);
    assertThat(Lengths.limit(3, Double.MAX_VALUE)).isFinite();
    assertThat(Lengths.plus(Double.POSITIVE_INFINITY, 1)).isInfinite();
  }
}
