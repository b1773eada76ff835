package io.lightnet.internal.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.internal.Versions;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.output.GeneratedFile;
import io.lightnet.internal.output.HadoopPaths;
import io.lightnet.internal.output.ResultFolder;
import io.lightnet.internal.report.InputFacts;
import io.lightnet.internal.report.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a study. The runs' own folders are its only state: each appears whole or not at
 * all, and the tables are made anew from their reports.
 */
public final class StudyFolder {
  /** The version of the folder's layout and of its tables. */
  static final int FORMAT_VERSION = 1;

  static final String RESULTS = "results.csv";
  static final String RESULTS_PARQUET = "results.parquet";
  static final String SUMMARY = "summary.csv";
  static final String SOURCE = "study-copy.yaml";
  static final String PAPER = "paper/";
  static final String EXPONENTS = "exponents.csv";
  static final String REGRESSIONS = "regressions.csv";

  private static final String MARKER = "study.json";
  private static final Pattern DRAFT = Pattern.compile("\\..+\\.lightnet-[-0-9a-f]{36}");
  private static final int LONGEST_SLUG = 60;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Configuration hadoop;
  private final FileSystem fs;
  private final Path root;

  private StudyFolder(String path, Configuration hadoop) throws IOException {
    this.hadoop = hadoop;
    this.fs = HadoopPaths.fileSystem(new Path(path), hadoop);
    this.root = fs.makeQualified(new Path(path));
  }

  /** Takes a new or empty folder, or a study's to go on with, and refuses any other. */
  public static StudyFolder claim(String path, Configuration hadoop) {
    try {
      StudyFolder folder = new StudyFolder(path, hadoop);
      if (!folder.isVacant()) {
        folder.requireStudy();
      }
      ObjectNode marker = Json.object().put("studyFormatVersion", FORMAT_VERSION);
      if (!folder.fs.exists(folder.path(MARKER))) {
        folder.write(MARKER, Json.print(marker).getBytes(StandardCharsets.UTF_8));
      }
      folder.delete(ResultFolder.SUCCESS);
      return folder;
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("cannot use --output '" + path + "': " + e.getMessage(), e);
    }
  }

  /** Opens the table of a study that ran to its end. */
  static InputStream openResults(String path, Configuration hadoop) throws IOException {
    StudyFolder folder = new StudyFolder(path, hadoop);
    folder.requireStudy();
    if (!folder.fs.exists(folder.path(RESULTS))) {
      throw new IOException("that study has not run to its end");
    }
    return folder.fs.open(folder.path(RESULTS));
  }

  /** Writes a generated graph as {@code generate} would, and returns the file's path. */
  String generate(GraphSource graph, GraphSource.Generated origin) throws IOException {
    String file = path("graphs/" + nameOf(graph) + ".txt").toString();
    GeneratedFile.write(file, hadoop, true, origin.size(), origin::emit);
    return file;
  }

  /** Deletes what a killed study had half written for a graph. */
  void dropDrafts(GraphSource graph) throws IOException {
    for (String folder : List.of("graphs", "runs/" + nameOf(graph), "reference/" + nameOf(graph))) {
      if (fs.exists(path(folder))) {
        for (FileStatus draft :
            fs.listStatus(path(folder), p -> DRAFT.matcher(p.getName()).matches())) {
          fs.delete(draft.getPath(), true);
        }
      }
    }
  }

  /** A run's folder within this one. Its name changes with all that the report cannot tell. */
  static String placeOf(Case run, boolean reference, String planKey, VerifyMode verify) {
    String title = run.construction() + " " + run.parameters();
    int repetitions = run.timing().repetitions();
    return "%s/%s/%s-seed%s-%s"
        .formatted(
            reference ? "reference" : "runs",
            nameOf(run.graph()),
            slug(title),
            run.seed(),
            digest(
                title
                    + "\n"
                    + planKey
                    + "\n"
                    + verify
                    + (repetitions > 1 ? "\n" + repetitions : "")));
  }

  /**
   * The report in a run's folder, if this version finished that run on this very graph, and with
   * the same code of a user.
   */
  @Nullable JsonNode finished(String place, InputFacts input, @Nullable String code)
      throws IOException {
    if (!fs.exists(path(place + "/" + ResultFolder.SUCCESS))) {
      return null;
    }
    JsonNode report = json(place + "/" + ResultFolder.REPORT);
    boolean current =
        report.path("formatVersion").asInt() == ResultFolder.FORMAT_VERSION
            && report.path("inputFingerprint").asText().equals(input.fingerprint())
            && report.at("/versions/lightnet").asText().equals(Versions.lightnet())
            && Objects.equals(report.at("/versions/code").textValue(), code);
    return current ? report : null;
  }

  /** Its full path. */
  String location() {
    return root.toString();
  }

  Path path(String name) {
    return new Path(root, name);
  }

  /** Writes a file, which is never seen half written. */
  void write(String name, byte[] content) throws IOException {
    Path draft = new Path(path(name).getParent(), "." + path(name).getName() + ".draft");
    try (OutputStream out = fs.create(draft, true)) {
      out.write(content);
    }
    delete(name);
    if (!fs.rename(draft, path(name))) {
      throw new IOException("cannot write " + path(name));
    }
  }

  void delete(String name) throws IOException {
    fs.delete(path(name), false);
  }

  private boolean isVacant() throws IOException {
    return !fs.exists(root)
        || (fs.getFileStatus(root).isDirectory()
            && fs.listStatus(root, p -> !p.getName().equals("." + MARKER + ".draft")).length == 0);
  }

  private void requireStudy() throws IOException {
    if (!fs.exists(root)) {
      throw new IOException("there is no such folder");
    }
    int version = json(MARKER).path("studyFormatVersion").asInt();
    if (version < 1) {
      throw new IOException("it exists, and is not the folder of a study");
    }
    if (version > FORMAT_VERSION) {
      throw new IOException("a newer lightnet wrote it, in format version " + version);
    }
  }

  /** A file's content, or a missing node if there is no such file or it is not JSON. */
  private JsonNode json(String name) throws IOException {
    if (!fs.exists(path(name))) {
      return MissingNode.getInstance();
    }
    try (InputStream in = fs.open(path(name))) {
      return JSON.readTree(in);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  static String nameOf(GraphSource graph) {
    return nameFor(graph.name() + "\n" + graph.instance());
  }

  /** A readable name for a file, which differs for any two titles. */
  static String nameFor(String title) {
    return slug(title) + "-" + digest(title);
  }

  /** A readable name that is safe in any path and link. */
  private static String slug(String title) {
    String plain =
        StringUtils.stripAccents(title).replace("=", "").replaceAll("[^A-Za-z0-9.]+", "-");
    String slug = StringUtils.strip(StringUtils.left(plain, LONGEST_SLUG), "-.");
    return slug.isEmpty() ? "graph" : slug;
  }

  static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString().substring(0, 8);
  }
}
