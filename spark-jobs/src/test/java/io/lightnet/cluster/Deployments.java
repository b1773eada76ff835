package io.lightnet.cluster;

import java.io.DataOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** Ways to deploy the job, each of which must give the local run's result. */
record Deployments(TestBed bed) {
  void clientMode() throws Exception {
    Submission run = bed.job(TestBed.SPANNER).run();
    run.expectAtBothExecutors("in the clear");
  }

  void clusterMode() throws Exception {
    Submission run = bed.job(TestBed.SPANNER).inClusterMode().run();
    Expect.that(run.driverLogs().size() == 1, "no worker ran the driver");
    run.expectAtBothExecutors("the rendezvous is over");
  }

  /** Two partitions in each process, on a cluster whose own network is encrypted. */
  void encrypted() throws Exception {
    List<String> security =
        List.of(
            "spark.authenticate=true",
            "spark.authenticate.secret=" + UUID.randomUUID(),
            "spark.network.crypto.enabled=true");
    try (Standalone secure = bed.startCluster(security)) {
      ClusterJob job = bed.job(TestBed.SPANNER).on(secure).option("partitions", 4);
      job.conf("spark.executor.cores", 2).conf("spark.cores.max", 4);
      job.run().expectAtBothExecutors(", encrypted");
    }
  }

  void kryo() throws Exception {
    bed.job(TestBed.TINY)
        .conf("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .run();
  }

  void graphx() throws Exception {
    bed.job(TestBed.TINY).option("engine", "graphx").run();
  }

  void tooFewSlots() throws Exception {
    bed.job(TestBed.TINY).option("partitions", 8).run().expectSaid("using 2 partitions, not 8");
  }

  void twoJobsAtOnce() throws Exception {
    ClusterJob one = bed.job(TestBed.SPANNER).withCheckpoints();
    ClusterJob other = bed.job(TestBed.SPANNER).withCheckpoints();
    Submission first = one.submit();
    Submission second = other.submitNow();
    // The first exchange stays open while its executor is frozen, so the two are sure to overlap.
    first.awaitWhileRunning("an exchange", () -> first.executorsThatSaid("listens") > 0);
    Path early =
        first.executorLogs().stream()
            .filter(log -> Child.read(log).contains("listens"))
            .findFirst()
            .orElseThrow();
    Child held = bed.cluster.writerOf(early).orElseThrow();
    held.freeze();
    first.awaitWhileRunning("both exchanges", () -> first.executorsThatSaid("listens") >= 3);
    held.thaw();
    one.expectResult(first);
    other.expectResult(second);
    Expect.that(first.executorsThatSaid("listens") == 4, "a job had to start again");
  }

  void stranger() throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER);
    Submission run = job.submit();
    knock(run);
    job.expectResult(run);
    Expect.that(run.executorsThatSaid("listens") == 2, "the stranger made the job start again");
  }

  /** Greets an executor's exchange as a peer would, but without the secret. */
  static void knock(Submission run) throws Exception {
    Child executor = run.executor(0);
    int port = Integer.parseInt(executor.awaitLog("listens on 127\\.0\\.0\\.1:(\\d+)"));
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      DataOutputStream out = new DataOutputStream(socket.getOutputStream());
      try {
        out.writeInt(0x4c4e5801);
        out.writeInt(1);
        out.write(new byte[64]);
        Expect.that(socket.getInputStream().readAllBytes().length <= 72, "a stranger got frames");
      } catch (SocketException reset) {
        // Hanging up on unread bytes resets the connection; the log must confirm the drop.
      }
    }
    executor.awaitLog("(dropped a connection)");
  }
}
