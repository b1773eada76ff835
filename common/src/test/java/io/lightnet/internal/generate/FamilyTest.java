package io.lightnet.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
  private static List<String> lines(Family family, int n, long seed, int parts) {
    List<String> lines = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      family.generate(
          n, 8, seed, new IdRanges(n, parts), part, (u, v, w) -> lines.add(u + " " + v + " " + w));
    }
    return lines;
  }

  @ParameterizedTest
  @EnumSource
  void eachEdgeComesOnceHoweverTheWorkIsSplit(Family family) {
    for (int n : new int[] {1, 2, 3, 150}) {
      assertThat(lines(family, n, 1, 4))
          .isEqualTo(lines(family, n, 1, 1))
          .hasSize(TestGraphs.edgeCount(family.graph(n, 8, 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometric", "random", "power-law", "small-world", "bipartite"})
  void theAverageDegreeIsTheOneAskedFor(String name) {
    Family family = Family.named(name);

    assertThat(family.graph(20_000, 10, 1).arcCount() / 20_000.0).isBetween(9.6, 10.2);
    assertThat(lines(family, 100, 1, 1)).isNotEqualTo(lines(family, 100, 2, 1));
  }

  @Test
  void theShapesAreTheDocumentedOnes() {
    assertThat(lines(Family.FAN, 4, 1, 1))
        .containsExactly("0 1 1.0", "0 3 4.0", "1 2 1.0", "1 3 4.0", "2 3 4.0");
    assertThat(lines(Family.GAPPED_FAN, 400, 1, 1)).contains("278 279 1.0", "279 280 560.0");
    assertThat(lines(Family.DECOY_FAN, 400, 1, 1))
        .contains("0 100 1.0", "99 100 1.0", "100 101 1.0", "199 300 100.0");
    assertThat(lines(Family.GRID, 100, 1, 1)).hasSize(180);
    assertThat(lines(Family.COMPLETE, 30, 1, 1)).hasSize(435);
    assertThat(Family.POWER_LAW.graph(20_000, 10, 1).endArc(0)).isGreaterThan(1000);
  }

  /** One vertex near the centre can add a degree of 2, so this takes a median. */
  @ParameterizedTest
  @CsvSource({"300, 40", "5000, 10"})
  void aHyperbolicGraphHasItsDegreeHubsAndTriangles(int n, double degree) {
    double[] degrees =
        IntStream.range(0, 21)
            .mapToDouble(seed -> Family.HYPERBOLIC.graph(n, degree, seed).arcCount() / (double) n)
            .sorted()
            .toArray();
    GraphPart graph = Family.HYPERBOLIC.graph(n, degree, 1);

    assertThat(degrees[10]).isCloseTo(degree, withinPercentage(8));
    assertThat((double) graph.degree(0)).isGreaterThan(Math.sqrt(n) * degree / 4);
    assertThat(clustering(graph)).isBetween(0.7, 0.9);
  }

  @Test
  void theBandsOfAHyperbolicGraphMissNoPair() {
    for (int n : new int[] {2, 7, 64, 400}) {
      HyperbolicGraph points = new HyperbolicGraph(new EdgeRange(n, 12, n, 0, n));
      List<String> expected = new ArrayList<>();
      for (int u = 0; u < n; u++) {
        for (int v = u + 1; v < n; v++) {
          double a = Math.log(points.heights[u]);
          double b = Math.log(points.heights[v]);
          double angle = 2 * Math.PI * (points.angles[u] - points.angles[v]);
          if (Math.cosh(a) * Math.cosh(b) - Math.sinh(a) * Math.sinh(b) * Math.cos(angle)
              <= points.coshOfRadius) {
            expected.add(u + " " + v);
          }
        }
      }
      List<String> found = new ArrayList<>();
      HyperbolicGraph.emit(new EdgeRange(n, 12, n, 0, n), (u, v, weight) -> found.add(u + " " + v));

      assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  /**
   * A ring of degree 10 has the clustering 2/3, of which a triangle's three edges leave 0.9 cubed.
   */
  @Test
  void aSmallWorldHasTrianglesAndShortPaths() {
    GraphPart graph = Family.SMALL_WORLD.graph(3000, 10, 1);

    assertThat(clustering(graph)).isCloseTo(2.0 / 3 * 0.9 * 0.9 * 0.9, within(0.03));
    assertThat(Arrays.stream(Oracle.distances(graph, 0)).max().orElseThrow()).isLessThan(12);
  }

  @Test
  void aBipartiteGraphJoinsItsHalves() {
    Family.BIPARTITE
        .graph(101, 8, 1)
        .forEachEdge((u, v, weight) -> assertThat(u < 50 && v >= 50).isTrue());
    assertThat(TestGraphs.edgeCount(Family.BIPARTITE.graph(101, 1000, 1))).isEqualTo(50 * 51);
  }

  @ParameterizedTest
  @CsvSource({
    "unit, 1, 1, 1",
    "uniform, 0, 0.5, 1",
    "integer, 1, 50, 100",
    "exponential, 0, 0.693, 30",
    "log-uniform, 1, 1000, 1e6"
  })
  void weightsHaveTheirRangeAndMedian(String name, double least, double median, double most) {
    DoubleArrayList weights = new DoubleArrayList();
    Family.GRID
        .graph(40_000, 0, 1)
        .forEachEdge(Weighting.named(name).before((u, v, weight) -> weights.add(weight), 1));
    double[] sorted = weights.doubleStream().sorted().toArray();

    assertThat(sorted[0]).isGreaterThanOrEqualTo(least);
    assertThat(sorted[sorted.length / 2]).isCloseTo(median, withinPercentage(6));
    assertThat(sorted[sorted.length - 1]).isLessThanOrEqualTo(most);
  }

  private static double clustering(GraphPart graph) {
    var coefficients = new ClusteringCoefficient<>(TestGraphs.toJgrapht(graph));
    return IntStream.range(0, graph.size())
        .filter(id -> graph.degree(id) > 1)
        .mapToDouble(coefficients::getVertexScore)
        .average()
        .orElseThrow();
  }

  @Test
  void anUnknownFamilyListsTheKnownOnes() {
    assertThatThrownBy(() -> Family.named("torus"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("torus", "geometric", "fan");
  }
}
