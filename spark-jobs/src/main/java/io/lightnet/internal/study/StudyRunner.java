package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.barrier.Cluster;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.job.Job;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.Request;
import io.lightnet.internal.report.GraphSummary;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Makes a study's runs, graph by graph. A small run is one Spark task in a job of its own, so that
 * many go side by side and none can take another down. A large one has the cluster to itself, as
 * under {@code build}.
 */
public final class StudyRunner {
  /** The most that a small run is estimated to need; several share an executor's heap. */
  public static final long SMALL_BYTES = 256L << 20;

  /** The most vertices and edges, together, of a graph that is sent whole to every executor. */
  private static final long SMALL_GRAPH = 600_000;

  private static final int MOST_LANES = 512;

  private final JavaSparkContext spark;
  private final Study study;
  private final StudyFolder folder;
  private final StudyCheckpoints checkpoints;
  private final ClusterRuns cluster;
  private final long smallBytes;
  private final Listener listener;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final Set<Case> reference = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Case, CompletableFuture<Trial>> trials = new IdentityHashMap<>();

  /** Hears how a study goes, on any thread. */
  public interface Listener {
    /** A run of the table has ended, or was found finished. */
    void ended(Trial trial);

    /** Something that the user should know. */
    void notice(String message);

    /** Hears the rounds of a large run. */
    Progress progress();
  }

  /** The study's runs in the table's order, and the reference runs for its plots. */
  public record Trials(List<Trial> cases, List<Trial> reference) {}

  /** Prepares a study in which a run counts as small up to so many bytes. */
  public StudyRunner(
      JavaSparkContext spark,
      Study study,
      StudyFolder folder,
      long smallBytes,
      Duration checkpointInterval,
      Listener listener) {
    this.spark = spark;
    this.study = study;
    this.folder = folder;
    this.checkpoints =
        new StudyCheckpoints(folder, spark.hadoopConfiguration(), checkpointInterval);
    this.cluster = new ClusterRuns(spark, folder, checkpoints, study.verify(), listener);
    this.smallBytes = smallBytes;
    this.listener = listener;
    this.hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    reference.addAll(study.reference());
  }

  /** Makes every run that the folder does not hold yet. */
  public Trials run() throws IOException {
    Map<GraphSource, List<Case>> byGraph =
        Stream.concat(study.cases().stream(), study.reference().stream())
            .collect(Collectors.groupingBy(Case::graph, LinkedHashMap::new, Collectors.toList()));
    // With two jobs for each slot some always wait, which makes dynamic allocation add executors.
    Cluster site = new Cluster(spark.sc());
    try (JobPool pool = new JobPool(() -> Math.min(MOST_LANES, 2 * Math.max(1, site.slots())))) {
      byGraph.forEach((graph, cases) -> runOn(graph, cases, pool));
      Trials all = new Trials(await(study.cases()), await(study.reference()));
      if (trials.values().stream().noneMatch(trial -> trial.join().is(RunOutcome.Status.FAILED))) {
        checkpoints.clear();
      }
      return all;
    }
  }

  private void runOn(GraphSource graph, List<Case> cases, JobPool pool) {
    try (Job job = load(graph)) {
      Visit visit = new Visit(job, pool);
      cases.forEach(run -> trials.put(run, visit.start(run)));
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      for (Case run : cases) {
        trials.computeIfAbsent(run, r -> now(failed(r, RunOutcome.of(failure), Json.object())));
      }
    }
  }

  private Job load(GraphSource graph) throws IOException {
    folder.dropDrafts(graph);
    if (graph.origin() instanceof GraphSource.Generated generated) {
      long edges = (long) generated.size().edges();
      MemoryNeed.OF_LOADING.requireRoomHere(
          spark, new GraphSize(generated.vertices(), edges, edges));
    }
    String path =
        graph.origin() instanceof GraphSource.Generated generated
            ? folder.generate(graph, generated)
            : ((GraphSource.Stored) graph.origin()).path();
    return Job.load(
        spark,
        graph.options(path),
        checkpoints.settingsToLoad(graph),
        MemoryNeed.OF_LOADING,
        listener::notice,
        listener.progress());
  }

  private List<Trial> await(List<Case> cases) {
    return cases.stream().map(run -> Objects.requireNonNull(trials.get(run)).join()).toList();
  }

  private static CompletableFuture<Trial> now(Trial trial) {
    return CompletableFuture.completedFuture(trial);
  }

  /** A run that ends because Spark is gone has not failed: the study was interrupted. */
  private Trial failed(Case run, RunOutcome verdict, JsonNode known) {
    if (spark.sc().isStopped()) {
      throw new CancellationException("Spark has stopped; the same command resumes the study");
    }
    return announce(new Trial(run, verdict, known, null, false));
  }

  private Trial announce(Trial trial) {
    if (!reference.contains(trial.run())) {
      listener.ended(trial);
    } else if (!trial.is(RunOutcome.Status.OK)) {
      listener.notice("the plots lack " + trial.describe());
    }
    return trial;
  }

  /** The runs on one loaded graph. */
  private final class Visit {
    private final Job job;
    private final InputFacts input;
    private final JobPool pool;
    private @Nullable Broadcast<SmallGraph> shared;

    Visit(Job job, JobPool pool) {
      this.job = job;
      this.input = job.input();
      this.pool = pool;
    }

    CompletableFuture<Trial> start(Case run) {
      try {
        if (run.subject() instanceof Subject.Given given) {
          // The file may have changed, so it is always read again.
          String place = StudyFolder.placeOf(run, false, "", study.verify());
          return alone(run, place, () -> cluster.check(job, run, given, place));
        }
        Request request = ((Subject.Made) run.subject()).request();
        try (Job own = job.viewFor(request, run.seed(), null)) {
          return start(run, request, own);
        }
      } catch (IOException | RuntimeException failure) {
        return now(failedHere(run, RunOutcome.of(failure)));
      }
    }

    /** Starts a construction on the graph as it asks for that. */
    private CompletableFuture<Trial> start(Case run, Request request, Job own) throws IOException {
      Plan plan = own.plan(request);
      String place = StudyFolder.placeOf(run, reference.contains(run), plan.key(), study.verify());
      JsonNode report = finished(run, place);
      if (report != null) {
        return now(announce(new Trial(run, RunOutcome.OK, report, place, true)));
      }
      // The graph that small runs share has no edge marked.
      if (!isSmall(plan) || request.keep() != null) {
        return run.timing().mostMessages() < Long.MAX_VALUE
            ? now(
                failedHere(
                    run,
                    new RunOutcome(
                        RunOutcome.Status.TIMEOUT,
                        "the graph is too large; make it a run of the study")))
            : alone(run, place, () -> cluster.build(own, run, plan, place));
      }
      Callable<RunOutcome> task =
          inOneTask(
              new SmallGraph.Task(
                  plan,
                  run.seed(),
                  request.shufflesIds(),
                  study.verify(),
                  run.timing(),
                  folder.location(),
                  place));
      return run.timing().repetitions() > 1
          ? alone(run, place, task)
          : pool.start(() -> attempt(run, place, task));
    }

    private CompletableFuture<Trial> alone(Case run, String place, Callable<RunOutcome> work) {
      trials.values().forEach(CompletableFuture::join);
      return now(attempt(run, place, work));
    }

    private @Nullable JsonNode finished(Case run, String place) throws IOException {
      return folder.finished(
          place,
          input,
          run.subject() instanceof Subject.Made made ? made.request().entry().code() : null);
    }

    private boolean isSmall(Plan plan) {
      GraphSummary graph = input.summary();
      double bytes = new MemoryNeed(plan.name(), plan.construction()).bytesFor(graph);
      return graph.vertices() + graph.edges() <= SMALL_GRAPH && bytes <= smallBytes;
    }

    private Callable<RunOutcome> inOneTask(SmallGraph.Task run) {
      if (shared == null) {
        shared = spark.broadcast(SmallGraph.of(job));
      }
      // The task's closure must hold only these, and not this object.
      Broadcast<SmallGraph> graph = shared;
      Broadcast<SerializableConfiguration> conf = hadoop;
      JavaRDD<RunOutcome> task =
          spark
              .parallelize(List.of(0), 1)
              .map(only -> graph.value().run(run, conf.value().value()));
      return () -> task.collect().get(0);
    }

    /** The row of a new run comes from its folder too, so a resumed study has the same table. */
    private Trial attempt(Case run, String place, Callable<RunOutcome> work) {
      try {
        RunOutcome verdict = work.call();
        if (verdict.status() != RunOutcome.Status.OK) {
          return failedHere(run, verdict);
        }
        JsonNode report = finished(run, place);
        if (report == null) {
          throw new IOException(
              "the driver cannot see what the task wrote; put --output on a shared file system");
        }
        return announce(new Trial(run, verdict, report, place, false));
      } catch (Exception | OutOfMemoryError failure) {
        return failedHere(run, RunOutcome.of(failure));
      }
    }

    private Trial failedHere(Case run, RunOutcome verdict) {
      return failed(run, verdict, Json.object().set("graph", input.summary().toJson()));
    }
  }
}
