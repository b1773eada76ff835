package io.lightnet.internal.engine.graphx;

import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.DistributedResult;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.SparkEngine;
import io.lightnet.internal.engine.isolated.IsolatedEngine;
import io.lightnet.internal.graph.GraphPart;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkException;

/**
 * The reference engine. The algorithm runs in the driver, and each round in which a message moves
 * is one {@code aggregateMessages} over the graph's edges.
 */
public final class GraphxEngine implements SparkEngine {
  private static final int MAX_ATTEMPTS = 4;

  private final Consumer<String> notices;

  /** Makes an engine; notices are single lines for the user. */
  public GraphxEngine(Consumer<String> notices) {
    this.notices = notices;
  }

  @Override
  public DistributedResult run(
      DistributedGraph graph, Algorithm algorithm, long seed, Progress progress) {
    for (int attempt = 1; ; attempt++) {
      try {
        return runOnce(graph, algorithm, seed, progress);
      } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
        if (attempt == MAX_ATTEMPTS || !lostStates(failure)) {
          throw failure;
        }
        notices.accept("an executor was lost with its vertices; starting the construction again");
      }
    }
  }

  private static DistributedResult runOnce(
      DistributedGraph graph, Algorithm algorithm, long seed, Progress progress) {
    SparkContext spark = graph.parts().context();
    String description = spark.getLocalProperty("spark.job.description");
    Progress shown =
        status -> {
          spark.setJobDescription(
              "lightnet phase " + status.phase() + ", round " + status.rounds());
          progress.reached(status);
        };
    long[] arcs =
        graph.parts().map(GraphPart::arcCount).collect().stream()
            .mapToLong(Long::valueOf)
            .toArray();
    try (VertexGraph vertices = new VertexGraph(graph)) {
      IsolatedEngine.Ended ended =
          new IsolatedEngine(vertices::run)
              .run(algorithm, graph.ranges().vertexCount(), arcs, seed, shown);
      return new DistributedResult(
          vertices.collect(ended.outcome()), ended.summary(), ended.execution());
    } finally {
      spark.setJobDescription(description);
    }
  }

  /** Whether a job failed for want of a block whose lineage was cut. */
  private static boolean lostStates(Exception failure) {
    return failure instanceof SparkException
        && String.valueOf(failure.getMessage()).contains("Checkpoint block");
  }
}
