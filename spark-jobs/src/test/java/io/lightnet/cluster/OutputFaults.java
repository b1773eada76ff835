package io.lightnet.cluster;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.protocol.HdfsConstants;

/** A run that fails while it writes must leave no result, and an earlier result whole. */
record OutputFaults(TestBed bed) {
  void killWhileWriting() throws Exception {
    inBothCases(
        (job, before) -> {
          Submission run = job.submit("--overwrite");
          run.awaitWhileRunning("the writing", () -> !newFiles(job, before).isEmpty());
          run.client().kill();
          bed.cluster.awaitIdle();
        });
  }

  /** HDFS's quota stands for a full disk. It starts to bite once the construction runs. */
  void fullDisk() throws Exception {
    inBothCases(
        (job, before) -> {
          Path parent = job.output.getParent();
          bed.hdfs.files().mkdirs(parent);
          Submission run = job.submit("--overwrite");
          run.executor(0).awaitLog("(the exchange listens)");
          bed.hdfs.files().setQuota(parent, HdfsConstants.QUOTA_DONT_SET, 1);
          run.expectExit(1).expectSaid("quota");
          bed.hdfs
              .files()
              .setQuota(parent, HdfsConstants.QUOTA_DONT_SET, HdfsConstants.QUOTA_RESET);
        });
  }

  private interface Failure {
    void cause(ClusterJob job, List<Path> filesBefore) throws Exception;
  }

  /** Fails a run without an earlier result, and then one that would replace an earlier result. */
  private void inBothCases(Failure failure) throws Exception {
    ClusterJob job = bed.job(TestBed.SPANNER);
    failure.cause(job, List.of());
    expectNoNewSuccess(job, List.of());
    job.run();
    Result earlier = Result.read(job.output);
    List<Path> before = bed.hdfs.walk(job.output.getParent());
    failure.cause(job.option("seed", 2), before);
    expectNoNewSuccess(job, before);
    Expect.that(Result.read(job.output).equals(earlier), "the earlier result has changed");
  }

  private void expectNoNewSuccess(ClusterJob job, List<Path> before) throws Exception {
    Expect.that(
        newFiles(job, before).stream().noneMatch(file -> file.getName().equals("_SUCCESS")),
        "the failed run left a _SUCCESS");
  }

  private List<Path> newFiles(ClusterJob job, List<Path> before) throws Exception {
    return bed.hdfs.walk(job.output.getParent()).stream()
        .filter(file -> !before.contains(file))
        .toList();
  }
}
