package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.Failures;
import io.lightnet.internal.engine.barrier.exchange.PeerLostException;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.progress.DriverClient;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import scala.Tuple2;

/**
 * One task of the stage. Each of its partitions runs on a thread of its own, while the task's
 * thread reports to the driver and watches for Spark's order to stop.
 */
final class BarrierTask<I, O> {
  private static final long POLL_MILLIS = 100;
  private static final Duration STOPPING_TIME = Duration.ofSeconds(30);

  private final StageSpec stage;
  private final PartProgram<I, O> program;
  private final TaskContext task = TaskContext.get();
  private final TaskEventQueue reporter;

  BarrierTask(StageSpec stage, PartProgram<I, O> program) {
    this.stage = stage;
    this.program = program;
    this.reporter = new TaskEventQueue(new DriverClient(stage.name()));
  }

  /** Runs the program on numbered parts, and returns their results under the same numbers. */
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands the futures back.
  List<Tuple2<Integer, O>> run(List<Tuple2<Integer, I>> parts) throws InterruptedException {
    Rendezvous rendezvous;
    SharedExchange joined;
    try {
      rendezvous = Rendezvous.of(stage, task);
      joined = SharedExchange.join(stage, rendezvous);
    } catch (IllegalStateException hopeless) {
      throw giveUp(hopeless);
    }
    try (SharedExchange shared = joined) {
      ExecutorService threads = Executors.newCachedThreadPool(BarrierTask::partitionThread);
      boolean finished = false;
      try {
        shared.findPeers(rendezvous);
        if (parts.stream().anyMatch(part -> part._1() == 0)) {
          // At once, since a peer's failure may stop this task before its next delivery.
          reporter.add(new TaskEvent.Began());
          reporter.deliver();
        }
        var running = new ExecutorCompletionService<Tuple2<Integer, O>>(threads);
        for (Tuple2<Integer, I> part : parts) {

          running.submit(
              () -> new Tuple2<>(part._1(), runPart(part._2(), shared.member(part._1()))));
        }
        List<Tuple2<Integer, O>> results = supervise(running, parts.size());
        finished = true;
        return results;
      } finally {
        if (!finished) {
          shared.abort();
        }
        threads.shutdownNow();
        threads.awaitTermination(STOPPING_TIME.toSeconds(), TimeUnit.SECONDS);
      }
    }
  }

  private <T> List<T> supervise(ExecutorCompletionService<T> running, int count)
      throws InterruptedException {
    List<T> results = new ArrayList<>();
    while (results.size() < count) {
      Future<T> ended = running.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      task.killTaskIfInterrupted();
      reporter.deliver();
      try {
        if (ended != null) {
          results.add(ended.get());
        }
      } catch (ExecutionException failed) {
        throw giveUp(Objects.requireNonNullElse(failed.getCause(), failed));
      }
    }
    return results;
  }

  private O runPart(I part, Exchange exchange) {
    O result = program.run(part, exchange, reporter);
    exchange.leave();
    return result;
  }

  /**
   * Spark repeats a barrier stage after a passing failure. In any other case the driver hears the
   * cause and cancels the job, and this task holds still until then. So no other attempt begins,
   * and Spark does not count a lost peer against this executor.
   */
  private RuntimeException giveUp(Throwable cause) throws InterruptedException {
    RuntimeException failure = unchecked(cause);
    boolean passing =
        cause instanceof PeerLostException
            || cause instanceof CancellationException
            || Failures.find(cause, UncheckedIOException.class).isPresent();
    if (!passing || !stage.barrier()) {
      reporter.add(
          passing
              ? new TaskEvent.Stalled(Failures.describe(cause))
              : new TaskEvent.Failed(failure));
      long patience = reporter.deliver() ? STOPPING_TIME.toMillis() : 0;
      for (long waited = 0; waited < patience && !task.isInterrupted(); waited += POLL_MILLIS) {
        Thread.sleep(POLL_MILLIS);
      }
    }
    task.killTaskIfInterrupted();
    return failure;
  }

  private static RuntimeException unchecked(Throwable cause) {
    if (cause instanceof RuntimeException failure) {
      return failure;
    } else if (cause instanceof OutOfMemoryError) {
      return new IllegalStateException(
          "a partition ran out of heap; give it more memory, or use more executors", cause);
    }
    return new IllegalStateException(cause.toString(), cause);
  }

  private static Thread partitionThread(Runnable work) {
    Thread thread = new Thread(work, "lightnet-partition");
    thread.setDaemon(true);
    return thread;
  }
}
