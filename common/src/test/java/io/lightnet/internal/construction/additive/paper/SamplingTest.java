package io.lightnet.internal.construction.additive.paper;

import static io.lightnet.internal.graph.UnitGraphs.FAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.additive.AdditiveSix;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The sets S_k of algorithm 6AP. Every centre joins those of small k, so only a path that misses
 * hundreds of edges needs the sampling.
 */
class SamplingTest {
  @Test
  void belowTheLeastBudgetEveryPairBuysAndTheSurplusIsFour() {
    for (int seed = 0; seed < 20; seed++) {
      GraphPart graph = UnitGraphs.geometric(300, 12 + seed, seed);
      GraphPart spanner = InProcess.run(graph, new AdditiveSix(false, 1), seed).result().subgraph();

      assertThat(UnitGraphs.surplus(graph, spanner, 1)).isLessThanOrEqualTo(4);
    }
  }

  /**
   * The paper's own constants, on a graph whose shortest paths miss more than most budgets allow.
   */
  @Test
  void aLongGraphReachesTheSampling() {
    int length = 1600;
    GraphPart graph = beads(length, 8);
    int[] budgets = new int[graph.vertexCount()];
    GraphPart stars =
        build(graph, 0, vertex -> budgets[vertex.id()] = AlgorithmSixAp.drawBudget(vertex), false);
    GraphPart spanner = build(graph, 0, AlgorithmSixAp::drawBudget, true);
    long missing =
        IntStream.range(1, length).filter(v -> UnitGraphs.hops(stars, v, 1)[v - 1] == FAR).count();
    int[] drawn = Arrays.stream(budgets).filter(budget -> budget > 0).toArray();

    assertThat(Arrays.stream(drawn).min()).hasValue(512);
    assertThat(missing).isGreaterThan(512);
    // A centre joins a set S_k with probability 8 c^2 ln n / k, and 512 is the first below 1.
    double rate = 8 * 2.1 * 2.1 * Math.log(graph.vertexCount());
    double inNone =
        IntStream.of(512, 1024, 2048, 4096)
            .mapToDouble(k -> 1 - rate / k)
            .reduce(1, (a, b) -> a * b);
    assertThat((double) Arrays.stream(drawn).filter(budget -> budget == 512).count() / drawn.length)
        .isCloseTo(inNone, within(0.05));
    for (int source = 0; source < graph.vertexCount(); source += 97) {
      int[] before = UnitGraphs.hops(graph, source, FAR);
      int[] after = UnitGraphs.hops(spanner, source, FAR);
      assertThat(
              IntStream.range(0, after.length).map(v -> after[v] - before[v]).max().orElseThrow())
          .isLessThanOrEqualTo(6);
    }
  }

  /** With the scales shrunk, the sampled centres alone keep the long paths within the surplus. */
  @Test
  void withoutTheSampledScalesTheSurplusBreaks() {

    for (int seed = 0; seed < 3; seed++) {
      GraphPart graph = UnitGraphs.band(1600, 9, seed);
      GraphPart unsampled = build(graph, 0.3, centre -> 2, true);
      GraphPart sampled = build(graph, 0.3, centre -> AlgorithmSixAp.drawBudget(centre, 1.9), true);

      assertThat(UnitGraphs.surplus(graph, sampled, 1)).isLessThanOrEqualTo(6);
      assertThat(UnitGraphs.surplus(graph, unsampled, 1)).isGreaterThan(6);
    }
  }

  /** A path of the first vertices, with so many more beside each of its edges. */
  private static GraphPart beads(int length, int beside) {
    EdgeList edges = new EdgeList();
    int next = length;
    for (int v = 1; v < length; v++) {
      edges.accept(v - 1, v, 1);
      for (int bead = 0; bead < beside; bead++, next++) {
        edges.accept(v - 1, next, 1);
        edges.accept(v, next, 1);
      }
    }
    return edges.toGraph(next);
  }

  /** Algorithm 6AP with the given budgets; a probability of 0 stands for the paper's. */
  private static GraphPart build(
      GraphPart graph, double probability, ToIntFunction<Vertex> draw, boolean buy) {
    double used =
        probability > 0 ? probability : AlgorithmSixAp.centreProbability(graph.vertexCount());
    return InProcess.run(
            graph,
            network -> {
              StarClustering clustering = StarClustering.sample(network, used);
              IntVar budget = network.newInt(0);
              network.forEach(
                  clustering.centres(), centre -> centre.set(budget, draw.applyAsInt(centre)));
              if (buy) {
                AlgorithmSixAp.buyPaths(network, clustering, budget);
              }
              return Outcome.of(clustering.edges());
            },
            1)
        .result()
        .subgraph();
  }
}
