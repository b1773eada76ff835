package io.lightnet.internal.input.block;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;

/** Edges packed as bytes, which every serializer copies at full speed. */
public final class PackedEdges {
  private static final int EDGE_BYTES = 16;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private PackedEdges() {}

  /** Returns, for each part, the edges with an end in it. */
  public static byte[][] pack(EdgeChunk chunk, IntUnaryOperator idOfKey, IdRanges ranges) {
    int[] ids = new int[chunk.ends().length];
    int[] parts = new int[ids.length];
    int[] sizes = new int[ranges.parts()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = idOfKey.applyAsInt(chunk.ends()[i]);
      parts[i] = ranges.partOf(ids[i]);
    }
    for (int i = 0; i < ids.length; i += 2) {
      sizes[parts[i]] += EDGE_BYTES;
      sizes[parts[i + 1]] += parts[i] == parts[i + 1] ? 0 : EDGE_BYTES;
    }
    byte[][] blocks = new byte[sizes.length][];
    for (int part = 0; part < sizes.length; part++) {
      blocks[part] = new byte[sizes[part]];
    }
    for (int i = 0; i < ids.length; i += 2) {
      long ends = ((long) ids[i] << 32) | ids[i + 1];
      long weight = Double.doubleToRawLongBits(chunk.weights()[i / 2]);
      put(blocks, sizes, parts[i], ends, weight);
      if (parts[i] != parts[i + 1]) {
        put(blocks, sizes, parts[i + 1], ends, weight);
      }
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

  private static void put(byte[][] blocks, int[] free, int part, long ends, long weight) {
    free[part] -= EDGE_BYTES;
    LONGS.set(blocks[part], free[part], ends);
    LONGS.set(blocks[part], free[part] + Long.BYTES, weight);
  }
}
