package io.lightnet.internal.progress;

import io.lightnet.internal.engine.Progress;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Puts the step or the round, and any share done, into a line of text from time to time. */
public abstract class ProgressText implements Progress {
  private static final long TERMINAL_NANOS = 250_000_000L;
  private static final long LOG_NANOS = 5_000_000_000L;

  private final boolean terminal;
  private final LongSupplier nanoTime;
  private boolean started;

  private String lastStep = "";
  private long lastTime;
  private long lastMessages;

  /** A line that is replaced in place, as on a terminal, changes more often than one in a log. */
  protected ProgressText(boolean terminal, LongSupplier nanoTime) {
    this.terminal = terminal;
    this.nanoTime = nanoTime;
    lastTime = nanoTime.getAsLong();
  }

  @Override
  public synchronized void reached(Status status) {
    long now = nanoTime.getAsLong();
    if (started && !isDue(now)) {
      return;
    }
    double rate =
        started ? Math.max(0, status.messages() - lastMessages) * 1e9 / (now - lastTime) : 0;
    String text =
        String.format(
            Locale.ROOT, "%s: round %,d, %,.0f messages/s", status.phase(), status.rounds(), rate);
    if (status.scheduled() > 0) {
      double share = (double) status.done() / status.scheduled();
      text +=
          String.format(
              Locale.ROOT, ", %d%% of a schedule of %,d", percent(share), status.scheduled());
    }
    show(text, now);
    started = true;
    lastMessages = status.messages();
  }

  @Override
  public synchronized void working(String step, double share) {
    long now = nanoTime.getAsLong();
    if (isDue(now) || (terminal && !step.equals(lastStep))) {
      show(
          Double.isNaN(share) ? step : String.format(Locale.ROOT, "%s, %d%%", step, percent(share)),
          now);
    }
    lastStep = step;
  }

  /** Takes the new line. */
  protected abstract void show(String text);

  private boolean isDue(long now) {
    return now - lastTime >= (terminal ? TERMINAL_NANOS : LOG_NANOS);
  }

  private void show(String text, long now) {
    show(text);
    lastTime = now;
  }

  private static int percent(double share) {
    return (int) (100 * share);
  }
}
