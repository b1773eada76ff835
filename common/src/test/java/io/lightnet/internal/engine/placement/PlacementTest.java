package io.lightnet.internal.engine.placement;

import static io.lightnet.internal.graph.TestGraphs.shuffled;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.TestGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  static Stream<Named<GraphPart>> graphsWithGoodCuts() {
    EdgeList path = new EdgeList();
    IntStream.range(1, 30_000).forEach(v -> path.accept(v - 1, v, 1));
    GraphPart[] islands = new GraphPart[3000];
    Arrays.setAll(islands, seed -> Family.COMPLETE.graph(8, 0, seed));
    return Stream.of(
        Named.of("geometric", Family.GEOMETRIC.graph(50_000, 16, 1)),
        Named.of("grid", Family.GRID.graph(50_000, 0, 1)),
        Named.of("path", path.toGraph(30_000)),
        Named.of("islands", TestGraphs.disjoint(islands)),
        Named.of(
            "dense beside sparse",
            TestGraphs.disjoint(
                Family.GEOMETRIC.graph(10_000, 40, 1), Family.GRID.graph(40_000, 0, 1))));
  }

  @ParameterizedTest
  @MethodSource("graphsWithGoodCuts")
  void aGoodCutIsFoundWhateverTheNames(GraphPart named) {
    GraphPart graph = shuffled(named, 1);
    for (int parts : new int[] {2, 3, 4}) {
      int[] partitions = place(graph, parts);
      assertThat(cut(graph, partitions)).isLessThan(0.05);
      assertThat(imbalance(graph, partitions, parts)).isLessThan(1.1);
    }
  }

  /** The generator gives the hubs the first ids, so ranges of equal width would be far off. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 7})
  void hubsDoNotUnbalanceThePartitions(int parts) {
    GraphPart graph = Family.POWER_LAW.graph(30_000, 16, 1);
    assertThat(imbalance(graph, place(graph, parts), parts)).isLessThan(1.1);
    GraphPart renamed = shuffled(graph, 1);
    assertThat(imbalance(renamed, place(renamed, parts), parts)).isLessThan(1.1);
  }

  @Test
  void theSearchEndsEarlyOnAnExpanderAndNothingMoves() {
    GraphPart graph = Family.RANDOM.graph(100_000, 16, 1);
    assertThat(together(graph, 4, (part, peers) -> Cells.grow(part, peers, graph.arcCount())))
        .containsOnlyNulls();
    assertThat(place(graph, 4))
        .isEqualTo(IntStream.range(0, 100_000).map(id -> id / 25_000).toArray());
  }

  @Test
  void everyVertexOfEveryShapeGetsAPartition() {
    TestGraphs.zoo()
        .forEach(
            (name, graph) -> {
              int[] partitions = place(graph, 5);
              assertThat(partitions).as(name).hasSize(graph.vertexCount());
              assertThat(Arrays.stream(partitions).filter(p -> p < 0 || p >= 5)).as(name).isEmpty();
            });
  }

  private static int[] place(GraphPart graph, int parts) {
    return together(graph, parts, Placement::of).stream()
        .flatMapToInt(placement -> Arrays.stream(placement.partitions()))
        .toArray();
  }

  private static <T> List<T> together(
      GraphPart graph, int parts, BiFunction<GraphPart, Peers, T> work) {
    IdRanges ranges = new IdRanges(graph.vertexCount(), parts);
    MemoryExchange exchange = new MemoryExchange(parts);
    List<CompletableFuture<T>> running =
        IntStream.range(0, parts)
            .mapToObj(
                p ->
                    CompletableFuture.supplyAsync(
                        () -> work.apply(graph.slice(ranges, p), new Peers(exchange.member(p))),
                        task -> new Thread(task).start()))
            .toList();
    return running.stream().map(CompletableFuture::join).toList();
  }

  private static double cut(GraphPart graph, int[] partitions) {
    double[] cut = {0};
    graph.forEachEdge((u, v, weight) -> cut[0] += partitions[u] == partitions[v] ? 0 : 2);
    return cut[0] / graph.arcCount();
  }

  private static double imbalance(GraphPart graph, int[] partitions, int parts) {
    long[] arcs = new long[parts];
    for (int v = 0; v < partitions.length; v++) {
      arcs[partitions[v]] += graph.endArc(v) - graph.firstArc(v);
    }
    return (double) Arrays.stream(arcs).max().orElseThrow() * parts / graph.arcCount();
  }
}
