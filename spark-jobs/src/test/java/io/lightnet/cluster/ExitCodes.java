package io.lightnet.cluster;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/** With the driver in the cluster, a recipe still returns the run's own exit code. */
record ExitCodes(TestBed bed) {
  void onStandalone() throws Exception {
    for (int code = 2; code <= 4; code++) {
      Submission run = endingWith(code).submit().expectExit(code);
      Expect.that(
          code != 2 || run.client().log().contains("nowhere"), "the client did not show the cause");
    }
    Expect.that(
        bed.hdfs.walk(bed.hdfs.path("")).stream()
            .noneMatch(file -> file.getName().startsWith(".lightnet-exit")),
        "a status file is left");
    ClusterJob job = bed.job(TestBed.SPANNER).inClusterMode();
    Submission run = job.submit();
    run.executor(0);
    bed.cluster.writerOf(run.driverLogs().get(0)).orElseThrow().kill();
    run.expectExit(1).expectSaid("left no exit code");
  }

  void onYarn() throws Exception {
    for (int code = 2; code <= 4; code++) {
      Submission run = endingWith(code).on(bed.yarn()).submit().expectExit(code);
      Expect.that(run.driverLogs().size() == 1, "YARN tried exit code " + code + " again");
      Expect.that(
          run.client().log().contains("final status: FAILED"), "YARN counts the run as a success");
    }
    Submission starved =
        bed.job(TestBed.TINY)
            .inClusterMode()
            .on(bed.yarn())
            .conf("spark.executor.extraJavaOptions", "-XX:+UseG1GC")
            .conf("spark.executor.maxNumFailures", 1000)
            .conf("spark.scheduler.maxRegisteredResourcesWaitingTime", "1s")
            .conf("spark.lightnet.executorWait", "3s")
            .submit()
            .expectExit(1)
            .expectSaid("lightnet exit code 1: the run failed: Spark has had no executor");
    Expect.that(starved.driverLogs().size() == 2, "YARN should try a failed run again");
    bed.yarn().awaitIdle();
    Expect.that(bed.hdfs.walk(new Path(bed.yarn().staging())).isEmpty(), "staged files are left");
  }

  /** Spark's own client against a mock of the API server, and a driver started as in a pod. */
  void onKubernetes() throws Exception {
    SparkHome spark = bed.packages.sparkWith("kubernetes");
    for (Integer code : Arrays.asList(0, 3, null)) {
      try (MockKubernetes api = new MockKubernetes(code)) {
        Map<String, String> environment = new HashMap<>(spark.environment(Host.LOOPBACK));
        environment.put("LIGHTNET_JAR", "local:///opt/lightnet-job.jar");
        environment.put("KUBECONFIG", bed.work.resolve("no-kubeconfig").toString());
        List<String> command =
            List.of(
                bed.root.resolve("submit/kubernetes").toString(),
                "--master",
                "k8s://" + api.url(),
                "--conf",
                "spark.kubernetes.container.image=lightnet",
                "--",
                "list");
        new Submission(bed.cluster, command, environment, bed.freshLog())
            .expectExit(code == null ? 1 : code);
      }
    }
    bed.job(TestBed.TINY)
        .conf("spark.kubernetes.submitInDriver", true)
        .run()
        .expectSaid("INFO StandaloneAppClient");
    bed.job(TestBed.TINY).run().expectNotSaid("INFO StandaloneAppClient");
  }

  private ClusterJob endingWith(int code) throws Exception {
    ClusterJob job = bed.job(TestBed.TINY).inClusterMode();
    Path graph = bed.input(TestBed.TINY);
    if (code == 2) {
      return job.option("input", bed.hdfs.path("nowhere"));
    } else if (code == 3) {
      List<String> lines = Files.readAllLines(bed.localInput(TestBed.TINY));
      Path few =
          bed.hdfs.upload(
              Files.write(bed.work.resolve(bed.fresh("few") + ".txt"), lines.subList(1, 20)));
      return job.command("verify --stretch 3").option("input", graph).option("subgraph", few);
    }
    // The baseline is of a smaller graph under the same name.
    String study = "graphs: [{name: g, input: '%s'}]\nruns: [{construction: mst}]\nreference: []\n";
    java.nio.file.Path small =
        Files.writeString(bed.work.resolve(bed.fresh("small") + ".txt"), "1 2 1\n2 3 1\n");
    Path baseline = bed.freshPath("baseline");
    java.nio.file.Path before =
        Files.writeString(bed.work.resolve(bed.fresh("study") + ".yaml"), study.formatted(small));
    bed.runEmbedded("study", before.toString(), "--output", baseline.toString());
    Path now =
        bed.hdfs.upload(
            Files.writeString(
                bed.work.resolve(bed.fresh("study") + ".yaml"), study.formatted(graph)));
    return job.command("study " + now).option("output", job.output).option("baseline", baseline);
  }
}
