package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.engine.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/** Writes study files, and reads what studies leave. */
final class Studies {
  private Studies() {}

  static Path write(Path dir, String yaml) throws IOException {
    return Files.writeString(dir.resolve("study.yaml"), yaml);
  }

  static List<ObjectNode> csv(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Csv.parse(in);
    }
  }

  static List<ObjectNode> results(Path out) throws IOException {
    return csv(out.resolve("results.csv"));
  }

  static List<ObjectNode> timeless(Path out) throws IOException {
    List<ObjectNode> rows = results(out);
    rows.forEach(row -> row.remove(List.of("seconds", "input")));
    return rows;
  }

  static List<String> column(List<ObjectNode> rows, String name) {
    return rows.stream().map(row -> row.get(name).asText()).toList();
  }

  /** When each finished run of the table wrote its report. Safe while the study goes on. */
  static Map<Path, Long> finishedRuns(Path out) {
    Map<Path, Long> times = new TreeMap<>();
    for (Path graph : visible(out.resolve("runs"))) {
      for (Path run : visible(graph)) {
        times.put(run, run.resolve("report.json").toFile().lastModified());
      }
    }
    return times;
  }

  private static List<Path> visible(Path folder) {
    String[] names = folder.toFile().list((parent, name) -> !name.startsWith("."));
    return names == null ? List.of() : Stream.of(names).map(folder::resolve).toList();
  }

  /** Runs a study in which runs are small up to so many bytes, and returns its notices. */
  static List<String> run(
      JavaSparkContext spark,
      Path file,
      Path out,
      long smallBytes,
      Duration checkpoints,
      Progress progress)
      throws IOException {
    Study study = StudyFile.read(file.toString(), spark.hadoopConfiguration());
    StudyFolder folder = StudyFolder.claim(out.toString(), spark.hadoopConfiguration());
    Ears ears = new Ears(new CopyOnWriteArrayList<>(), progress);
    StudyWriter.write(
        folder,
        study,
        new StudyRunner(spark, study, folder, smallBytes, checkpoints, ears).run(),
        null);
    return ears.notices();
  }

  private record Ears(List<String> notices, Progress progress) implements StudyRunner.Listener {
    @Override
    public void ended(Trial trial) {}

    @Override
    public void notice(String message) {
      notices.add(message);
    }
  }
}
