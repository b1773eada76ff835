package io.lightnet.internal.input.plan;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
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
  private final Consumer<String> notes;
  private final Map<Path, FileStatus> files = new TreeMap<>();

  private Listing(FileSystem system, Consumer<String> notes) {
    this.system = system;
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
    Set<Path> checked = new HashSet<>();
    for (FileStatus match : matches) {
      Path folder = match.isDirectory() ? match.getPath() : match.getPath().getParent();
      boolean named =
          match.isFile() && match.getPath().getName().equals(path.getName()) && matches.size() == 1;
      if (!named && checked.add(folder)) {
        ManagedTables.refuseAbove(system, folder);
      }
      listing.add(match, 0);
    }
    if (listing.files.isEmpty()) {
      throw new BadInputException(input + ": there is no file to read");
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

  private void add(FileStatus entry, int depth) throws IOException {
    Path path = entry.getPath();
    if (!entry.isDirectory()) {
      addFile(entry);
    } else if (ResultInput.isResult(system, path)) {
      ResultInput.edgeFiles(system, path).forEach(file -> files.put(file.getPath(), file));
    } else if (depth > DEEPEST) {
      throw new BadInputException(
          InputFile.label(path) + ": folders are nested more than " + DEEPEST + " deep");
    } else {
      FileStatus[] children = system.listStatus(path);
      ManagedTables.refuse(system, path, children);
      for (FileStatus child : graphFiles(children)) {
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

  private List<FileStatus> graphFiles(FileStatus[] folder) {
    List<FileStatus> visible = Arrays.stream(folder).filter(Listing::isVisible).sorted().toList();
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
    for (FileStatus entry : Arrays.stream(folder).sorted().toList()) {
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
