package io.lightnet.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.verify.Checks;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.quality.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds a report's {@code quality} to Floyd and Warshall's algorithm. */
class QualityTest {
  private static final double AMPLE = 1e12;

  /** By source and target, the length of a shortest path, and the fewest edges of any. */
  private record Table(double[][] length, double[][] hops) {
    static Table of(GraphPart graph) {
      int n = graph.size();
      Table table = new Table(new double[n][n], new double[n][n]);
      for (int u = 0; u < n; u++) {
        Arrays.fill(table.length[u], Double.POSITIVE_INFINITY);
        table.length[u][u] = 0;
      }
      graph.forEachEdge(
          (u, v, weight) -> {
            table.offer(u, v, weight, 1);
            table.offer(v, u, weight, 1);
          });
      for (int via = 0; via < n; via++) {
        for (int u = 0; u < n; u++) {
          for (int v = 0; v < n; v++) {
            table.offer(
                u,
                v,
                table.length[u][via] + table.length[via][v],
                table.hops[u][via] + table.hops[via][v]);
          }
        }
      }
      return table;
    }

    void offer(int u, int v, double through, double edges) {
      if (through < length[u][v] || (through == length[u][v] && edges < hops[u][v])) {
        length[u][v] = through;
        hops[u][v] = edges;
      }
    }
  }

  private static JsonNode quality(Checks checks, Integer sources) {
    Survey survey =
        new Survey(
            sources,
            checks
                .sampling(Sampling.exact(1))
                .withRoom(1L << 30)
                .findingOf(new StretchVerifier(1e9)));
    return Quality.of(
            checks.read(survey::of), ids -> Arrays.stream(ids).mapToObj(Integer::toString).toList())
        .toJson();
  }

  private static Checks spanner(GraphPart graph, double budget, long seed) {
    return Checks.of(graph, new Greedy(4, Greedy.Ties.NAME).build(graph))
        .sampling(new Sampling(1, budget, seed));
  }

  static Stream<String> graphs() {
    return TestGraphs.zoo().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void allFiguresAreThoseOfBruteForceHoweverTheGraphIsSplit(String name) {
    GraphPart graph = TestGraphs.zoo().get(name);
    Checks checks = spanner(graph, AMPLE, 1);
    Table before = Table.of(graph);
    Table after = Table.of(checks.result().subgraph());
    List<Double> pairs = new ArrayList<>();
    double[] hops = {0, 0};
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < u; v++) {
        if (Double.isFinite(before.length[u][v])) {
          pairs.add(after.length[u][v] == 0 ? 1 : after.length[u][v] / before.length[u][v]);
          hops[0] += before.hops[u][v];
          hops[1] += after.hops[u][v];
        }
      }
    }
    List<Double> edges = new ArrayList<>();
    graph.forEachEdge(
        (u, v, weight) ->
            edges.add(after.length[u][v] <= weight ? 1 : after.length[u][v] / weight));

    for (Checks split : List.of(checks, checks.in(3), checks.in(2).withRoom(0))) {
      JsonNode found = quality(split, null);
      if (edges.isEmpty()) {
        assertThat(found).isEqualTo(Quality.UNKNOWN.toJson());
        continue;
      }
      sumsUp(found.get("pairStretch"), pairs);
      sumsUp(found.get("edgeStretch"), edges);
      assertThat(found.at("/edgeStretch/histogram/counts")).hasSize(40);
      // Where a sum swallows a weight, rounding decides which paths are equally short.
      if (!name.equals("weights over 24 orders")) {
        assertThat(found.at("/hopGrowth/ratio").asDouble())
            .isCloseTo(hops[1] / hops[0], within(1e-8));
        assertThat(found.at("/hopGrowth/before").asDouble())
            .isCloseTo(hops[0] / pairs.size(), within(1e-7));
      }
      listsTheWorst(found.get("worstEdges"), edges, checks.result().subgraph());
    }
  }

  private static void sumsUp(JsonNode found, List<Double> values) {
    double[] all = values.stream().mapToDouble(Double::doubleValue).toArray();
    assertThat(found.get("method").asText()).isEqualTo("exact");
    assertThat(found.get("count").asInt()).isEqualTo(all.length);
    assertThat(found.get("mean").asDouble()).isCloseTo(StatUtils.mean(all), within(1e-8));
    for (int percent : new int[] {50, 90, 99}) {
      assertThat(found.get("p" + percent).asDouble())
          .isCloseTo(
              new Percentile()
                  .withEstimationType(Percentile.EstimationType.R_1)
                  .evaluate(all, percent),
              within(1e-8));
    }
  }

  private static void listsTheWorst(JsonNode found, List<Double> ratios, GraphPart subgraph) {
    double[] worst =
        ratios.stream()
            .filter(ratio -> ratio > 1 + 1e-7)
            .sorted(Comparator.reverseOrder())
            .limit(10)
            .mapToDouble(Double::doubleValue)
            .toArray();
    assertThat(
            found.get("edges").findValues("stretch").stream()
                .mapToDouble(JsonNode::asDouble)
                .toArray())
        .containsExactly(worst, within(1e-6));
    var kept = TestGraphs.toJgrapht(subgraph);
    for (JsonNode edge : found.get("edges")) {
      JsonNode path = edge.get("path");
      assertThat(List.of(path.get(0), path.get(edge.get("hops").asInt())))
          .containsExactly(edge.get("source"), edge.get("target"));
      double length =
          IntStream.range(1, path.size())
              .mapToDouble(
                  i ->
                      kept.getEdgeWeight(
                          kept.getEdge(path.get(i - 1).asInt(), path.get(i).asInt())))
              .sum();
      assertThat(length / edge.get("weight").asDouble())
          .isCloseTo(edge.get("stretch").asDouble(), within(1e-8));
    }
  }

  @Test
  void aSampleIsTheSameInAnySplitAndStillHasTheVerifiersWorstEdges() {
    GraphPart graph = TestGraphs.shuffled(Family.GEOMETRIC.graph(3000, 12, 1), 1);
    Checks checks = spanner(graph, 1e6, 1);
    JsonNode sample = quality(checks, null);

    assertThat(sample.findValuesAsText("method")).containsExactly("sampled", "sampled", "exact");
    assertThat(quality(checks.in(2), null)).isEqualTo(sample);
    // Searches across partitions cost more, so fewer edges fit the budget.
    assertThat(quality(checks.in(2).withRoom(0), null).at("/pairStretch"))
        .isEqualTo(sample.at("/pairStretch"));
    assertThat(sample.get("worstEdges"))
        .isEqualTo(quality(spanner(graph, AMPLE, 1), 2).get("worstEdges"));
  }

  /** Of 200 intervals, 190 are expected to hold the truth, with a standard deviation of 3. */
  @ParameterizedTest
  @EnumSource(names = {"GEOMETRIC", "POWER_LAW"})
  void theIntervalsOfSamplesHoldTheExactFigures(Family family) {
    GraphPart graph = family.graph(250, 12, 1);
    Checks checks = spanner(graph, AMPLE, 1);
    JsonNode exact = quality(checks, null);
    List<JsonNode> samples =
        IntStream.range(0, 200)
            .mapToObj(seed -> quality(checks.sampling(new Sampling(1, 1, seed)), 20))
            .toList();

    for (String group : List.of("/pairStretch", "/edgeStretch")) {
      for (String figure : List.of("/mean", "/p50", "/p90", "/p99")) {
        assertThat(holding(samples, exact, group + figure, group + "/error" + figure))
            .as(group + figure)
            .isBetween(178L, figure.equals("/mean") ? 198L : 200L);
      }
    }
    assertThat(holding(samples, exact, "/hopGrowth/ratio", "/hopGrowth/error"))
        .isBetween(178L, 198L);
  }

  private static long holding(List<JsonNode> samples, JsonNode exact, String value, String error) {
    return samples.stream()
        .filter(
            sample ->
                Math.abs(sample.at(value).asDouble() - exact.at(value).asDouble())
                    <= sample.at(error).asDouble() + 1e-8)
        .count();
  }

  @Test
  void aPathOfManyEdgesIsCountedAndNotListed() {
    EdgeList ring = new EdgeList();
    IntStream.range(0, 300).forEach(u -> ring.accept(u, (u + 1) % 300, 1));
    GraphPart graph = ring.toGraph(300);

    assertThat(
            quality(Checks.of(graph, TestGraphs.without(graph, 0, 299)), 2).at("/worstEdges/edges"))
        .hasToString(
            "[{\"source\":\"0\",\"target\":\"299\",\"weight\":1.0,\"stretch\":299.0,\"hops\":299,\"path\":null}]");
  }

  /**
   * The value is that of statsmodels 0.15, for least squares on a constant with clustered errors.
   */
  @Test
  void theErrorOfAMeanOverSourcesIsThatOfStatsmodels() {
    List<double[]> clusters =
        List.of(
            new double[] {1, 1.5, 2},
            new double[] {1.25, 3},
            new double[] {1, 1, 1.1, 1.2},
            new double[] {2.5});

    assertThat(Distribution.of(clusters, false, 3).figures().get("mean"))
        .isEqualTo(new Estimate(1.555, 0.8930717795));
  }
}
