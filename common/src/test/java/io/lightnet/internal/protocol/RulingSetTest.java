package io.lightnet.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import io.lightnet.congest.Local;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RulingSetTest {
  private static final List<Column> COLUMNS =
      Stream.of("ruler", "hops", "parent").map(name -> new Column(name, Kind.INTEGER)).toList();

  @Test
  void rulersAreSeparatedAndCoverTheMembersOverTheGivenEdges() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int n = 10 + random.nextInt(50);
      GraphPart graph = Family.RANDOM.graph(n, 2 + random.nextInt(4), seed);
      int separation = 1 + random.nextInt(6);
      Local.LongValue longId = vertex -> Hashing.mix(1, vertex.id()) >>> 1;
      RulingSet plan =
          seed % 3 == 0
              ? RulingSet.ofIds(longId, Long.MAX_VALUE, separation, 8 + random.nextInt(60))
              : RulingSet.of(n, separation, 1 + random.nextInt(7));
      check(graph, plan, 1 + random.nextInt(3), seed % 2 == 0 ? 2 : 0.7);
    }
  }

  @Test
  void aScheduleThatCannotBeCountedIsRefused() {
    assertThatThrownBy(() -> RulingSet.ofIds(Vertex::id, Long.MAX_VALUE, 3, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("more levels");
  }

  private static void check(GraphPart graph, RulingSet plan, int memberStep, double edgeShare) {
    int n = graph.vertexCount();
    EdgeList usable = new EdgeList();
    graph.forEachEdge(
        (u, v, weight) -> {
          if (isUsable(u, v, edgeShare)) {
            usable.accept(u, v, 1);
          }
        });
    double[][] hops = Oracle.allDistances(usable.toGraph(n));
    InProcess.Finished run = run(graph, plan, memberStep, edgeShare);
    Rows rows = run.result().rows();
    List<Integer> rulers =
        IntStream.range(0, n).filter(v -> rows.vertex(v, 0) == v).boxed().toList();

    assertThat(run.summary().count().rounds()).isEqualTo(plan.rounds() + plan.radius());
    for (int ruler : rulers) {
      assertThat(ruler % memberStep).isZero();
      assertThat(rulers).allMatch(r -> r == ruler || hops[r][ruler] >= plan.separation());
    }
    for (int v = 0; v < n; v++) {
      double[] from = hops[v];
      int nearest = rulers.stream().min(Comparator.comparingDouble(r -> from[r])).orElseThrow();
      boolean covered = from[nearest] <= plan.radius();
      assertThat(covered || v % memberStep != 0).isTrue();
      assertThat(rows.vertex(v, 0)).isEqualTo(covered ? nearest : Vertex.NONE);
      if (covered && nearest != v) {
        assertThat(rows.integer(v, 1)).isEqualTo((long) from[nearest]);
        assertThat(hops[rows.vertex(v, 2)][nearest]).isEqualTo(from[nearest] - 1);
      }
    }
  }

  private static InProcess.Finished run(
      GraphPart graph, RulingSet plan, int memberStep, double edgeShare) {
    return InProcess.run(
        graph,
        network -> {
          Flag members = network.newFlag();
          network.forEach(vertex -> vertex.set(members, vertex.id() % memberStep == 0));
          EdgeSet edges =
              EdgeSet.of(network, (v, port) -> isUsable(v.id(), v.neighbour(port), edgeShare));
          RulingSet set = edgeShare > 1 ? plan : plan.over(edges.ports());
          RulerForest found = set.rulerForest(network, set.select(network, members));
          return Outcome.of(null)
              .withRows(
                  COLUMNS,
                  (vertex, row) -> {
                    int parent = vertex.get(found.parent());
                    row.integer(vertex.get(found.ruler()))
                        .integer(vertex.get(found.hops()))
                        .integer(parent == Vertex.NONE ? parent : vertex.neighbour(parent));
                  });
        },
        1);
  }

  private static boolean isUsable(int u, int v, double share) {
    return Hashing.unit(Hashing.mix(Math.min(u, v), Math.max(u, v))) < share;
  }
}
