package io.lightnet.internal.job;

import io.lightnet.internal.engine.Gather;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.progress.TaskMeter;
import io.lightnet.internal.verify.Evidence;
import io.lightnet.internal.verify.Finding;
import io.lightnet.internal.verify.SubgraphCheck;
import io.lightnet.internal.verify.Verifier;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;

/**
 * Runs a verifier over a result, in one JVM or on Spark, with the same finding either way. It also
 * checks that the result's edges are the input's.
 *
 * @param mode any mode but {@link VerifyMode#NONE}
 * @param seed the seed of a sample
 */
public record Verification(Verifier verifier, VerifyMode mode, long seed) implements Serializable {
  private static final String STEP = "verifying";

  /** Checks the whole result of a whole graph in this JVM. */
  public Finding check(GraphPart graph, ResultPart result) {
    Evidence evidence = new Evidence(graph, graph, result.subgraph(), result.rows(), seed);
    return check(evidence, mode.fraction(graph.vertexCount(), () -> work(evidence)));
  }

  /** Checks each share of the graph in a task that holds all of the result. */
  public Finding check(
      JavaRDD<GraphPart> graph, int vertexCount, JavaRDD<ResultPart> result, Progress progress) {
    progress.working(STEP, Double.NaN);
    JavaRDD<Evidence> evidence = evidence(graph, result);
    double fraction =
        mode.fraction(
            vertexCount,
            () -> evidence.map(this::work).collect().stream().reduce(0.0, Double::sum));
    List<Finding> findings =
        TaskMeter.during(
            graph.context(),
            progress,
            STEP,
            graph.getNumPartitions(),
            meter ->
                evidence.map(share -> check(share.watchedBy(meter.forTask()), fraction)).collect());
    return findings.stream().reduce(Finding.NOTHING, Finding::merge);
  }

  private Finding check(Evidence evidence, double fraction) {
    Finding foreignEdge = new Finding(true, 0, Map.of(), SubgraphCheck.of(evidence).violation());
    Finding finding = foreignEdge.merge(verifier.check(evidence, fraction));
    evidence.shareDone().accept(1);
    return finding;
  }

  private double work(Evidence evidence) {
    return verifier.estimateWork(evidence);
  }

  public JavaRDD<Evidence> evidence(JavaRDD<GraphPart> graph, JavaRDD<ResultPart> result) {
    JavaRDD<Evidence> shares =
        graph.zipPartitions(
            Gather.everywhere(result),
            (share, parts) -> {
              ResultPart whole = ResultPart.join(parts.next());
              return List.of(new Evidence(share.next(), null, whole.subgraph(), whole.rows(), seed))
                  .iterator();
            });
    if (!verifier.needsWholeGraph()) {
      return shares;
    }
    return shares.zipPartitions(
        Gather.everywhere(graph),
        (share, parts) -> {
          Evidence own = share.next();
          GraphPart whole = GraphPart.join(parts.next());
          return List.of(new Evidence(own.share(), whole, own.subgraph(), own.rows(), seed))
              .iterator();
        });
  }
}
