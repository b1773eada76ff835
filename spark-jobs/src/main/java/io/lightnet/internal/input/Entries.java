package io.lightnet.internal.input;

import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.input.block.EdgeChunk;
import io.lightnet.internal.input.block.ParsedSplit;
import io.lightnet.internal.input.reader.Split;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The edges of an input as they were listed, with their places in it.
 *
 * @param splits those that list edges: on disk, or else parsed again when they are asked for
 * @param origins as in {@link ParsedInput}
 */
public record Entries(JavaRDD<ParsedSplit> splits, List<Split> origins) {

  /** Those of an input that is still open. On disk they leave the heap to the construction. */
  static Entries of(ParsedInput input, boolean stored) {
    JavaRDD<ParsedSplit> splits = input.edgeSplits();
    if (stored) {
      splits = splits.map(split -> split).setName("listed edges").persist(StorageLevel.DISK_ONLY());
      splits.count();
    }
    return new Entries(splits, input.origins());
  }

  /**
   * For each split, the entries that a subgraph's {@linkplain GraphPart#rowWeight rows} came from:
   * of parallel ones the lightest, and of those the first. Entries are numbered from 0, with loops.
   *
   * <p>Each entry goes with its place to the part that would have its row, and the places of the
   * chosen ones come back.
   */
  public JavaRDD<BitSet> of(JavaRDD<GraphPart> subgraph, LoadedGraph graph) {
    IdRanges ranges = graph.graph().ranges();
    boolean directed = graph.isDirected();
    JavaRDD<Tuple2<Integer, byte[]>> offers =
        graph
            .names()
            .resolve(splits)
            .mapPartitionsWithIndex(
                (index, only) -> offers(index, only.next(), ranges, directed), false);
    JavaRDD<Tuple2<Integer, int[]>> chosen =
        subgraph.zipPartitions(
            Routing.deliver(offers, ranges.parts()),
            (part, arrived) -> choose(DirectedGraphs.leaving(part.next()), arrived));
    return splits.zipPartitions(
        Routing.deliver(chosen, splits.getNumPartitions()),
        (split, lists) -> {
          BitSet edges = new BitSet();
          lists.forEachRemaining(list -> Arrays.stream(list).forEach(edges::set));
          return List.of(split.next().entriesOf(edges)).iterator();
        });
  }

  private static Iterator<Tuple2<Integer, byte[]>> offers(
      int index, VertexNames.Resolved split, IdRanges ranges, boolean directed) {
    List<EdgeChunk> chunks = split.split().chunks();
    long[] firstPlaces = new long[chunks.size() + 1];
    firstPlaces[0] = (long) index << Integer.SIZE;
    for (int i = 0; i < chunks.size(); i++) {
      firstPlaces[i + 1] = firstPlaces[i] + chunks.get(i).weights().length;
    }

    return IntStream.range(0, chunks.size())
        .boxed()
        .flatMap(i -> offers(chunks.get(i), firstPlaces[i], split.idOfKey(), ranges, directed))
        .iterator();
  }

  /**
   * A block has the place of its chunk, and for each entry the ends, the weight and its number in
   * the chunk.
   */
  private static Stream<Tuple2<Integer, byte[]>> offers(
      EdgeChunk chunk,
      long firstPlace,
      IntUnaryOperator idOfKey,
      IdRanges ranges,
      boolean directed) {
    int[] ids = new int[chunk.ends().length];
    int[] counts = new int[ranges.parts()];
    for (int i = 0; i < ids.length; i += 2) {
      int u = idOfKey.applyAsInt(chunk.ends()[i]);
      int v = idOfKey.applyAsInt(chunk.ends()[i + 1]);
      // A component that was left out has no ids.
      ids[i] = directed ? u : Math.min(u, v);
      ids[i + 1] = directed ? v : Math.max(u, v);
      if (ids[i] >= 0) {
        counts[ranges.partOf(ids[i])]++;
      }
    }
    ByteBuffer[] blocks = new ByteBuffer[counts.length];
    Arrays.setAll(
        blocks,
        part ->
            ByteBuffer.allocate(Long.BYTES + counts[part] * (3 * Integer.BYTES + Double.BYTES))
                .putLong(firstPlace));
    for (int i = 0; i < ids.length; i += 2) {
      if (ids[i] >= 0) {
        blocks[ranges.partOf(ids[i])]
            .putInt(ids[i])
            .putInt(ids[i + 1])
            .putDouble(chunk.weights()[i / 2])
            .putInt(i / 2);
      }
    }
    return IntStream.range(0, blocks.length)
        .filter(part -> counts[part] > 0)
        .mapToObj(part -> new Tuple2<>(part, blocks[part].array()));
  }

  /** Returns, for each split, its edges that are the first to match an arc. */
  private static Iterator<Tuple2<Integer, int[]>> choose(GraphPart part, Iterator<byte[]> offers) {
    long[] places = new long[part.arcCount()];
    Arrays.fill(places, Long.MAX_VALUE);
    while (offers.hasNext()) {
      ByteBuffer block = ByteBuffer.wrap(offers.next());
      long firstPlace = block.getLong();
      while (block.hasRemaining()) {
        int arc = part.findArc(block.getInt(), block.getInt(), block.getDouble());
        long place = firstPlace + block.getInt();
        if (arc >= 0) {
          places[arc] = Math.min(places[arc], place);
        }
      }
    }
    Map<Integer, IntArrayList> bySplit = new HashMap<>();
    for (long place : places) {
      if (place != Long.MAX_VALUE) {
        bySplit
            .computeIfAbsent((int) (place >>> Integer.SIZE), split -> new IntArrayList())
            .add((int) place);
      }
    }
    return bySplit.entrySet().stream()
        .map(split -> new Tuple2<>(split.getKey(), split.getValue().toIntArray()))
        .iterator();
  }
}
