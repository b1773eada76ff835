package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Finding;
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
  public long heapBytes() {
    return Engines.heapBytes(spark, loaded.graph().ranges().parts());
  }

  @Override
  public @Nullable Diagnostic objection(String name, Buildable construction) {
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
  public Buildable.Runner<Built<JavaRDD<ResultPart>>> runner(Plan plan, long seed, int attempt) {
    return new SparkAttempt(this, plan, seed, attempt);
  }

  @Override
  public Finding verify(
      Verification verification, JavaRDD<ResultPart> result, @Nullable String engine) {
    return verification.check(loaded.graph(), result, stepsAfter(engine));
  }

  /** What runs the steps that follow a construction on the engine of a name, or on none. */
  InStep stepsAfter(@Nullable String engine) {
    return new InStep(spark, EngineKind.BARRIER.label().equals(engine), progress, notices);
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
