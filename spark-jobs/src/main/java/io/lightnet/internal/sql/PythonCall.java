package io.lightnet.internal.sql;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.GuaranteeViolation;
import io.lightnet.internal.Failures;
import io.lightnet.internal.api.SessionJobs;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.progress.ProgressText;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.study.StudyRunner;
import io.lightnet.internal.study.Trial;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One call from Python, which other threads can follow and cancel while it runs. */
final class PythonCall implements StudyRunner.Listener {
  private final JsonNode request;
  private final SessionJobs jobs;
  private final Queue<String> notices = new ConcurrentLinkedQueue<>();
  private final AtomicInteger runsEnded = new AtomicInteger();
  private final Progress progress = new Line();
  private volatile String line = "";
  private volatile boolean cancelled;
  private @Nullable ObjectNode answer;

  PythonCall(SparkSession session, JsonNode request) {
    this.request = request;
    this.jobs = new SessionJobs(session, notices::add, progress);
  }

  /** An answer that Python raises. The kinds are those of the exit codes. */
  static ObjectNode error(String kind, String message) {
    return Json.object().put("error", kind).put("message", message);
  }

  /** Does what the request asks, once. */
  synchronized ObjectNode answer() {
    if (answer == null) {
      try {
        answer = withNotices(jobs.guard(() -> new PythonCommands(jobs, request, this).run()));
      } catch (Exception | OutOfMemoryError failure) {
        // A Connect server interrupts only this thread, which may have been waiting for a job.
        jobs.cancel();
        answer = withNotices(describe(failure));
      }
    }
    return answer;
  }

  /**
   * How far the call is. Cancelling ends the running jobs, so Python repeats it until the call
   * ends.
   */
  ObjectNode poll(boolean cancel) {
    if (cancel) {
      cancelled = true;
      jobs.cancel();
    }
    return withNotices(Json.object().put("progress", line));
  }

  @Override
  public void ended(Trial trial) {
    show(
        "%d runs have ended; the last was %s"
            .formatted(runsEnded.incrementAndGet(), trial.describe()));
  }

  @Override
  public void notice(String message) {
    stopIfCancelled();
    notices.add(message);
  }

  @Override
  public Progress progress() {
    return progress;
  }

  private void show(String text) {
    stopIfCancelled();
    line = text;
  }

  private void stopIfCancelled() {
    if (cancelled) {
      throw new CancellationException("the run was cancelled");
    }
  }

  private ObjectNode withNotices(ObjectNode json) {
    ArrayNode list = json.putArray("notices");
    for (String notice = notices.poll(); notice != null; notice = notices.poll()) {
      list.add(notice);
    }
    return json;
  }

  private static ObjectNode describe(Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof GuaranteeViolation) {
      return error(
          failure instanceof BadInputException ? "input" : "violation",
          String.valueOf(failure.getMessage()));
    }
    String cause =
        Failures.find(failure, OutOfMemoryError.class).isPresent()
            ? "it is out of memory; raise spark.driver.memory (on a cluster, spark.executor.memory), or LIGHTNET_HEAP for lightnet's own session"
            : failure instanceof SessionJobs.NoExecutors
                ? failure.getMessage()
                : Failures.describe(failure);
    return error("failed", "the run failed: " + cause)
        .put("stack", ExceptionUtils.getStackTrace(failure));
  }

  private final class Line extends ProgressText {
    Line() {
      super(true, System::nanoTime);
    }

    @Override
    protected void show(String text) {
      PythonCall.this.show(text);
    }
  }
}
