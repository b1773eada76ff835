package io.lightnet.cluster;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.service.Service;
import org.apache.hadoop.yarn.conf.YarnConfiguration;

/** Runs Hadoop's YARN mini-cluster, which is not on the tests' own class path. */
public final class MiniYarn {
  private MiniYarn() {}

  /** Takes the file to which it writes the clients' settings. */
  public static void main(String[] args) throws Exception {
    // Hadoop's threads would keep a cluster alive that failed to start.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              Runtime.getRuntime().halt(1);
            });
    YarnConfiguration conf = new YarnConfiguration();
    conf.set("yarn.resourcemanager.hostname", "127.0.0.1");
    conf.set("yarn.nodemanager.hostname", "127.0.0.1");
    conf.set("yarn.scheduler.capacity.root.queues", "default");
    conf.set("yarn.scheduler.capacity.root.default.capacity", "100");
    conf.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    conf.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192");
    conf.set("yarn.nodemanager.disk-health-checker.enable", "false");
    conf.set("yarn.resourcemanager.nodemanagers.heartbeat-interval-ms", "200");
    Service cluster =
        (Service)
            Class.forName("org.apache.hadoop.yarn.server.MiniYARNCluster")
                .getConstructor(String.class, int.class, int.class, int.class)
                .newInstance("yarn", 2, 1, 1);
    cluster.init(conf);
    cluster.start();
    Configuration clients = new Configuration(false);
    for (String service : List.of("", "scheduler.", "webapp.")) {
      String key = "yarn.resourcemanager." + service + "address";
      clients.set(key, cluster.getConfig().get(key));
    }
    try (OutputStream out = Files.newOutputStream(Path.of(args[0]))) {
      clients.writeXml(out);
    }
    Thread.currentThread().join();
  }
}
