package io.lightnet.internal.engine.barrier.exchange;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.netty.buffer.ByteBuf;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;

/**
 * The batches that other processes sent to this one. Netty's one thread fills them, and the
 * partitions wait for a swap to be complete. A peer is at most one swap ahead, since its next needs
 * a batch from each partition here, so two sets of batches are enough.
 */
final class ReceivedBatches {
  /** A reply often comes sooner than a parked thread wakes, so a waiting thread yields first. */
  private static final long YIELD_NANOS = 300_000;

  private static final long PARK_NANOS = 50_000_000;

  /** For each partition its number within this process, or -1. */
  private final int[] slots;

  /** By parity of the swap, receiver's slot and sender. */
  private final WordBuffer[][][] batches;

  /** By receiver's slot and sender, the number of whole batches so far. */
  private final long[][] whole;

  private final int batchesPerSwap;
  private final int[] arrived = new int[2];
  private final AtomicReferenceArray<Thread> sleepers;
  private final AtomicReference<String> failure = new AtomicReference<>();
  private volatile long completeSwaps;

  ReceivedBatches(int partitions, int[] locals) {
    slots = new int[partitions];
    Arrays.fill(slots, -1);
    batches = new WordBuffer[2][locals.length][partitions];
    for (int slot = 0; slot < locals.length; slot++) {
      slots[locals[slot]] = slot;
      Arrays.setAll(batches[0][slot], sender -> new WordBuffer());
      Arrays.setAll(batches[1][slot], sender -> new WordBuffer());
    }
    whole = new long[locals.length][partitions];
    batchesPerSwap = locals.length * (partitions - locals.length);
    sleepers = new AtomicReferenceArray<>(locals.length);
  }

  int seatOf(int partition) {
    return slots[partition];
  }

  /** Files a piece, whose words stand next in the frame. */
  void take(WireFormat.Piece piece, ByteBuf frame) {
    int slot = slots[piece.receiver()];
    if (slot < 0 || slots[piece.sender()] >= 0 || whole[slot][piece.sender()] > completeSwaps + 1) {
      throw new IllegalStateException("a peer sent " + piece + " out of turn");
    }
    int parity = (int) (whole[slot][piece.sender()] & 1);
    piece.readWords(frame, batches[parity][slot][piece.sender()]);
    if (piece.last()) {
      whole[slot][piece.sender()]++;
      if (++arrived[parity] == batchesPerSwap) {
        arrived[parity] = 0;
        completeSwaps = whole[slot][piece.sender()];
        wakeSleepers();
      }
    }
  }

  /** Empties what a slot got in the swap before this one. It must precede the slot's sending. */
  void recycle(int slot, long swap) {
    for (WordBuffer batch : batches[(int) (~swap & 1)][slot]) {
      batch.clear();
    }
  }

  /** Waits for a swap, counted from 0, and returns a slot's batches by sender. */
  @SuppressWarnings("ThreadPriorityCheck") // Netty's thread may need this core.
  WordBuffer[] await(int slot, long swap) {
    long start = System.nanoTime();
    while (batchesPerSwap > 0 && completeSwaps <= swap) {
      throwIfBroken();
      if (System.nanoTime() - start < YIELD_NANOS) {
        Thread.yield();
      } else {
        sleepers.set(slot, Thread.currentThread());
        if (completeSwaps <= swap) {
          LockSupport.parkNanos(this, PARK_NANOS);
        }
        sleepers.set(slot, null);
      }
    }
    return batches[(int) (swap & 1)][slot];
  }

  /** Makes every later wait fail. The first reason stays. */
  void breakOff(String reason) {
    failure.compareAndSet(null, reason);
    wakeSleepers();
  }

  void throwIfBroken() {
    String reason = failure.get();
    if (reason != null) {
      throw new PeerLostException(reason);
    }
  }

  private void wakeSleepers() {
    for (int slot = 0; slot < sleepers.length(); slot++) {
      LockSupport.unpark(sleepers.get(slot));
    }
  }
}
