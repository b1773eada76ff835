package io.lightnet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.Algorithm;
import io.lightnet.BfsTree;
import io.lightnet.Output;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.check.ModelCheck;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each block through the public API alone, charged and simulated, beside a sequential answer. */
class BuildingBlocksTest {
  private static final GraphPart GRAPH =
      TestGraphs.disjoint(
          Family.GEOMETRIC.graph(60, 10, 1), Family.RANDOM.graph(30, 8, 2), TestGraphs.of(1));
  private static final int N = GRAPH.vertexCount();
  private static final double[][] DISTANCES = Oracle.allDistances(GRAPH);

  private static ResultPart run(Algorithm algorithm) {
    Entry entry = Entry.of("block", algorithm);
    List<ResultPart> results = new ArrayList<>();
    for (String way : List.of("charge", "simulate")) {
      var construction =
          (CongestConstruction) entry.create(entry.parse(Map.of("synchronization", way)));
      ModelCheck.run(GRAPH, construction, 1);
      results.add(InProcess.run(GRAPH, construction, 1).result());
    }
    assertThat(results.get(1)).usingRecursiveComparison().isEqualTo(results.get(0));
    return results.get(0);
  }

  private static IntStream componentOf(int id) {
    return IntStream.range(0, N).filter(other -> Double.isFinite(DISTANCES[id][other]));
  }

  private static Flag everySeventh(Network network) {
    Flag flag = network.newFlag();
    network.forEach(vertex -> vertex.set(flag, vertex.id() % 7 == 0));
    return flag;
  }

  @Test
  void theSpanningForestIsMinimum() {
    GraphPart forest =
        run(network ->
                Output.edges(BuildingBlocks.minimumSpanningForest(network, BfsTree.grow(network))))
            .subgraph();
    assertThat(TestGraphs.weight(forest)).isCloseTo(Oracle.mstWeight(GRAPH), within(1e-9));
    assertThat(Oracle.stretch(GRAPH, forest)).isFinite();
  }

  @Test
  void aConvergecastAndABroadcastReachTheWholeComponent() {
    Rows rows =
        run(network -> {
              BfsTree tree = BfsTree.grow(network);
              LongVar ids = network.newLong(0);
              DoubleVar largest = network.newDouble(0);
              network.forEach(
                  vertex -> {
                    vertex.set(ids, vertex.id());
                    vertex.set(largest, vertex.id() + 0.5);
                  });
              RootedForest known = RootedForest.of(tree);
              known.convergecast(network, ids, Long::sum);
              known.broadcast(network, ids);
              RootedForest own = RootedForest.of(network, tree.parent());
              own.convergecast(network, largest, Math::max);
              own.broadcast(network, largest);
              return Output.noEdges()
                  .withLong("ids", v -> v.get(ids))
                  .withDouble("largest", v -> v.get(largest));
            })
            .rows();
    for (int id = 0; id < N; id++) {
      assertThat(rows.integer(id, 1)).isEqualTo(componentOf(id).sum());
      assertThat(rows.real(id, 2)).isEqualTo(componentOf(id).max().orElseThrow() + 0.5);
    }
  }

  @Test
  void anUpcastAnswersEachKeyWithItsLeastItem() {
    Rows rows =
        run(network -> {
              LongVar winner = network.newLong(-1);
              RootedForest.of(BfsTree.grow(network))
                  .upcast(
                      network,
                      vertex ->
                          List.of(
                              new RootedForest.Item(vertex.id() % 9, vertex.id() % 4, vertex.id())),
                      (root, items) -> items.stream().filter(item -> item.key() != 0).toList(),
                      (vertex, answer) -> vertex.set(winner, answer.data()));
              return Output.noEdges().withVertex("winner", vertex -> vertex.get(winner));
            })
            .rows();
    for (int id = 0; id < N; id++) {
      int key = id % 9;
      int least =
          componentOf(id)
              .filter(v -> v % 9 == key)
              .boxed()
              .min(Comparator.comparing(v -> v % 4 * N + v))
              .orElseThrow();
      assertThat(rows.vertex(id, 1)).isEqualTo(key == 0 ? -1 : least);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pathsFromManySourcesAreShortest(boolean toAll) {
    double radius =
        toAll
            ? Arrays.stream(DISTANCES[0]).sorted().toArray()[40] * 1.001
            : Double.POSITIVE_INFINITY;
    Rows rows =
        run(network -> {
              BfsTree tree = BfsTree.grow(network);
              Flag sources = everySeventh(network);
              SourcePaths paths =
                  toAll
                      ? BuildingBlocks.pathsToAll(network, tree, sources, radius)
                      : BuildingBlocks.pathsToNearest(network, tree, sources, radius);
              network.forEach(
                  vertex -> {
                    for (int path = 0; path < paths.count(vertex); path++) {
                      double[] fromSource = DISTANCES[paths.source(vertex, path)];
                      int port = paths.port(vertex, path);
                      double viaPort =
                          port == Vertex.NONE
                              ? 0
                              : vertex.weight(port) + fromSource[vertex.neighbour(port)];
                      assertThat(paths.distance(vertex, path))
                          .isCloseTo(fromSource[vertex.id()], within(1e-9))
                          .isCloseTo(viaPort, within(1e-9));
                    }
                  });
              return Output.noEdges()
                  .withLong("count", paths::count)
                  .withDouble("first", v -> paths.count(v) == 0 ? -1 : paths.distance(v, 0));
            })
            .rows();
    for (int id = 0; id < N; id++) {
      double[] from = DISTANCES[id];
      double[] near =
          componentOf(id)
              .filter(v -> v % 7 == 0)
              .mapToDouble(v -> from[v])
              .filter(d -> d <= radius)
              .sorted()
              .toArray();
      assertThat(rows.integer(id, 1)).isEqualTo(toAll ? near.length : Math.min(1, near.length));
      if (!toAll && near.length > 0) {
        assertThat(rows.real(id, 2)).isCloseTo(near[0], within(1e-9));
      }
    }
  }

  @Test
  void rulersAreApartAndCoverTheMembers() {
    Rows rows =
        run(network -> {
              Flag rulers = BuildingBlocks.rulingSet(network, everySeventh(network), 3, 2);
              return Output.noEdges().withLong("rules", vertex -> vertex.is(rulers) ? 1 : 0);
            })
            .rows();
    double[][] hops = Oracle.allDistances(TestGraphs.unitWeights(GRAPH));
    List<Integer> rulers =
        IntStream.range(0, N).filter(id -> rows.integer(id, 1) == 1).boxed().toList();
    assertThat(rulers)
        .allMatch(a -> a % 7 == 0 && rulers.stream().allMatch(b -> a.equals(b) || hops[a][b] >= 3));
    assertThat(IntStream.range(0, N).filter(id -> id % 7 == 0))
        .allMatch(id -> rulers.stream().anyMatch(ruler -> hops[id][ruler] <= 4));
  }
}
