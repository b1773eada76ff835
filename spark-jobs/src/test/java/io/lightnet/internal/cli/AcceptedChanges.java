package io.lightnet.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code stored/accepted-changes.txt}: all in which this build may differ from a release. */
final class AcceptedChanges {
  private AcceptedChanges() {}

  /** The lines under the heading of one stored file or folder. */
  static List<String> of(String stored) throws IOException {
    List<String> changes = new ArrayList<>();
    String heading = "";
    for (String line :
        Files.readAllLines(Shell.ROOT.resolve("spark-jobs/src/test/stored/accepted-changes.txt"))) {
      if (line.startsWith("[")) {
        heading = line;
      } else if (heading.equals("[" + stored + "]") && !line.isEmpty() && !line.startsWith("#")) {
        changes.add(line);
      }
    }
    return changes;
  }
}
