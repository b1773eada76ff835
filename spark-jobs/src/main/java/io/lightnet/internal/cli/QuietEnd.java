package io.lightnet.internal.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.hadoop.util.ShutdownHookManager;

/**
 * Keeps the end of a driver on the user's terminal free of noise. As Spark stops, its thread pools
 * print the stack traces of what they refuse, and the jobs that it cancels look like failures.
 */
final class QuietEnd {
  /** Above Spark's own hook, which has 40 and so runs afterwards. */
  private static final int HOOK_PRIORITY = 100;

  private volatile boolean verbose;
  private volatile boolean ending;
  private volatile boolean interrupted;

  /** Leaves Spark's own output as it is, if the user has asked for it. */
  void setVerbose(boolean verbose) {
    this.verbose = verbose;
  }

  /** Runs a last word if a signal ends the process before the command has ended. */
  void onSignal(Runnable lastWord) {
    ShutdownHookManager.get()
        .addShutdownHook(
            () -> {
              if (!ending) {
                lastWord.run();
                interrupted = true;
                begin();
              }
            },
            HOOK_PRIORITY);
  }

  /** Whether a signal is ending the process, so that nothing which follows is worth telling. */
  boolean isInterrupted() {
    return interrupted;
  }

  /** Notes that Spark is about to stop. The command's own streams stay open. */
  void begin() {
    ending = true;
    if (!verbose) {
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
  }
}
