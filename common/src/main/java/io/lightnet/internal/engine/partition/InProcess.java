package io.lightnet.internal.engine.partition;

import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.util.ArrayList;
import java.util.List;

/** Runs an algorithm on a whole graph within this JVM, as a small case inside one task does. */
public final class InProcess {
  private InProcess() {}

  /** A run's result and its summary. */
  public record Finished(ResultPart result, RunSummary summary) {}

  /** Runs on the calling thread. */
  public static Finished run(GraphPart graph, Algorithm algorithm, long seed) {
    return join(graph, List.of(runWhole(graph, algorithm, seed, Progress.SILENT)));
  }

  /** Runs on the calling thread, as the only partition. */
  public static PartResult runWhole(
      GraphPart graph, Algorithm algorithm, long seed, Progress progress) {
    return runPart(graph, new MemoryExchange(1).member(0), algorithm, seed, progress);
  }

  /** Runs with a thread for each partition; the first one reports the progress. */
  public static Finished run(
      GraphPart graph, Algorithm algorithm, long seed, int partitions, Progress progress) {
    return join(graph, runParts(graph, algorithm, seed, partitions, progress));
  }

  /** Like {@link #run}, but returns what each partition has. */
  public static List<PartResult> runParts(
      GraphPart graph, Algorithm algorithm, long seed, int partitions, Progress progress) {
    IdRanges ranges = new IdRanges(graph.vertexCount(), partitions);
    return MemoryExchange.inStep(
        partitions,
        line ->
            runPart(
                graph.slice(ranges, line.self()),
                line,
                algorithm,
                seed,
                line.self() == 0 ? progress : Progress.SILENT));
  }

  /** Joins the results of all partitions of a graph, given in order. */
  public static Finished join(GraphPart graph, List<PartResult> results) {
    IdRanges ranges = new IdRanges(graph.vertexCount(), results.size());
    List<ResultPart> parts = new ArrayList<>();
    for (int p = 0; p < results.size(); p++) {
      parts.add(
          results.get(p).mask().applyTo(results.size() == 1 ? graph : graph.slice(ranges, p)));
    }
    return new Finished(ResultPart.join(parts), results.get(0).summary());
  }

  /** Runs one partition, in step with the peers behind the exchange. */
  public static PartResult runPart(
      GraphPart part, Exchange exchange, Algorithm algorithm, long seed, Progress progress) {
    PartitionEngine engine = new PartitionEngine(part, exchange);
    CountingNetwork network = new CountingNetwork(engine, part.vertexCount(), seed, progress);
    return engine.finish(network, network.run(algorithm));
  }
}
