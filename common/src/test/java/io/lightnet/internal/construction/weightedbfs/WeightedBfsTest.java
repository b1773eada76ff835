package io.lightnet.internal.construction.weightedbfs;

import static io.lightnet.internal.construction.weightedbfs.WeightedBfs.UNLIMITED;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedBfsTest {
  /** Above any path's weight, so that Dijkstra's algorithm counts hops first. */
  private static final int HOP = 1 << 20;

  private record Path(int vertex, int source, long hops, double weight) {}

  /** A graph with many ties and zeros, and its distances of hops * HOP + weight. */
  private record Case(GraphPart graph, int[] sources, double[][] distances) {
    static Case of(GraphPart shape, double sourceShare, Random random) {
      GraphPart graph = TestGraphs.reweigh(shape, () -> random.nextInt(3));
      EdgeList heavy = new EdgeList();
      graph.forEachEdge((u, v, weight) -> heavy.accept(u, v, HOP + weight));
      int n = graph.vertexCount();
      int[] sources =
          IntStream.range(0, n).filter(v -> v == 1 || random.nextDouble() < sourceShare).toArray();
      return new Case(graph, sources, Oracle.allDistances(heavy.toGraph(n)));
    }

    static Case seeded(int seed) {
      Random random = new Random(seed);
      Family family = List.of(Family.RANDOM, Family.GRID, Family.GEOMETRIC).get(seed % 3);
      GraphPart shape = family.graph(8 + random.nextInt(40), 2 + random.nextInt(6), seed);
      return of(shape, random.nextDouble(), random);
    }

    int diameter() {
      return (int)
          Arrays.stream(distances)
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .map(distance -> distance / HOP)
              .max()
              .orElseThrow();
    }

    List<Path> expected(int maxHops, int nearest) {
      List<Path> paths = new ArrayList<>();
      for (int v = 0; v < distances.length; v++) {
        int vertex = v;
        double[] to = distances[v];
        Arrays.stream(sources)
            .filter(source -> Double.isFinite(to[source]))
            .mapToObj(source -> new Path(vertex, source, (long) to[source] / HOP, to[source] % HOP))
            .filter(path -> path.hops <= maxHops)
            .sorted(Comparator.comparingLong(Path::hops))
            .limit(nearest)
            .forEach(paths::add);
      }
      return paths;
    }

    RoundCount check(int maxHops, int nearest) {
      WeightedBfs construction = new WeightedBfs(sources, maxHops, nearest);
      InProcess.Finished run = InProcess.run(graph, construction, 1);
      Rows rows = run.result().rows();
      List<Path> found =
          IntStream.range(0, rows.size())
              .mapToObj(
                  r ->
                      new Path(
                          rows.vertex(r, 0),
                          rows.vertex(r, 1),
                          rows.integer(r, 2),
                          rows.real(r, 3)))
              .toList();
      assertThat(found).isEqualTo(expected(maxHops, nearest));
      assertThat(Harness.verify(construction, graph, run, 1).violation()).isNull();
      return run.summary().count();
    }
  }

  @Test
  void equalsTheOracleAfterExactlySourcesPlusDiameterMinusOneRounds() {
    for (int seed = 0; seed < 150; seed++) {
      Case test = Case.seeded(seed);
      assertThat(test.check(test.diameter(), UNLIMITED).rounds())
          .isEqualTo(test.sources.length + test.diameter() - 1);
    }
  }

  @Test
  void detectsTheNearestSourcesWithinTheHops() {
    for (int seed = 0; seed < 150; seed++) {
      Case test = Case.seeded(seed);
      int maxHops = seed % 7;
      int nearest = 1 + seed % 5;
      assertThat(test.check(maxHops, nearest).rounds())
          .isEqualTo(maxHops + Math.min(nearest, test.sources.length) - 1);
    }
  }

  @Test
  void withoutALimitItFallsQuietOneRoundAfterTheListsAreFinal() {
    for (int seed = 0; seed < 30; seed++) {
      Case test = Case.seeded(seed);
      RoundCount count = test.check(UNLIMITED, UNLIMITED);
      RoundCount.Phase search = count.phases().get(1);
      long noticingTheEnd = count.synchronizationRounds() / 2;

      assertThat(search.name()).isEqualTo("weighted-bfs");
      assertThat(search.rounds() - noticingTheEnd)
          .isLessThanOrEqualTo(test.sources.length + test.diameter());
    }
  }

  @Test
  void longListsAndManyPortsWork() {
    Random random = new Random(1);
    Case.of(Family.GEOMETRIC.graph(220, 9, 1), 1, random).check(UNLIMITED, 140);
    Case.of(Family.RANDOM.graph(150, 64, 1), 1, random).check(3, 135);
  }

  @Test
  void theVerifierRejectsAnyChangedCellAndAnyChangedEdge() {
    // Without ties, no other parent is as good.
    GraphPart graph =
        TestGraphs.reweigh(UnitGraphs.chainOfCliques(4, 5, 1), new Random(2)::nextDouble);
    WeightedBfs construction = new WeightedBfs(new int[] {1, 8, 9, 20}, 5, 3);
    Verifier verifier = construction.verifier(graph.vertexCount(), Map.of());
    ResultPart good = InProcess.run(graph, construction, 1).result();
    Rows rows = good.rows();
    List<ResultPart> broken = new ArrayList<>();
    for (int cell = 0; cell < rows.cells().length; cell++) {
      if (cell % 5 != 0) {
        long[] cells = rows.cells().clone();
        cells[cell] = cell % 5 == 3 ? cells[cell] + 1 : (cells[cell] + 1) % graph.vertexCount();
        broken.add(new ResultPart(good.subgraph(), new Rows(rows.columns(), cells)));
      }
    }
    long[] fewer = Arrays.copyOf(rows.cells(), rows.cells().length - 5);
    broken.add(new ResultPart(good.subgraph(), new Rows(rows.columns(), fewer)));
    good.subgraph()
        .forEachEdge(
            (u, v, weight) ->
                broken.add(new ResultPart(TestGraphs.without(good.subgraph(), u, v), rows)));
    assertThat(good.subgraph().arcCount()).isLessThan(graph.arcCount());
    broken.add(new ResultPart(graph, rows));

    assertThat(Harness.verify(verifier, graph, good, 2).violation()).isNull();
    assertThat(broken).allMatch(bad -> Harness.verify(verifier, graph, bad, 2).violation() != null);
  }
}
