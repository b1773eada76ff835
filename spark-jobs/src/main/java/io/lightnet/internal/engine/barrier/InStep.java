package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.progress.TaskMeter;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs a step without rounds, such as verification, on all parts of a graph at once.
 *
 * <p>The partitions talk through the barrier engine's exchange. A site may not allow that between
 * executors, so where the run has no other need of it, one executor runs all partitions if it can.
 *
 * @param exchanges whether the run's construction uses the exchange
 * @param notices takes single lines for the user
 */
public record InStep(
    JavaSparkContext spark, boolean exchanges, Progress progress, Consumer<String> notices) {

  /** Up to this size, moving the graph into one task is quicker than connecting the executors. */
  private static final long SMALL_GRAPH = 200_000;

  /**
   * What one task needs for a vertex or an edge, with its result, its own copy and room to work.
   */
  private static final long BYTES_IN_ONE_TASK = 128;

  /** What every partition runs. */
  @FunctionalInterface
  public interface Program<I, O extends Serializable> extends Serializable {
    /**
     * Runs on one part.
     *
     * @param heapBytes this partition's share of the heap that it runs in
     * @param shareDone hears how much of the step is done
     */
    O run(I part, Exchange exchange, long heapBytes, DoubleConsumer shareDone);
  }

  /** Runs a program on something for each part of a graph, and returns the results in order. */
  public <I, O extends Serializable> List<O> collect(
      String step, DistributedGraph graph, JavaRDD<I> parts, Class<O> type, Program<I, O> program) {
    progress.working(step, Double.NaN);
    Cluster cluster = new Cluster(spark.sc());
    int partitions = graph.ranges().parts();
    long size = graph.ranges().vertexCount() + graph.edgeCount();
    boolean inOneTask =
        !spark.isLocal()
            && (size <= SMALL_GRAPH
                || (!exchanges && BYTES_IN_ONE_TASK * size <= cluster.heapBytes(1)));
    int tasks = inOneTask ? 1 : Math.min(partitions, Math.max(1, cluster.slots()));
    long heapBytes = cluster.heapBytes(tasks) / partitions;
    // As bytes, a result needs no registration with Kryo.
    Program<I, byte[]> asBytes =
        (part, exchange, heap, shareDone) ->
            Serialized.bytes(program.run(part, exchange, heap, shareDone));
    List<byte[]> results =
        partitions == 1
            ? runAlone(step, parts, heapBytes, asBytes)
            : runTogether(step, parts, tasks, heapBytes, asBytes);
    return results.stream().map(bytes -> Serialized.read(bytes, type)).toList();
  }

  /** A single partition needs only an ordinary task. */
  private <I> List<byte[]> runAlone(
      String step, JavaRDD<I> parts, long heapBytes, Program<I, byte[]> program) {
    return TaskMeter.during(
        spark.sc(),
        progress,
        step,
        1,
        meter ->
            parts
                .map(
                    part ->
                        program.run(
                            part, new MemoryExchange(1).member(0), heapBytes, meter.forTask()))
                .collect());
  }

  private <I> List<byte[]> runTogether(
      String step, JavaRDD<I> parts, int tasks, long heapBytes, Program<I, byte[]> program) {
    PartProgram<I, byte[]> reporting =
        (part, exchange, events) -> {
          Progress heard = exchange.self() == 0 ? events : Progress.SILENT;
          return program.run(part, exchange, heapBytes, share -> heard.working(step, share));
        };
    String name = "lightnet " + step;
    JobMonitor monitor = new JobMonitor(spark, step, progress, notices);
    return new StageJobs(spark, monitor, parts.getNumPartitions(), notices)
        .run(
            tasks,
            stage ->
                JobLabel.with(
                    spark, name, Stages.plan(parts, stage, reporting, name)::collectAsync));
  }
}
