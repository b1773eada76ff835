package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.graph.IdRanges;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Loads graphs. One Spark job parses the input into primitive blocks, and a second shuffles them
 * into adjacency lists. Names other than small numbers take a third, which sorts them. The edges
 * never reach the driver, and bad input always ends in a {@link io.lightnet.BadInputException}.
 */
public final class GraphLoader {
  private GraphLoader() {}

  /** Reads files. The function gets the number of edges as read, with loops and repeats. */
  public static LoadedGraph load(
      JavaSparkContext spark, InputOptions options, LongToIntFunction partitionsForEdgeCount) {
    return build(FileParsing.parse(spark, options), partitionsForEdgeCount);
  }

  /** Takes the edges, and any further vertices, from RDDs. */
  public static LoadedGraph fromEdges(
      JavaRDD<NamedEdge> edges,
      @Nullable JavaRDD<String> extraVertices,
      LongToIntFunction partitionsForEdgeCount) {
    return build(RddParsing.parse(edges, extraVertices), partitionsForEdgeCount);
  }

  /**
   * Reads a graph on the ids and ranges of another.
   *
   * @throws UnknownVertexException if an edge ends at a vertex that the other lacks
   */
  public static DistributedGraph loadSubgraph(
      JavaSparkContext spark, InputOptions options, LoadedGraph of) {
    try (ParsedInput input = FileParsing.parse(spark, options)) {
      JavaRDD<VertexNames.Resolved> resolved = of.names().resolve(input.splits());
      Optional<String> unknown =
          resolved
              .flatMap(r -> r.split().firstUnknown(r.idOfKey()).stream().iterator())
              .collect()
              .stream()
              .findFirst();
      if (unknown.isPresent()) {
        throw new UnknownVertexException(unknown.get());
      }
      return GraphAssembly.of(resolved, of.graph().ranges()).graph();
    }
  }

  static LoadedGraph build(ParsedInput input, LongToIntFunction partitionsForEdgeCount) {
    try (input) {
      int partitions = Math.max(1, partitionsForEdgeCount.applyAsInt(input.edgeCount()));
      VertexNames names = NumberNames.of(input).orElseGet(() -> SortedNames.of(input, partitions));
      IdRanges ranges = new IdRanges(names.count(), partitions);
      return new LoadedGraph(GraphAssembly.of(names.resolve(input.splits()), ranges), names, input);
    }
  }
}
