package io.lightnet.internal.protocol.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.congest.RoundCount;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.check.IsolatedRun;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.Rows.Column;
import io.lightnet.internal.graph.Rows.Kind;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Flooding;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathsTest {
  private static final List<Column> LIST_COLUMNS =
      List.of(
          new Column("vertex", Kind.VERTEX),
          new Column("source", Kind.INTEGER),
          new Column("distance", Kind.REAL));

  @ParameterizedTest
  @EnumSource(PathMethod.class)
  void leastElementListsMatchTheirDefinition(PathMethod method) {
    Random random = new Random(1);
    GraphPart graph = LongGraphs.ribbon(500, 1, () -> 1 + random.nextInt(9));
    double radius = 1200;
    Rows rows = InProcess.run(graph, leastElements(method, radius), 2).result().rows();
    Map<Integer, Map<Long, Double>> lists = new TreeMap<>();
    Set<Long> byRank = new TreeSet<>();
    for (int row = 0; row < rows.size(); row++) {
      lists
          .computeIfAbsent(rows.vertex(row, 0), vertex -> new TreeMap<>())
          .put(rows.integer(row, 1), rows.real(row, 2));
      byRank.add(rows.integer(row, 1));
    }
    assertThat(byRank).hasSize(250);

    Map<Integer, Map<Long, Double>> expected = new TreeMap<>();
    double[] nearest = new double[graph.size()];
    Arrays.fill(nearest, Math.nextUp(radius));
    for (long source : byRank) {
      double[] distances = Oracle.distances(graph, (int) source);
      for (int v = 0; v < graph.size(); v++) {
        if (distances[v] < nearest[v]) {
          nearest[v] = distances[v];
          expected.computeIfAbsent(v, vertex -> new TreeMap<>()).put(source, distances[v]);
        }
      }
    }
    assertThat(lists).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(PathMethod.class)
  void connectsEachPairByAShortestPathAndAddsNothingElse(PathMethod method) {
    Random random = new Random(3);
    GraphPart graph = LongGraphs.ribbon(1500, 3, random::nextDouble);
    // The stretches between 500 and 1100 and beyond 1400 lie on no path within the radius.
    List<Integer> members = List.of(0, 20, 500, 1100, 1400);
    double radius = Oracle.distances(graph, 0)[500] * 1.01;
    Algorithm connect =
        network -> {
          Paths paths = Paths.of(network, BfsTree.grow(network), method, 0.1);
          Flag flag = network.newFlag();
          network.forEach(vertex -> vertex.set(flag, members.contains(vertex.id())));
          PortSet subgraph = network.newPortSet();
          assertThat(paths.connect(flag, radius, 2, subgraph)).isFalse();
          assertThat(paths.connect(flag, radius, 5, subgraph)).isTrue();
          return Outcome.of(subgraph);
        };
    GraphPart subgraph = InProcess.run(graph, connect, 1).result().subgraph();
    for (int u : members) {
      double[] before = Oracle.distances(graph, u);
      double[] after = Oracle.distances(subgraph, u);
      members.stream()
          .filter(v -> before[v] <= radius)
          .forEach(v -> assertThat(after[v]).isCloseTo(before[v], within(1e-9)));
    }
    subgraph.forEachEdge((u, v, weight) -> assertThat(u < 505 || (u > 1095 && v < 1405)).isTrue());
  }

  /** The old links cross the second third of the ribbon, and the last third needs new ones. */
  @Test
  void aHopsetIsBuiltAgainWhenItsMetricHasOutgrownIt() {
    Random random = new Random(4);
    GraphPart graph = LongGraphs.ribbon(6000, 4, () -> 1 + random.nextInt(9));
    double[] expected = Oracle.distances(graph, 0);
    Algorithm growing =
        network -> {
          EdgeSet usable =
              EdgeSet.of(
                  network, (v, port) -> v.id() / 2000 == v.neighbour(port) / 2000 && v.id() < 4000);
          Paths paths =
              Paths.of(network, BfsTree.grow(network), PathMethod.HOPSET, 0.1)
                  .in(network, Metric.of(usable.ports()));
          Exploration search = paths.explore(network, new LabelRule.Nearest(), Double.MAX_VALUE);
          Flag root = network.newFlag();
          network.forEach(vertex -> vertex.set(root, vertex.id() == 0));
          network.forEach(root, search::start);
          assertThat(paths.route(search, v -> search.hasReached(v) ? 1 : 0)).isEqualTo(2000);

          network.forEach(v -> Flooding.toAll(v, null, port -> usable.add(v, port)));
          network.forEach(search::repeat);
          paths.grew();
          assertThat(
                  paths.route(
                      search, v -> search.at(v).distanceFrom(0) == expected[v.id()] ? 0 : 1))
              .isZero();
          PathTree tree = PathTree.empty(network);
          tree.takeFrom(network, search);
          return Outcome.of(tree.parentPorts(network));
        };
    InProcess.Finished run = InProcess.run(graph, growing, 1);
    assertThat(Oracle.distances(run.result().subgraph(), 0)).isEqualTo(expected);
  }

  @TestFactory
  Stream<DynamicTest> constructionsKeepTheirGuaranteesOverAHopset() {
    return Stream.of(
            "shortest-paths --root 0",
            "slt --root 0 --epsilon 0.05",
            "slt --root 0 --variant paper",
            "slt --lightness 1.01 --variant paper",
            "net --radius 90",
            "mst-estimate",
            "doubling-spanner",
            "doubling-spanner --variant paper --epsilon 0.9")
        .flatMap(
            command ->
                Stream.of(
                    Harness.row(command + " --paths hopset"),
                    Harness.row(command + " --paths multilevel")))
        .filter(row -> !row.command().equals("doubling-spanner --paths multilevel"))
        .map(row -> DynamicTest.dynamicTest(row.command(), () -> checkOnRibbons(row)));
  }

  @Test
  void hopsetRunsShareNothingBetweenVerticesOrPartitions() {
    GraphPart graph = Family.FAN.graph(100, 0, 1);
    for (String command : List.of("shortest-paths --root 0", "net --radius 90")) {
      Harness.Row row = Harness.row(command + " --paths hopset");
      InProcess.Finished whole = row.run(graph, 1);
      assertThat(whole.summary().count().maxWordsPerMessage()).as("words of a jump").isEqualTo(5);
      assertThat(IsolatedRun.run(graph, row.create(graph), 1))
          .usingRecursiveComparison()
          .isEqualTo(whole);
      assertThat(InProcess.run(graph, row.create(graph), 1, 2, Progress.SILENT))
          .usingRecursiveComparison()
          .isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shortest-paths --root 0", "slt --root 0", "net --radius QUARTER"})
  void roundsOnTheFanAreSublinearOnlyOverAHopset(String command) {
    assertThat(exponentOnFan(command + " --paths hopset", 64_000)).isLessThanOrEqualTo(0.8);
    assertThat(exponentOnFan(command, 16_000)).isGreaterThan(0.8);
  }

  /**
   * The label of vertex 0 improves at vertex 20 in each of twenty rounds; that of 21 is farther.
   */
  @Test
  void aLabelThatKeepsImprovingStarvesNoOtherInABurst() {
    EdgeList edges = new EdgeList();
    for (int u = 0; u < 20; u++) {
      edges.accept(u, 20, 41 - 2 * u);
      if (u > 0) {
        edges.accept(u - 1, u, 1);
      }
    }
    edges.accept(21, 20, 100);
    edges.accept(20, 22, 1);
    Algorithm race =
        network -> {
          BfsTree.grow(network);
          for (boolean inTurn : new boolean[] {false, true}) {
            Exploration lists =
                new Exploration(
                    Metric.GRAPH,
                    new LabelRule.NearestFew(2),
                    1000,
                    0,
                    network.newVar(),
                    network.newFlag());
            network.forEach(
                vertex -> {
                  if (vertex.id() % 21 == 0) {
                    lists.start(vertex);
                  }
                });
            network.runAtMost(
                inTurn ? BellmanFord.burst(lists, null, 23, 10) : BellmanFord.whole(lists, null),
                10);
            assertThat(network.sum(v -> v.id() == 22 ? lists.at(v).size() : 0))
                .isEqualTo(inTurn ? 2 : 1);
          }
          return Outcome.of(null);
        };
    InProcess.run(edges.toGraph(23), race, 1);
  }

  @Test
  void pacingSparesBellmanFordItsCorrections() {
    GraphPart graph = Family.GEOMETRIC.graph(10_000, 16, 1);
    RoundCount count = Harness.row("shortest-paths --root 0").run(graph, 1).summary().count();
    assertThat(count.phases())
        .filteredOn(phase -> phase.name().equals("shortest-paths"))
        .singleElement()
        .satisfies(phase -> assertThat(phase.messages()).isLessThan(3L * graph.arcCount() / 2));
  }

  private static void checkOnRibbons(Harness.Row row) {
    int seeds = Integer.getInteger("lightnet.seeds", 1);
    for (int seed = 1; seed <= seeds; seed++) {
      for (var named : LongGraphs.ribbons(400, seed).entrySet()) {
        GraphPart graph = named.getValue();
        assertThat(Harness.verify(row.create(graph), graph, row.run(graph, seed), 1).violation())
            .as("%s, seed %d", named.getKey(), seed)
            .isNull();
      }
    }
  }

  private static double exponentOnFan(String command, int largest) {
    double ratio = (double) roundsOnFan(command, largest) / roundsOnFan(command, 4000);
    return Math.log(ratio) / Math.log(largest / 4000.0);
  }

  private static long roundsOnFan(String command, int n) {
    GraphPart fan = Family.FAN.graph(n, 0, 1);
    Harness.Row row = Harness.row(command.replace("QUARTER", "" + (n - 2) / 4.0));
    InProcess.Finished run = row.run(fan, 1);
    assertThat(Harness.verify(row.create(fan), fan, run, 1).violation()).isNull();
    return run.summary().count().rounds();
  }

  /** The lists of the even vertices, with a row for each entry. */
  private static Algorithm leastElements(PathMethod method, double radius) {
    return network -> {
      Paths paths = Paths.of(network, BfsTree.grow(network), method, 0.1);
      Flag even = network.newFlag();
      network.forEach(vertex -> vertex.set(even, vertex.id() % 2 == 0));
      Exploration lists = paths.leastElements(network, even, radius);
      return Outcome.of(null)
          .withRows(
              LIST_COLUMNS,
              (vertex, row) -> {
                Labels list = lists.at(vertex);
                for (int label = 0; label < list.size(); label++) {
                  row.vertex(vertex.id()).integer(list.source(label)).real(list.distance(label));
                }
              });
    };
  }
}
