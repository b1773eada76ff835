package io.lightnet.cluster;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/** An HDFS mini-cluster in a process of its own: a name node and a data node on loopback. */
final class Hdfs implements Store {
  private final Child server;
  private final java.nio.file.Path bed;
  private FileSystem files;

  Hdfs(java.nio.file.Path work, String classPath) throws IOException {
    java.nio.file.Path home = Files.createDirectories(work.resolve("hdfs"));
    bed = home.resolve("bed.xml");
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx512m"));
    command.addAll(Standalone.QUICK_START);
    command.addAll(
        List.of(
            "-Dtest.build.data=" + home,
            "-cp",
            classPath,
            "org.apache.hadoop.test.MiniDFSClusterManager",
            "-format",
            "-writeConfig",
            bed.toString()));
    server =
        new Child(
            Child.start(command, Map.of(), home.resolve("log")).toHandle(), home.resolve("log"));
  }

  @Override
  public FileSystem files() throws Exception {
    if (files == null) {
      Child written = new Child(server.process(), bed);
      written.awaitLog("(</configuration>)");
      Configuration conf = new Configuration();
      conf.setInt("dfs.replication", 1);
      files = FileSystem.get(URI.create(written.awaitLog("defaultFS</name><value>([^<]+)")), conf);
    }
    return files;
  }
}
