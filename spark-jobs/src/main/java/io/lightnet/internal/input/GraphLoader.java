package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.input.block.GraphSize;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Loads graphs. One Spark job parses the input into primitive blocks, and a second shuffles them
 * into adjacency lists. Names other than small numbers take a third, which sorts them. The edges
 * never reach the driver, and bad input always ends in a {@link io.lightnet.BadInputException}.
 */
public final class GraphLoader {
  private GraphLoader() {}

  /** Reads a graph. */
  public static LoadedGraph load(JavaSparkContext spark, GraphInput source, LoadControl control) {
    return build(source.parse(spark, control), control, source.storesEntries());
  }

  /**
   * Reads a graph on the ids and ranges of another.
   *
   * @throws UnknownVertexException if an edge ends at a vertex that the other lacks
   */
  public static DistributedGraph loadSubgraph(
      JavaSparkContext spark,
      GraphInput source,
      LoadedGraph of,
      LoadControl control,
      Consumer<String> notes) {
    try (ParsedInput input = source.parse(spark, control)) {
      input.account(of.names().count()).notes().forEach(notes);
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
      return GraphAssembly.of(input, resolved, of.graph().ranges(), of.isDirected()).graph();
    }
  }

  static LoadedGraph build(ParsedInput input, LoadControl control) {
    return build(input, control, false);
  }

  private static LoadedGraph build(ParsedInput input, LoadControl control, boolean storesEntries) {
    try (input) {
      int partitions = Math.max(1, control.partitionsFor(input.edgeCount()));
      control.progress().working("loading: the adjacency lists", Double.NaN);
      VertexNames names = NumberNames.of(input).orElseGet(() -> SortedNames.of(input, partitions));
      JavaRDD<VertexNames.Resolved> resolved = names.resolve(input.splits());
      long entries = input.edgeCount() - input.selfLoops();
      boolean directed = input.planned().preparation().directed();
      // Repeats are counted only where they decide whether the graph fits.
      if (control.lackOfRoom(new GraphSize(names.count(), entries, entries, directed), partitions)
          != null) {
        long edges = DistinctEdges.estimate(resolved, entries);
        String lack =
            control.lackOfRoom(new GraphSize(names.count(), edges, entries, directed), partitions);
        if (lack != null) {
          names.unpersist();
          throw new BadInputException(lack);
        }
      }
      IdRanges ranges = new IdRanges(names.count(), partitions);
      LoadedGraph whole =
          LoadedGraph.of(
              GraphAssembly.of(input, resolved, ranges, directed),
              names,
              input,
              Entries.of(input, storesEntries));
      if (!input.planned().preparation().largestComponent()) {
        return whole;
      }
      JavaSparkContext spark = JavaSparkContext.fromSparkContext(resolved.context());
      return whole.restrictedTo(LargestComponent.of(whole.graph(), control.steps(spark)));
    }
  }
}
