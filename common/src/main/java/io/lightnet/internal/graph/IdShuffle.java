package io.lightnet.internal.graph;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * A seeded random order of the ids 0 to n - 1, which needs no table: a Feistel network on twice
 * half as many bits, applied again until the result is an id.
 */
public record IdShuffle(int vertexCount, long seed) implements Serializable {
  /** Four rounds do for many ids. A few ids need more for all their orders to be alike. */
  private static final int ROUNDS = 8;

  /** Halves narrower than this reach only some of the orders. */
  private static final int FEWEST_BITS = 3;

  /** The new id of an old one. */
  public int apply(int id) {
    return walk(id, true);
  }

  /** The old id of a new one. */
  public int invert(int id) {
    return walk(id, false);
  }

  /** A whole graph under its new ids, with no edge required. */
  public GraphPart apply(GraphPart graph) {
    EdgeList edges = new EdgeList();
    int[] ids = IntStream.range(0, vertexCount).map(this::apply).toArray();
    graph.forEachRow((u, v, weight) -> edges.accept(ids[u], ids[v], weight));
    return GraphPartBuilder.build(
            new IdRanges(vertexCount, 1), 0, edges::forEach, graph.directions() != null)
        .part();
  }

  private int walk(int id, boolean forward) {
    int bits =
        Math.max(
            FEWEST_BITS, (Integer.SIZE - Integer.numberOfLeadingZeros(vertexCount - 1) + 1) / 2);
    long mask = (1L << bits) - 1;
    long key = Hashing.mix(3, seed);
    long value = id;
    do {
      for (int step = 0; step < ROUNDS; step++) {
        int round = forward ? step : ROUNDS - 1 - step;
        // A round changes one half by a hash of the other, so it undoes itself.
        int changed = round % 2 * bits;
        long other = (value >>> (bits - changed)) & mask;
        value ^= (Hashing.mix(key + round, other) & mask) << changed;
      }
    } while (value >= vertexCount);
    return (int) value;
  }
}
