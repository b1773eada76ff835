package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.SequentialConstruction;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.DistributedResult;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.SparkEngine;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.sequential.SparkShards;
import io.lightnet.internal.graph.EdgeList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/** One attempt at a plan on Spark. The attempts of a run are numbered from 1. */
record SparkAttempt(SparkBackend site, Plan plan, long seed, int attempt)
    implements Buildable.Runner<Backend.Built<JavaRDD<ResultPart>>> {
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
    SparkEngine engine =
        Engines.create(site.spark(), used, keys, plan.about().code(), site.notices());
    site.progress().working("placing the vertices", Double.NaN);
    DistributedResult result =
        engine.run(site.loaded().graph(), construction, seed, site.progress());
    return new Backend.Built<>(result.parts(), used.engine(), result.summary(), result.execution());
  }

  @Override
  public Backend.Built<JavaRDD<ResultPart>> sequential(SequentialConstruction construction) {
    if (site.settings().checkpointDir() != null) {
      site.notices().accept(plan.name() + " has no rounds, so it writes no checkpoints");
    }
    DistributedGraph graph = site.loaded().graph();
    DoubleConsumer shareDone = share -> site.progress().working(plan.name(), share);
    shareDone.accept(Double.NaN);
    EdgeList edges =
        construction.build(
            new SparkShards<>(site.spark(), graph.parts()), graph.edgeCount(), shareDone);
    return new Backend.Built<>(SparkShards.spread(site.spark(), edges, graph.ranges()));
  }
}
