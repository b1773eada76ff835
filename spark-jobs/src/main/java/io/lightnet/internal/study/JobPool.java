package io.lightnet.internal.study;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Keeps a bounded number of Spark jobs going at once, each on a thread of the driver. */
final class JobPool implements AutoCloseable {
  private static final long POLL_MILLIS = 100;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final IntSupplier bound;
  private int running;

  /** The bound is asked again and again, since executors come and go. */
  JobPool(IntSupplier bound) {
    this.bound = bound;
  }

  /** Starts the work as soon as the bound allows, and waits until then. */
  synchronized <T> CompletableFuture<T> start(Supplier<T> work) {
    try {
      while (running >= bound.getAsInt()) {
        wait(POLL_MILLIS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was cancelled");
    }
    running++;
    return CompletableFuture.supplyAsync(work, threads).whenComplete((done, failure) -> release());
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private synchronized void release() {
    running--;
    notifyAll();
  }
}
