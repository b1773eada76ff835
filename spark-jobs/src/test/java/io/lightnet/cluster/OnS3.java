package io.lightnet.cluster;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;

/** Input, output, checkpoints and studies in a bucket. */
record OnS3(TestBed bed) {
  /** Also, the draft of a run that died long ago is deleted, and that of a living run is not. */
  void overwrite() throws Exception {
    ClusterJob job = new ClusterJob(bed, bed.s3(), TestBed.TINY);
    job.option("output-format", "parquet").option("seed", 2).submit().expectExit(0);
    job.submit().expectExit(2).expectSaid("already exists");
    Path abandoned = new Path(job.output.getParent(), ".out.lightnet-backdated/result/report.json");
    Path living = new Path(job.output.getParent(), ".out.lightnet-living/result/report.json");
    bed.s3().files().create(abandoned).close();
    bed.s3().files().create(living).close();
    job.option("output-format", "tsv").option("seed", 1).run("--overwrite");
    List<Path> beside =
        bed.s3().walk(job.output.getParent()).stream()
            .filter(file -> !file.toString().startsWith(job.output + "/"))
            .toList();
    Expect.that(beside.equals(List.of(living)), "beside the result lie " + beside);
  }

  /** The resumed run writes a checkpoint whose files are there already. */
  void damagedCheckpoint() throws Exception {
    ClusterJob job =
        new ClusterJob(bed, bed.s3(), TestBed.TINY)
            .withCheckpoints()
            .option("checkpoint-interval", 0);
    Submission run = job.submit();
    // A run that finds its output taken fails at the very end, and keeps its checkpoints.
    run.executor(0);
    bed.s3().files().create(new Path(job.output, "foreign")).close();
    run.expectExit(2);
    bed.s3().files().delete(job.output, true);
    List<Path> shares = bed.s3().walk(job.checkpoints);
    Path newest = shares.get(shares.size() - 1);
    bed.s3().cutInHalf(newest);
    job.run()
        .expectSaid("skipping the damaged checkpoint " + newest)
        .expectSaid("resuming from the checkpoint")
        .expectNotSaid("cannot write the checkpoint")
        .expectAtBothExecutors("wrote " + newest.getParent());
  }

  /**
   * The launcher fetches S3A itself. The study reads a pattern of files, one of them compressed.
   */
  void studyFromTheLauncher() throws Exception {
    Path folder = bed.s3().path(bed.fresh("launcher"));
    launch("", "info", "--input", folder.toString())
        .expectExit(1)
        .expectSaid("LIGHTNET_PACKAGES=org.apache.hadoop:hadoop-aws");
    String aws = "org.apache.hadoop:hadoop-aws";
    launch(
            aws,
            ("generate " + TestBed.TINY.graph() + " --output " + folder + "/graph.txt.gz")
                .split(" "))
        .expectExit(0);
    String text =
        "graphs: [{name: g, input: 'graph*.gz'}]\nruns: [{construction: %s}]\nreference: []\n"
            .formatted(TestBed.TINY.construction());
    Path file = new Path(folder, "study.yaml");
    try (OutputStream out = bed.s3().files().create(file)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    String[] study = {"study", file.toString(), "--output", folder + "/study"};
    launch(aws, study).expectExit(0).expectSaid("1 ok (0 finished earlier)");
    launch(aws, study).expectExit(0).expectSaid("1 ok (1 finished earlier)");
    Result.read(bed.s3().files().globStatus(new Path(folder, "study/runs/*/*"))[0].getPath())
        .expectSameAs(bed.reference(TestBed.TINY));
  }

  /** Runs the launcher as it lies in the archive. */
  private Submission launch(String packages, String... arguments) throws Exception {
    java.nio.file.Path home = bed.work.resolve("archive");
    java.nio.file.Path launcher = home.resolve("submit/lightnet");
    if (!Files.exists(home)) {
      Files.createDirectories(launcher.getParent());
      Files.copy(bed.root.resolve("submit/lightnet"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
      java.nio.file.Path lib = Files.createDirectories(home.resolve("lib"));
      Files.createSymbolicLink(lib.resolve("lightnet-job.jar"), bed.jar());
      Files.createSymbolicLink(lib.resolve("spark"), bed.spark.jars());
    }
    String options =
        bed.s3().access().entrySet().stream()
            .map(entry -> "-D" + entry)
            .collect(Collectors.joining(" "));
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    Map<String, String> environment =
        Map.of("LIGHTNET_PACKAGES", packages, "LIGHTNET_JAVA_OPTS", options, "LIGHTNET_HEAP", "1g");
    return new Submission(bed.cluster, command, environment, bed.freshLog());
  }
}
