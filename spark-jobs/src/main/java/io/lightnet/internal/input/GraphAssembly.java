package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.graph.DirectionCounts;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.GraphPartBuilder;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.IdSet;
import io.lightnet.internal.graph.IdShuffle;
import io.lightnet.internal.input.block.EdgeChunk;
import io.lightnet.internal.input.block.PackedEdges;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.mutable.MutableLong;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The adjacency lists made from parsed edges, and what was counted on the way.
 *
 * @param listed the directions in which the edges were listed
 */
record GraphAssembly(
    DistributedGraph graph, long edgeHash, boolean directed, DirectionCounts listed) {

  /** Sends each edge to the parts of its two ends, and builds the parts. */
  static GraphAssembly of(
      ParsedInput input, JavaRDD<VertexNames.Resolved> splits, IdRanges ranges, boolean directed) {
    boolean bothWays = input.undirectedEdges() > 0 && (directed || !input.isUndirected());
    return deliver(
        splits
            .flatMap(
                resolved ->
                    (bothWays ? resolved.split().chunksBothWays() : resolved.split().chunks())
                        .stream().map(chunk -> new Tuple2<>(chunk, resolved.idOfKey())).iterator())
            .flatMap(chunk -> address(chunk._1(), chunk._2(), ranges).iterator()),
        ranges,
        directed);
  }

  /** The undirected graph of those edges whose ends both have ids. */
  static GraphAssembly ofKnown(JavaRDD<VertexNames.Resolved> splits, IdRanges ranges) {
    return deliver(
        splits.flatMap(
            resolved ->
                resolved.split().chunks().stream()
                    .map(chunk -> chunk.between(key -> resolved.idOfKey().applyAsInt(key) >= 0))
                    .flatMap(chunk -> address(chunk, resolved.idOfKey(), ranges).stream())
                    .iterator()),
        ranges,
        false);
  }

  /** The graph on some whole components, whose vertices get their ranks among them as ids. */
  GraphAssembly restrictedTo(Broadcast<IdSet> kept) {
    IdRanges ranges = new IdRanges(kept.value().size(), graph.ranges().parts());
    return deliver(
        graph
            .parts()
            .flatMap(
                part ->
                    address(
                            rowsOf(part).between(id -> kept.value().rank(id) >= 0),
                            kept.value()::rank,
                            ranges)
                        .iterator()),
        ranges,
        directed);
  }

  /** The same graph under shuffled ids. It is computed when it is first used. */
  GraphAssembly shuffled(IdShuffle shuffle) {
    IdRanges ranges = graph.ranges();
    JavaRDD<GraphPart> parts =
        parts(
            graph.parts().flatMap(part -> address(rowsOf(part), shuffle::apply, ranges).iterator()),
            ranges,
            directed,
            null);
    return with(parts);
  }

  /** The same graph in other parts. */
  GraphAssembly with(JavaRDD<GraphPart> parts) {
    return new GraphAssembly(
        new DistributedGraph(parts, graph.ranges(), graph.edgeCount()), edgeHash, directed, listed);
  }

  private static EdgeChunk rowsOf(GraphPart part) {
    IntArrayList ends = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    part.forEachRow(
        (u, v, weight) -> {
          ends.add(u);
          ends.add(v);
          weights.add(weight);
        });
    return new EdgeChunk(ends.toIntArray(), weights.toDoubleArray());
  }

  /** Builds the parts. Each tells its counts with its number, since Spark may build it twice. */
  private static JavaRDD<GraphPart> parts(
      JavaRDD<Tuple2<Integer, byte[]>> blocks,
      IdRanges ranges,
      boolean directed,
      @Nullable CollectionAccumulator<Tuple2<Integer, DirectionCounts>> counts) {
    return Routing.deliver(blocks, ranges.parts())
        .mapPartitionsWithIndex(
            (part, arrived) -> {
              GraphPartBuilder.Listed built = build(ranges, part, arrived, directed);
              if (counts != null) {
                counts.add(new Tuple2<>(part, built.counts()));
              }
              return List.of(built.part()).iterator();
            },
            true)
        .setName("graph")
        .persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static GraphAssembly deliver(
      JavaRDD<Tuple2<Integer, byte[]>> blocks, IdRanges ranges, boolean directed) {
    CollectionAccumulator<Tuple2<Integer, DirectionCounts>> counts =
        blocks.context().collectionAccumulator();
    JavaRDD<GraphPart> parts = parts(blocks, ranges, directed, counts);
    long arcs = 0;
    long hash = 0;
    for (long[] tally : parts.map(part -> new long[] {part.arcCount(), hash(part)}).collect()) {
      arcs += tally[0];
      hash += tally[1];
    }
    DirectionCounts listed =
        counts.value().stream()
            .distinct()
            .map(Tuple2::_2)
            .reduce(DirectionCounts.NONE, DirectionCounts::plus);
    return new GraphAssembly(new DistributedGraph(parts, ranges, arcs / 2), hash, directed, listed);
  }

  private static List<Tuple2<Integer, byte[]>> address(
      EdgeChunk chunk, IntUnaryOperator idOfKey, IdRanges ranges) {
    byte[][] byPart = PackedEdges.pack(chunk, idOfKey, ranges);
    List<Tuple2<Integer, byte[]>> blocks = new ArrayList<>();
    for (int part = 0; part < byPart.length; part++) {
      if (byPart[part].length > 0) {
        blocks.add(new Tuple2<>(part, byPart[part]));
      }
    }
    return blocks;
  }

  private static GraphPartBuilder.Listed build(
      IdRanges ranges, int part, Iterator<byte[]> arrived, boolean directed) {
    List<byte[]> blocks = new ArrayList<>();
    arrived.forEachRemaining(blocks::add);
    return GraphPartBuilder.build(
        ranges, part, edges -> blocks.forEach(block -> PackedEdges.unpack(block, edges)), directed);
  }

  /** An arc from a smaller id to a larger one must not hash like the undirected edge. */
  static long hash(GraphPart part) {
    MutableLong sum = new MutableLong();
    long salt = part.directions() == null ? 0 : 1;
    part.forEachRow(
        (u, v, weight) ->
            sum.add(Hashing.mix(Hashing.mix(u, v) + salt, Double.doubleToLongBits(weight))));
    return sum.longValue();
  }
}
