package io.lightnet.internal.input.plan;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Finds the files that a path stands for. */
public final class Listing {
  private static final int DEEPEST = 8;
  private static final List<String> PACKINGS = List.of("", ".gz", ".bz2", ".zst", ".xz");

  private final FileSystem system;
  private final CommitLogs logs;
  private final Consumer<String> notes;
  private final Map<Path, FileStatus> files = new TreeMap<>();

  /** The folders and files of ours that were passed over, with their kinds. */
  private final Map<Path, String> own = new TreeMap<>();

  private Listing(FileSystem system, Consumer<String> notes) {
    this.system = system;
    this.logs = new CommitLogs(system);
    this.notes = notes;
  }

  /** The files of a file, a folder or a glob, sorted by name. */
  public static List<FileStatus> of(String input, Configuration hadoop, Consumer<String> notes)
      throws IOException {
    Path path;
    FileSystem system;
    try {
      path = InputFile.path(input);
      system = InputFile.fileSystem(path, hadoop);
    } catch (IllegalArgumentException | IOException e) {
      throw new BadInputException("'" + input + "' is not a usable path: " + e.getMessage(), e);
    }
    List<FileStatus> matches = Glob.matches(system, path);
    if (matches.isEmpty()) {
      throw new BadInputException(input + ": no such file or folder");
    }
    Listing listing = new Listing(system, notes);
    if (system.exists(path) && matches.get(0).isFile()) {
      listing.addFile(matches.get(0));
    } else {
      Set<Path> checked = new HashSet<>();
      for (FileStatus match :
          listing.withoutOwn(matches, Glob.fixedDepth(system.makeQualified(path)))) {
        Path folder = match.isDirectory() ? match.getPath() : match.getPath().getParent();
        if (checked.add(folder)) {
          ManagedTables.refuseAbove(system, folder);
        }
        listing.add(match, 0);
      }
    }
    listing.dropTraces();
    listing.own.forEach(
        (folder, kind) ->
            notes.accept("The " + kind + " " + InputFile.label(folder) + " was not read."));
    if (listing.files.isEmpty()) {
      throw new BadInputException(
          input
              + ": there is no file to read"
              + (listing.own.isEmpty()
                  ? ""
                  : " but lightnet's own output, of which a result is read only if its folder is named"));
    }
    return List.copyOf(listing.files.values());
  }

  /** A line for each file at a path, which changes when the file does. */
  public static List<String> stamps(String path, Configuration hadoop) {
    try {
      return of(path, hadoop, note -> {}).stream()
          .map(file -> file.getPath() + " " + file.getLen() + " " + file.getModificationTime())
          .toList();
    } catch (IOException e) {
      throw InputFile.unreadable(e).in(path, 0);
    } catch (Malformed e) {
      throw e.in(path, 0);
    }
  }

  static boolean isVisible(FileStatus entry) {
    return Contents.isVisible(entry.getPath().getName());
  }

  /**
   * Leaves out the matches that are, or lie in, a folder of ours that a wildcard led to. A pattern
   * that matches nothing else is meant for those.
   */
  private List<FileStatus> withoutOwn(List<FileStatus> matches, int fixedDepth) throws IOException {
    List<FileStatus> others = new ArrayList<>();
    Set<Path> asked = new HashSet<>();
    for (FileStatus match : matches) {
      Path folder = match.isDirectory() ? match.getPath() : match.getPath().getParent();
      while (folder.depth() > fixedDepth
          && !(asked.add(folder) ? passesOver(folder) : own.containsKey(folder))) {
        folder = folder.getParent();
      }
      if (folder.depth() <= fixedDepth) {
        others.add(match);
      }
    }
    if (others.isEmpty()) {
      own.clear();
      return matches;
    }
    return others;
  }

  /** Whether a folder is ours, which is then noted. */
  private boolean passesOver(Path folder) throws IOException {
    String kind = OwnOutputs.kind(system, folder);
    if (kind != null) {
      own.put(folder, kind);
    }
    return kind != null;
  }

  /** A trace that stands alone is meant to be read, as the graph of who talks to whom. */
  private void dropTraces() throws IOException {
    if (files.size() > 1) {
      for (Path file : files.keySet()) {
        if (OwnOutputs.isTrace(system, file)) {
          own.put(file, "trace");
        }
      }
      files.keySet().removeAll(own.keySet());
    }
  }

  private void add(FileStatus entry, int depth) throws IOException {
    Path path = entry.getPath();
    if (!entry.isDirectory() && logs.lack(path)) {
      notes.accept(
          "Files that the stream's log _spark_metadata does not list as committed were not read.");
    } else if (!entry.isDirectory()) {
      addFile(entry);
    } else if (ResultInput.isResult(system, path)) {
      ResultInput.edgeFiles(system, path).forEach(file -> files.put(file.getPath(), file));
    } else if (depth > DEEPEST) {
      throw new BadInputException(
          InputFile.label(path) + ": folders are nested more than " + DEEPEST + " deep");
    } else if (depth > 0 || !passesOver(path)) {
      FileStatus[] children = system.listStatus(path);
      ManagedTables.refuse(system, path, children);
      List<FileStatus> others = new ArrayList<>();
      for (FileStatus child : children) {
        if (!(child.isDirectory() && isVisible(child) && passesOver(child.getPath()))) {
          others.add(child);
        }
      }
      for (FileStatus child : graphFiles(others)) {
        add(child, depth + 1);
      }
    }
  }

  private void addFile(FileStatus file) throws IOException {
    Path path = file.getPath();
    if (system instanceof RawLocalFileSystem local
        && !Files.isRegularFile(local.pathToFile(path).toPath())) {
      throw new BadInputException(
          InputFile.label(path) + ": a pipe or a device cannot be read; save the data to a file");
    }
    files.put(path, file);
    String name = InputFile.plainName(path.getName());
    if (name.matches(".+\\.[ev]")) {
      String stem = path.getName().replaceFirst("(?i)[ev](\\.\\w{2,})?$", "");
      for (String ending : Contents.isVertexList(name) ? List.of("e", "E") : List.of("v", "V")) {
        for (String packing : PACKINGS) {
          Path other = Glob.child(path.getParent(), stem + ending + packing);
          if (system.exists(other)) {
            files.put(other, system.getFileStatus(other));
            return;
          }
        }
      }
    }
  }

  private List<FileStatus> graphFiles(List<FileStatus> folder) {
    List<FileStatus> visible = folder.stream().filter(Listing::isVisible).sorted().toList();
    boolean hasEdges =
        visible.stream()
            .anyMatch(
                entry ->
                    entry.isDirectory() && entry.getPath().getName().equalsIgnoreCase("edges"));
    Predicate<String> wanted =
        hasEdges
            ? "edges"::equalsIgnoreCase
            : Contents.graphAmong(
                visible.stream().map(entry -> entry.getPath().getName()).toList());
    List<FileStatus> kept = new ArrayList<>();
    for (FileStatus entry : folder.stream().sorted().toList()) {
      String name = entry.getPath().getName();
      if (isVisible(entry) && wanted.test(name)) {
        kept.add(entry);
      } else if (isVisible(entry) || name.endsWith("._COPYING_")) {
        notes.accept(InputFile.label(entry.getPath()) + " was not read.");
      }
    }
    return kept;
  }
}
