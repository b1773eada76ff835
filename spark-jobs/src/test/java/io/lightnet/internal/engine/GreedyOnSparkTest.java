package io.lightnet.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.sequential.SparkShards;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class GreedyOnSparkTest {
  @Test
  void anySplitGivesJgraphtsSpanner() {
    GraphPart graph = Family.GEOMETRIC.graph(2000, 16, 1);
    List<String> expected = TestGraphs.edges(Oracle.greedy(graph, 2));

    try (JavaSparkContext spark = new JavaSparkContext(EngineRuns.conf("local[2]"))) {
      for (int partitions : new int[] {1, 3}) {
        JavaRDD<ResultPart> result = run(spark, graph, partitions, new Greedy(3, Greedy.Ties.NAME));
        assertThat(TestGraphs.edges(ResultPart.join(result.collect()).subgraph()))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void theSplitDoesNotChangeTheOrderOfTies() {
    GraphPart graph = TestGraphs.unitWeights(Family.POWER_LAW.graph(2000, 16, 1));

    try (JavaSparkContext spark = new JavaSparkContext(EngineRuns.conf("local[2]"))) {
      for (Greedy greedy :
          List.of(new Greedy(3, Greedy.Ties.NAME), new Greedy(3, Greedy.Ties.DEGREE))) {
        JavaRDD<ResultPart> result = run(spark, graph, 3, greedy);
        assertThat(TestGraphs.edges(ResultPart.join(result.collect()).subgraph()))
            .isEqualTo(TestGraphs.edges(greedy.build(graph)));
      }
    }
  }

  private static JavaRDD<ResultPart> run(
      JavaSparkContext spark, GraphPart whole, int partitions, Greedy greedy) {
    DistributedGraph graph = EngineRuns.spread(spark, whole, partitions);
    EdgeList edges =
        greedy.build(new SparkShards<>(spark, graph.parts()), graph.edgeCount(), share -> {});
    return SparkShards.spread(spark, edges, graph.ranges());
  }
}
