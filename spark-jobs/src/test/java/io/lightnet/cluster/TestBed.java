package io.lightnet.cluster;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;

/** The running clusters, the graphs on them, and the local runs that all results must equal. */
final class TestBed {
  /** Some seconds of rounds, so that a fault can land among them. */
  static final Workload SPANNER =
      new Workload(
          "geometric --vertices 20000 --degree 12 --seed 1", "light-spanner --variant paper");

  /** Few enough rounds for GraphX. */
  static final Workload TINY =
      new Workload("geometric --vertices 300 --degree 12 --seed 2", "baswana-sen");

  final Hdfs hdfs;
  final Standalone cluster;

  private final java.nio.file.Path root;
  private final java.nio.file.Path work;
  private final Map<Workload, Path> inputs = new HashMap<>();
  private final Map<Workload, Result> references = new HashMap<>();
  private int names;

  /** The arguments of {@code generate}, and the construction to run on that graph. */
  record Workload(String graph, String construction) {}

  TestBed(java.nio.file.Path root, java.nio.file.Path work) throws Exception {
    this.root = root;
    this.work = work;
    Files.createDirectories(work.resolve("logs"));
    hdfs = new Hdfs(work);
    cluster = startCluster(List.of());
  }

  Standalone startCluster(List<String> properties) throws Exception {
    return new Standalone(work, fresh("standalone"), properties);
  }

  /** A path in HDFS that nothing has used. */
  Path freshPath(String name) throws Exception {
    return hdfs.path(fresh(name));
  }

  Job job(Workload workload) throws Exception {
    return new Job(workload);
  }

  /** The graph in HDFS. */
  Path input(Workload workload) throws Exception {
    if (!inputs.containsKey(workload)) {
      java.nio.file.Path file = work.resolve(fresh("graph") + ".txt");
      runEmbedded("generate " + workload.graph(), "--output", file.toString());
      inputs.put(workload, hdfs.upload(file));
    }
    return inputs.get(workload);
  }

  /** Renames a graph's vertices at random, for all later jobs. */
  void shuffleNames(Workload workload, int vertices) throws Exception {
    List<Integer> name = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    Collections.shuffle(name, new Random(1));
    java.nio.file.Path file = work.resolve(fresh("graph") + ".txt");
    try (Stream<String> lines = Files.lines(work.resolve(input(workload).getName()))) {
      Stream<String> renamed =
          lines.map(
              line -> {
                String[] row = line.split("\t");
                return line.startsWith("#")
                    ? line
                    : name.get(Integer.parseInt(row[0]))
                        + "\t"
                        + name.get(Integer.parseInt(row[1]))
                        + "\t"
                        + row[2];
              });
      Files.write(file, (Iterable<String>) renamed::iterator);
    }
    inputs.put(workload, hdfs.upload(file));
  }

  /** The result of a run in one JVM, on local files. */
  Result reference(Workload workload) throws Exception {
    if (!references.containsKey(workload)) {
      java.nio.file.Path output = work.resolve(fresh("reference"));
      runEmbedded(
          "build " + workload.construction() + " --master local[1] --verify none",
          "--input",
          work.resolve(input(workload).getName()).toString(),
          "--output",
          output.toString());
      references.put(workload, Result.read(new Path(output.toUri())));
    }
    return references.get(workload);
  }

  private void runEmbedded(String words, String... paths) throws Exception {
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx3g"));
    command.addAll(Standalone.QUICK_START);
    command.addAll(Standalone.MODULE_OPTIONS);
    command.addAll(List.of("-cp", jar() + ":" + work.resolve("spark/jars") + "/*"));
    command.addAll(List.of(("io.lightnet.Main " + words).split(" ")));
    command.addAll(List.of(paths));
    new Submission(cluster, command, cluster.environment(), freshLog()).expectExit(0);
  }

  private java.nio.file.Path jar() {
    return work.resolve("lightnet-job.jar");
  }

  private java.nio.file.Path freshLog() {
    return work.resolve("logs").resolve(fresh("job") + ".log");
  }

  private String fresh(String name) {
    return name + "-" + ++names;
  }

  /** A command line for the standalone recipe: two executors of one core, and two partitions. */
  final class Job {
    final Workload workload;
    final Path output;
    final Path checkpoints;

    private final Map<String, String> conf = new HashMap<>();
    private final Map<String, String> options = new HashMap<>();
    private Standalone target = cluster;
    private String master;
    private String deployMode = "client";

    private Job(Workload workload) throws Exception {
      this.workload = workload;
      this.output = new Path(freshPath("results"), "out");
      this.checkpoints = freshPath("checkpoints");
      String quick = String.join(" ", Standalone.QUICK_START);
      conf("spark.driver.defaultJavaOptions", quick);
      conf("spark.executor.defaultJavaOptions", quick);
      conf("spark.executor.memory", "1g").conf("spark.executor.cores", 1);
      conf("spark.cores.max", 2).conf("spark.hadoop.dfs.replication", 1);
      conf("spark.ui.enabled", false).conf("spark.driver.host", "127.0.0.1");
      option("input", input(workload)).option("output", output).option("partitions", 2);
    }

    Job conf(String key, Object value) {
      conf.put(key, value.toString());
      return this;
    }

    /** Sets one of lightnet's options. */
    Job option(String name, Object value) {
      options.put(name, value.toString());
      return this;
    }

    Job withCheckpoints() {
      return option("checkpoint-dir", checkpoints).option("checkpoint-interval", 0.05);
    }

    Job inClusterMode() {
      deployMode = "cluster";
      return this;
    }

    Job on(Standalone other) {
      target = other;
      return this;
    }

    Job onMaster(String url) {
      master = url;
      return this;
    }

    /** Submits once the cluster is idle. */
    Submission submit(String... flags) throws Exception {
      target.awaitIdle();
      return submitNow(flags);
    }

    Submission submitNow(String... flags) throws Exception {
      List<String> command = new ArrayList<>(List.of(root.resolve("submit/standalone").toString()));
      command.addAll(List.of("--master", master != null ? master : target.url()));
      command.addAll(List.of("--deploy-mode", deployMode));
      conf.forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
      target.properties().forEach(property -> command.addAll(List.of("--conf", property)));
      command.addAll(List.of(("-- build " + workload.construction()).split(" ")));
      options.forEach((name, value) -> command.addAll(List.of("--" + name, value)));
      command.addAll(List.of(flags));
      Map<String, String> environment = new HashMap<>(target.environment());
      environment.put("LIGHTNET_JAR", jar().toString());
      return new Submission(target, command, environment, freshLog());
    }

    /** Expects a submission of this job to end well, with the local run's result. */
    Submission expectResult(Submission submission) throws Exception {
      submission.expectExit(0);
      Result.read(output).expectSameAs(reference(workload));
      Expect.that(hdfs.walk(checkpoints).isEmpty(), "checkpoints are left in " + checkpoints);
      return submission;
    }

    Submission run() throws Exception {
      return expectResult(submit());
    }
  }
}
