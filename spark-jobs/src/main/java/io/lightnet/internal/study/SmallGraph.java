package io.lightnet.internal.study;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdShuffle;
import io.lightnet.internal.input.Coordinates;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.NameTable;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.LocalJob;
import io.lightnet.internal.job.PageData;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Run;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.output.Draft;
import io.lightnet.internal.output.NamedPart;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.output.WholeResult;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Page;
import io.lightnet.internal.report.RunReport;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.IntUnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** A whole graph as one object, on which a task makes a run by itself and writes its folder. */
@DefaultSerializer(JavaSerializer.class)
record SmallGraph(
    GraphPart graph, InputFacts input, NameTable names, @Nullable Coordinates coordinates)
    implements Serializable {
  /** Brings a loaded graph to the driver. */
  static SmallGraph of(Job job) {
    LoadedGraph loaded = job.loaded();
    return new SmallGraph(
        GraphPart.join(loaded.graph().parts().collect()),
        job.input(),
        loaded.names().collectAll(),
        loaded.coordinates().orElse(null));
  }

  /**
   * A run on the graph.
   *
   * @param study the study's folder
   * @param place the run's within it
   */
  record Task(
      Plan plan,
      long seed,
      boolean shufflesIds,
      VerifyMode verify,
      Timing timing,
      String study,
      String place)
      implements Serializable {}

  /** Builds, verifies and writes. A failure is a verdict, so that Spark does not try again. */
  RunOutcome run(Task task, Configuration hadoop) {
    try {
      IdShuffle shuffle =
          task.shufflesIds() ? new IdShuffle(graph.vertexCount(), task.seed()) : null;
      GraphPart used = shuffle == null ? graph : shuffle.apply(graph);
      NameTable usedNames = shuffle == null ? names : names.shuffled(shuffle);
      Run<ResultPart> run =
          task.timing()
              .make(
                  progress ->
                      LocalJob.run(
                          used,
                          input,
                          usedNames::name,
                          task.plan(),
                          task.seed(),
                          task.verify(),
                          progress),
                  Progress.SILENT,
                  result -> {},
                  () -> {});
      return RunOutcome.afterWriting(
          run.report(),
          () -> write(run, usedNames, shuffle == null ? id -> id : shuffle::invert, task, hadoop));
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return RunOutcome.of(failure);
    }
  }

  private void write(
      Run<ResultPart> run,
      NameTable usedNames,
      IntUnaryOperator idInGraph,
      Task task,
      Configuration hadoop)
      throws IOException {
    Stopwatch writing = new Stopwatch();
    ResultPart result = run.result();
    try (Draft draft =
        ResultFolder.claim(task.study() + "/" + task.place(), hadoop, true).draft()) {
      WholeResult.write(draft, new NamedPart(result.subgraph(), result.rows(), usedNames));
      RunReport report = run.report().withWriteSeconds(writing.seconds());
      draft.write(ResultFolder.REPORT, Json.print(report.toJson()));
      draft.write(
          Page.FILE,
          PageData.page(
              report,
              graph,
              names,
              coordinates,
              result,
              idInGraph,
              new SharedScripts(task.study(), hadoop)));
      draft.commit();
    }
  }
}
