package io.lightnet.internal.input;

import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.input.block.GraphSize;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** What {@link GraphLoader} asks of the job that it loads for. */
@FunctionalInterface
public interface LoadControl {
  /** The partitions for so many edges as read, with loops and repeats. */
  int partitionsFor(long entries);

  /** Says why a graph of a size would not fit in so many partitions, or returns null if it may. */
  default @Nullable String lackOfRoom(GraphSize size, int partitions) {
    return null;
  }

  /** Hears how far loading is. */
  default Progress progress() {
    return Progress.SILENT;
  }

  /** What runs the steps that need all parts of the graph at once. */
  default InStep steps(JavaSparkContext spark) {
    return new InStep(spark, false, progress(), notice -> {});
  }
}
