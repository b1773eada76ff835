package io.lightnet.internal.input;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.barrier.Cluster;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.options.Preparation;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.progress.TaskMeter;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Runs a {@link ReadPlan} on Spark, one task for each split. */
final class FileParsing {
  private FileParsing() {}

  private static InputAccount account(ReadPlan plan, Preparation preparation) {
    return new InputAccount(
        plan.description(),
        null,
        plan.fileCount(),
        preparation,
        List.of(),
        List.copyOf(plan.notes()));
  }

  static ParsedInput parse(JavaSparkContext spark, InputOptions options, LoadControl control) {
    Configuration hadoop = spark.hadoopConfiguration();
    ReadPlan plan = ReadPlan.of(options, hadoop, new Cluster(spark.sc()).expectedParallelism());
    ParsedInput input = parse(spark, plan, options.preparation(), control);
    InputAccount account = input.planned().withPath(InputFile.location(options.path(), hadoop));
    return new ParsedInput(
        input.splits(), input.summaries(), account, input.origins(), input.edgeSplits());
  }

  static ParsedInput parse(
      JavaSparkContext spark, ReadPlan first, Preparation preparation, LoadControl control) {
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
      boolean undirected = plan.undirected();
      JavaRDD<Split> tasks = spark.parallelize(splits, splits.size());
      ParsedInput input =
          TaskMeter.during(
              spark.sc(),
              control.progress(),
              "loading: the file",
              splits.size(),
              meter ->
                  ParsedInput.compute(
                      tasks
                          .map(
                              split ->
                                  split.read(
                                      hadoop.value().value(),
                                      preparation.invertWeights(),
                                      meter.forTask()))
                          .map(split -> undirected ? split.withoutDirections() : split),
                      account(first, preparation)));
      boolean accepted = false;
      try {
        ReadPlan next = plan.review(input.summaries()).orElse(null);
        if (next == null) {
          accepted = true;
          return new ParsedInput(
              input.splits(),
              input.summaries(),
              account(plan, preparation),
              splits,
              input.edgeSplits());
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
