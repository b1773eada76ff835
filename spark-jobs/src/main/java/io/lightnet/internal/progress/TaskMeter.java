package io.lightnet.internal.progress;

import io.lightnet.internal.engine.Progress;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * Adds up how much of a Spark job its tasks have done while they run, which Spark's own metrics
 * tell only every ten seconds.
 *
 * @param endpoint the name of the {@link DriverEndpoint}, or null if nobody listens
 */
public record TaskMeter(@Nullable String endpoint) implements Serializable {
  private static final long PERIOD_NANOS = 250_000_000;

  /** Runs a job of so many tasks, and shows the mean of their shares as that of a step. */
  @SuppressWarnings("try") // The endpoint only has to be open.
  public static <T> T during(
      SparkContext spark, Progress progress, String step, int tasks, Function<TaskMeter, T> job) {
    if (Progress.SILENT.equals(progress)) {
      return job.apply(new TaskMeter(null));
    }
    progress.working(step, Double.NaN);
    String name = "lightnet-" + UUID.randomUUID();
    double[] shares = new double[tasks];
    try (DriverEndpoint open =
        DriverEndpoint.listening(
            spark,
            name,
            bytes -> {
              ByteBuffer report = ByteBuffer.wrap(bytes);
              shares[report.getInt()] = report.getDouble();
              progress.working(step, Arrays.stream(shares).sum() / tasks);
            })) {
      return job.apply(new TaskMeter(name));
    }
  }

  /**
   * Takes the running task's share done, as often as it likes. A share of 1 always gets through.
   */
  public DoubleConsumer forTask() {
    if (endpoint == null) {
      return share -> {};
    }
    DriverClient driver = new DriverClient(endpoint);
    int task = TaskContext.getPartitionId();
    long[] told = {System.nanoTime()};
    return share -> {
      if (share >= 1 || System.nanoTime() - told[0] > PERIOD_NANOS) {
        ByteBuffer report = ByteBuffer.allocate(Integer.BYTES + Double.BYTES);
        driver.tell(report.putInt(task).putDouble(Math.min(1, share)).array());
        told[0] = System.nanoTime();
      }
    };
  }
}
