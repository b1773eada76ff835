package io.lightnet.internal.protocol.paths;

/** Pairs of numbers as one key, which sorts by the first of them. */
final class PairKeys {
  private PairKeys() {}

  static long of(int first, int second) {
    return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
  }

  static int first(long key) {
    return (int) (key >> Integer.SIZE);
  }

  static int second(long key) {
    return (int) key;
  }
}
