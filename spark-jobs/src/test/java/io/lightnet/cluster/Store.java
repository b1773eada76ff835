package io.lightnet.cluster;

import java.io.FileNotFoundException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A file system that all processes of a cluster can reach. */
interface Store {
  /** A client; the first call waits until the server is up. */
  FileSystem files() throws Exception;

  /** The Spark settings that a job needs to reach it. */
  default Map<String, String> settings() throws Exception {
    return Map.of();
  }

  default Path path(String name) throws Exception {
    return files().makeQualified(new Path("/" + name));
  }

  default Path upload(java.nio.file.Path local) throws Exception {
    Path remote = path(local.getFileName().toString());
    try (OutputStream out = files().create(remote, true)) {
      Files.copy(local, out);
    }
    return remote;
  }

  /** Every file under a folder, hidden ones too, in order of path. */
  default List<Path> walk(Path folder) throws Exception {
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

  default void cutInHalf(Path file) throws Exception {
    byte[] bytes = Result.bytes(files(), file);
    try (OutputStream out = files().create(file, true)) {
      out.write(Arrays.copyOf(bytes, bytes.length / 2));
    }
  }
}
