package io.lightnet.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/** A command line for a recipe: two executors of one core, and two partitions. */
final class ClusterJob {
  final TestBed.Workload workload;
  final Path output;
  final Path checkpoints;

  private final TestBed bed;
  private final Store store;
  private final Map<String, String> conf = new HashMap<>();
  private final Map<String, String> options = new HashMap<>();
  private final List<String> submitOptions = new ArrayList<>(List.of("--deploy-mode", "client"));
  private ClusterManager target;
  private String words;

  ClusterJob(TestBed bed, Store store, TestBed.Workload workload) throws Exception {
    this.bed = bed;
    this.store = store;
    this.target = bed.cluster;
    this.workload = workload;
    this.words = "build " + workload.construction();
    this.output = new Path(store.path(bed.fresh("results")), "out");
    this.checkpoints = store.path(bed.fresh("checkpoints"));
    String quick =
        String.join(" ", Standalone.QUICK_START) + " -XX:SharedArchiveFile=" + bed.classArchive();
    conf("spark.driver.defaultJavaOptions", quick);
    conf("spark.executor.defaultJavaOptions", quick);
    conf("spark.executor.memory", "1g").conf("spark.executor.cores", 1);
    conf("spark.cores.max", 2).conf("spark.hadoop.dfs.replication", 1);
    conf("spark.ui.enabled", false);
    conf.putAll(store.settings());
    Path input = store == bed.hdfs ? bed.input(workload) : store.upload(bed.localInput(workload));
    option("input", input).option("output", output).option("partitions", 2);
  }

  ClusterJob conf(String key, Object value) {
    conf.put(key, value.toString());
    return this;
  }

  /** Leaves a setting to the recipe. */
  ClusterJob without(String key) {
    conf.remove(key);
    return this;
  }

  /** Sets one of lightnet's options. */
  ClusterJob option(String name, Object value) {
    options.put(name, value.toString());
    return this;
  }

  /** Runs another command, with none of the options so far. */
  ClusterJob command(String other) {
    words = other;
    options.clear();
    return this;
  }

  ClusterJob withCheckpoints() {
    return option("checkpoint-dir", checkpoints).option("checkpoint-interval", 0.05);
  }

  /** As on a managed cluster, the application starts with no executor. */
  ClusterJob withDynamicAllocation() {
    conf("spark.dynamicAllocation.enabled", true).conf("spark.executor.instances", 0);
    return conf("spark.dynamicAllocation.shuffleTracking.enabled", true);
  }

  ClusterJob inClusterMode() {
    return submitOption("--deploy-mode", "cluster");
  }

  ClusterJob onMaster(String url) {
    return submitOption("--master", url);
  }

  ClusterJob submitOption(String name, String value) {
    submitOptions.addAll(List.of(name, value));
    return this;
  }

  ClusterJob on(ClusterManager other) {
    target = other;
    return this;
  }

  /** Submits once the cluster is idle. */
  Submission submit(String... flags) throws Exception {
    target.awaitIdle();
    return submitNow(flags);
  }

  Submission submitNow(String... flags) throws Exception {
    List<String> command = new ArrayList<>(target.recipe(bed.root.resolve("submit")));
    command.addAll(submitOptions);
    target.properties().forEach(property -> command.addAll(List.of("--conf", property)));
    conf.forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
    command.addAll(List.of(("-- " + words).split(" ")));
    options.forEach((name, value) -> command.addAll(List.of("--" + name, value)));
    command.addAll(List.of(flags));
    Map<String, String> environment = new HashMap<>(target.environment());
    environment.put("LIGHTNET_JAR", bed.jar().toString());
    return new Submission(target, command, environment, bed.freshLog());
  }

  /** Expects a submission of this job to end well, with the local run's result. */
  Submission expectResult(Submission submission) throws Exception {
    submission.expectExit(0);
    Result.read(output).expectSameAs(bed.reference(workload));
    Expect.that(store.walk(checkpoints).isEmpty(), "checkpoints are left in " + checkpoints);
    return submission;
  }

  Submission run(String... flags) throws Exception {
    return expectResult(submit(flags));
  }
}
