package io.lightnet.internal.engine.resume;

import io.lightnet.internal.engine.transport.Peers;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Makes all partitions agree on when a checkpoint is due. Only the first one reads the time. Asking
 * it costs a swap, so it also says for how many reports nobody need ask again.
 */
final class CheckpointClock {
  private static final long MAX_STRIDE = 128;
  private static final long NOW = 0;

  private final Peers peers;
  private final long intervalNanos;
  private long since = System.nanoTime();
  private long reports;
  private long untilAsking = 1;

  CheckpointClock(Peers peers, Duration interval) {
    this.peers = peers;
    this.intervalNanos = TimeUnit.NANOSECONDS.convert(interval);
  }

  /** Counts a progress report. Every partition gets the same answer. */
  boolean isDue() {
    reports++;
    if (--untilAsking > 0) {
      return false;
    }
    untilAsking = peers.share(stride())[0];
    return untilAsking == NOW;
  }

  /** Begins the next interval. */
  void restart() {
    since = System.nanoTime();
    reports = 0;
  }

  /** Half of the reports that fit in the time left, at the pace so far. */
  private long stride() {
    long elapsed = System.nanoTime() - since + 1;
    if (elapsed >= intervalNanos) {
      return NOW;
    }
    double left = (double) intervalNanos / elapsed - 1;
    return (long) Math.max(1, Math.min(MAX_STRIDE, left * reports / 2));
  }
}
