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

  final java.nio.file.Path root;
  final java.nio.file.Path work;
  final SparkHome spark;
  final Packages packages;
  private final Map<Workload, Path> inputs = new HashMap<>();
  private final Map<Workload, Result> references = new HashMap<>();
  private int names;
  private Yarn yarn;
  private S3 s3;

  /** The arguments of {@code generate}, and the construction to run on that graph. */
  record Workload(String graph, String construction) {}

  TestBed(java.nio.file.Path root, java.nio.file.Path work) throws Exception {
    this.root = root;
    this.work = work;
    Files.createDirectories(work.resolve("logs"));
    packages = new Packages(root, work);
    spark = new SparkHome(work.resolve("spark"));
    hdfs = new Hdfs(work, packages.classPath("minicluster"));
    cluster = startCluster(List.of());
    new ClusterJob(this, hdfs, TINY)
        .onMaster("local[2]")
        .conf(
            "spark.driver.defaultJavaOptions",
            String.join(" ", Standalone.QUICK_START)
                + " -XX:ArchiveClassesAtExit="
                + classArchive())
        .submit()
        .expectExit(0);
  }

  /**
   * The classes that a small job loads. Most of a check's time would go into loading them again.
   */
  java.nio.file.Path classArchive() {
    return work.resolve("classes.jsa");
  }

  Standalone startCluster(List<String> properties) throws Exception {
    return new Standalone(
        spark,
        work.resolve(fresh("standalone")),
        properties,
        Collections.nCopies(3, Host.LOOPBACK));
  }

  /** Starts YARN when it is first needed. */
  Yarn yarn() throws Exception {
    if (yarn == null) {
      yarn = new Yarn(this);
    }
    return yarn;
  }

  /** Starts the S3 server when it is first needed. */
  S3 s3() throws Exception {
    if (s3 == null) {
      s3 = new S3(this);
    }
    return s3;
  }

  /** A path in HDFS that nothing has used. */
  Path freshPath(String name) throws Exception {
    return hdfs.path(fresh(name));
  }

  ClusterJob job(Workload workload) throws Exception {
    return new ClusterJob(this, hdfs, workload);
  }

  /** The graph on this machine. */
  java.nio.file.Path localInput(Workload workload) throws Exception {
    return work.resolve(input(workload).getName());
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
    try (Stream<String> lines = Files.lines(localInput(workload))) {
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
          localInput(workload).toString(),
          "--output",
          output.toString());
      references.put(workload, Result.read(new Path(output.toUri())));
    }
    return references.get(workload);
  }

  void runEmbedded(String words, String... paths) throws Exception {
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx3g"));
    command.addAll(Standalone.QUICK_START);
    command.addAll(Standalone.MODULE_OPTIONS);
    command.addAll(List.of("-cp", jar() + ":" + work.resolve("spark/jars") + "/*"));
    command.addAll(List.of(("io.lightnet.Main " + words).split(" ")));
    command.addAll(List.of(paths));
    new Submission(cluster, command, cluster.environment(), freshLog()).expectExit(0);
  }

  java.nio.file.Path jar() {
    return work.resolve("lightnet-job.jar");
  }

  java.nio.file.Path freshLog() {
    return work.resolve("logs").resolve(fresh("job") + ".log");
  }

  String fresh(String name) {
    return name + "-" + ++names;
  }
}
