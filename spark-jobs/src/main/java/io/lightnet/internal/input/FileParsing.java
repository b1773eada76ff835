package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.format.ReadPlan;
import io.lightnet.internal.input.format.Split;
import io.lightnet.internal.progress.TaskMeter;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Runs a {@link ReadPlan} on Spark, one task for each split. */
final class FileParsing {
  private FileParsing() {}

  static ParsedInput parse(JavaSparkContext spark, InputOptions options, LoadControl control) {
    return parse(
        spark,
        ReadPlan.of(options, spark.hadoopConfiguration(), spark.defaultParallelism()),
        control);
  }

  static ParsedInput parse(JavaSparkContext spark, ReadPlan first, LoadControl control) {
    // A cluster's heap is not known before its executors have come.
    String lack = spark.isLocal() ? control.lackOfRoom(first.declaredSize(), 1) : null;
    if (lack != null) {
      throw new BadInputException(lack);
    }
    Broadcast<SerializableConfiguration> hadoop =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    ReadPlan plan = first;
    while (true) {
      List<Split> splits = plan.splits();
      List<String> notes = plan.notes();
      JavaRDD<Split> tasks = spark.parallelize(splits, splits.size());
      ParsedInput input =
          TaskMeter.during(
              spark.sc(),
              control.progress(),
              "loading: the file",
              splits.size(),
              meter ->
                  ParsedInput.compute(
                      tasks.map(split -> split.read(hadoop.value().value(), meter.forTask())),
                      notes));
      boolean accepted = false;
      try {
        ReadPlan next = plan.review(input.summaries()).orElse(null);
        if (next == null) {
          accepted = true;
          return input;
        }
        plan = next;
      } finally {
        if (!accepted) {
          input.close();
        }
      }
    }
  }
}
