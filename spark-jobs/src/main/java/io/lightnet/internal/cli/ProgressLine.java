package io.lightnet.internal.cli;

import io.lightnet.internal.progress.ProgressText;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows progress in place on a terminal, else as occasional lines. */
final class ProgressLine extends ProgressText {
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private boolean showing;

  ProgressLine(PrintWriter err, boolean terminal, LongSupplier nanoTime) {
    super(terminal, nanoTime);
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  protected synchronized void show(String text) {
    err.print(terminal ? ERASE_LINE + text : text + System.lineSeparator());
    err.flush();
    showing = terminal;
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
