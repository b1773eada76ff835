package io.lightnet.internal.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Tells a folder that holds only what lightnet wrote from one that must never be replaced. */
final class EarlierResult {
  private static final Pattern OWN_FOLDER = Pattern.compile("edges|vertices|isolated|rows");
  private static final Pattern OWN_FILE =
      Pattern.compile(
          "report\\.(json|html)|(edges/)?_SUCCESS|(edges|vertices|isolated)/part-.*\\.(tsv|parquet)"
              + "|rows/part-\\d+\\.(csv|tsv|txt|parquet)"
              + "|edges/(graph\\.graphml|graph\\.mtx|names\\.tsv)"
              + "|(.*/)?(\\..*\\.crc|\\.DS_Store)");

  private EarlierResult() {}

  /** Says why an existing path is neither a result nor an empty folder, or returns null. */
  static @Nullable String objection(FileSystem fs, Path folder) throws IOException {
    if (!fs.getFileStatus(folder).isDirectory()) {
      return "it is a file";
    }
    if (fs.listStatus(folder).length == 0) {
      return null;
    }
    String foreign = foreignEntry(fs, folder, "");
    if (foreign != null) {
      return "it holds '" + foreign + "', which lightnet did not write";
    }
    int version = formatVersion(fs, new Path(folder, ResultFolder.REPORT));
    if (version > ResultFolder.FORMAT_VERSION) {
      return "a newer lightnet wrote it, in format version " + version;
    }
    return version > 0 ? null : "it holds no " + ResultFolder.REPORT + " of lightnet's";
  }

  /** The first entry under a folder that no result has, or null. */
  static @Nullable String foreignEntry(FileSystem fs, Path folder, String prefix)
      throws IOException {
    for (FileStatus entry : fs.listStatus(folder)) {
      String name = prefix + entry.getPath().getName();
      if (!(entry.isDirectory() ? OWN_FOLDER : OWN_FILE).matcher(name).matches()) {
        return name;
      }
      String inner = entry.isDirectory() ? foreignEntry(fs, entry.getPath(), name + "/") : null;
      if (inner != null) {
        return inner;
      }
    }
    return null;
  }

  /** A report's format version, or 0 if the file is no report. */
  private static int formatVersion(FileSystem fs, Path report) throws IOException {
    if (!fs.exists(report)) {
      return 0;
    }
    try (InputStream in = fs.open(report)) {
      JsonNode json = new ObjectMapper().readTree(in);
      return json.has("construction") ? json.path("formatVersion").asInt() : 0;
    } catch (JsonProcessingException notJson) {
      return 0;
    }
  }
}
