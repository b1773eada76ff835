package io.lightnet.internal.output;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Local files under another scheme, on which a fault strikes after some number of changes. Under
 * {@code store} it renames a folder file by file, as object stores do, and under {@code viewfs} at
 * once.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
  enum Fault {
    /** No further change happens, not even a clean-up. */
    KILL,
    /** Nothing new can be made, but renames and deletions work. */
    FULL_DISK
  }

  private static Fault fault;
  private static int changesLeft = Integer.MAX_VALUE;

  /** Runs after each look at whether a path exists. */
  static Consumer<Path> afterLook = path -> {};

  private URI uri;

  static Configuration conf() {
    Configuration conf = new Configuration(false);
    for (String scheme : new String[] {"store", "viewfs"}) {
      conf.set("fs." + scheme + ".impl", FaultyFileSystem.class.getName());
      conf.setBoolean("fs." + scheme + ".impl.disable.cache", true);
    }
    return conf;
  }

  static void strikeAfter(int changes, Fault kind) {
    changesLeft = changes;
    fault = kind;
  }

  /** Ends the fault, and says whether it struck. */
  static boolean heal() {
    boolean struck = changesLeft < 0;
    changesLeft = Integer.MAX_VALUE;
    return struck;
  }

  private static void change(boolean needsSpace) throws IOException {
    if (--changesLeft < 0 && (needsSpace || fault == Fault.KILL)) {
      throw new IOException(fault.toString());
    }
  }

  @Override
  public void initialize(URI name, Configuration conf) throws IOException {
    super.initialize(name, conf);
    uri = URI.create(name.getScheme() + ":///");
  }

  @Override
  public URI getUri() {
    return uri == null ? super.getUri() : uri;
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    change(true);
    return super.create(path, overwrite, buffer, copies, block, progress);
  }

  @Override
  public boolean exists(Path path) throws IOException {
    boolean exists = super.exists(path);
    afterLook.accept(path);
    return exists;
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    if (!exists(path)) {
      change(true);
    }
    return super.mkdirs(path);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (uri.getScheme().equals("store") && getFileStatus(from).isDirectory()) {
      mkdirs(to);
      for (FileStatus entry : listStatus(from)) {
        rename(entry.getPath(), new Path(to, entry.getPath().getName()));
      }
      return delete(from, true);
    }
    change(false);
    Files.move(pathToFile(from).toPath(), pathToFile(to).toPath());
    return true;
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (exists(path) && getFileStatus(path).isDirectory()) {
      for (FileStatus entry : listStatus(path)) {
        delete(entry.getPath(), true);
      }
    }
    change(false);
    return super.delete(path, false);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
