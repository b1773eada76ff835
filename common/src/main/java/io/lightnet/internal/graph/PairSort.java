package io.lightnet.internal.graph;

import java.util.Arrays;

/**
 * Sorts pairs by key and then by value. It deals them into small buckets by where a key lies
 * between the least and the greatest, so leading bits that all keys share, as weights do, cost
 * nothing.
 */
public final class PairSort {
  private static final int SHORT_RANGE = 32;
  private static final int MOST_BUCKET_BITS = 12;

  private final long[] keys;
  private final long[] values;
  private final long[] spareKeys;
  private final long[] spareValues;

  private PairSort(long[] keys, long[] values, int size) {
    this.keys = keys;
    this.values = values;
    spareKeys = new long[size];
    spareValues = new long[size];
  }

  /** Sorts the first so many pairs of two arrays. No key is negative. */
  public static void sort(long[] keys, long[] values, int size) {
    new PairSort(keys, values, size).sort(0, size);
  }

  private void sort(int from, int to) {
    if (to - from <= SHORT_RANGE) {
      insert(from, to);
      return;
    }
    long least = Long.MAX_VALUE;
    long greatest = 0;
    for (int i = from; i < to; i++) {
      least = Math.min(least, keys[i]);
      greatest = Math.max(greatest, keys[i]);
    }
    if (least == greatest) {
      Arrays.sort(values, from, to);
      return;
    }
    int bits = Math.min(MOST_BUCKET_BITS, Bits.width(to - from));
    int start = from;
    for (int end :
        deal(from, to, least, Math.max(0, Bits.width(greatest - least) - bits), 1 << bits)) {
      sort(start, end);
      start = end;
    }
  }

  /** Returns each bucket's end. */
  private int[] deal(int from, int to, long least, int shift, int buckets) {
    int[] next = new int[buckets + 1];
    next[0] = from;
    for (int i = from; i < to; i++) {
      next[1 + (int) ((keys[i] - least) >>> shift)]++;
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      next[bucket + 1] += next[bucket];
    }
    for (int i = from; i < to; i++) {
      int at = next[(int) ((keys[i] - least) >>> shift)]++;
      spareKeys[at] = keys[i];
      spareValues[at] = values[i];
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
    System.arraycopy(spareValues, from, values, from, to - from);
    return next;
  }

  private void insert(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      long value = values[i];
      int at = i;
      while (at > from && (keys[at - 1] > key || (keys[at - 1] == key && values[at - 1] > value))) {
        keys[at] = keys[at - 1];
        values[at] = values[at - 1];
        at--;
      }
      keys[at] = key;
      values[at] = value;
    }
  }
}
