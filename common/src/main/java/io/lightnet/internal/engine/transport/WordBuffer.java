package io.lightnet.internal.engine.transport;

import java.util.Arrays;

/** A growing array of 64-bit words: one round's messages, or a batch for one peer. */
public final class WordBuffer {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  /** Below this, garbage from growing costs more than spare room does. */
  private static final int DOUBLING_LIMIT = 1 << 16;

  public long[] array = new long[64];
  public int size;

  /** The backing array; only the first {@link #size} words count. */
  public long[] array() {
    return array;
  }

  /** The number of words. */
  public int size() {
    return size;
  }

  /** Empties the list and keeps its memory. */
  public void clear() {
    size = 0;
  }

  /** Appends a word. */
  public void add(long word) {
    int at = extend(1);
    array[at] = word;
  }

  /** Appends words of unknown content, and returns the index of the first. */
  public int extend(int words) {
    int at = size;
    if (words > array.length - at) {
      grow((long) at + words);
    }
    size = at + words;
    return at;
  }

  private void grow(long needed) {
    if (needed > MAX_LENGTH) {
      throw new IllegalStateException(
          "one partition's messages of one round exceed 16 GB; use more partitions");
    }
    array =
        Arrays.copyOf(
            array,
            (int) Math.min(MAX_LENGTH, needed + (needed < DOUBLING_LIMIT ? needed : needed / 2)));
  }
}
