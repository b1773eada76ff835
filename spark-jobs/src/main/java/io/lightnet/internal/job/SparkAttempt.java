package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.DistributedResult;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Inspection;
import io.lightnet.internal.engine.SparkEngine;
import io.lightnet.internal.engine.check.ModelCheck;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.sequential.SparkShards;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.report.Cost;
import io.lightnet.internal.report.GraphSummary;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/**
 * One attempt at a plan on an undirected graph on Spark. The attempts of a run are numbered from 1.
 */
record SparkAttempt(SparkBackend site, DistributedGraph graph, Plan plan, long seed, int attempt)
    implements Buildable.Runner<Backend.Built<JavaRDD<ResultPart>>> {
  // The check copies each vertex's state in every turn, on one thread of the driver.
  private static final int MOST_CHECKED_VERTICES = 5_000;
  private static final int MOST_CHECKED_EDGES = 25_000;

  @Override
  public Backend.Built<JavaRDD<ResultPart>> congest(CongestConstruction construction) {
    // The checkpoint folder belongs to the first attempt, where the same command starts again.
    EngineSettings used = attempt == 1 ? site.settings() : site.settings().withCheckpointDir(null);
    if (attempt > 1) {
      site.notices()
          .accept("the result missed its guarantee; try " + attempt + " uses a derived seed");
    }
    List<String> keys =
        Stream.of(plan.key(), plan.formerKey())
            .map(key -> site.input().fingerprint() + " " + key + " seed " + seed)
            .toList();
    if (used.inspection().checksModel()) {
      checkModel(construction);
    }
    SparkEngine engine =
        Engines.create(site.spark(), used, keys, plan.about().code(), site.notices());
    site.progress().working("placing the vertices", Double.NaN);
    Function<Algorithm, DistributedResult> run =
        algorithm -> engine.run(graph, algorithm, seed, site.progress());
    String trace = used.inspection().traceFile();
    DistributedResult result =
        trace == null
            ? run.apply(construction)
            : new TraceRecorder(site).record(trace, construction, run);
    Cost cost = Cost.of(used.engine().label(), result.summary(), result.execution(), site::namesOf);
    return new Backend.Built<>(result.parts(), cost, result.summary().facts());
  }

  @Override
  public Backend.Built<JavaRDD<ResultPart>> sequential(SequentialConstruction construction) {
    Inspection inspection = site.settings().inspection();
    if (inspection.checksModel() || inspection.traceFile() != null) {
      throw new BadInputException(
          plan.name() + " has no rounds, so --check-model and --trace do not apply");
    }
    if (site.settings().checkpointDir() != null) {
      site.notices().accept(plan.name() + " has no rounds, so it writes no checkpoints");
    }

    DoubleConsumer shareDone = share -> site.progress().working(plan.name(), share);
    shareDone.accept(Double.NaN);
    EdgeList edges =
        construction.build(
            new SparkShards<>(site.spark(), graph.parts()), graph.edgeCount(), shareDone);
    return new Backend.Built<>(SparkShards.spread(site.spark(), edges, graph.ranges()));
  }

  private void checkModel(Algorithm algorithm) {
    GraphSummary size = site.input().summary();
    if (size.vertices() > MOST_CHECKED_VERTICES || size.edges() > MOST_CHECKED_EDGES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "--check-model takes up to %,d vertices and %,d edges, and this graph has %,d and %,d; 'lightnet generate' makes a small one",
              MOST_CHECKED_VERTICES,
              MOST_CHECKED_EDGES,
              size.vertices(),
              size.edges()));
    }
    site.progress().working("checking the model", Double.NaN);
    ModelCheck.run(GraphPart.join(graph.parts().collect()), algorithm, seed);
    site.notices().accept("--check-model found no state that vertices share");
  }
}
