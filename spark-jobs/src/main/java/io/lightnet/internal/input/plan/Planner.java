package io.lightnet.internal.input.plan;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.format.ParquetPoints;
import io.lightnet.internal.input.format.VertexListReader;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.jspecify.annotations.Nullable;

/** Opens each file of an input, and sees to it that they are read alike. */
final class Planner {
  private final InputOptions options;
  private final Configuration hadoop;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<List<Split>> files = new ArrayList<>();
  private final List<Assumed> assumed = new ArrayList<>();
  private @Nullable Description firstDescription;
  private @Nullable ParquetPoints points;

  /** Whether all files so far are those of undirected results. */
  private boolean undirected = true;

  /** What is kept of a file once it is opened. Its {@link Source} holds its first lines. */
  private record Assumed(String label, Map<String, String> answers) {}

  Planner(InputOptions options, Configuration hadoop) {
    this.options = options;
    this.hadoop = hadoop;
  }

  ReadPlan plan(LongUnaryOperator splitBytes) {
    List<FileStatus> listed =
        guarded(options.path(), () -> Listing.of(options.path(), hadoop, notes::add));
    long bytes = splitBytes.applyAsLong(listed.stream().mapToLong(FileStatus::getLen).sum());
    boolean several = listed.stream().filter(file -> file.getLen() > 0).count() > 1;
    for (FileStatus status : listed) {
      FileSystem system =
          guarded(options.path(), () -> InputFile.fileSystem(status.getPath(), hadoop));
      String label = InputFile.label(status.getPath());
      boolean result = guarded(label, () -> ResultInput.holds(system, status.getPath()));
      undirected =
          undirected
              && result
              && !guarded(label, () -> ResultInput.isDirected(system, status.getPath()));
      List<InputFile> found = guarded(label, () -> contents(status, result));
      for (InputFile file : found) {
        Source source = new Source(file, options, several || found.size() > 1, hadoop, notes::add);
        guarded(
                file.label(),
                () -> result ? ResultInput.open(source, system) : Optional.of(open(source)))
            .ifPresent(
                reader -> {
                  if (points != null) {
                    // The last reader has the points of all files.
                    files.clear();
                  }
                  files.add(reader.splits(file, bytes));
                });
        assumed.add(new Assumed(file.label(), source.assumptions));
        if (firstDescription == null) {
          firstDescription = source.description();
        }
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(options.path() + ": there is no graph to read");
    }
    requireAlike();
    Description first = Objects.requireNonNullElse(firstDescription, Description.of("edgelist"));
    if (!first.format().equals(Format.POINTS.label())) {
      options
          .preparation()
          .requireNoDistance(options.path(), "if its rows are points, give --format points");
    }
    return new ReadPlan(files, first, undirected, List.copyOf(notes));
  }

  private List<InputFile> contents(FileStatus status, boolean result) throws IOException {
    InputFile file = InputFile.probe(status, result ? "UTF-8" : options.encoding(), hadoop);
    if (!file.isArchive()) {
      return List.of(file);
    }
    if (file.plainName().matches(".*\\.(xls[xmb]|ods)")) {
      throw Malformed.file("this is a workbook; save it as CSV");
    }
    List<InputFile> members = new ArrayList<>();
    List<String> names = Contents.ofArchive(file.members(hadoop), options.member(), notes::add);
    for (String name : names) {
      members.add(file.member(name, names.size(), options.encoding(), hadoop));
    }
    return members;
  }

  private GraphReader open(Source source) throws IOException {
    if (Contents.isVertexList(source.file.plainName())) {
      return new VertexListReader();
    }
    String named = options.format();
    Format format = named != null ? Format.named(named) : Signatures.detect(source);
    if (files.isEmpty()
        && (format == Format.PARQUET
            || (format == Format.POINTS && Signatures.isParquet(source)))) {
      points = ParquetPoints.of(source);
    }
    return points != null ? points.add(source) : format.open(source);
  }

  /** Each file is judged by its own rows, so a small one may have been taken for something else. */
  private void requireAlike() {
    Map<String, Assumed> firstOfTopic = new HashMap<>();
    for (Assumed file : assumed) {
      file.answers.forEach(
          (topic, answer) -> {
            Assumed first = firstOfTopic.computeIfAbsent(topic, key -> file);
            String other = first.answers.get(topic);
            if (!answer.equals(other)) {
              throw new BadInputException(
                  "%s: this file seems to have %s, but %s has %s; %s"
                      .formatted(file.label, answer, first.label, other, topic));
            }
          });
    }
  }

  private static <T> T guarded(String label, Step<T> step) {
    try {
      return step.run();
    } catch (Malformed e) {
      throw e.in(label, 0);
    } catch (IOException e) {
      throw InputFile.unreadable(e).in(label, 0);
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }
}
