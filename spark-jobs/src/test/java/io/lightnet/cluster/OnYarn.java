package io.lightnet.cluster;

import java.nio.file.Files;
import java.util.Arrays;

/** Runs through submit/yarn. */
record OnYarn(TestBed bed) {
  void bothDeployModes() throws Exception {
    job(TestBed.SPANNER).run().expectAtBothExecutors("the rendezvous is over");
    job(TestBed.SPANNER)
        .inClusterMode()
        .withDynamicAllocation()
        .conf("spark.dynamicAllocation.maxExecutors", 2)
        .conf("spark.executor.bindAddress", "127.0.0.1")
        .run()
        .expectAtBothExecutors("the rendezvous is over");
  }

  void commandsWithoutSpark() throws Exception {
    Submission list = job(TestBed.TINY).inClusterMode().command("list").submit().expectExit(0);
    Expect.that(
        Child.read(list.driverLogs().get(0).resolveSibling("stdout")).contains("light-spanner"),
        "nothing was listed");
    ClusterJob job = job(TestBed.TINY).inClusterMode();
    job.command("generate " + TestBed.TINY.graph())
        .option("output", job.output)
        .submit()
        .expectExit(0);
    Expect.that(
        Arrays.equals(
            Result.bytes(bed.hdfs.files(), job.output),
            Files.readAllBytes(bed.localInput(TestBed.TINY))),
        "the generated graph differs from the local one");
  }

  /** YARN's second attempt resumes from the first one's checkpoints. */
  void killDriver() throws Exception {
    ClusterJob job = job(TestBed.SPANNER).inClusterMode().withCheckpoints();
    Submission run = job.submit();
    run.awaitWhileRunning(
        "checkpoints",
        () ->
            !run.executors().isEmpty()
                && run.executors().get(0).count("CheckpointFiles: wrote") >= 3);
    bed.yarn().writerOf(run.driverLogs().get(0)).orElseThrow().kill();
    job.expectResult(run).expectSaid("resuming from the checkpoint");
    Expect.that(run.driverLogs().size() == 2, "YARN should have made two attempts");
  }

  private ClusterJob job(TestBed.Workload workload) throws Exception {
    return bed.job(workload).on(bed.yarn());
  }
}
