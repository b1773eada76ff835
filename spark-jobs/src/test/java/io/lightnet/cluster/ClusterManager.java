package io.lightnet.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What starts drivers and executors. */
interface ClusterManager {
  /** How a command line for it begins, given the folder of the recipes. */
  List<String> recipe(Path recipes);

  Map<String, String> environment();

  /** The Spark settings that every job on it needs, as KEY=VALUE. */
  List<String> properties();

  /** The logs of all drivers and executors that it has started. */
  List<Path> logs() throws IOException;

  boolean isDriver(Path log);

  /** The live process that writes a log, if this manager started it. */
  Optional<Child> writerOf(Path log);

  /** Waits until no application is left, so that the next one finds the cluster free. */
  void awaitIdle() throws Exception;
}
