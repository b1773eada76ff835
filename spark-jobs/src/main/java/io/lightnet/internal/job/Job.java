package io.lightnet.internal.job;

import io.lightnet.internal.Stopwatch;
import io.lightnet.internal.code.JarLoader;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.engine.EngineKind;
import io.lightnet.internal.engine.EngineSettings;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.InStep;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.input.GraphInput;
import io.lightnet.internal.input.GraphLoader;
import io.lightnet.internal.input.LoadControl;
import io.lightnet.internal.input.LoadedGraph;
import io.lightnet.internal.input.RequiredEdges;
import io.lightnet.internal.input.VertexLookUp;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.output.Draft;
import io.lightnet.internal.output.OutputFormat;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.report.Page;
import io.lightnet.internal.report.RunReport;
import io.lightnet.internal.rows.FileRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * A graph loaded on Spark, on which any number of runs can be made: {@link #plan}, {@link #run},
 * {@link #write}. The command line and the Java API are both thin layers over this class.
 */
public final class Job implements AutoCloseable {
  private final JavaSparkContext spark;
  private final EngineSettings settings;
  private final Consumer<String> notices;
  private final Progress progress;
  private final LoadedGraph loaded;
  private final InputFacts input;

  /** How the graph's files were read; null if it has none. */
  private final @Nullable InputOptions reading;

  /** The graphs that go when this job is closed. */
  private final List<LoadedGraph> owned = new ArrayList<>();

  /** Loads and summarizes a graph, and refuses it as soon as it is known to exceed the heap. */
  public Job(
      JavaSparkContext spark,
      GraphInput source,
      EngineSettings settings,
      MemoryNeed need,
      Consumer<String> notices,
      Progress progress) {
    Stopwatch loading = new Stopwatch();
    this.spark = spark;
    this.settings = settings;
    this.notices = notices;
    this.progress = progress;
    Control control = new Control(spark, settings, need, notices, progress);
    this.loaded = GraphLoader.load(spark, source, control);
    loaded.account().notes().forEach(notices);

    this.input =
        new InputFacts(
            GraphSummary.of(loaded, control.steps(spark)),
            loaded.account(),
            loaded.fingerprint(),
            loading.seconds());
    this.reading = source.options();
    owned.add(loaded);
  }

  private Job(Job like, LoadedGraph loaded, InputFacts input, Progress progress) {
    this.spark = like.spark;
    this.settings = like.settings;
    this.notices = like.notices;
    this.progress = progress;
    this.loaded = loaded;
    this.input = input;
    this.reading = like.reading;
  }

  /** Loads and summarizes a graph from files. */
  public static Job load(
      JavaSparkContext spark,
      InputOptions options,
      EngineSettings settings,
      MemoryNeed need,
      Consumer<String> notices,
      Progress progress) {
    return new Job(spark, GraphInput.files(options), settings, need, notices, progress);
  }

  /**
   * The job in which a request is to run: under shuffled ids and with the edges of {@code --keep}
   * marked, if it asks for those. It is closed before this one.
   *
   * @param keep those edges, unless they lie at the path that the request names
   */
  public Job viewFor(Request request, long seed, @Nullable GraphInput keep) {
    List<LoadedGraph> made = new ArrayList<>();
    LoadedGraph graph = loaded;
    InputFacts facts = input;
    if (request.shufflesIds()) {
      graph = graph.shuffled(seed);
      made.add(graph);
    }
    String path = request.keep();
    if (path != null) {
      try {
        RequiredEdges.Marked marked =
            RequiredEdges.mark(spark, keep != null ? keep : filesToKeep(path), graph, forLoading());
        graph = marked.graph();
        made.add(graph);
        facts = input.with(marked);
        Stream.ofNullable(marked.warning()).forEach(notices);
      } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
        made.forEach(LoadedGraph::unpersist);
        throw failure;
      }
    }
    Job view = new Job(this, graph, facts, progress);
    view.owned.addAll(made);
    return view;
  }

  /** Gives this job up for its {@link #viewFor}, also if that fails. */
  public Job forRun(Request request, long seed, @Nullable GraphInput keep) {
    try {
      Job view = viewFor(request, seed, keep);
      owned.addAll(view.owned);
      view.owned.add(loaded);
      if (request.shufflesIds()) {
        progress.working("shuffling the ids", Double.NaN);
        view.loaded.graph().parts().count();
        loaded.graph().parts().unpersist(false);
      }
      return view;
    } catch (Exception failure) {
      close();
      throw failure;
    }
  }

  private GraphInput filesToKeep(String path) {
    Configuration hadoop = spark.hadoopConfiguration();
    return GraphInput.files(
        RequiredEdges.reading(
            path, ResultFolder.holdsResult(path, hadoop) ? null : reading, hadoop));
  }

  private LoadControl forLoading() {
    return new Control(spark, settings, MemoryNeed.OF_LOADING, notices, progress);
  }

  /** This job for another listener. It needs no closing. */
  public Job heardBy(Progress listener) {
    return new Job(this, loaded, input, listener);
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
    return plan(request, Map.of(), UnaryOperator.identity());
  }

  /** The same, with what a {@link VertexLookUp} takes to find a caller's own vertices. */
  public Plan plan(
      Request request, Map<String, List<String>> listed, UnaryOperator<List<String>> spelling) {
    if (request.entry().origin().getClassLoader() instanceof JarLoader jars) {
      jars.shipTo(spark.sc().applicationId(), bytes -> spark.broadcast(bytes)::value);
    }
    Plan plan =
        request.resolve(
            new VertexLookUp(loaded.names(), spark.hadoopConfiguration(), listed, spelling));
    return input.required() == null
        ? plan
        : plan.withKey(plan.key() + " " + input.required().hash());
  }

  /** Builds, verifies and measures. The result is persisted, and the caller frees it. */
  public Run<JavaRDD<ResultPart>> run(Plan plan, long seed, VerifyMode mode) {
    return run(plan, seed, mode, settings);
  }

  /** Like {@link #run(Plan, long, VerifyMode)}, with the checkpoints that other settings name. */
  public Run<JavaRDD<ResultPart>> run(Plan plan, long seed, VerifyMode mode, EngineSettings used) {
    return Run.at(backend(used), plan, seed, mode);
  }

  /** Reads a subgraph on this graph's ids. The result is persisted, and the caller frees it. */
  DistributedGraph loadSubgraph(GraphInput source) {
    return GraphLoader.loadSubgraph(
        spark, source, loaded, forLoading(), note -> notices.accept("in the subgraph: " + note));
  }

  /**
   * Writes a result folder, and returns the report as it was written.
   *
   * @param rows the input's rows, if those of the kept edges are wanted
   */
  public RunReport write(
      Run<JavaRDD<ResultPart>> run,
      ResultFolder folder,
      OutputFormat format,
      @Nullable FileRows rows,
      Page.Scripts scripts)
      throws IOException {
    Stopwatch writing = new Stopwatch();
    progress.working("writing", Double.NaN);
    try (Draft draft = folder.draft()) {
      format.write(draft, run.result(), loaded.names());
      if (rows != null) {
        rows.write(draft, loaded, run.result());
      }
      RunReport report = run.report().withWriteSeconds(writing.seconds());
      draft.write(ResultFolder.REPORT, Json.print(report.toJson()));
      draft.write(Page.FILE, PageData.page(report, loaded, run.result(), scripts));
      draft.commit();
      return report;
    }
  }

  /** The page of a run. */
  public String page(RunReport report, JavaRDD<ResultPart> result) throws IOException {
    return PageData.page(report, loaded, result, Page.INLINE);
  }

  /** Frees the graph. */
  @Override
  public void close() {
    owned.forEach(LoadedGraph::unpersist);
  }

  SparkBackend backend() {
    return backend(settings);
  }

  private SparkBackend backend(EngineSettings used) {
    return new SparkBackend(spark, used, loaded, input, progress, notices);
  }

  private record Control(
      JavaSparkContext spark,
      EngineSettings settings,
      MemoryNeed need,
      Consumer<String> notices,
      Progress progress)
      implements LoadControl {
    @Override
    public int partitionsFor(long entries) {
      return Engines.partitionsFor(spark, settings, entries, notices);
    }

    @Override
    public @Nullable String lackOfRoom(GraphSize size, int partitions) {
      return need.lackOfRoom(size, Engines.heapBytes(spark, partitions));
    }

    @Override
    public InStep steps(JavaSparkContext context) {
      Buildable construction = need.construction();
      boolean exchanges =
          construction != null
              && construction.hasRounds()
              && settings.engine() == EngineKind.BARRIER;
      return new InStep(context, exchanges, progress, notices);
    }
  }
}
