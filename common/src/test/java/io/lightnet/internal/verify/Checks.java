package io.lightnet.internal.verify;

import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.verify.parts.Homes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs verifiers on threads, one for each partition, as Spark's tasks do. */
public record Checks(
    GraphPart graph, ResultPart result, int partitions, Sampling sampling, long room) {
  /** An exact check in one partition, with room for everything. */
  public static Checks of(GraphPart graph, ResultPart result) {
    return new Checks(graph, result, 1, Sampling.exact(1), 1L << 30);
  }

  public static Checks of(GraphPart graph, GraphPart subgraph) {
    return of(graph, new ResultPart(subgraph, Rows.NONE));
  }

  public Checks in(int count) {
    return new Checks(graph, result, count, sampling, room);
  }

  public Checks sampling(Sampling other) {
    return new Checks(graph, result, partitions, other, room);
  }

  public Checks withRoom(long bytes) {
    return new Checks(graph, result, partitions, sampling, bytes);
  }

  public Finding findingOf(Verifier verifier) {
    return read(evidence -> evidence.checkWith(verifier)).stream()
        .reduce(Finding.NOTHING, Finding::merge);
  }

  public <T> List<T> read(Function<Evidence, T> reader) {
    IdRanges ranges = new IdRanges(graph.vertexCount(), partitions);
    return MemoryExchange.inStep(
        partitions,
        exchange -> {
          GraphPart part = graph.slice(ranges, exchange.self());
          return reader.apply(
              new Evidence(
                  part,
                  result.subgraph().slice(ranges, exchange.self()),
                  rowsIn(part),
                  new Homes(exchange, graph.vertexCount()),
                  sampling,
                  room,
                  share -> {}));
        });
  }

  private Rows rowsIn(GraphPart part) {
    Rows rows = result.rows();
    int width = rows.columns().size();
    long[] cells =
        IntStream.range(0, rows.size())
            .filter(row -> part.holds(rows.vertex(row, 0)))
            .boxed()
            .flatMapToLong(row -> Arrays.stream(rows.cells(), row * width, (row + 1) * width))
            .toArray();
    return new Rows(rows.columns(), cells);
  }
}
