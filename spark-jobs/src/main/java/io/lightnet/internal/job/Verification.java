package io.lightnet.internal.job;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.Evidence;
import io.lightnet.internal.verify.Sampling;
import io.lightnet.internal.verify.parts.Homes;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Gives verifiers and surveys their evidence, in one JVM or on Spark, with the same finding either
 * way.
 */
final class Verification {
  private Verification() {}

  /** Reads one partition's evidence, in step with the others. */
  @FunctionalInterface
  interface Reader<O> extends Serializable {
    O read(Evidence evidence);
  }

  /** The evidence of a whole graph in this JVM, whose heap other tasks may share. */
  static Evidence evidence(
      GraphPart graph, ResultPart result, Sampling sampling, DoubleConsumer shareDone) {
    long heapBytes = Runtime.getRuntime().maxMemory() / Runtime.getRuntime().availableProcessors();
    return evidence(
        graph, result, Homes.alone(graph.vertexCount()), sampling, heapBytes, shareDone);
  }

  /** Has each partition read its evidence, and returns what they found, in order. */
  static <O extends Serializable> List<O> read(
      String step,
      DistributedGraph graph,
      JavaRDD<ResultPart> result,
      InStep steps,
      Sampling sampling,
      Class<O> type,
      Reader<O> reader) {
    JavaRDD<Tuple2<GraphPart, ResultPart>> parts =
        graph
            .parts()
            .zipPartitions(
                result,
                (input, kept) -> List.of(new Tuple2<>(input.next(), kept.next())).iterator());
    return steps.collect(
        step,
        graph,
        parts,
        type,
        (part, exchange, heapBytes, shareDone) -> {
          Homes homes = new Homes(exchange, part._1().vertexCount());
          O found =
              reader.read(evidence(part._1(), part._2(), homes, sampling, heapBytes, shareDone));
          shareDone.accept(1);
          return found;
        });
  }

  private static Evidence evidence(
      GraphPart graph,
      ResultPart result,
      Homes homes,
      Sampling sampling,
      long heapBytes,
      DoubleConsumer shareDone) {
    long room = MemoryNeed.roomToVerify(heapBytes, graph);
    return new Evidence(graph, result.subgraph(), result.rows(), homes, sampling, room, shareDone);
  }
}
