package io.lightnet.internal.construction.deterministic;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.congest.RoundCount;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.deterministic.paper.ImprovedSpanner;
import io.lightnet.internal.construction.deterministic.paper.LowExpansionStep;
import io.lightnet.internal.construction.deterministic.paper.Superclusters;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import io.lightnet.internal.protocol.clustering.Clustering;
import io.lightnet.internal.protocol.clustering.NaiveSpanner;
import io.lightnet.internal.protocol.clustering.Thresholds;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The algorithm with superclusters phase by phase, and proof that each branch is taken. */
class ImprovedSpannerTest {
  private enum Event {
    LEFT_BEFORE_LEVEL_0,
    HIGH_EXPANSION,
    HIGH_EXPANSION_AFTER_PHASE_1,
    LOW_SUPERCLUSTER,
    LOW_SINGLETON,
    LARGE_SINGLETON,
    SUPERCLUSTER_ABOVE_LEVEL_0,
    BIPARTITE_EDGES,
    INNER_EDGES
  }

  private final Set<Event> seen = EnumSet.noneOf(Event.class);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void everySuperclusteringIsNice(int k) {
    for (GraphPart graph :
        List.of(
            UnitGraphs.random(400, 60, k),
            UnitGraphs.random(600, 12, k),
            UnitGraphs.geometric(500, 40, k),
            UnitGraphs.chainOfCliques(8, 30, 40),
            TestGraphs.unitWeights(Family.POWER_LAW.graph(600, 14, k)),
            UnitGraphs.uneven(600, k))) {
      InProcess.run(graph, network -> checkPhases(network, graph, k), 1);
    }
    assertThat(seen)
        .contains(
            Event.LEFT_BEFORE_LEVEL_0,
            Event.LOW_SUPERCLUSTER,
            Event.BIPARTITE_EDGES,
            Event.INNER_EDGES);
    if (k >= 3) {
      assertThat(seen).contains(Event.HIGH_EXPANSION);
    }
    if (k >= 4) {
      assertThat(seen).containsExactlyInAnyOrder(Event.values());
    }
  }

  private Outcome checkPhases(Network network, GraphPart graph, int k) {
    Thresholds scale = Thresholds.of(graph.vertexCount(), k);
    ImprovedSpanner algorithm = new ImprovedSpanner(scale, 0, 0);
    PortSet spanner = network.newPortSet();
    LowExpansionStep handOver =
        new LowExpansionStep(BipartiteGraphs.empty(network, spanner), network.newPortSet());
    Clustering clustering = Clustering.ofVertices(network, Ports.all(network), spanner);
    int vertices = Level.read(network, clustering, 0).clusters().size();
    for (int stage = 1; stage <= scale.half(); stage++) {
      clustering = new Superclusters(scale).grow(network, clustering, stage, 0, handOver);
      Level grown = Level.read(network, clustering, 0);
      int target = scale.power(stage);
      int height = clustering.superclusters().height();
      assertThat(Subtree.read(network, clustering.superclusters()))
          .allMatch(tree -> tree.height() <= height);
      assertThat(grown.groups().size()).isLessThanOrEqualTo(2 * scale.size() / target);
      assertThat(grown.groups().keySet()).allMatch(group -> grown.size(group) < 2 * target);
    }
    Level level = Level.read(network, clustering, 0);
    note(Event.LEFT_BEFORE_LEVEL_0, level.clusters().size() < vertices);
    for (int i = 0; i <= scale.half(); i++) {
      if (i > 0) {
        clustering = algorithm.phase(network, clustering, i, handOver);
        Level next = Level.read(network, clustering, i);
        checkSelection(scale, i, level, next);
        level = next;
      }
      checkNice(network, scale, i, clustering, level);
      checkHandOver(network, graph, scale, handOver, level);
    }
    new NaiveSpanner(algorithm.scale()).run(network, clustering, algorithm.scale().half() + 1);
    algorithm.spanBipartite(network, handOver);
    algorithm.recurse(network, handOver.inner(), clustering.spanner());
    assertThat(Stretch.violations(graph, Level.edges(network, spanner), 2 * k - 1)).isEmpty();
    return Outcome.of(null);
  }

  private void checkSelection(Thresholds scale, int i, Level before, Level after) {
    int threshold = scale.power(scale.half() + 1);
    assertThat(after.clusters().keySet()).isEqualTo(before.greedyCentres(threshold, true));
    assertThat(after.clusters().size())
        .as("P1")
        .isLessThanOrEqualTo(2 * scale.power(scale.half() - i + 1) * scale.size() / threshold);
    for (List<Integer> centres : before.groups().values()) {
      boolean high = after.clusters().containsKey(centres.get(0));
      note(Event.HIGH_EXPANSION, high && centres.size() > 1);
      note(Event.HIGH_EXPANSION_AFTER_PHASE_1, high && centres.size() > 1 && i > 1);
      note(centres.size() > 1 ? Event.LOW_SUPERCLUSTER : Event.LOW_SINGLETON, !high);
    }
  }

  private void checkNice(
      Network network, Thresholds scale, int i, Clustering clustering, Level level) {
    int vertices = scale.power(scale.half());
    assertThat(level.groups().size()).isLessThanOrEqualTo(7 * scale.size() / vertices);
    Map<Integer, Subtree<SuperclusterNode>> trees = new HashMap<>();
    // Reading the trees checks that they are edge-disjoint.
    for (Subtree<SuperclusterNode> tree : Subtree.read(network, clustering.superclusters())) {
      trees.put(tree.nodes().get(0).name, tree);
    }
    level
        .groups()
        .forEach(
            (group, centres) -> {
              if (centres.stream().anyMatch(c -> level.clusters().get(c).size() > vertices)) {
                assertThat(centres).as("N0").hasSize(1);
                note(Event.LARGE_SINGLETON, i < scale.half());
              }
              if (centres.size() > 1) {
                note(Event.SUPERCLUSTER_ABOVE_LEVEL_0, i > 0);
                assertThat(centres).as("N1").hasSizeLessThan(2 * scale.power(scale.half() - i));
                assertThat(level.size(group)).as("N2").isLessThan(2 * vertices);
                assertThat(trees.get(group).members()).as("N3").containsAll(centres);
                assertThat(trees.get(group).height())
                    .as("N3")
                    .isLessThanOrEqualTo(clustering.superclusters().height());
              }
            });
    if (scale.k() > 2) {
      assertThat(clustering.superclusters().height())
          .as("N3")
          .isLessThan((int) Math.pow(scale.k() == 4 ? 9 : 7, scale.half()));
    }
  }

  /** Each edge is still live, or taken care of, or handed over within the bounds. */
  private void checkHandOver(
      Network network, GraphPart graph, Thresholds scale, LowExpansionStep handOver, Level level) {
    EdgeList handed = new EdgeList();
    handOver
        .bipartite()
        .stars()
        .clusters()
        .forEach(
            network,
            (vertex, clusterNode) -> {
              for (int port : clusterNode.isLeaf() ? clusterNode.ports : new int[0]) {
                seen.add(Event.BIPARTITE_EDGES);
                handed.accept(vertex.id(), vertex.neighbour(port), 1);
              }
            });
    GraphPart inner = Level.edges(network, handOver.inner());
    note(Event.INNER_EDGES, inner.arcCount() > 0);
    assertThat(new ConnectivityInspector<>(TestGraphs.toJgrapht(inner)).connectedSets())
        .allMatch(component -> component.size() < 2 * scale.power(scale.half()));
    inner.forEachEdge(handed);
    level.live().forEachEdge(handed);
    Set<List<Integer>> waiting = Level.pairs(handed.toGraph(graph.vertexCount()));
    assertThat(
            Stretch.violations(
                graph,
                level.spanner(),
                2 * scale.half(),
                (u, v) -> waiting.contains(List.of(u, v))))
        .as("P3")
        .isEmpty();
  }

  private void note(Event event, boolean happened) {
    if (happened) {
      seen.add(event);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void theRecursionBuildsSuperclustersOfItsOwn(int k) {
    GraphPart graph = UnitGraphs.chainOfCliques(60, 75, 0);
    InProcess.Finished run =
        InProcess.run(
            graph,
            new DeterministicSpanner(k, DeterministicSpanner.Method.SUPERCLUSTERS, 0, false),
            1);

    assertThat(run.summary().count().phases())
        .filteredOn(phase -> phase.messages() > 0)
        .extracting(RoundCount.Phase::name)
        .contains(
            "bipartite",
            "recursion 1: first superclustering",
            "recursion 1: selection",
            "recursion 1: bipartite",
            "recursion 2: naive");
    assertThat(Stretch.violations(graph, run.result().subgraph(), 2 * k - 1)).isEmpty();
    assertThat(run.result().subgraph().arcCount()).isLessThan(graph.arcCount() / 2);
  }
}
