package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.DistributedResult;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.SparkEngine;
import io.lightnet.internal.engine.checkpoint.Checkpoints;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.result.ResultMask;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.resume.ResumableRun;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.graph.GraphPart;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** Runs a whole algorithm in one stage, whose tasks exchange the messages directly. */
public final class BarrierEngine implements SparkEngine {
  private static final String NAME = "lightnet construction";

  private final JavaSparkContext spark;
  private final @Nullable Checkpoints checkpoints;
  private final Consumer<String> notices;

  /** Makes an engine; notices are single lines for the user. */
  public BarrierEngine(
      JavaSparkContext spark, @Nullable Checkpoints checkpoints, Consumer<String> notices) {
    this.spark = spark;
    this.checkpoints = checkpoints;
    this.notices = notices;
  }

  @Override
  public DistributedResult run(
      DistributedGraph graph, Algorithm algorithm, long seed, Progress progress) {
    JobMonitor monitor = new JobMonitor(spark, "the construction", progress, notices);
    int partitions = graph.ranges().parts();
    Construct construct = new Construct(algorithm, seed, checkpoints);
    Deque<JavaRDD<ResultPart>> tried = new ArrayDeque<>();
    try {
      new StageJobs(spark, monitor, partitions, notices)
          .run(
              partitions,
              stage -> {
                tried.push(plan(graph.parts(), stage, construct));
                return JobLabel.with(spark, NAME, tried.element()::countAsync);
              });
      TaskEvent.Done done = monitor.done();
      return new DistributedResult(tried.pop(), done.summary(), done.execution());
    } finally {
      if (!spark.sc().isStopped()) {
        tried.forEach(parts -> parts.unpersist(false));
      }
    }
  }

  /** The shuffle after the stage moves only a bit for each arc. */
  private static JavaRDD<ResultPart> plan(
      JavaRDD<GraphPart> graph, StageSpec stage, Construct construct) {
    // With a second copy, an executor that is lost afterwards does not cost the whole run.
    StorageLevel level =
        stage.config() == null ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.MEMORY_AND_DISK_2();
    return graph
        .zipPartitions(
            Stages.plan(graph, stage, construct, NAME),
            (part, mask) -> List.of(mask.next().applyTo(part.next())).iterator())
        .setName("lightnet result")
        .persist(level);
  }

  private record Construct(Algorithm algorithm, long seed, @Nullable Checkpoints checkpoints)
      implements PartProgram<GraphPart, ResultMask> {
    @Override
    public ResultMask run(GraphPart part, Exchange exchange, TaskEventQueue events) {
      boolean first = exchange.self() == 0;
      Progress progress = first ? events : Progress.SILENT;
      PartResult finished =
          checkpoints == null
              ? InProcess.runPart(part, exchange, algorithm, seed, progress)
              : ResumableRun.runPart(
                  part,
                  exchange,
                  algorithm,
                  seed,
                  progress,
                  checkpoints.storeOf(exchange.self(), events),
                  checkpoints.interval());
      if (first) {
        events.add(new TaskEvent.Done(finished.summary(), finished.execution()));
      }
      return finished.mask();
    }
  }
}
