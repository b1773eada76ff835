package io.lightnet.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.SpanningForest;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.spanning.PrimMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class SumsTest {
  @Test
  void sumsAreExact() {
    Random random = new Random(1);
    ExactSum sum = new ExactSum();
    BigDecimal expected = BigDecimal.ZERO;
    for (int i = 0; i < 5000; i++) {
      double weight = Math.scalb(random.nextDouble(), i % 2 == 0 ? 0 : random.nextInt(-1080, 1024));
      sum.add(weight);
      expected = expected.add(new BigDecimal(weight));
    }
    assertThat(sum.value()).isEqualByComparingTo(expected);
  }

  @Test
  void forestsOfAnyPartitioningMergeIntoTheMinimumOne() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(120);
      int distinctWeights = 1 << random.nextInt(12);
      EdgeList edges = new EdgeList();
      for (int i = random.nextInt(n << random.nextInt(6)); i > 0; i--) {
        edges.accept(random.nextInt(n), random.nextInt(n), random.nextInt(distinctWeights) / 4.0);
      }
      GraphPart graph = edges.toGraph(n);
      var oracle = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
      IntStream.range(0, n).forEach(oracle::addVertex);
      graph.forEachEdge((u, v, weight) -> oracle.setEdgeWeight(oracle.addEdge(u, v), weight));

      IdRanges ranges = new IdRanges(n, 1 + random.nextInt(5));
      SpanningForest forest =
          MemoryExchange.inStep(
                  ranges.parts(),
                  line -> SpanningForest.of(graph.slice(ranges, line.self()), new Homes(line, n)))
              .get(0);

      assertThat(forest.weight())
          .isEqualTo(new PrimMinimumSpanningTree<>(oracle).getSpanningTree().getWeight());
      assertThat(forest.components())
          .isEqualTo(new ConnectivityInspector<>(oracle).connectedSets().size());
    }
  }
}
