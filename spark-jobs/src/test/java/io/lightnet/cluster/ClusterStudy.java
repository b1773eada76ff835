package io.lightnet.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;

/** A study on the standalone cluster. */
record ClusterStudy(TestBed bed) {
  /** More vertices and edges than a study sends to a single task. */
  private static final TestBed.Workload LARGE =
      new TestBed.Workload("geometric --vertices 80000 --degree 16 --seed 3", "mst");

  private static final String STUDY =
      """
      graphs:
        - {name: small, input: '%s'}
        - {name: large, input: '%s'}
      runs:
        - {construction: baswana-sen, graphs: [small], seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
        - {construction: mst, graphs: [large]}
      reference: []
      """;

  void fillsTheSlotsAndResumes() throws Exception {
    Path file =
        bed.hdfs.upload(
            Files.writeString(
                bed.work.resolve(bed.fresh("study") + ".yaml"),
                STUDY.formatted(bed.input(TestBed.TINY), bed.input(LARGE))));
    java.nio.file.Path events = Files.createDirectories(bed.work.resolve(bed.fresh("events")));
    ClusterJob job = bed.job(LARGE).conf("spark.executor.cores", 2).conf("spark.cores.max", 4);
    job.command("study " + file).option("output", job.output).option("checkpoint-interval", 0.2);
    job.conf("spark.eventLog.enabled", true).conf("spark.eventLog.dir", events.toUri());
    job.conf("spark.eventLog.compress", false).conf("spark.eventLog.rolling.enabled", false);

    Submission run = job.submit();
    run.awaitWhileRunning(
        "checkpoints", () -> run.executor(0).count("CheckpointFiles: wrote") >= 6);
    run.client().kill();
    int most = mostJobsAtOnce(events);
    Expect.that(most >= 8, "four slots should get eight runs at once, not " + most);

    // With half the slots, the run keeps the partitions of its checkpoint.
    job.conf("spark.executor.cores", 1).conf("spark.cores.max", 2);
    job.submit()
        .expectExit(0)
        .expectSaid("13 ok (12 finished earlier)")
        .expectSaid("resuming from the checkpoint");
    Result.read(bed.hdfs.files().globStatus(new Path(job.output, "runs/large-*/*"))[0].getPath())
        .expectSameAs(bed.reference(LARGE));
    Expect.that(
        !bed.hdfs.files().exists(new Path(job.output, "checkpoints")), "checkpoints are left");
  }

  private static int mostJobsAtOnce(java.nio.file.Path events) throws IOException {
    int running = 0;
    int most = 0;
    try (Stream<java.nio.file.Path> logs = Files.list(events)) {
      java.nio.file.Path log =
          logs.filter(file -> file.getFileName().toString().startsWith("app-"))
              .findAny()
              .orElseThrow();
      for (String event : Child.read(log).lines().toList()) {
        running +=
            event.contains("\"SparkListenerJobStart\"")
                ? 1
                : event.contains("\"SparkListenerJobEnd\"") ? -1 : 0;
        most = Math.max(most, running);
      }
    }
    return most;
  }
}
