package io.lightnet.internal.engine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** The exchange between partitions that are threads of one JVM. Batches are read in place. */
public final class MemoryExchange {
  /** A round often takes less time than waking a thread does, so a waiting thread spins first. */
  private static final int SPINS = 1 << 10;

  private static final int YIELDS = 1 << 8;
  private static final long PARK_NANOS = 50_000_000;

  private final int partitions;
  private final WordBuffer[][][] posted;
  private final AtomicReferenceArray<Thread> sleepers;
  private final AtomicInteger arrived = new AtomicInteger();
  private volatile long generation;
  private volatile boolean aborted;

  /** Prepares an exchange among this many threads. */
  public MemoryExchange(int partitions) {
    this.partitions = partitions;
    this.posted = new WordBuffer[2][partitions][];
    this.sleepers = new AtomicReferenceArray<>(partitions);
  }

  /**
   * Runs each of so many partitions on a thread of its own, and returns their results in order. A
   * partition's failure stops the others and is thrown.
   */
  public static <T> List<T> inStep(int partitions, Function<Exchange, T> partition) {
    MemoryExchange exchange = new MemoryExchange(partitions);
    List<CompletableFuture<T>> running = new ArrayList<>();
    for (int p = 0; p < partitions; p++) {
      Exchange line = exchange.member(p);
      running.add(
          CompletableFuture.supplyAsync(
                  () -> partition.apply(line),
                  task -> new Thread(task, "lightnet-partition").start())
              .whenComplete(
                  (finished, failure) -> {
                    if (failure != null) {
                      exchange.abort();
                    }
                  }));
    }
    running.forEach(MemoryExchange::throwOwnFailure);
    return running.stream().map(CompletableFuture::join).toList();
  }

  /** Waits for a partition, and passes its failure on unless a peer's failure caused it. */
  private static void throwOwnFailure(CompletableFuture<?> part) {
    try {
      part.join();
    } catch (CompletionException wrapped) {
      if (!(wrapped.getCause() instanceof CancellationException)) {
        throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
      }
    }
  }

  /** Makes every waiting and later swap throw {@link CancellationException}. */
  public void abort() {
    aborted = true;
    wakeSleepers();
  }

  /** The line of one partition. */
  public Exchange member(int self) {
    WordBuffer[] received = new WordBuffer[partitions];
    return new Exchange() {
      @Override
      public int self() {
        return self;
      }

      @Override
      public int partitions() {
        return partitions;
      }

      @Override
      public WordBuffer[] swap(WordBuffer[] batches) {
        long current = generation;
        WordBuffer[][] board = posted[(int) (current & 1)];
        board[self] = batches;
        await(self, current);
        for (int sender = 0; sender < partitions; sender++) {
          received[sender] = board[sender][self];
        }
        return received;
      }
    };
  }

  private void await(int self, long current) {
    if (arrived.incrementAndGet() == partitions) {
      arrived.set(0);
      generation = current + 1;
      wakeSleepers();
    }
    for (long waits = 0; ; waits++) {
      if (aborted || Thread.currentThread().isInterrupted()) {
        throw new CancellationException("another partition failed, or the run was cancelled");
      } else if (generation != current) {
        return;
      } else if (waits < SPINS) {
        Thread.onSpinWait();
      } else if (waits < SPINS + YIELDS) {
        giveWay();
      } else {
        sleep(self, current);
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // With fewer cores than threads, the peer needs ours.
  private static void giveWay() {
    Thread.yield();
  }

  private void sleep(int self, long current) {
    sleepers.set(self, Thread.currentThread());
    if (generation == current) {
      LockSupport.parkNanos(this, PARK_NANOS);
    }
    sleepers.set(self, null);
  }

  private void wakeSleepers() {
    for (int i = 0; i < partitions; i++) {
      LockSupport.unpark(sleepers.get(i));
    }
  }
}
