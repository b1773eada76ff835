package io.lightnet.cluster;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Kills an executor or the driver of each of many runs, at a seeded moment anywhere between the
 * first task and the end: in loading, the construction, verifying or writing. Every second run is
 * under dynamic allocation.
 */
record Kills(TestBed bed, Random random) {
  private static final TestBed.Workload SMALL =
      new TestBed.Workload(
          "geometric --vertices 1500 --degree 12 --seed 4", "light-spanner --variant paper");

  void run(int count) throws Exception {
    Map<String, Integer> tally = new TreeMap<>();
    long span = undisturbedMillis();
    for (int kill = 0; kill < count; kill++) {
      boolean driver = random.nextInt(3) == 0;
      int worker = random.nextInt(2);
      long delay = (long) (random.nextDouble() * span);
      String moment;
      // A kill that comes too late does not count.
      while ((moment = strike(job(kill % 2 == 1), driver, worker, delay)) == null) {
        delay = delay * 3 / 4;
      }
      tally.merge((driver ? "driver " : "executor ") + moment, 1, Integer::sum);
    }
    System.out.println("  " + count + " kills, each with the local run's result: " + tally);
  }

  /** Returns when the kill came, or null if the run was over. */
  private String strike(ClusterJob job, boolean driver, int worker, long delay) throws Exception {
    Submission run = job.submit();
    awaitFirstTask(run);
    Thread.sleep(delay);
    List<Child> executors = run.executors();
    if (executors.isEmpty() || bed.hdfs.files().exists(job.output)) {
      job.expectResult(run);
      return null;
    }
    String moment =
        run.executorsThatSaid("the exchange listens") == 0
            ? "before the construction"
            : run.executorsThatSaid("the exchange is closed") == 0 ? "within it" : "after it";
    if (driver) {
      run.client().kill();
      job.run("--overwrite");
    } else {
      executors.get(worker % executors.size()).kill();
      job.expectResult(run);
    }
    return moment;
  }

  private long undisturbedMillis() throws Exception {
    ClusterJob job = job(false);
    Submission run = job.submit();
    awaitFirstTask(run);
    long start = System.nanoTime();
    run.expectExit(0);
    long millis = (System.nanoTime() - start) / 1_000_000;
    job.expectResult(run);
    return millis;
  }

  private ClusterJob job(boolean dynamic) throws Exception {
    ClusterJob job = bed.job(SMALL).withCheckpoints();
    return dynamic ? job.withDynamicAllocation().conf("spark.executor.instances", 2) : job;
  }

  private static void awaitFirstTask(Submission run) throws Exception {
    run.awaitWhileRunning("the first task", () -> run.executorsThatSaid("Got assigned task") > 0);
  }
}
