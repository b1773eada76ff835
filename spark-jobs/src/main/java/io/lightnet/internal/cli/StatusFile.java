package io.lightnet.internal.cli;

import io.lightnet.internal.output.HadoopPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Carries a failed run's exit code and message from a driver on a standalone worker to {@code
 * submit/standalone}, because the master keeps neither. The recipe names the file in a setting, and
 * after a failure runs {@link #main} with the same settings and arguments.
 */
public final class StatusFile {
  /** The exit code of {@link #main} if no file is found. */
  private static final int NOT_FOUND = 9;

  private static final String NAME = "spark.lightnet.statusFile";
  private static final String FOLDER = "spark.lightnet.statusDir";
  private static final String OUTPUT = "--output";

  private StatusFile() {}

  /** Prints the driver's message, deletes the file, and exits with the driver's code. */
  public static void main(String[] args) {
    for (Path file : places(List.of(args))) {
      try {
        FileSystem files = HadoopPaths.fileSystem(file, SparkSetup.hadoop());
        String text;
        try (InputStream in = files.open(file)) {
          text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        files.delete(file, false);
        new PrintWriter(System.out, true, StandardCharsets.UTF_8)
            .println("lightnet: " + text.substring(2));
        System.exit(Integer.parseInt(text.substring(0, 1)));
      } catch (IOException | RuntimeException notHere) {
        LoggerFactory.getLogger(StatusFile.class).debug("no status in {}", file, notHere);
      }
    }
    System.exit(NOT_FOUND);
  }

  /** Writes the file, if a recipe has asked for it, in the first folder that takes it. */
  static void leave(int code, String message, List<String> arguments) {
    for (Path file : places(arguments)) {
      try {
        FileSystem files = HadoopPaths.fileSystem(file, SparkSetup.hadoop());
        if (files.exists(file.getParent())) {
          try (OutputStream out = files.create(file, true)) {
            out.write((code + " " + message).getBytes(StandardCharsets.UTF_8));
          }
          return;
        }
      } catch (IOException | RuntimeException failure) {
        LoggerFactory.getLogger(StatusFile.class).warn("cannot write {}", file, failure);
      }
    }
  }

  /**
   * The folder that a setting names, those above the output, and the default file system's /tmp.
   */
  private static List<Path> places(List<String> arguments) {
    String name = System.getProperty(NAME);
    if (name == null) {
      return List.of();
    }
    List<Path> folders = new ArrayList<>();
    if (System.getProperty(FOLDER) != null) {
      folders.add(new Path(System.getProperty(FOLDER)));
    }
    for (Path above = output(arguments); above != null && !above.isRoot(); ) {
      above = above.getParent();
      folders.add(above);
    }
    folders.add(new Path("/tmp"));
    return folders.stream().map(folder -> new Path(folder, name)).toList();
  }

  /** The arguments may be malformed. A relative path means another folder to the driver. */
  private static @Nullable Path output(List<String> arguments) {
    List<String> words =
        arguments.stream()
            .flatMap(
                word ->
                    word.startsWith(OUTPUT + "=") ? Stream.of(word.split("=", 2)) : Stream.of(word))
            .toList();
    int flag = words.indexOf(OUTPUT);
    try {
      Path output = flag < 0 || flag + 1 == words.size() ? null : new Path(words.get(flag + 1));
      return output != null && output.isAbsolute() ? output : null;
    } catch (IllegalArgumentException noPath) {
      return null;
    }
  }
}
