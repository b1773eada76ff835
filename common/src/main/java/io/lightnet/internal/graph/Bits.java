package io.lightnet.internal.graph;

/** Arrays of words as sets of bits, without the growth and the checks of a {@code BitSet}. */
public final class Bits {
  private Bits() {}

  /** So many bits, none of them set. */
  public static long[] none(int count) {
    return new long[(count >>> 6) + 1];
  }

  /** The bits that a number needs; 0 needs none. */
  public static int width(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** Whether a bit is set. */
  public static boolean has(long[] bits, int index) {
    return (bits[index >>> 6] & (1L << index)) != 0;
  }

  /** Sets a bit. */
  public static void set(long[] bits, int index) {
    bits[index >>> 6] |= 1L << index;
  }

  /** Clears a bit. */
  public static void clear(long[] bits, int index) {
    bits[index >>> 6] &= ~(1L << index);
  }

  /** The first set bit in a range, or the range's end. */
  public static int next(long[] bits, int from, int end) {
    for (int at = from; at < end; at = (at | 63) + 1) {
      long rest = bits[at >>> 6] >>> at;
      if (rest != 0) {
        return Math.min(end, at + Long.numberOfTrailingZeros(rest));
      }
    }
    return end;
  }

  /** The first 64 bits of a range that is not empty, or all of a shorter one. */
  public static long word(long[] bits, int from, int end) {
    int count = Math.min(Long.SIZE, end - from);
    long word = bits[from >>> 6] >>> from;
    if ((from & 63) + count > Long.SIZE) {
      word |= bits[(from >>> 6) + 1] << -from;
    }
    return word & (-1L >>> -count);
  }

  /** Sets the bits of a word, from an index on. */
  public static void setWord(long[] bits, int from, long word) {
    bits[from >>> 6] |= word << from;
    if ((from & 63) != 0 && word >>> -from != 0) {
      bits[(from >>> 6) + 1] |= word >>> -from;
    }
  }
}
