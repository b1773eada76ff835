package io.lightnet.internal;

/** Measures wall-clock time from its creation. */
public final class Stopwatch {
  private final long start = System.nanoTime();

  /** The time so far. */
  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
