package io.lightnet.internal.construction.spanner.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.BadInputException;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.construction.spanner.LightSpanner;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.witness.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightSpannerTest {
  /** A unit path, with chords of all weights between its length and 1. */
  private static GraphPart pathWithChords(int n, int chords) {
    Random random = new Random(n);
    EdgeList edges = new EdgeList();
    for (int u = 1; u < n; u++) {
      edges.accept(u - 1, u, 1);
    }
    for (int i = 0; i < chords; i++) {
      edges.accept(random.nextInt(n), random.nextInt(n), Math.pow(2 * n, random.nextDouble()));
    }
    return edges.toGraph(n);
  }

  private static GraphPart checked(LightSpanner spanner, GraphPart graph, long seed) {
    InProcess.Finished run = InProcess.run(graph, spanner, seed);
    assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
    return run.result().subgraph();
  }

  @Test
  void thePaperReachesTheLowestBucketAndBothCases() {
    GraphPart graph = pathWithChords(1500, 20_000);
    LightSpanner spanner = new LightSpanner(Parameters.of(2, 0.9), null);
    InProcess.Finished run = InProcess.run(graph, spanner, 1);

    assertThat(run.summary().count().phases())
        .filteredOn(phase -> phase.messages() > 0)
        .extracting(RoundCount.Phase::name)
        .contains("lowest-bucket", "case-1", "case-2");
    assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
    for (WeightClass.Step step : List.of(WeightClass.Step.CASE_1, WeightClass.Step.CASE_2)) {
      assertThat(edgesIn(step, run.result().subgraph(), spanner))
          .as("edges kept in %s", step)
          .isPositive()
          .isLessThan(edgesIn(step, graph, spanner));
    }
    assertThat(InProcess.run(graph, spanner, 1, 3, Progress.SILENT))
        .usingRecursiveComparison()
        .isEqualTo(run);
  }

  private static long edgesIn(WeightClass.Step step, GraphPart graph, LightSpanner spanner) {
    int n = graph.size();
    return Arrays.stream(graph.weights())
        .map(weight -> weight / (2.0 * (n - 1)))
        .filter(share -> share <= 1)
        .filter(
            share ->
                WeightClass.holding(share, n, 2, spanner.parameters().innerEpsilon(), false).step()
                    == step)
        .count();
  }

  /** A unit path under 8 hubs, each of which has an edge to every cluster. */
  private static GraphPart pathUnderHubs(int n) {
    EdgeList edges = new EdgeList();
    for (int u = 0; u < n - 8; u++) {
      edges.accept(u, Math.max(0, u - 1), 1);
      for (int hub = n - 8; hub < n; hub++) {
        edges.accept(u, hub, 60);
      }
    }
    return edges.toGraph(n);
  }

  @Test
  void forKOfOneCaseTwoTakesFewRoundsAndKeepsLittleWeightAtAHub() {
    int n = 4000;
    GraphPart graph = pathUnderHubs(n);
    LightSpanner spanner = new LightSpanner(Parameters.of(1, 0.5), null);
    InProcess.Finished run = InProcess.run(graph, spanner, 1);

    assertThat(Harness.verify(spanner, graph, run, 1).violation()).isNull();
    assertThat(run.summary().count().phases())
        .filteredOn(phase -> phase.name().equals("case-2"))
        .singleElement()
        .satisfies(phase -> assertThat(phase.rounds()).isBetween(1L, 10L));
    // The tree, and L / epsilon for each hub; all edges weigh 480 n.
    assertThat(TestGraphs.weight(run.result().subgraph())).isLessThan(n + 8 * 2.2 * n / 0.5);
  }

  @Property(tries = 40, seed = "4")
  void theStretchHoldsWithTheLowestBucketInClusters(
      @ForAll @IntRange(min = 2, max = 120) int n,
      @ForAll @IntRange(min = 2, max = 4) int k,
      @ForAll @IntRange(min = 1, max = 40) int distinctWeights,
      @ForAll long seed) {
    Random random = new Random(seed);
    GraphPart graph =
        underAHeavyLeaf(
            TestGraphs.reweigh(
                Family.RANDOM.graph(n, 12, seed), () -> random.nextInt(distinctWeights)));
    LightSpanner spanner = new LightSpanner(Parameters.of(k, 0.9).withLowestSplit(), null);
    assertThat(Oracle.stretch(graph, checked(spanner, graph, seed)))
        .isLessThanOrEqualTo(spanner.stretch());
  }

  @Test
  void clustersThinTheLowestBucket() {
    GraphPart graph = underAHeavyLeaf(Family.COMPLETE.graph(300, 0, 1));
    Harness.Row whole = Harness.row("light-spanner --variant paper --k 8 --epsilon 0.9");
    Harness.Row split = Harness.row(whole.command() + " --lowest-bucket clusters");
    InProcess.Finished run = split.run(graph, 1);

    assertThat(Harness.verify(split.create(graph), graph, run, 1).violation()).isNull();
    assertThat(run.result().subgraph().arcCount()).isLessThan(graph.arcCount() / 4);
    assertThatThrownBy(() -> Harness.row("light-spanner --lowest-bucket clusters").create(graph))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--variant paper");
  }

  /** Adds a leaf so heavy that all other edges are in the lowest bucket. */
  private static GraphPart underAHeavyLeaf(GraphPart graph) {
    EdgeList edges = new EdgeList();
    graph.forEachEdge(edges);
    edges.accept(0, graph.size(), 100.0 * graph.size());
    return edges.toGraph(graph.size() + 1);
  }

  @Property(tries = 40, seed = "1")
  void theInnerEpsilonSolvesForTheGuarantee(
      @ForAll @IntRange(min = 1, max = 50) int k,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double epsilon) {
    LightSpanner spanner = new LightSpanner(Parameters.of(k, epsilon), null);
    double e = spanner.parameters().innerEpsilon();
    double t = 2 * k - 1;

    assertThat((1 + e) * (t + (t + 1) * e))
        .isLessThanOrEqualTo(spanner.stretch())
        .isCloseTo(spanner.stretch(), within(1e-6));
  }

  @Property(tries = 60, seed = "2")
  void theStretchHolds(
      @ForAll @IntRange(min = 2, max = 120) int n,
      @ForAll @IntRange(min = 1, max = 4) int k,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double epsilon,
      @ForAll boolean tuned,
      @ForAll long seed) {
    GraphPart graph = pathWithChords(n, 6 * n);
    LightSpanner spanner =
        new LightSpanner(Parameters.of(k, epsilon), tuned ? Effort.NORMAL : null);

    assertThat(Oracle.stretch(graph, checked(spanner, graph, seed)))
        .isLessThanOrEqualTo(spanner.stretch());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-17, 1e-6})
  void aTinyEpsilonEnds(double epsilon) {
    GraphPart graph = pathWithChords(30, 100);

    assertThat(checked(new LightSpanner(Parameters.of(2, epsilon), null), graph, 1).arcCount())
        .isPositive();
    assertThat(
            checked(new LightSpanner(Parameters.of(2, epsilon), Effort.NORMAL), graph, 1)
                .arcCount())
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1.001,1", "1.1,1", "3,1", "3.3,2", "4.5,2", "7.5,3", "13.5,6", "1e300,1000"})
  void aStretchIsSplitIntoThePapersParameters(double stretch, int k) {
    LightSpanner spanner =
        new LightSpanner(Parameters.ofStretch(stretch, CommonOptions.MOST_K), null);

    assertThat(spanner.stretch()).isEqualTo(stretch);
    assertThat(spanner.parameters().k()).isEqualTo(k);
    assertThat(spanner.parameters().epsilon()).isPositive();
    assertThat((2 * k - 1) * (1 + spanner.parameters().epsilon()))
        .isLessThanOrEqualTo(stretch * (1 + 1e-15));
  }

  @Property(tries = 60, seed = "3")
  void anyStretchHolds(
      @ForAll @IntRange(min = 2, max = 120) int n,
      @ForAll @DoubleRange(min = 1.01, max = 8) double stretch,
      @ForAll boolean tuned,
      @ForAll long seed) {
    GraphPart graph = pathWithChords(n, 6 * n);

    assertThat(
            Oracle.stretch(
                graph,
                checked(
                    new LightSpanner(
                        Parameters.ofStretch(stretch, CommonOptions.MOST_K),
                        tuned ? Effort.NORMAL : null),
                    graph,
                    seed)))
        .isLessThanOrEqualTo(stretch);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.0000000000000002, 1e9, Double.MAX_VALUE})
  void anExtremeStretchEnds(double stretch) {
    for (GraphPart graph : TestGraphs.zoo().values()) {
      checked(
          new LightSpanner(Parameters.ofStretch(stretch, CommonOptions.MOST_K), Effort.NORMAL),
          graph,
          1);
    }
    checked(
        new LightSpanner(Parameters.ofStretch(stretch, CommonOptions.MOST_K), null),
        pathWithChords(30, 100),
        1);
  }
}
