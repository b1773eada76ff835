package io.lightnet.internal.engine.topology;

/** One end of an edge in a word: from the top its partition, its vertex's place, and its port. */
public final class Address {
  static final int PORT_BITS = 26;
  static final int PLACE_BITS = 26;
  static final int PARTITION_BITS = Long.SIZE - PORT_BITS - PLACE_BITS;

  private Address() {}

  public static long of(int partition, int place, int port) {
    return (((long) partition << PLACE_BITS) | place) << PORT_BITS | port;
  }

  public static int partition(long address) {
    return (int) (address >>> (PORT_BITS + PLACE_BITS));
  }

  public static int place(long address) {
    return (int) (address >>> PORT_BITS) & ((1 << PLACE_BITS) - 1);
  }

  public static int port(long address) {
    return (int) address & ((1 << PORT_BITS) - 1);
  }
}
