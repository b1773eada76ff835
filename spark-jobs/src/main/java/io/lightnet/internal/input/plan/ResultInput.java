package io.lightnet.internal.input.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.format.GraphMlReader;
import io.lightnet.internal.input.format.IsolatedReader;
import io.lightnet.internal.input.format.MatrixMarketReader;
import io.lightnet.internal.input.format.ParquetReader;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.table.TableReader;
import io.lightnet.internal.input.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A result folder as input. Its layout is known, so nothing is detected and no flag applies. */
final class ResultInput {
  private static final int NEWEST_VERSION = 1;
  private static final String REPORT = "report.json";
  private static final String SUCCESS = "_SUCCESS";
  private static final String EDGES = "edges";
  private static final String ISOLATED = "isolated";
  private static final String NAMES = "names.tsv";

  private ResultInput() {}

  static boolean isResult(FileSystem system, Path folder) throws IOException {
    return system.exists(new Path(folder, REPORT));
  }

  /** The files with the edges and the isolated vertices of a finished result. */
  static List<FileStatus> edgeFiles(FileSystem system, Path folder) throws IOException {
    String label = InputFile.label(folder);
    Path success = new Path(folder, SUCCESS);
    if (!system.exists(success)) {
      throw new BadInputException(label + ": the result is incomplete, as it has no " + SUCCESS);
    }
    long version = version(system, new Path(folder, REPORT));
    if (version > NEWEST_VERSION) {
      throw new BadInputException(
          String.format(
              "%s: the result has formatVersion %s, and this lightnet reads up to %s; upgrade it",
              label, version, NEWEST_VERSION));
    }
    Path edges = new Path(folder, EDGES);
    if (!system.exists(edges)) {
      throw new BadInputException(label + ": the result has no folder '" + EDGES + "'");
    }
    Path isolated = new Path(folder, ISOLATED);
    Path[] lists = system.exists(isolated) ? new Path[] {edges, isolated} : new Path[] {edges};
    List<FileStatus> files =
        Arrays.stream(system.listStatus(lists)).filter(Listing::isVisible).toList();
    // A result without edge files is an empty table, and so is the empty marker.
    return files.isEmpty() ? List.of(system.getFileStatus(success)) : files;
  }

  /** Whether a file is one of a result's edge files. */
  static boolean holds(FileSystem system, Path file) throws IOException {
    Path folder = file.getParent();
    return file.getName().equals(SUCCESS)
        ? isResult(system, folder)
        : List.of(EDGES, ISOLATED).contains(folder.getName())
            && isResult(system, folder.getParent());
  }

  /**
   * Whether the result that holds such a file is of a directed graph. Any other has each edge once.
   */
  static boolean isDirected(FileSystem system, Path file) throws IOException {
    Path folder = file.getName().equals(SUCCESS) ? file.getParent() : file.getParent().getParent();
    try (InputStream in = system.open(new Path(folder, REPORT))) {
      return new ObjectMapper().readTree(in).at("/input/directed").asBoolean();
    }
  }

  /** The reader of such a file, unless it is read along with another. */
  static Optional<GraphReader> open(Source source, FileSystem system) throws IOException {
    String name = source.file.plainName();
    if (name.equals(NAMES)) {
      return Optional.empty();
    }
    if (source.file.path().getParent().getName().equals(ISOLATED) && !name.equals(SUCCESS)) {
      return Optional.of(new IsolatedReader());
    }
    source.describe(
        Description.of(name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "tsv"));
    if (name.endsWith(".parquet")) {
      return Optional.of(ParquetReader.open(source, null));
    }
    if (name.endsWith(".graphml")) {
      return Optional.of(new GraphMlReader(source.weights, null));
    }
    if (name.endsWith(".mtx")) {
      Path table = new Path(source.file.path().getParent(), NAMES);
      InputFile names = InputFile.probe(system.getFileStatus(table), null, source.hadoop);
      return Optional.of(source.parseHeader((l, w) -> MatrixMarketReader.open(l, w, names)));
    }
    return Optional.of(TableReader.ofResult(source.weights));
  }

  private static long version(FileSystem system, Path report) throws IOException {
    String fault = InputFile.label(report) + ": this is not the report of a lightnet result";
    try (InputStream in = system.open(report);
        JsonParser json = new JsonFactory().createParser(in)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = json.getText().equals("formatVersion");
        json.nextToken();
        if (wanted) {
          return json.getLongValue();
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(fault, e);
    }
    throw new BadInputException(fault);
  }
}
