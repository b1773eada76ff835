package io.lightnet.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.greedy.GreedySpanner;
import io.lightnet.internal.engine.greedy.SparkGreedy;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.generate.Family;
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
        JavaRDD<ResultPart> result =
            SparkGreedy.run(
                EngineRuns.spread(spark, graph, partitions), new Greedy(3, false), Progress.SILENT);
        assertThat(TestGraphs.edges(ResultPart.join(result.collect()).subgraph()))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void theSplitDoesNotChangeTheOrderOfTies() {
    GraphPart graph = TestGraphs.unitWeights(Family.POWER_LAW.graph(2000, 16, 1));

    try (JavaSparkContext spark = new JavaSparkContext(EngineRuns.conf("local[2]"))) {
      for (Greedy greedy : List.of(new Greedy(3, false), new Greedy(3, true))) {
        JavaRDD<ResultPart> result =
            SparkGreedy.run(EngineRuns.spread(spark, graph, 3), greedy, Progress.SILENT);
        assertThat(TestGraphs.edges(ResultPart.join(result.collect()).subgraph()))
            .isEqualTo(TestGraphs.edges(GreedySpanner.of(graph, greedy)));
      }
    }
  }
}
