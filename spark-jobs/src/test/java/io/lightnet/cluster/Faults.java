package io.lightnet.cluster;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;

/**
 * Processes that die or freeze at seeded moments. An executor is frozen first, and killed only if
 * its log shows that it stands where the check wants it.
 */
record Faults(TestBed bed, Random random) {
  private static final String RESUMING = "resuming from the checkpoint at round ";
  private static final String AGAIN = "the construction starts again";

  void killBeforeRendezvous() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    Submission run = job.submit();
    String after = random.nextInt(3) == 0 ? "Got assigned task" : "the exchange listens";
    strike(
            run,
            "the rendezvous",
            log -> log.contains(after) && !log.contains("the rendezvous is over"))
        .kill();
    job.expectResult(run);
  }

  void killMidRound() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    finishAfterKill(job, job.submit());
  }

  /** The short form's first job: a stranger, and then a kill between two checkpoints. */
  void strangerAndKill() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    Submission run = job.submit();
    Deployments.knock(run);
    finishAfterKill(job, run);
  }

  /**
   * Without a barrier stage, the driver starts the tasks again. The one that has only lost its peer
   * must not fail, or Spark would exclude its healthy executor.
   */
  void killUnderDynamicAllocation() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints().withDynamicAllocation();
    job.conf("spark.excludeOnFailure.enabled", true)
        .conf("spark.excludeOnFailure.stage.maxFailedTasksPerExecutor", 1);
    finishAfterKill(job, job.submit());
  }

  void killMidCheckpoint() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    Submission run = job.submit();
    int written = 1 + random.nextInt(4);
    strike(run, "a checkpoint", log -> written(log) >= written && isWriting(log)).kill();
    job.expectResult(run).expectSaid(RESUMING);
  }

  void killWithoutCheckpoints() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER);
    Submission run = job.submit();
    Child victim = run.executor(random.nextInt(2));
    run.executor(0).awaitLog("(the rendezvous is over)");
    run.executor(1).awaitLog("(the rendezvous is over)");
    run.client().awaitLog("(: round )");
    Thread.sleep(random.nextInt(500));
    victim.kill();
    job.expectResult(run).expectSaid(AGAIN);
  }

  void freeze() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    job.conf("spark.network.timeout", "15s").conf("spark.executor.heartbeatInterval", "2s");
    Submission run = job.conf("spark.network.timeoutInterval", "2s").submit();
    Child frozen = strikeMidRound(run);
    job.expectResult(run).expectSaid(RESUMING);
    frozen.kill();
  }

  /** The other worker has no room for a second executor, so the run must do with one. */
  void loseWorker() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints().conf("spark.executor.memory", "3g");
    Submission run = job.conf("spark.scheduler.maxRegisteredResourcesWaitingTime", "10s").submit();
    bed.cluster.workerOf(strikeMidRound(run).logFile()).kill();
    try {
      job.expectResult(run).expectSaid("share tasks").expectSaid(RESUMING);
    } finally {
      bed.cluster.startWorker();
      bed.cluster.awaitWorkers();
    }
  }

  void killDriver() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    abandon(job);
    Submission resumed = job.run();
    Expect.that(resumedRound(resumed) > 0, "the run began anew");
    Expect.that(!resumed.said().contains("damaged"), "the kill damaged a checkpoint");
  }

  /** The run resumes with its driver on a worker, which checks cluster mode on the way. */
  void truncateCheckpoint() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    List<List<Path>> whole = abandon(job);
    Expect.that(whole.size() >= 2, "fewer than two whole checkpoints are kept");
    Path cut = whole.get(whole.size() - 1).get(random.nextInt(2));
    bed.hdfs.cutInHalf(cut);
    Submission resumed = job.inClusterMode().run();
    resumed.expectSaid("skipping the damaged checkpoint " + cut);
    Expect.that(resumedRound(resumed) > 0, "the run began anew");
    Expect.that(resumed.driverLogs().size() == 1, "no worker ran the driver");
  }

  void otherInput() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER).withCheckpoints();
    abandon(job);
    List<Path> before = bed.hdfs.walk(job.checkpoints);
    job.option("input", bed.input(TestBed.TINY)).submit().expectExit(2).expectSaid("another input");
    Expect.that(bed.hdfs.walk(job.checkpoints).equals(before), "the checkpoints were touched");
  }

  private void finishAfterKill(ClusterJob job, Submission run) throws Exception {
    List<Child> both = List.of(run.executor(0), run.executor(1));
    Child victim = strikeMidRound(run);
    victim.kill();
    job.expectResult(run).expectSaid(AGAIN).expectSaid(RESUMING);
    Child survivor = both.get(1 - both.indexOf(victim));
    Expect.that(
        survivor.count("the exchange is closed") == survivor.count("the exchange listens"),
        "the surviving executor kept a port open");
  }

  /** Kills a job's driver mid-run, and returns the whole checkpoints that it left, oldest first. */
  private List<List<Path>> abandon(ClusterJob job) throws Exception {
    Submission run = job.submit();
    Child executor = strikeMidRound(run);
    run.client().kill();
    executor.thaw();
    bed.cluster.awaitIdle();
    Expect.that(!bed.hdfs.files().exists(job.output), "the killed job left an output");
    Map<Path, List<Path>> byCheckpoint =
        bed.hdfs.walk(job.checkpoints).stream()
            .filter(file -> file.getName().startsWith("part-"))
            .collect(Collectors.groupingBy(Path::getParent, TreeMap::new, Collectors.toList()));
    return byCheckpoint.values().stream().filter(shares -> shares.size() == 2).toList();
  }

  /** Having written three files, an executor knows that two checkpoints are whole everywhere. */
  private Child strikeMidRound(Submission run) throws Exception {
    int written = 3 + random.nextInt(3);
    long delay = random.nextInt(60) * 1_000_000L;
    long[] due = {0};
    return strike(
        run,
        "a round",
        log -> {
          if (due[0] == 0 && written(log) >= written) {
            due[0] = System.nanoTime() + delay;
          }
          return due[0] != 0 && System.nanoTime() >= due[0] && !isWriting(log);
        });
  }

  private Child strike(Submission run, String moment, Predicate<String> test) throws Exception {
    Child victim = run.executor(random.nextInt(2));
    run.freezeWhen(victim, moment, log -> !log.contains("exchange is closed") && test.test(log));
    return victim;
  }

  private static int written(String log) {
    return log.split("CheckpointFiles: wrote ", -1).length - 1;
  }

  private static boolean isWriting(String log) {
    return log.lastIndexOf("CheckpointFiles: writing ")
        > log.lastIndexOf("CheckpointFiles: wrote ");
  }

  private static long resumedRound(Submission run) throws Exception {
    Matcher round = Pattern.compile(RESUMING + "(\\d+)").matcher(run.said());
    return round.find() ? Long.parseLong(round.group(1)) : 0;
  }
}
