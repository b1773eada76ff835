package io.lightnet.internal.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A fixed set of ids that numbers its members in ascending order, in 1.5 bits for each id. */
@DefaultSerializer(JavaSerializer.class)
public final class IdSet implements Serializable {
  private static final long serialVersionUID = 1;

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

  /** The member of a rank, given a bound that all members are below. */
  public int select(int rank, int end) {
    int low = rank >>> 6;
    int high = Math.min(words.length - 1, (rank + end - size()) >>> 6);
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (ranks[middle] <= rank) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    long word = words[low];
    for (int skip = rank - ranks[low]; skip > 0; skip--) {
      word &= word - 1;
    }
    return low * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  /** The members, ascending. */
  public IntStream stream() {
    return BitSet.valueOf(words).stream();
  }
}
