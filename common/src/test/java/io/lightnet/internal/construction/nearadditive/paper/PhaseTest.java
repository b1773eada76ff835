package io.lightnet.internal.construction.nearadditive.paper;

import static io.lightnet.congest.Vertex.NONE;
import static io.lightnet.internal.graph.UnitGraphs.FAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.nearadditive.NearAdditive;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Beta is so large that the final bound says little; these are the lemmas behind it. */
class PhaseTest {
  /** The state after a phase. {@code ruler} is each vertex's root in the forest. */
  private record Snapshot(
      Phase phase,
      Set<Integer> centres,
      Set<Integer> popular,
      Set<Integer> rulers,
      int[] ruler,
      GraphPart spanner) {
    List<Integer> settled() {
      return centres.stream().filter(centre -> ruler[centre] == NONE).toList();
    }
  }

  @Test
  void aDenseGraphMergesInTwoPhases() {
    List<Snapshot> phases = check(UnitGraphs.geometric(2500, 14, 1), new Schedule(0.5, 10, 0.34));
    assertThat(phases.get(1).popular).isNotEmpty();
    assertThat(phases.get(1).rulers).isNotEmpty().hasSizeLessThan(phases.get(0).rulers.size());
  }

  @Test
  void clustersThatAreNotPopularAreJoinedByShortestPaths() {
    List<Snapshot> phases = check(UnitGraphs.geometric(1200, 9, 2), new Schedule(0.9, 3, 0.49));
    assertThat(phases.get(0).settled()).isNotEmpty();
    assertThat(phases.get(1).settled()).hasSizeGreaterThan(5);
    assertThat(phases.get(1).spanner.arcCount()).isGreaterThan(phases.get(0).spanner.arcCount());
  }

  @Test
  void aLongChainReachesTheThirdPhase() {
    List<Snapshot> phases =
        check(UnitGraphs.chainOfCliques(700, 5, 2), new Schedule(0.99, 8, 0.49));
    assertThat(phases.get(1).rulers).hasSizeGreaterThan(1);
    assertThat(phases.get(2).settled()).hasSizeGreaterThan(1);
  }

  @Test
  void somePartsMergeWhileOthersSettle() {
    GraphPart graph =
        TestGraphs.disjoint(
            UnitGraphs.chainOfCliques(40, 12, 3),
            UnitGraphs.chainOfCliques(8, 12, 100),
            UnitGraphs.random(300, 2, 1));
    Snapshot second = check(graph, new Schedule(0.9, 4, 0.4)).get(1);
    assertThat(second.popular).isNotEmpty();
    assertThat(second.settled()).isNotEmpty();
  }

  @Test
  void theLemmasHoldOnSmallRandomGraphs() {
    for (int seed = 0; seed < 30; seed++) {
      check(
          UnitGraphs.geometric(2 + 10 * seed, 3 + seed % 9, seed),
          new Schedule(0.9, 3 + seed % 8, 0.34 + seed % 4 * 0.05));
    }
  }

  private static List<Snapshot> check(GraphPart graph, Schedule schedule) {
    int n = graph.vertexCount();
    List<Snapshot> snapshots = new ArrayList<>();
    GraphPart watched =
        InProcess.run(graph, network -> watch(network, schedule, snapshots), 1).result().subgraph();
    GraphPart built =
        InProcess.run(graph, new NearAdditive(schedule, false), 1).result().subgraph();
    assertThat(TestGraphs.edges(watched)).isEqualTo(TestGraphs.edges(built));

    int[] centreOf = IntStream.range(0, n).toArray();
    int edges = 0;
    for (Snapshot now : snapshots) {
      checkCloseCentres(graph, now);
      checkCounts(n, schedule, now, TestGraphs.edgeCount(now.spanner) - edges);
      edges = TestGraphs.edgeCount(now.spanner);
      for (int v = 0; v < n; v++) {
        centreOf[v] = centreOf[v] == NONE ? NONE : now.ruler[centreOf[v]];
      }
      checkRulers(graph, now, centreOf, schedule.clusterRadius(now.phase.index() + 1));
    }
    // The schedule may stop only when no two clusters are left in one component.
    Set<Integer> left = snapshots.get(snapshots.size() - 1).rulers;
    left.forEach(centre -> assertThat(within(graph, centre, FAR - 1, left)).hasSize(1));
    return snapshots;
  }

  /** Theorem 2.1, and lemmas 2.4 and 2.14. */
  private static void checkCloseCentres(GraphPart graph, Snapshot now) {
    int reach = now.phase.reach();
    for (int centre : now.centres) {
      int[] inGraph = UnitGraphs.hops(graph, centre, reach);
      List<Integer> close = now.centres.stream().filter(other -> inGraph[other] != FAR).toList();
      boolean popular = close.size() - 1 >= now.phase.popularity();
      assertThat(now.popular.contains(centre)).isEqualTo(popular);
      assertThat(close.size()).isLessThanOrEqualTo(now.phase.mostCentres());
      if (now.ruler[centre] == NONE) {
        assertThat(popular).isFalse();
        int[] inSpanner = UnitGraphs.hops(now.spanner, centre, reach);
        assertThat(close).allMatch(other -> inSpanner[other] == inGraph[other]);
      }
    }
  }

  /** Lemmas 2.10 to 2.12. */
  private static void checkCounts(int n, Schedule schedule, Snapshot now, int addedEdges) {
    Phase phase = now.phase;
    double exponent = 1;
    for (int i = 0; i < phase.index(); i++) {
      exponent -= Math.min(Math.pow(2, i) / schedule.kappa(), schedule.rho());
    }
    assertThat((double) now.centres.size()).isLessThanOrEqualTo(Math.pow(n, exponent));
    assertThat(now.rulers.size() * (phase.popularity() + 1))
        .isLessThanOrEqualTo(now.centres.size());
    assertThat((long) addedEdges)
        .isLessThan(n + (long) now.settled().size() * phase.popularity() * phase.reach());
  }

  /** Theorem 2.2 and lemma 2.3. */
  private static void checkRulers(GraphPart graph, Snapshot now, int[] centreOf, double radius) {
    assertThat(now.popular).containsAll(now.rulers);
    for (int ruler : now.rulers) {
      assertThat(within(graph, ruler, 2 * now.phase.reach(), now.rulers)).containsExactly(ruler);
      int[] hops = UnitGraphs.hops(now.spanner, ruler, (int) radius);
      assertThat(
              IntStream.range(0, hops.length)
                  .noneMatch(v -> centreOf[v] == ruler && hops[v] == FAR))
          .isTrue();
    }
  }

  private static List<Integer> within(GraphPart graph, int from, int limit, Set<Integer> among) {
    int[] hops = UnitGraphs.hops(graph, from, limit);
    return among.stream().filter(other -> hops[other] != FAR).toList();
  }

  private static Outcome watch(Network network, Schedule schedule, List<Snapshot> snapshots) {
    int n = network.vertexCount();
    PortSet spanner = network.newPortSet();
    Flag all = network.newFlag();
    network.forEach(vertex -> vertex.set(all, true));
    Flag centres = all;
    for (Phase phase : schedule.phases(n)) {
      SuperclusteringStep merged = phase.run(network, centres, spanner);
      int[] ruler = new int[n];
      EdgeList edges = new EdgeList();
      network.forEach(
          vertex -> {
            ruler[vertex.id()] = vertex.get(merged.forest().ruler());
            for (int p = vertex.first(spanner); p != NONE; p = vertex.next(spanner, p)) {
              edges.accept(vertex.id(), vertex.neighbour(p), 1);
            }
          });
      snapshots.add(
          new Snapshot(
              phase,
              members(network, centres),
              members(network, merged.popular()),
              members(network, merged.rulers()),
              ruler,
              edges.toGraph(n)));
      centres = merged.rulers();
    }
    return Outcome.of(spanner);
  }

  private static Set<Integer> members(Network network, Flag flag) {
    Set<Integer> members = new TreeSet<>();
    network.forEach(flag, vertex -> members.add(vertex.id()));
    return members;
  }
}
