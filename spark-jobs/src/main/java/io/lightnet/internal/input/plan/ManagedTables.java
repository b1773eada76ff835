package io.lightnet.internal.input.plan;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Refuses the folders in which only a log knows which files still count. */
final class ManagedTables {
  private ManagedTables() {}

  /** Checks a folder, given its entries. */
  static void refuse(FileSystem system, Path folder, FileStatus[] entries) throws IOException {
    for (FileStatus entry : entries) {
      if (entry.isDirectory()) {
        refuseLog(system, folder, entry.getPath().getName());
      }
    }
  }

  /** Checks the table that a folder of partitions or of data files may belong to. */
  static void refuseAbove(FileSystem system, Path folder) throws IOException {
    Path root = abovePartitions(folder);
    for (String log : List.of("_delta_log", ".hoodie")) {
      if (system.exists(new Path(root, log))) {
        refuseLog(system, root, log);
      }
    }
    if (root.getName().equals("data") && system.exists(new Path(root.getParent(), "metadata"))) {
      refuseLog(system, root.getParent(), "metadata");
    }
  }

  /** The table that a folder is, or is a partition of. */
  static Path abovePartitions(Path folder) {
    return folder.getName().contains("=") ? abovePartitions(folder.getParent()) : folder;
  }

  private static void refuseLog(FileSystem system, Path folder, String log) throws IOException {
    String kind =
        switch (log) {
          case "_delta_log" -> "Delta";
          case ".hoodie" -> "Hudi";
          case "metadata" ->
              system.listStatus(
                              new Path(folder, log),
                              path -> path.getName().contains(".metadata.json"))
                          .length
                      > 0
                  ? "Iceberg"
                  : "";
          default -> "";
        };
    if (!kind.isEmpty()) {
      throw new BadInputException(
          String.format(
              "%s: this is a table of %s, whose files include removed rows; load it as a DataFrame with"
                  + " spark.read().format(\"%s\").load(path), and pass that to Lightnet.run or save it as plain Parquet",
              InputFile.label(folder), kind, kind.toLowerCase(Locale.ROOT)));
    }
  }
}
