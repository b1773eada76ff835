package io.lightnet.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A finding depends neither on the number of partitions nor on the room that they have. */
class SplitVerifiersTest {
  private static final GraphPart GRAPH =
      TestGraphs.shuffled(
          TestGraphs.disjoint(
              Family.GEOMETRIC.graph(120, 12, 1), Family.RANDOM.graph(30, 4, 1), TestGraphs.of(2)),
          1);

  /** From room for nothing, so that every search crosses the partitions, to room for all. */
  private static final long[] ROOMS = {0, 3_000, 12_000, 1 << 30};

  static List<Harness.Row> rows() {
    Set<String> names = new HashSet<>();
    return Harness.ROWS.stream()
        .filter(row -> !row.command().contains("--k 1") && names.add(row.name()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void rightAndBrokenResultsGetTheSameFindingInAnySplit(Harness.Row row) {
    GraphPart graph = row.prepare(GRAPH);
    InProcess.Finished run = row.run(graph, 1);
    Verifier verifier = row.create(graph).verifier(graph.vertexCount(), run.summary().facts());
    assertThat(sameInAnySplit(verifier, graph, run.result(), 0).violation()).isNull();

    int rejected = 0;
    for (int seed = 0; seed < 8; seed++) {
      ResultPart broken = Damage.to(run.result(), graph, seed);
      rejected += sameInAnySplit(verifier, graph, broken, seed).violation() != null ? 1 : 0;
    }
    // An estimate is no part of the edges or rows; PathVerifiersTest breaks it.
    assertThat(rejected).isGreaterThan(row.name().equals("mst-estimate") ? -1 : 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void distancesAreDijkstrasToTheLastBitForAnyRangeOfWeights(int partitions) {
    Random random = new Random(partitions);
    GraphPart graph =
        TestGraphs.reweigh(
            GRAPH, () -> random.nextInt(9) == 0 ? 0 : Math.exp(40 * random.nextGaussian()));

    assertThat(
            Checks.of(graph, graph)
                .in(partitions)
                .read(part -> Distances.from(part.graph(), part.homes(), 7))
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray())
        .containsExactly(Oracle.distances(graph, 7));
  }

  /** Between executors each swap waits for the network, so their number is the time of a search. */
  @Test
  void aSearchAcrossPartitionsTakesAboutASwapForEachHop() {
    GraphPart graph = TestGraphs.shuffled(Family.GEOMETRIC.graph(40_000, 16, 1), 1);
    IdRanges ranges = new IdRanges(graph.vertexCount(), 4);
    double hops =
        Arrays.stream(
                Distances.from(TestGraphs.unitWeights(graph), Homes.alone(graph.vertexCount()), 0))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    AtomicInteger swaps = new AtomicInteger();

    MemoryExchange.inStep(
        ranges.parts(),
        line -> {
          Exchange counting =
              new Exchange() {
                @Override
                public int self() {
                  return line.self();
                }

                @Override
                public int partitions() {
                  return line.partitions();
                }

                @Override
                public WordBuffer[] swap(WordBuffer[] batches) {
                  swaps.addAndGet(self() == 0 ? 1 : 0);
                  return line.swap(batches);
                }
              };
          return Distances.from(
              graph.slice(ranges, line.self()), new Homes(counting, graph.vertexCount()), 0);
        });

    assertThat((double) swaps.get()).isBetween(hops / 10, 3 * hops);
  }

  /** Each dropped edge has a path through a hub, whose arcs a search from its ends would scan. */
  @Test
  void twoHubsCostLinearWork() {
    int n = 20_000;
    EdgeList input = new EdgeList();
    EdgeList kept = new EdgeList();
    for (int leaf = 2; leaf < n; leaf++) {
      input.accept(0, leaf, 1);
      input.accept(1, leaf, 1);
      kept.accept(leaf % 2, leaf, 1);
    }
    kept.accept(1, 2, 1);
    Checks linear =
        Checks.of(input.toGraph(n), kept.toGraph(n)).sampling(new Sampling(1, 100.0 * n, 1));

    for (int partitions = 1; partitions <= 2; partitions++) {
      assertThat(linear.in(partitions).findingOf(new StretchVerifier(3)))
          .usingRecursiveComparison()
          .ignoringFields("worstEdges")
          .isEqualTo(
              new Finding(
                  true, 2L * (n - 2), Map.of(Finding.STRETCH, 3.0, Finding.ADDITIVE, 0.0), null));
    }
    assertThat(linear.findingOf(new StretchVerifier(2.9)).violation()).isNotNull();
  }

  @Test
  void aBudgetGivesTheSameSampleInAnySplit() {
    GraphPart graph = TestGraphs.shuffled(Family.GEOMETRIC.graph(3000, 12, 1), 1);
    Checks limited =
        Checks.of(graph, new Greedy(6, Greedy.Ties.NAME).build(graph))
            .sampling(new Sampling(1, 100_000, 1));
    Finding sample = limited.findingOf(new StretchVerifier(6));

    assertThat(sample.exact()).isFalse();
    assertThat(sample.checked()).isBetween(100L, graph.edgeCount() / 2);
    assertThat(limited.in(4).withRoom(60_000).findingOf(new StretchVerifier(6))).isEqualTo(sample);
  }

  @Test
  void aResultThatIsItsInputIsExactOnAnyBudget() {
    Finding finding =
        Checks.of(GRAPH, GRAPH)
            .in(2)
            .sampling(new Sampling(1, 1, 1))
            .findingOf(new AdditiveVerifier(1, 6));
    long connected =
        Stream.of(Oracle.allDistances(GRAPH))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .count();

    assertThat(finding.exact()).isTrue();
    assertThat(finding.checked()).isEqualTo((connected - GRAPH.vertexCount()) / 2);
  }

  private static Finding sameInAnySplit(
      Verifier verifier, GraphPart graph, ResultPart result, int turn) {
    Finding whole = Checks.of(graph, result).findingOf(verifier);
    for (int partitions = 1; partitions <= 5; partitions++) {
      long room = ROOMS[(turn + partitions) % ROOMS.length];
      Finding split = Checks.of(graph, result).in(partitions).withRoom(room).findingOf(verifier);

      assertThat(split.violation() == null).isEqualTo(whole.violation() == null);
      assertThat(split.checked()).isEqualTo(whole.checked());
      assertThat(split.largest()).containsOnlyKeys(whole.largest().keySet());
      // A search across partitions adds a path's weights in another order than one from both ends.
      whole
          .largest()
          .forEach(
              (name, value) ->
                  assertThat(split.largest().get(name)).isCloseTo(value, withinPercentage(1e-12)));
    }
    return whole;
  }
}
