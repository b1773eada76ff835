package io.lightnet.internal.engine.transport;

/** One partition's line to the others. All of them call {@link #swap} equally often. */
public interface Exchange {
  /** This partition's number. */
  int self();

  /** The number of partitions. */
  int partitions();

  /**
   * Hands {@code batches[p]} to each other partition p, waits for theirs, and returns those by
   * sender. The entries for {@link #self} mean nothing. The batches returned are valid until the
   * next call, and the caller leaves the ones it gave untouched until the next call has returned,
   * so that peers in the same JVM can read them in place.
   */
  WordBuffer[] swap(WordBuffer[] batches);

  /** Follows the last swap, and returns once no peer needs this partition's line any more. */
  default void leave() {}
}
