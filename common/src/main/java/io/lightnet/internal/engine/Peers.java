package io.lightnet.internal.engine;

import java.util.Arrays;

/** Fills and swaps batches, alternating between two sets as {@link Exchange#swap} demands. */
final class Peers {
  private final Exchange exchange;
  private WordBuffer[] filling;
  private WordBuffer[] inFlight;

  Peers(Exchange exchange) {
    this.exchange = exchange;
    this.filling = emptyBatches();
    this.inFlight = emptyBatches();
  }

  int self() {
    return exchange.self();
  }

  int count() {
    return filling.length;
  }

  /** The batch that the next swap takes to a partition. */
  WordBuffer to(int partition) {
    return filling[partition];
  }

  /** Swaps, and returns the batches by sender; this partition gets its own batch back. */
  WordBuffer[] swap() {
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
  long[] share(long word) {
    for (WordBuffer batch : filling) {
      batch.add(word);
    }
    return Arrays.stream(swap()).mapToLong(batch -> batch.array[0]).toArray();
  }

  /** Lets go of the memory that a large swap took. */
  void trim() {
    filling = emptyBatches();
    inFlight = emptyBatches();
  }

  private WordBuffer[] emptyBatches() {
    WordBuffer[] batches = new WordBuffer[exchange.partitions()];
    Arrays.setAll(batches, i -> new WordBuffer());
    return batches;
  }
}
