package io.lightnet.internal.engine.transport;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Fills and swaps batches, alternating between two sets as {@link Exchange#swap} demands. */
public final class Peers {
  /** A {@link #stream} swaps after this many words, which stay in the cache. */
  private static final int CHUNK_WORDS = 1 << 17;

  private final Exchange exchange;
  private WordBuffer[] filling;
  private WordBuffer[] inFlight;

  /** Takes what one partition wrote. */
  @FunctionalInterface
  public interface Reader {
    /** Reads whole items from the first {@code end} words, and changes none. */
    void read(int sender, long[] words, int end);
  }

  /** Speaks for one partition. */
  public Peers(Exchange exchange) {
    this.exchange = exchange;
    this.filling = emptyBatches();
    this.inFlight = emptyBatches();
  }

  /** This partition's number. */
  public int self() {
    return exchange.self();
  }

  /** The number of partitions. */
  public int count() {
    return filling.length;
  }

  /** The batch that the next swap takes to a partition. */
  public WordBuffer to(int partition) {
    return filling[partition];
  }

  /** Swaps, and returns the batches by sender; this partition gets its own batch back. */
  public WordBuffer[] swap() {
    WordBuffer[] sent = filling;
    WordBuffer[] received = exchange.swap(sent);
    received[self()] = sent[self()];
    filling = inFlight;
    inFlight = sent;
    for (WordBuffer batch : filling) {
      batch.clear();
    }
    return received;
  }

  /** Tells every partition a word, and returns all the words by sender. */
  public long[] share(long word) {
    for (WordBuffer batch : filling) {
      batch.add(word);
    }
    WordBuffer[] received = swap();
    long[] words = new long[received.length];
    Arrays.setAll(words, sender -> received[sender].array[0]);
    return words;
  }

  /** Adds up a word of each partition. */
  public long sum(long word) {
    return Arrays.stream(share(word)).sum();
  }

  /**
   * Moves any amount of data in little memory. The writer adds the item with a given number to the
   * batches and returns about how many words that took; the reader gets them in order.
   */
  public void stream(int items, IntUnaryOperator writer, Reader reader) {
    int next = 0;
    for (boolean more = true; more; ) {
      for (long words = 0; next < items && words < CHUNK_WORDS; ) {
        words += writer.applyAsInt(next++);
      }
      for (WordBuffer batch : filling) {
        batch.add(items - next);
      }
      WordBuffer[] received = swap();
      more = false;
      for (int sender = 0; sender < received.length; sender++) {
        WordBuffer batch = received[sender];
        reader.read(sender, batch.array, batch.size - 1);
        more |= batch.array[batch.size - 1] > 0;
      }
    }
  }

  /** Lets go of the memory that a large swap took. */
  public void trim() {
    filling = emptyBatches();
    inFlight = emptyBatches();
  }

  private WordBuffer[] emptyBatches() {
    WordBuffer[] batches = new WordBuffer[exchange.partitions()];
    Arrays.setAll(batches, i -> new WordBuffer());
    return batches;
  }
}
