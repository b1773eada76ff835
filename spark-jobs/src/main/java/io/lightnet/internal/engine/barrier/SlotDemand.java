package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.progress.DriverClient;
import io.lightnet.internal.progress.DriverEndpoint;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A job whose tasks do nothing until it is closed. Dynamic allocation asks for executors only while
 * tasks wait for a slot, and a run has to know its slots before it divides the graph.
 */
final class SlotDemand implements AutoCloseable {
  private static final long POLL_MILLIS = 100;

  private final DriverEndpoint open;
  private final Future<Void> job;

  SlotDemand(SparkContext context, int slots) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(context);
    String name = "lightnet-" + UUID.randomUUID();
    open = DriverEndpoint.listening(context, name, stillThere -> {});
    job =
        JobLabel.with(
            spark,
            "lightnet waits for executors",
            () -> spark.parallelize(List.of(), slots).foreachPartitionAsync(nothing -> hold(name)));
  }

  /** Lets a cancelled job group, or an {@link ExecutorWatch}, end the wait. */
  void throwIfCancelled() {
    if (job.isDone()) {
      throw new CancellationException("the run was cancelled while it waited for executors");
    }
  }

  /** The tasks end by themselves, so that Spark logs no killed ones. */
  @Override
  public void close() {
    open.close();
  }

  private static void hold(String endpoint) throws InterruptedException {
    DriverClient driver = new DriverClient(endpoint);
    while (!TaskContext.get().isInterrupted() && driver.tell(new byte[0])) {
      Thread.sleep(POLL_MILLIS);
    }
  }
}
