package io.lightnet.internal.input.block;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Edges packed as bytes, which every serializer copies at full speed. */
public final class PackedEdges {
  private static final int EDGE_BYTES = 16;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private PackedEdges() {}

  /**
   * Returns, for each part, the edges with an end in it: first those with both, and then the others
   * with that end first, and with a negative weight where that reverses them. Neither this nor a
   * reader then has a branch that cannot be predicted.
   */
  public static byte[][] pack(EdgeChunk chunk, IntUnaryOperator idOfKey, IdRanges ranges) {
    int[] ids = new int[chunk.ends().length];
    // For each part, where its next inner edge goes, and where its last cut edge went.
    int[] cursors = new int[2 * ranges.parts()];
    for (int i = 0; i < ids.length; i += 2) {
      ids[i] = idOfKey.applyAsInt(chunk.ends()[i]);
      ids[i + 1] = idOfKey.applyAsInt(chunk.ends()[i + 1]);
      measure(ranges.partOf(ids[i]), ranges.partOf(ids[i + 1]), cursors);
    }
    byte[][] blocks = new byte[ranges.parts()][];
    Arrays.setAll(blocks, part -> new byte[cursors[2 * part + 1]]);
    for (int i = 0; i < ids.length; i += 2) {
      place(ids[i], ids[i + 1], chunk.weights()[i / 2], ranges, cursors, blocks);
    }
    return blocks;
  }

  /** Visits the edges of a block. */
  public static void unpack(byte[] block, GraphPart.EdgeConsumer edges) {
    for (int at = block.length - EDGE_BYTES; at >= 0; at -= EDGE_BYTES) {
      long ends = (long) LONGS.get(block, at);
      long weight = (long) LONGS.get(block, at + Long.BYTES);
      edges.accept((int) (ends >>> 32), (int) ends, Double.longBitsToDouble(weight));
    }
  }

  private static void measure(int partOfU, int partOfV, int[] cursors) {
    cursors[2 * partOfU + 1] += EDGE_BYTES;
    cursors[2 * partOfV + 1] += EDGE_BYTES * differ(partOfU, partOfV);
  }

  private static void place(
      int u, int v, double weight, IdRanges ranges, int[] cursors, byte[][] blocks) {
    int partOfU = ranges.partOf(u);
    int partOfV = ranges.partOf(v);
    int cut = differ(partOfU, partOfV);
    // For an inner edge this copy lands in free room, and is overwritten.
    put(blocks[partOfV], cursors[2 * partOfV + 1] - EDGE_BYTES, v, u, -weight);
    cursors[2 * partOfV + 1] -= EDGE_BYTES * cut;
    int cursor = 2 * partOfU + cut;
    put(blocks[partOfU], cursors[cursor] - EDGE_BYTES * cut, u, v, weight);
    cursors[cursor] += EDGE_BYTES * (1 - 2 * cut);
  }

  /** 1 if two parts differ, and else 0. */
  private static int differ(int a, int b) {
    return -(a ^ b) >>> 31;
  }

  private static void put(byte[] block, int at, int u, int v, double weight) {
    LONGS.set(block, at, (long) u << 32 | v);
    LONGS.set(block, at + Long.BYTES, Double.doubleToRawLongBits(weight));
  }
}
