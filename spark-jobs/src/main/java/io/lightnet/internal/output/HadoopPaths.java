package io.lightnet.internal.output;

import io.lightnet.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** What all output needs of a Hadoop file system. */
public final class HadoopPaths {
  private HadoopPaths() {}

  /** A path's file system; the local one without its checksum files. */
  public static FileSystem fileSystem(Path path, Configuration conf) throws IOException {
    FileSystem fs = path.getFileSystem(conf);
    FileSystem raw = fs instanceof LocalFileSystem local ? local.getRawFileSystem() : fs;
    return raw.getClass() == RawLocalFileSystem.class ? LocalFiles.of(conf) : raw;
  }

  /** The full form of an output path as the user typed it, with local links followed. */
  static Path resolve(String typed, Configuration conf) {
    try {
      Path path = new Path(typed);
      Path full = fileSystem(path, conf).makeQualified(path);
      if (isLocal(full)) {
        full = new Path("file", null, localFile(full).getCanonicalPath());
      }
      if (full.isRoot()) {
        throw new BadInputException("--output cannot be the root of a file system: " + typed);
      }
      return full;
    } catch (IOException | IllegalArgumentException e) {
      throw cannotWrite(typed, e);
    }
  }

  static BadInputException cannotWrite(String typed, Exception cause) {
    return new BadInputException(
        "cannot write to --output '" + typed + "': " + cause.getMessage(), cause);
  }

  /** How the names begin of the hidden drafts beside a path. */
  static String draftPrefix(Path target) {
    return "." + target.getName() + ".lightnet-";
  }

  /** A hidden name beside a path, which no other run will pick. */
  public static Path newDraft(Path target) {
    return sibling(target, draftPrefix(target) + UUID.randomUUID());
  }

  static Path sibling(Path path, String name) {
    // This constructor does not take a colon in the name for a scheme.
    return new Path(path.getParent(), new Path(null, null, name));
  }

  /** Renames a file or folder to a name that must be free, or throws. */
  static void rename(FileSystem fs, Path from, Path to) throws IOException {
    if (fs.exists(to)) {
      throw taken(to);
    }
    if (isLocal(from)) {
      // Where a local rename fails, Hadoop would copy instead.
      Files.move(localFile(from).toPath(), localFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
    } else if (!fs.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }

  static IOException taken(Path target) {
    return new IOException(target + " appeared while this run was writing");
  }

  static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  static File localFile(Path path) {
    return new File(path.toUri().getPath());
  }
}
