package io.lightnet.internal.input.plan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Recognises what lightnet has written, so that a run does not read an earlier one's output as more
 * of its graph. Drafts need no rule, since their names are hidden.
 */
public final class OwnOutputs {

  /** How the header of a trace begins. */
  public static final String TRACE_COLUMNS = "round\tphase\tprotocol\tfrom\tto\ttag";

  private static final Pattern CHECKPOINT = Pattern.compile("checkpoint-\\d+");

  /** A folder is ours if a file in it holds a mark within so many bytes of its start. */
  private static final int PROBE = 256;

  private OwnOutputs() {}

  /** "result", "study" or "checkpoint", or null for any other folder. */
  static @Nullable String kind(FileSystem system, Path folder) throws IOException {
    if (isMarked(system, new Path(folder, "report.json"), "\"formatVersion\"")) {
      return "result";
    }
    if (isMarked(system, new Path(folder, "study.json"), "\"studyFormatVersion\"")) {
      return "study";
    }
    if (CHECKPOINT.matcher(folder.getName()).matches()) {
      for (FileStatus share : system.listStatus(folder)) {
        if (share.isFile() && holds(system, share.getPath(), "LIGHTNET")) {
          return "checkpoint";
        }
      }
    }
    return null;
  }

  /** Whether a file is a table of messages. Spark's many part files are not opened to see. */
  static boolean isTrace(FileSystem system, Path file) throws IOException {
    return !file.getName().startsWith("part-") && holds(system, file, TRACE_COLUMNS);
  }

  private static boolean isMarked(FileSystem system, Path file, String mark) throws IOException {
    return system.exists(file) && holds(system, file, mark);
  }

  private static boolean holds(FileSystem system, Path file, String mark) throws IOException {
    try (InputStream in = system.open(file)) {
      return new String(in.readNBytes(PROBE), StandardCharsets.ISO_8859_1).contains(mark);
    }
  }
}
