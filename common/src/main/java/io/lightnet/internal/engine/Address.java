package io.lightnet.internal.engine;

/** One end of an edge in a word: from the top its partition, its vertex's place, and its port. */
final class Address {
  static final int PORT_BITS = 26;
  static final int PLACE_BITS = 26;
  static final int PARTITION_BITS = Long.SIZE - PORT_BITS - PLACE_BITS;

  private Address() {}

  static long of(int partition, int place, int port) {
    return (((long) partition << PLACE_BITS) | place) << PORT_BITS | port;
  }

  static int partition(long address) {
    return (int) (address >>> (PORT_BITS + PLACE_BITS));
  }

  static int place(long address) {
    return (int) (address >>> PORT_BITS) & ((1 << PLACE_BITS) - 1);
  }

  static int port(long address) {
    return (int) address & ((1 << PORT_BITS) - 1);
  }
}
