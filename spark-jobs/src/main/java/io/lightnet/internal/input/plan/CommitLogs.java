package io.lightnet.internal.input.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.BadInputException;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The logs in which Structured Streaming lists the files that it has committed. Any other file in
 * such a folder is of a batch that failed or is still being written.
 */
final class CommitLogs {

  private static final String LOG = "_spark_metadata";

  private final FileSystem system;

  /**
   * By folder, the names that its log lists. Each has a UUID, and outlasts a move of the folder.
   */
  private final Map<Path, Optional<Set<String>>> logs = new HashMap<>();

  CommitLogs(FileSystem system) {
    this.system = system;
  }

  /** Whether a file lies beside a log that does not list it. */
  boolean lack(Path file) throws IOException {
    Path root = ManagedTables.abovePartitions(file.getParent());
    Optional<Set<String>> names = logs.get(root);
    if (names == null) {
      Path log = new Path(root, LOG);
      names = system.exists(log) ? Optional.of(committed(log)) : Optional.empty();
      logs.put(root, names);
    }
    return names.isPresent() && !names.get().contains(file.getName());
  }

  /** A batch whose name ends in {@code .compact} has all that still counts of the earlier ones. */
  private Set<String> committed(Path log) throws IOException {
    NavigableMap<Long, Path> batches = new TreeMap<>();
    for (FileStatus batch :
        system.listStatus(log, path -> path.getName().matches("\\d{1,18}(\\.compact)?"))) {
      batches.put(Long.valueOf(batch.getPath().getName().replace(".compact", "")), batch.getPath());
    }
    Set<String> names = new HashSet<>();
    for (Path batch : batches.descendingMap().values()) {
      try (InputStream in = system.open(batch)) {
        if (!new String(in.readNBytes(2), UTF_8).equals("v1")) {
          throw new BadInputException(
              InputFile.label(batch)
                  + ": this is no commit log of version 1; load the folder as a DataFrame");
        }
        MappingIterator<JsonNode> entries =
            new ObjectMapper().readerFor(JsonNode.class).readValues(in);
        while (entries.hasNextValue()) {
          String uri = entries.nextValue().path("path").asText();
          names.add(uri.substring(uri.lastIndexOf('/') + 1));
        }
      }
      if (batch.getName().endsWith(".compact")) {
        break;
      }
    }
    return names;
  }
}
