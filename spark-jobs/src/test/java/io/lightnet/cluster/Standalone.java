package io.lightnet.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone Spark master and two workers on loopback, from Spark's Maven jars. */
final class Standalone implements ClusterManager, AutoCloseable {
  static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  static final List<String> MODULE_OPTIONS =
      List.of(JavaModuleOptions.defaultModuleOptions().split(" "));

  private final Path folder;
  private final SparkHome home;
  private final List<Host> hosts;
  private final List<String> properties;
  private final Child master;
  private final List<Child> workers = new ArrayList<>();
  private final String url;

  /** Starts the master on the first host and a worker on the next two. Properties are KEY=VALUE. */
  Standalone(SparkHome home, Path folder, List<String> properties, List<Host> hosts)
      throws Exception {
    this.home = home;
    this.hosts = hosts;
    this.folder = Files.createDirectories(folder);
    this.properties = properties;
    master = daemon(hosts.get(0), "master", "master.Master");
    url = master.awaitLog("Starting Spark master at (spark://\\S+)");
    startWorker();
    startWorker();
    awaitWorkers();
  }

  @Override
  public List<String> recipe(Path recipes) {
    return hosts.get(0).run(List.of(recipes.resolve("standalone").toString(), "--master", url));
  }

  @Override
  public boolean isDriver(Path log) {
    return log.getParent().getFileName().toString().startsWith("driver-");
  }

  @Override
  public List<String> properties() {
    return properties;
  }

  @Override
  public Map<String, String> environment() {
    return home.environment(hosts.get(0));
  }

  @Override
  public List<Path> logs() throws IOException {
    List<Path> logs = new ArrayList<>();
    for (Child worker : workers) {
      Path work = worker.logFile().resolveSibling("work");
      for (Path started : entries(work)) {
        if (started.getFileName().toString().startsWith("driver-")) {
          logs.add(started.resolve("stderr"));
        } else {
          entries(started).forEach(executor -> logs.add(executor.resolve("stderr")));
        }
      }
    }
    return logs;
  }

  @Override
  public Optional<Child> writerOf(Path log) {
    return Child.writing(log, workerOf(log).process().children());
  }

  Child workerOf(Path log) {
    return workers.stream()
        .filter(worker -> log.startsWith(worker.logFile().getParent()))
        .findAny()
        .orElseThrow();
  }

  @Override
  public void awaitIdle() throws Exception {
    Child.await(
        "the executors to end",
        () -> workers.stream().allMatch(worker -> worker.process().children().findAny().isEmpty()));
  }

  /** Room for one executor of 3 GB or more, or for several small ones and a driver. */
  void startWorker() throws IOException {
    workers.add(
        daemon(
            hosts.get(1 + workers.size() % 2),
            "worker-" + workers.size(),
            "worker.Worker",
            "--cores",
            "4",
            "--memory",
            "5g",
            "--work-dir",
            folder.resolve("worker-" + workers.size() + "/work").toString(),
            url));
  }

  void awaitWorkers() throws Exception {
    for (Child worker : workers) {
      worker.awaitLog("(Successfully registered)");
    }
  }

  @Override
  public void close() {
    workers.forEach(Child::kill);
    master.kill();
  }

  private Child daemon(Host host, String name, String mainClass, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx512m"));
    command.addAll(QUICK_START);
    command.addAll(MODULE_OPTIONS);
    properties.forEach(property -> command.add("-D" + property));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", home.classPath()));
    command.addAll(List.of("org.apache.spark.deploy." + mainClass, "--port", "0"));
    command.addAll(List.of("--webui-port", "0", "--host", host.address()));
    command.addAll(List.of(arguments));
    Path log = Files.createDirectories(folder.resolve(name)).resolve("log");
    return new Child(Child.start(host.run(command), home.environment(host), log).toHandle(), log);
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(Files::isDirectory).sorted().toList();
    }
  }
}
