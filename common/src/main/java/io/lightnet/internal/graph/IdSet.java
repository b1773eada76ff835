package io.lightnet.internal.graph;

import java.util.BitSet;
import java.util.stream.IntStream;

/** A fixed set of ids that numbers its members in ascending order, in 1.5 bits for each id. */
public final class IdSet {
  private final long[] words;

  /** The number of members before each word, and then in all. */
  private final int[] ranks;

  /** Takes over a bit for each id. */
  public IdSet(long[] words) {
    this.words = words;
    ranks = new int[words.length + 1];
    for (int i = 0; i < words.length; i++) {
      ranks[i + 1] = ranks[i] + Long.bitCount(words[i]);
    }
  }

  /** The number of members. */
  public int size() {
    return ranks[words.length];
  }

  /** How many members are below an id, or -1 if it is none. */
  public int rank(int id) {
    long word = words[id >>> 6];
    long bit = 1L << id;
    return (word & bit) == 0 ? -1 : ranks[id >>> 6] + Long.bitCount(word & (bit - 1));
  }

  /** The members, ascending. */
  public IntStream stream() {
    return BitSet.valueOf(words).stream();
  }
}
