package io.lightnet.internal.study;

import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.report.Json;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Holds one run to its limits. The run has a thread of its own, and is stopped when it next reports
 * its progress. One that never does, such as a vertex in an endless loop, is left behind.
 */
final class Deadline implements Progress {
  /** A stopped run has this long to give its task slots back. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 100;

  private final Timing timing;
  private final Progress listener;
  private volatile boolean over;

  /** A run went past a limit. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded(String message) {
      super(message);
    }
  }

  Deadline(Timing timing, Progress listener) {
    this.timing = timing;
    this.listener = listener;
  }

  /** Does some work that reports to this. */
  <T> T keep(Function<Progress, T> work, Runnable cancel) {
    Duration limit = timing.limit();
    if (limit == null) {
      return work.apply(this);
    }
    FutureTask<T> task = new FutureTask<>(() -> work.apply(this));
    Thread thread = new Thread(task, "lightnet run with a time limit");
    thread.setDaemon(true);
    thread.start();
    try {
      try {
        return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException late) {
        over = true;
        for (long waited = 0;
            thread.isAlive() && waited < GRACE.toMillis();
            waited += POLL_MILLIS) {
          cancel.run();
          thread.join(POLL_MILLIS);
        }
        throw new Exceeded(
            "it took longer than its limit of "
                + Table.text(Json.scalar(limit.toMillis() / 1000.0))
                + " s");
      }
    } catch (ExecutionException failure) {
      return ExceptionUtils.rethrow(failure.getCause());
    } catch (InterruptedException interrupted) {
      over = true;
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was cancelled");
    }
  }

  @Override
  public void reached(Status status) {
    stopIfOver();
    if (status.messages() > timing.mostMessages()) {
      throw new Exceeded(
          String.format(Locale.ROOT, "it sends more than %,d messages", timing.mostMessages()));
    }
    listener.reached(status);
  }

  @Override
  public void working(String step, double share) {
    stopIfOver();
    listener.working(step, share);
  }

  private void stopIfOver() {
    if (over) {
      throw new CancellationException("the run was stopped");
    }
  }
}
