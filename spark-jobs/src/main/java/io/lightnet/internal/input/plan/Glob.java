package io.lightnet.internal.input.plan;

import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;

/** Hadoop's patterns. Its own walk fails on a colon in any name that it meets. */
public final class Glob {
  private static final Pattern SPECIAL = Pattern.compile("[*?\\[{\\\\]");

  private Glob() {}

  /** What a path stands for. A name with brackets or braces is taken as it stands if it exists. */
  public static List<FileStatus> matches(FileSystem system, Path path) throws IOException {
    if (system.exists(path)) {
      return List.of(system.getFileStatus(path));
    }
    List<FileStatus> matches = new ArrayList<>();
    for (String pattern : GlobExpander.expand(system.makeQualified(path).toUri().getPath())) {
      List<String> names =
          Arrays.stream(pattern.split("/", -1)).filter(name -> !name.isEmpty()).toList();
      walk(system, system.makeQualified(new Path("/")), names, matches);
    }
    return matches;
  }

  /** The number of names in a path before its first wildcard. */
  static int fixedDepth(Path path) {
    return SPECIAL.matcher(path.toUri().getPath()).find()
        ? fixedDepth(path.getParent())
        : path.depth();
  }

  static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, name));
  }

  private static void walk(
      FileSystem system, Path from, List<String> names, List<FileStatus> matches)
      throws IOException {
    Path at = from;
    int next = 0;
    for (; next < names.size() && !SPECIAL.matcher(names.get(next)).find(); next++) {
      at = child(at, names.get(next));
    }
    if (!system.exists(at)) {
      return;
    }
    FileStatus found = system.getFileStatus(at);
    if (next == names.size()) {
      matches.add(found);
    } else if (found.isDirectory()) {
      GlobPattern pattern = compile(names.get(next));
      List<String> rest = names.subList(next + 1, names.size());
      for (FileStatus entry : system.listStatus(at)) {
        String name = entry.getPath().getName();
        boolean shown =
            Contents.isVisible(name) || (!rest.isEmpty() && !Contents.isVisible(names.get(next)));
        boolean wanted = name.equals(names.get(next)) || (shown && pattern.matches(name));
        if (wanted && rest.isEmpty()) {
          matches.add(entry);
        } else if (wanted && entry.isDirectory()) {
          walk(system, entry.getPath(), rest, matches);
        }
      }
    }
  }

  private static GlobPattern compile(String name) throws IOException {
    try {
      return new GlobPattern(name);
    } catch (RuntimeException e) {
      throw new IOException(Slice.quoted(name) + " is neither a file nor a pattern", e);
    }
  }
}
