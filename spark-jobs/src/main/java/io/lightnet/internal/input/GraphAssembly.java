package io.lightnet.internal.input;

import io.lightnet.internal.engine.DistributedGraph;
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
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.mutable.MutableLong;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** The adjacency lists made from parsed edges, and what was counted on the way. */
record GraphAssembly(DistributedGraph graph, long edgeHash) {

  /** Sends each edge to the parts of its two ends, and builds the parts. */
  static GraphAssembly of(JavaRDD<VertexNames.Resolved> splits, IdRanges ranges) {
    return deliver(
        splits
            .flatMap(
                resolved ->
                    resolved.split().chunks().stream()
                        .map(chunk -> new Tuple2<>(chunk, resolved.idOfKey()))
                        .iterator())
            .flatMap(chunk -> address(chunk._1(), chunk._2(), ranges)),
        ranges);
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
                        edgesAmong(part, id -> kept.value().rank(id) >= 0),
                        kept.value()::rank,
                        ranges)),
        ranges);
  }

  /** The same graph under shuffled ids. It is computed when it is first used. */
  GraphAssembly shuffled(IdShuffle shuffle) {
    IdRanges ranges = graph.ranges();
    JavaRDD<GraphPart> parts =
        parts(
            graph
                .parts()
                .flatMap(part -> address(edgesAmong(part, id -> true), shuffle::apply, ranges)),
            ranges);
    return new GraphAssembly(new DistributedGraph(parts, ranges, graph.edgeCount()), edgeHash);
  }

  private static EdgeChunk edgesAmong(GraphPart part, IntPredicate kept) {
    IntArrayList ends = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    part.forEachEdge(
        (u, v, weight) -> {
          if (kept.test(u)) {
            ends.add(u);
            ends.add(v);
            weights.add(weight);
          }
        });
    return new EdgeChunk(ends.toIntArray(), weights.toDoubleArray());
  }

  private static JavaRDD<GraphPart> parts(
      JavaRDD<Tuple2<Integer, byte[]>> blocks, IdRanges ranges) {
    return Routing.deliver(blocks, ranges.parts())
        .mapPartitionsWithIndex((part, arrived) -> build(ranges, part, arrived), true)
        .setName("graph")
        .persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static GraphAssembly deliver(JavaRDD<Tuple2<Integer, byte[]>> blocks, IdRanges ranges) {
    JavaRDD<GraphPart> parts = parts(blocks, ranges);
    long arcs = 0;
    long hash = 0;
    for (long[] tally : parts.map(part -> new long[] {part.arcCount(), hash(part)}).collect()) {
      arcs += tally[0];
      hash += tally[1];
    }
    return new GraphAssembly(new DistributedGraph(parts, ranges, arcs / 2), hash);
  }

  private static Iterator<Tuple2<Integer, byte[]>> address(
      EdgeChunk chunk, IntUnaryOperator idOfKey, IdRanges ranges) {
    byte[][] byPart = PackedEdges.pack(chunk, idOfKey, ranges);
    List<Tuple2<Integer, byte[]>> blocks = new ArrayList<>();
    for (int part = 0; part < byPart.length; part++) {
      if (byPart[part].length > 0) {
        blocks.add(new Tuple2<>(part, byPart[part]));
      }
    }
    return blocks.iterator();
  }

  private static Iterator<GraphPart> build(IdRanges ranges, int part, Iterator<byte[]> arrived) {
    List<byte[]> blocks = new ArrayList<>();
    arrived.forEachRemaining(blocks::add);
    GraphPart built =
        GraphPartBuilder.build(
            ranges, part, edges -> blocks.forEach(block -> PackedEdges.unpack(block, edges)));
    return List.of(built).iterator();
  }

  private static long hash(GraphPart part) {
    MutableLong sum = new MutableLong();
    part.forEachEdge(
        (u, v, weight) -> sum.add(Hashing.mix(Hashing.mix(u, v), Double.doubleToLongBits(weight))));
    return sum.longValue();
  }
}
