package io.lightnet.internal.study;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Keeps a bounded number of Spark jobs going at once, each on a thread of the driver. */
final class JobPool implements AutoCloseable {
  private final ExecutorService threads;
  private final Semaphore free;

  JobPool(int count) {
    this.threads = Executors.newFixedThreadPool(count);
    this.free = new Semaphore(count);
  }

  /** Starts the work as soon as a lane is free, and waits until then. */
  <T> CompletableFuture<T> start(Supplier<T> work) {
    free.acquireUninterruptibly();
    return CompletableFuture.supplyAsync(work, threads)
        .whenComplete((done, failure) -> free.release());
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
