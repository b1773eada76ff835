package io.lightnet;

import io.lightnet.internal.api.EdgeSource;
import io.lightnet.internal.api.FrameSource;
import io.lightnet.internal.api.PathSource;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.api.SessionJobs;
import io.lightnet.internal.api.SessionRun;
import io.lightnet.internal.catalogue.Entry;
import io.lightnet.internal.construction.CommonOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.graphx.Graph;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Runs a construction on the caller's Spark session, whose settings it leaves alone. An instance is
 * immutable and can be run on many graphs.
 *
 * <pre>{@code
 * try (Result spanner = Lightnet.construction("light-spanner").option("k", 3).run(roads)) {
 *   spanner.edges().write().parquet("hdfs:///thin-roads");
 *   System.out.println(spanner.report().json());
 * }
 * }</pre>
 *
 * <p>A run throws {@link BadInputException} for wrong options or edges, {@link GuaranteeViolation}
 * if verification fails, and {@link io.lightnet.congest.ModelViolation} if a protocol breaks a rule
 * of the model.
 */
public final class Lightnet {
  private final String name;
  private final @Nullable Algorithm algorithm;
  private final Map<String, String> options;
  private final @Nullable Dataset<Row> keep;

  private Lightnet(
      String name,
      @Nullable Algorithm algorithm,
      Map<String, String> options,
      @Nullable Dataset<Row> keep) {
    this.keep = keep;
    this.name = name;
    this.algorithm = algorithm;
    this.options = options;
  }

  /**
   * One of the constructions that {@code lightnet list} shows, or the name of a class that
   * implements {@link Algorithm}. The option {@code jars} names jars that are not on the class
   * path.
   */
  public static Lightnet construction(String name) {
    return new Lightnet(name, null, Map.of(), null);
  }

  /**
   * An algorithm of your own, under a name for its report. Its result is verified if it is a {@link
   * io.lightnet.algorithm.Construction} that promises something, or if you claim a stretch for it
   * with the option {@code stretch}.
   */
  public static Lightnet algorithm(String name, Algorithm algorithm) {
    return new Lightnet(name, algorithm, Map.of(), null);
  }

  /**
   * Reads a graph as the command line reads {@code --input}, and returns each edge once, as {@code
   * src}, {@code dst} and {@code weight}. The options are those that say how to read, without
   * dashes.
   */
  public static Dataset<Row> read(SparkSession spark, String path, Map<String, String> options) {
    RunOptions parsed = RunOptions.parse(options);
    SessionJobs jobs = new SessionJobs(spark);
    return jobs.guard(
        () ->
            jobs.read(PathSource.of(path, parsed, jobs.spark().hadoopConfiguration()), parsed)
                .frame());
  }

  /**
   * A copy with one more option, named as on the command line without the dashes: the
   * construction's own, such as {@code k}, or one that all have, such as {@code seed}, {@code
   * verify}, {@code partitions}, {@code unweighted} or {@code check-model}. For a DataFrame, {@code
   * source}, {@code target} and {@code weight} name its columns.
   */
  public Lightnet option(String option, Object value) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(option, value.toString());
    return new Lightnet(
        name, algorithm, more, option.equals(CommonOptions.KEEP.name()) ? null : keep);
  }

  /**
   * A copy that starts from some edges, such as yesterday's result. They stay, and {@code
   * light-spanner} or {@code greedy} adds what the stretch needs. Only their ends count, in the
   * graph's columns or in {@code src} and {@code dst}. The option {@code keep} takes a path
   * instead.
   */
  public Lightnet keep(Dataset<Row> edges) {
    return new Lightnet(
        name, algorithm, option(CommonOptions.KEEP.name(), "a DataFrame").options, edges);
  }

  /**
   * Runs on edges with the columns {@code src}, {@code dst} and, unless all are 1, {@code weight};
   * or on points with the columns {@code x} and {@code y} or {@code longitude} and {@code
   * latitude}. The DataFrame is evaluated once, and kept on disk until the result is closed.
   */
  public Result run(Dataset<Row> edges) {
    return runOn(edges.sparkSession(), (parsed, hadoop) -> FrameSource.of(edges, null, parsed));
  }

  /** Runs on edges, and on vertices with the column {@code id}, which may add isolated ones. */
  public Result run(Dataset<Row> vertices, Dataset<Row> edges) {
    return runOn(edges.sparkSession(), (parsed, hadoop) -> FrameSource.of(edges, vertices, parsed));
  }

  /**
   * Runs on a file, a folder or a glob, which is read as the command line reads {@code --input}.
   * The options that say how, such as {@code format} and {@code columns}, apply here too.
   */
  public Result runOnFile(SparkSession spark, String path) {
    return runOn(spark, (parsed, hadoop) -> PathSource.of(path, parsed, hadoop));
  }

  /** Runs on a GraphX graph whose edge attributes are numbers: the weights. */
  public Result runOnGraphX(SparkSession spark, Graph<?, ?> graph) {
    return runOn(spark, (parsed, hadoop) -> GraphxSource.of(graph, parsed));
  }

  private Result runOn(
      SparkSession spark, BiFunction<RunOptions, Configuration, EdgeSource> reader) {
    SessionJobs jobs = new SessionJobs(spark);
    Configuration hadoop = jobs.spark().hadoopConfiguration();
    SessionRun run;
    if (algorithm == null) {
      Entry entry = RunOptions.entry(name, options, hadoop);
      run = SessionRun.of(entry, RunOptions.parse(options, entry));
    } else {
      run = SessionRun.of(name, algorithm, RunOptions.parse(options));
    }
    EdgeSource source = reader.apply(run.options(), hadoop);
    EdgeSource required = keep == null ? null : FrameSource.toKeep(keep, run.options(), source);
    return new Result(jobs, jobs.guard(() -> run.on(jobs, source, required)));
  }
}
