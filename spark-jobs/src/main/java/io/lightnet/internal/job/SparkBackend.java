package io.lightnet.internal.job;

import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.report.EdgeTally;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.verify.Sampling;
import java.io.Serializable;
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
    DirectionCounts directions = loaded.directions();
    return directions == null
        ? new SparkAttempt(this, loaded.graph(), plan, seed, attempt)
        : new DirectedAttempt(
            loaded.graph(),
            directions.twoWay(),
            edges -> new SparkAttempt(this, edges, plan, seed, attempt));
  }

  @Override
  public <O extends Serializable> List<O> read(
      String step,
      Built<JavaRDD<ResultPart>> built,
      Sampling sampling,
      Class<O> type,
      Verification.Reader<O> reader) {
    boolean exchanges =
        built.cost() != null && built.cost().engine().equals(EngineKind.BARRIER.label());
    return Verification.read(
        step,
        loaded.graph(),
        built.result(),
        new InStep(spark, exchanges, progress, notices),
        sampling,
        type,
        reader);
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
  public List<String> namesOf(int... ids) {
    return loaded.names().namesOf(ids);
  }
}
