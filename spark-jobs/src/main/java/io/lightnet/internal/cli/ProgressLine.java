package io.lightnet.internal.cli;

import io.lightnet.internal.engine.Progress;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows the step or the round, and any share done: in place on a terminal, else as occasional
 * lines.
 */
final class ProgressLine implements Progress {
  private static final long TERMINAL_NANOS = 250_000_000L;
  private static final long LOG_NANOS = 5_000_000_000L;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanoTime;
  private boolean started;
  private boolean showing;
  private String lastStep = "";
  private long lastTime;
  private long lastMessages;

  ProgressLine(PrintWriter err, boolean terminal, LongSupplier nanoTime) {
    this.err = err;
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

  private boolean isDue(long now) {
    return now - lastTime >= (terminal ? TERMINAL_NANOS : LOG_NANOS);
  }

  private void show(String text, long now) {
    err.print(terminal ? ERASE_LINE + text : text + System.lineSeparator());
    err.flush();
    showing = terminal;
    lastTime = now;
  }

  private static int percent(double share) {
    return (int) (100 * share);
  }

  /** Takes the line off a terminal, so that other text can follow. */
  synchronized void clear() {
    if (showing) {
      err.print(ERASE_LINE);
      err.flush();
      showing = false;
    }
  }
}
