package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.report.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A study whose file, folder and baseline are checked, and which needs only Spark to run. */
public record StudyJob(Study study, StudyFolder folder, @Nullable Baseline baseline) {
  /** The study's runs, and how they compare with any baseline. */
  public record Outcome(List<Trial> trials, Baseline.@Nullable Comparison comparison) {}

  /** Reads the file and the baseline, and claims the folder. */
  public static StudyJob of(
      String file, String output, @Nullable String baseline, Configuration hadoop) {
    Study study = StudyFile.read(file, hadoop);
    Baseline earlier = baseline == null ? null : Baseline.read(baseline, study, hadoop);
    return new StudyJob(study, StudyFolder.claim(output, hadoop), earlier);
  }

  /** Makes the runs, and writes the tables and the page. */
  public Outcome run(
      JavaSparkContext spark, Duration checkpointInterval, StudyRunner.Listener listener)
      throws IOException {
    StudyRunner.Trials trials =
        new StudyRunner(spark, study, folder, StudyRunner.SMALL_BYTES, checkpointInterval, listener)
            .run();
    Baseline.Comparison comparison = baseline == null ? null : baseline.compare(trials.cases());
    StudyWriter.write(folder, study, trials, comparison);
    return new Outcome(trials.cases(), comparison);
  }

  /** The table of results as {@code columns}, each with its name and type, and {@code rows}. */
  public static ObjectNode toJson(List<Trial> trials) {
    Table table = Results.table(trials);
    ObjectNode json = Json.object();
    ObjectNode columns = json.putObject("columns");
    table.columns().forEach(column -> columns.put(column.name(), column.type().name()));
    json.putArray("rows").addAll(table.rows());
    return json;
  }
}
