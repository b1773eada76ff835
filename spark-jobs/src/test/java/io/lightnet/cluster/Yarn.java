package io.lightnet.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A YARN mini-cluster in a process of its own: a resource manager and two nodes on loopback. */
final class Yarn implements ClusterManager {
  private final Path folder;
  private final SparkHome spark;
  private final Child server;
  private final String staging;

  Yarn(TestBed bed) throws Exception {
    folder = Files.createDirectories(bed.work.resolve("yarn/conf")).getParent();
    spark = bed.packages.sparkWith("yarn");
    staging = bed.freshPath("staging").toString();
    Path settings = folder.resolve("conf/yarn-site.xml");
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx768m"));
    command.addAll(Standalone.QUICK_START);
    command.addAll(Standalone.MODULE_OPTIONS);
    command.add("-Djava.io.tmpdir=" + folder);
    command.addAll(
        List.of("-cp", bed.packages.classPath("minicluster") + ":" + bed.work.resolve("classes")));
    command.addAll(List.of(MiniYarn.class.getName(), settings.toString()));
    Path log = folder.resolve("log");
    server =
        new Child(
            Child.start(command, Map.of("JAVA_HOME", System.getProperty("java.home")), log)
                .toHandle(),
            log);
    new Child(server.process(), settings).awaitLog("(</configuration>)");
  }

  /** Where Spark puts an application's files while it runs. */
  String staging() {
    return staging;
  }

  @Override
  public List<String> recipe(Path recipes) {
    return List.of(recipes.resolve("yarn").toString());
  }

  @Override
  public Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(spark.environment(Host.LOOPBACK));
    environment.put("HADOOP_CONF_DIR", folder.resolve("conf").toString());
    return environment;
  }

  @Override
  public List<String> properties() {
    return List.of(
        "spark.yarn.jars=local:" + spark.jars() + "/*",
        "spark.yarn.stagingDir=" + staging,
        "spark.yarn.am.defaultJavaOptions=" + String.join(" ", Standalone.QUICK_START),
        "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
        "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1");
  }

  @Override
  public List<Path> logs() throws IOException {
    while (true) {
      try (Stream<Path> all = Files.walk(folder)) {
        return all.filter(file -> file.endsWith("stderr")).sorted().toList();
      } catch (UncheckedIOException walked) {
        // A node has just removed the folder of a container.
        if (!(walked.getCause() instanceof NoSuchFileException)) {
          throw walked;
        }
      }
    }
  }

  /** The first container of an attempt holds its application master. */
  @Override
  public boolean isDriver(Path log) {
    return log.getParent().getFileName().toString().endsWith("_000001");
  }

  @Override
  public Optional<Child> writerOf(Path log) {
    return Child.writing(log, server.process().descendants());
  }

  @Override
  public void awaitIdle() throws Exception {
    Child.await(
        "the containers to end",
        () ->
            server
                .process()
                .descendants()
                .noneMatch(child -> child.info().command().orElse("").endsWith("/java")));
  }
}
