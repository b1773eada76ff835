package io.lightnet.internal.engine;

import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs a graph that a test holds in memory on a Spark engine. */
final class EngineRuns {
  static final long SEED = 5;

  private EngineRuns() {}

  static SparkConf conf(String master) {
    return new SparkConf()
        .setMaster(master)
        .setAppName("engines")
        .set("spark.log.level", "OFF")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1");
  }

  static DistributedGraph spread(JavaSparkContext spark, GraphPart graph, int partitions) {
    IdRanges ranges = new IdRanges(graph.vertexCount(), partitions);
    List<GraphPart> slices =
        IntStream.range(0, partitions).mapToObj(p -> graph.slice(ranges, p)).toList();
    JavaRDD<GraphPart> parts = spark.parallelize(slices, partitions).cache();
    return new DistributedGraph(parts, ranges, graph.arcCount() / 2);
  }

  static InProcess.Finished run(
      SparkEngine engine, DistributedGraph graph, Algorithm algorithm, Progress progress) {
    try {
      DistributedResult result = engine.run(graph, algorithm, SEED, progress);
      ResultPart whole = ResultPart.join(result.parts().collect());
      result.parts().unpersist(false);
      return new InProcess.Finished(whole, result.summary());
    } finally {
      graph.parts().unpersist(false);
    }
  }
}
