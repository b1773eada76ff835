package io.lightnet.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Times the light spanner in one JVM, on two executors, and on two executors with checkpoints. */
record Benchmark(TestBed bed, int vertices) {
  private static final int DEFAULT_INTERVAL_SECONDS = 300;

  private static final int RUNS = 3;

  private record Timed(Submission run, Result result, double seconds) {}

  void run() throws Exception {
    TestBed.Workload workload =
        new TestBed.Workload("geometric --vertices " + vertices + " --degree 16", "light-spanner");
    bed.shuffleNames(workload, vertices);
    List<Timed> locals = new ArrayList<>();
    List<Timed> spreads = new ArrayList<>();
    List<Timed> saves = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      locals.add(
          time("local[2]", job(workload).onMaster("local[2]").conf("spark.driver.memory", "8g")));
      spreads.add(time("two executors", job(workload)));
      ClusterJob saving = job(workload);
      saves.add(
          time(
              "checkpoints, default interval",
              saving.option("checkpoint-dir", saving.checkpoints)));
    }
    Timed local = median(locals);
    Timed spread = median(spreads);
    Timed saved = median(saves);
    print("medians: %.1f, %.1f and %.1f s", local.seconds, spread.seconds, saved.seconds);

    // A run shorter than the default interval saves nothing, so a fourth one has to.
    double interval = spread.result.report().at("/seconds/construct").asDouble() / 8;
    Timed often =
        time(
            "frequent checkpoints",
            job(workload).withCheckpoints().option("checkpoint-interval", interval));
    List.of(spread, saved, often).forEach(timed -> timed.result.expectSameAs(local.result));

    double slowest = slowestCheckpoint(often.run);
    double slowdown = spread.seconds / local.seconds;
    double overhead = saved.seconds / spread.seconds - 1;
    double share = slowest / DEFAULT_INTERVAL_SECONDS;
    print("two executors / local[2]: %.2f (at most 1.3)", slowdown);
    print("checkpoints at the default interval add %.1f%% (at most 10%%)", 100 * overhead);
    print(
        "the slowest checkpoint took %.2f s, %.2f%% of the default interval", slowest, 100 * share);
    Expect.that(slowdown <= 1.3 && overhead <= 0.1 && share <= 0.1, "a target was missed");
  }

  private static Timed median(List<Timed> runs) {
    return runs.stream().sorted(Comparator.comparingDouble(Timed::seconds)).toList().get(RUNS / 2);
  }

  private ClusterJob job(TestBed.Workload workload) throws Exception {
    return bed.job(workload)
        .conf("spark.executor.memory", "4g")
        .conf("spark.driver.memory", "1g")
        // The test bed starts its clients with only the quick compiler.
        .conf("spark.driver.defaultJavaOptions", "-XX:+UseParallelGC -XX:TieredStopAtLevel=4")
        .conf("spark.executor.defaultJavaOptions", "-XX:+UseParallelGC");
  }

  private Timed time(String label, ClusterJob job) throws Exception {
    bed.cluster.awaitIdle();
    long start = System.nanoTime();
    Submission run = job.submitNow().awaitEnd().expectExit(0);
    double seconds = (System.nanoTime() - start) / 1e9;
    Result result = Result.read(job.output);
    print(
        "%s: %.1f s in all, %s, %d active rounds",
        label,
        seconds,
        result.report().get("seconds"),
        result.report().at("/congest/activeRounds").asLong());
    return new Timed(run, result, seconds);
  }

  /** The longest time that an executor's log shows between starting and finishing a file. */
  private static double slowestCheckpoint(Submission run) throws Exception {
    long slowest = 0;
    for (Path log : run.executorLogs()) {
      List<LocalTime> times =
          Child.read(log)
              .lines()
              .filter(line -> line.contains("CheckpointFiles: wr"))
              .map(line -> LocalTime.parse(line.substring(0, line.indexOf(' '))))
              .toList();
      for (int i = 1; i < times.size(); i += 2) {
        slowest = Math.max(slowest, Duration.between(times.get(i - 1), times.get(i)).toMillis());
      }
    }
    Expect.that(slowest > 0, "no checkpoint was written");
    return slowest / 1e3;
  }

  private static void print(String format, Object... values) {
    System.out.println("  " + String.format(Locale.ROOT, format, values));
  }
}
