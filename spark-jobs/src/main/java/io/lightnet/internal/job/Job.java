package io.lightnet.internal.job;

import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Engines;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.ResultPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.input.GraphLoader;
import io.lightnet.internal.input.InputOptions;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.VertexLookUp;
import io.lightnet.internal.output.Draft;
import io.lightnet.internal.output.OutputFormat;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Measured;
import io.lightnet.internal.report.Page;
import io.lightnet.internal.report.PageData;
import io.lightnet.internal.report.RunReport;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A graph loaded on Spark, on which any number of runs can be made: {@link #plan}, {@link #run},
 * {@link #write}. The command line and the Java API are both thin layers over this class.
 */
public final class Job implements AutoCloseable {
  private final JavaSparkContext spark;
  private final EngineSettings settings;
  private final Consumer<String> notices;
  private final LoadedGraph loaded;
  private final InputFacts input;

  /** Loads and summarizes a graph. The loader is given the partitions for a number of edges. */
  public Job(
      JavaSparkContext spark,
      EngineSettings settings,
      Consumer<String> notices,
      Function<LongToIntFunction, LoadedGraph> loader) {
    Stopwatch loading = new Stopwatch();
    this.spark = spark;
    this.settings = settings;
    this.notices = notices;
    this.loaded = loader.apply(edges -> Engines.partitionsFor(spark, settings, edges, notices));
    loaded.notes().forEach(notices);
    this.input = new InputFacts(GraphSummary.of(loaded), loaded.fingerprint(), loading.seconds());
  }

  /** Loads and summarizes a graph from files. */
  public static Job load(
      JavaSparkContext spark,
      InputOptions options,
      EngineSettings settings,
      Consumer<String> notices) {
    return new Job(spark, settings, notices, parts -> GraphLoader.load(spark, options, parts));
  }

  /** The graph and its names. */
  public LoadedGraph loaded() {
    return loaded;
  }

  /** What reports say about the graph. */
  public InputFacts input() {
    return input;
  }

  /** Looks up the vertices that a request names. */
  public Plan plan(Request request) {
    return request.resolve(new VertexLookUp(loaded.names(), spark.hadoopConfiguration()));
  }

  /** Builds and verifies. The result is persisted, and the caller frees it. */
  public Run<JavaRDD<ResultPart>> run(Plan plan, long seed, VerifyMode mode, Progress progress) {
    return Run.at(backend(progress), plan, seed, mode);
  }

  /** Verifies a subgraph that is partitioned like the graph. */
  public Measured verify(DistributedGraph subgraph, Verification verification) {
    SparkBackend backend = backend(Progress.SILENT);
    JavaRDD<ResultPart> result = subgraph.parts().map(part -> new ResultPart(part, Rows.NONE));
    return Measured.of(backend.verify(verification, result), backend::nameOf);
  }

  /** Writes a result folder, and returns the report as it was written. */
  public RunReport write(Run<JavaRDD<ResultPart>> run, ResultFolder folder, OutputFormat format)
      throws IOException {
    Stopwatch writing = new Stopwatch();
    try (Draft draft = folder.draft()) {
      format.write(draft, run.result(), loaded.names());
      RunReport report = run.report().withWriteSeconds(writing.seconds());
      draft.write(ResultFolder.REPORT, Json.print(report.toJson()));
      draft.write(Page.FILE, PageData.page(report, loaded, run.result()));
      draft.commit();
      return report;
    }
  }

  /** Frees the graph. */
  @Override
  public void close() {
    loaded.unpersist();
  }

  private SparkBackend backend(Progress progress) {
    return new SparkBackend(spark, settings, loaded, input, progress, notices);
  }
}
