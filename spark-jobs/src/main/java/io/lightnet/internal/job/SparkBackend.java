package io.lightnet.internal.job;

import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.DistributedResult;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.greedy.SparkGreedy;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Finding;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The steps of a run as Spark jobs. */
record SparkBackend(
    JavaSparkContext spark,
    EngineSettings settings,
    LoadedGraph loaded,
    InputFacts input,
    Progress progress,
    Consumer<String> notices)
    implements Backend<JavaRDD<ResultPart>> {
  @Override
  public String engine() {
    return settings.engine().label();
  }

  @Override
  public long heapBytes() {
    return Engines.heapBytes(spark, loaded.graph().ranges().parts());
  }

  @Override
  public @Nullable Diagnostic objection(String name, CongestConstruction construction) {
    return loaded
        .graph()
        .parts()
        .flatMap(
            part -> Stream.ofNullable(Preconditions.objection(name, construction, part)).iterator())
        .collect()
        .stream()
        .findFirst()
        .orElse(null);
  }

  @Override
  public Built<JavaRDD<ResultPart>> construct(
      CongestConstruction construction, long seed, List<String> keys, int attempt) {
    // The checkpoint folder belongs to the first attempt, where the same command starts again.
    EngineSettings used = attempt == 1 ? settings : settings.withCheckpointDir(null);
    if (attempt > 1) {
      notices.accept("the result missed its guarantee; try " + attempt + " uses a derived seed");
    }
    progress.working("placing the vertices", Double.NaN);
    DistributedResult result =
        Engines.create(spark, used, keys, notices)
            .run(loaded.graph(), construction, seed, progress);
    return new Built<>(
        result.parts(), result.summary().count(), result.execution(), result.summary().facts());
  }

  @Override
  public JavaRDD<ResultPart> greedy(Greedy greedy) {
    if (settings.checkpointDir() != null) {
      notices.accept("greedy has no rounds, so it writes no checkpoints");
    }
    return SparkGreedy.run(loaded.graph(), greedy, progress);
  }

  @Override
  public Finding verify(Verification verification, JavaRDD<ResultPart> result) {
    return verification.check(loaded.graph().parts(), input.summary().vertices(), result, progress);
  }

  @Override
  public EdgeTally tally(JavaRDD<ResultPart> result) {
    return EdgeTally.of(result.map(ResultPart::subgraph));
  }

  @Override
  public void discard(JavaRDD<ResultPart> result) {
    result.unpersist(false);
  }

  @Override
  public String nameOf(int id) {
    return loaded.names().namesOf(id).get(0);
  }
}
