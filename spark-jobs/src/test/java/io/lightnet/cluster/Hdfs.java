package io.lightnet.cluster;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** An HDFS mini-cluster in a process of its own: a name node and a data node on loopback. */
final class Hdfs {
  private final Child server;
  private final java.nio.file.Path bed;
  private FileSystem files;

  Hdfs(java.nio.file.Path work) throws IOException {
    java.nio.file.Path home = Files.createDirectories(work.resolve("hdfs"));
    bed = home.resolve("bed.xml");
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx512m"));
    command.addAll(Standalone.QUICK_START);
    command.addAll(
        List.of(
            "-Dtest.build.data=" + home,
            "-cp",
            Child.read(work.resolve("hdfs.classpath")).strip(),
            "org.apache.hadoop.test.MiniDFSClusterManager",
            "-format",
            "-writeConfig",
            bed.toString()));
    server =
        new Child(
            Child.start(command, Map.of(), home.resolve("log")).toHandle(), home.resolve("log"));
  }

  /** A client; the first call waits until the server is up. */
  FileSystem files() throws Exception {
    if (files == null) {
      Child written = new Child(server.process(), bed);
      written.awaitLog("(</configuration>)");
      Configuration conf = new Configuration();
      conf.setInt("dfs.replication", 1);
      files = FileSystem.get(URI.create(written.awaitLog("defaultFS</name><value>([^<]+)")), conf);
    }
    return files;
  }

  Path path(String name) throws Exception {
    return files().makeQualified(new Path("/" + name));
  }

  Path upload(java.nio.file.Path local) throws Exception {
    Path remote = path(local.getFileName().toString());
    files().copyFromLocalFile(new Path(local.toUri()), remote);
    return remote;
  }

  /** Every file under a folder, hidden ones too, in order of path. */
  List<Path> walk(Path folder) throws Exception {
    List<Path> found = new ArrayList<>();
    try {
      for (FileStatus entry : files().listStatus(folder)) {
        found.addAll(entry.isDirectory() ? walk(entry.getPath()) : List.of(entry.getPath()));
      }
    } catch (FileNotFoundException gone) {
      return List.of();
    }
    return found;
  }

  void cutInHalf(Path file) throws Exception {
    byte[] bytes = Result.bytes(files(), file);
    try (OutputStream out = files().create(file, true)) {
      out.write(Arrays.copyOf(bytes, bytes.length / 2));
    }
  }
}
