package io.lightnet.internal.study;

import static io.lightnet.internal.study.Studies.column;
import static io.lightnet.internal.study.Studies.results;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.cli.Shell;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The command, from its file to its folder. */
class StudyTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final String SQUARE = "a b 1\nb c 1\nc d 1\nd a 1.5\na c 1.9\ne e 1\n";
  private static final String ON_A_FILE =
      """
      graphs: [{name: square, input: g.txt}]
      runs: [{construction: light-spanner, k: 2}, {construction: euler-tour, root: b}]
      reference: []
      """;

  @TempDir Path dir;

  private Shell.Ran study(String yaml, String output, String more) throws IOException {
    return SHELL.run("study ? --output ?" + more, Studies.write(dir, yaml), dir.resolve(output));
  }

  private void graph(String edges) throws IOException {
    Files.writeString(dir.resolve("g.txt"), edges);
  }

  @Test
  void theExampleKilledHalfWayGoesOnToTheSameTable() throws Exception {
    Path example = Shell.ROOT.resolve("data/studies/example.yaml");
    Path killed = dir.resolve("killed");
    Process process = launch("study", example.toString(), "--output", killed.toString());
    try {
      Browser.await("runs", () -> !process.isAlive() || Studies.finishedRuns(killed).size() >= 12);
    } finally {
      process.destroyForcibly().waitFor();
    }
    Map<Path, Long> finished = Studies.finishedRuns(killed);
    assertThat(finished).as(Files.readString(dir.resolve("log"))).hasSizeBetween(12, 43);
    assertThat(killed.resolve("_SUCCESS")).doesNotExist();

    assertThat(SHELL.run("study ? --output ?", example, killed).succeeded().out())
        .contains("44 ok (" + finished.size() + " finished earlier)");
    assertThat(Studies.finishedRuns(killed)).hasSize(44).containsAllEntriesOf(finished);
    try (Stream<Path> all = Files.walk(killed)) {
      assertThat(all).noneMatch(path -> path.getFileName().toString().startsWith("."));
    }
    SHELL.run("study ? --output ?", example, dir.resolve("whole")).succeeded();
    assertThat(Studies.timeless(killed)).isEqualTo(Studies.timeless(dir.resolve("whole")));
  }

  @Test
  void smallAndLargeRunsLeaveWhatBuildLeaves() throws IOException {
    graph(SQUARE);
    study(ON_A_FILE, "small", "").succeeded();
    runAsLarge("large", false);

    assertThat(Studies.timeless(dir.resolve("large")))
        .isEqualTo(Studies.timeless(dir.resolve("small")));

    List<String> builds = List.of("light-spanner --k 2", "euler-tour --root b");
    for (int i = 0; i < builds.size(); i++) {
      Path built = dir.resolve("built" + i);
      JsonNode report =
          SHELL
              .run(
                  "build " + builds.get(i) + " --json --input ? --output ?",
                  dir.resolve("g.txt"),
                  built)
              .json();
      ObjectNode row = results(dir.resolve("small")).get(i);
      assertThat(row.get("rounds").asLong()).isEqualTo(report.at("/congest/rounds").asLong());
      assertThat(row.get("lightness").asDouble())
          .isEqualTo(report.at("/result/lightness").asDouble());
      for (String way : List.of("small", "large")) {
        assertThat(timeless(dir.resolve(way).resolve(row.get("folder").asText())))
            .isEqualTo(timeless(built));
      }
    }
  }

  @Test
  void aLargeRunResumesFromItsCheckpointUnlessTheGraphChanged() throws IOException {
    SHELL.run("generate geometric --vertices 100 --output ?", dir.resolve("g.txt")).succeeded();
    String yaml = "graphs: [{name: g, input: g.txt}]\nruns: [{construction: mst}]\nreference: []";
    study(yaml, "whole", "").succeeded();

    runAsLarge("out", true);
    assertThat(dir.resolve("out/checkpoints")).isNotEmptyDirectory();
    assertThat(runAsLarge("out", false)).anyMatch(line -> line.startsWith("resuming from"));
    assertThat(Studies.timeless(dir.resolve("out")))
        .isEqualTo(Studies.timeless(dir.resolve("whole")));
    assertThat(dir.resolve("out/checkpoints")).doesNotExist();

    runAsLarge("changed", true);
    graph(SQUARE);
    assertThat(runAsLarge("changed", false)).noneMatch(line -> line.startsWith("resuming from"));
    assertThat(column(results(dir.resolve("changed")), "status")).containsExactly("ok");
  }

  /** The stored study names the run's folder, and so that of its checkpoints. */
  @Test
  void aLargeRunThatHasGainedADefaultSaysThatItStartsAgain() throws IOException {
    Path stored = Shell.ROOT.resolve("spark-jobs/src/test/stored/version-1");
    Files.copy(stored.resolve("single-form.yaml"), dir.resolve("study.yaml"));
    Files.copy(stored.resolve("graph.txt"), dir.resolve("graph.txt"));
    FileUtils.copyDirectory(
        stored.resolve("single-form-study").toFile(), dir.resolve("out").toFile());
    JsonNode row = results(dir.resolve("out")).get(1);
    String place = row.get("folder").asText();
    String run = StudyFolder.digest(place + "\n" + row.get("inputFingerprint").asText());
    Path saved = dir.resolve("out/checkpoints").resolve(Path.of(place).getName(1)).resolve(run);
    FileUtils.copyDirectory(stored.resolve("single-form-checkpoint").toFile(), saved.toFile());

    assertThat(runAsLarge("out", false))
        .filteredOn(line -> line.contains("starts again"))
        .singleElement()
        .asString()
        .contains("deterministic-spanner");
    assertThat(column(results(dir.resolve("out")), "status")).containsOnly("ok");
  }

  /** Saves after every round, may break off after ten, and returns the notices. */
  private List<String> runAsLarge(String output, boolean breaks) throws IOException {
    return Studies.run(
        SHELL.spark(),
        dir.resolve("study.yaml"),
        dir.resolve(output),
        0,
        Duration.ZERO,
        status -> {
          if (breaks && status.rounds() > 10) {
            throw new IllegalStateException("enough");
          }
        });
  }

  @Test
  void onlyRunsWhoseInputOrParametersChangedAreRepeated() throws IOException {
    graph(SQUARE);
    study(ON_A_FILE, "out", "").succeeded();
    graph("# The same graph.\n" + SQUARE);
    assertThat(study(ON_A_FILE, "out", "").out()).contains("2 ok (2 finished earlier)");
    String changed = ON_A_FILE.replace("k: 2", "k: 3");
    assertThat(study(changed, "out", "").out()).contains("2 ok (1 finished earlier)");
    assertThat(study(changed + "verify: none", "out", "").out())
        .contains("2 ok (0 finished earlier)");
    graph(SQUARE + "d e 4\n");
    assertThat(study(changed, "out", "").out()).contains("2 ok (0 finished earlier)");
    assertThat(column(results(dir.resolve("out")), "edges")).containsExactly("6", "6");
  }

  @Test
  void aFailedRunIsRecordedAndTheOthersGoOn() throws IOException {
    graph(SQUARE);
    Files.writeString(dir.resolve("bad.txt"), "1 2 1\n2 3 -1\n");
    String yaml =
        """
        graphs: [{name: bad, input: bad.txt}, {name: "=1+1", input: g.txt}]
        runs:
          - {construction: [elkin-neiman, mst]}
          - {construction: euler-tour, root: z, graphs: "=1+1"}
        reference: []
        """;
    Shell.Ran ran = study(yaml, "out", "");
    assertThat(ran.code()).isEqualTo(1);
    assertThat(ran.out()).contains("1 ok", "4 failed", "bad.txt, line 2");
    List<ObjectNode> rows = results(dir.resolve("out"));
    assertThat(column(rows, "status"))
        .containsExactly("failed", "failed", "failed", "ok", "failed");
    assertThat(column(rows, "error").get(2)).contains("unweighted");
    assertThat(column(rows, "error").get(4)).contains("'z', which is no vertex");
    assertThat(Files.readAllLines(dir.resolve("out/results.csv")).get(4))
        .startsWith("'=1+1,,mst,,1,ok,5,5,3,1,");

    var file = new org.apache.hadoop.fs.Path(dir.resolve("out/results.parquet").toString());
    try (ParquetReader<Group> parquet =
        ParquetReader.builder(new GroupReadSupport(), file).build()) {
      for (ObjectNode row : rows) {
        Group record = parquet.read();
        assertThat(record.getString("graph", 0)).isEqualTo(row.get("graph").asText());
        boolean ok = row.get("status").asText().equals("ok");
        assertThat(record.getFieldRepetitionCount("rounds")).isEqualTo(ok ? 1 : 0);
        if (ok) {
          assertThat(record.getLong("rounds", 0)).isEqualTo(row.get("rounds").asLong());
          assertThat(record.getDouble("weight", 0)).isEqualTo(3);
        }
      }
      assertThat(parquet.read()).isNull();
    }
  }

  @Test
  void aRiseBeyondItsToleranceIsARegression() throws IOException {
    String yaml =
        "graphs: [{name: '-g', input: g.txt}]\nruns: [{construction: greedy, stretch: 1}]\n";
    String baseline = " --baseline " + dir.resolve("before");
    graph("a b 1\nb c 1\na c 1.5\n");
    study(yaml, "before", "").succeeded();
    assertThat(study(yaml, "after", baseline).succeeded().out())
        .contains("1 runs compared", "regressions: 0");

    // Lightness goes from 3.5 / 2 to 3.85 / 2, which is 10% more.
    graph("a b 1\nb c 1\na c 1.85\n");
    Shell.Ran worse = study(yaml + "tolerances: {lightness: 9%}", "after", baseline);
    assertThat(worse.code()).isEqualTo(4);
    assertThat(worse.out())
        .contains(
            "1 on a changed graph", "lightness went from 1.75 to 1.925, past its tolerance of 9%");
    assertThat(column(Studies.csv(dir.resolve("after/regressions.csv")), "measure"))
        .containsExactly("lightness");
    study(yaml + "tolerances: {lightness: 0.1}", "after", baseline).succeeded();

    graph("a b 1\nb c 1\na c 1.2\n");
    study(yaml, "after", baseline).succeeded();
    graph("a b 1\nb c -1\n");
    Shell.Ran broken = study(yaml, "after", baseline);
    assertThat(broken.code()).isEqualTo(4);
    assertThat(broken.out()).contains("status went from ok to failed");
  }

  @Test
  void mistakesAreRefusedBeforeAnythingIsWritten() throws IOException {
    graph(SQUARE);
    study(ON_A_FILE.replace("euler-tour", "euler-tur"), "out", "")
        .refused("line 2", "did you mean euler-tour?");
    SHELL
        .run("study ? --output ?", dir.resolve("none.yaml"), dir.resolve("out"))
        .refused("no such study file");
    study(ON_A_FILE, ".", "").refused("not the folder of a study");
    study(ON_A_FILE, "g.txt", "").refused("not the folder of a study");
    String baseline = " --baseline " + dir.resolve("before");
    study(ON_A_FILE, "out", baseline).refused("--baseline", "no such folder");

    study(ON_A_FILE, "before", "").succeeded();
    study(ON_A_FILE.replace("square", "other"), "out", baseline).refused("no run in common");
    Path table = dir.resolve("before/results.csv");
    Files.writeString(table, Files.readString(table).replace(",ok,5,5,3,", ",ok,5,5,three,"));
    study(ON_A_FILE, "out", baseline).refused("resultEdges is missing or damaged");
    Files.writeString(dir.resolve("before/study.json"), "{\"studyFormatVersion\": 2}");
    study(ON_A_FILE, "out", baseline).refused("a newer lightnet");
    study(ON_A_FILE, "before", "").refused("a newer lightnet");
    assertThat(dir.resolve("out")).doesNotExist();
    assertThat(dir.resolve("before/_SUCCESS")).exists();
  }

  private static Map<String, String> timeless(Path folder) throws IOException {
    Map<String, String> files = Shell.contents(folder);
    files.replaceAll(
        (name, text) -> text.replaceAll("\"seconds\": ?\\{[^}]*}|\"seconds.construct\"[^]]*", ""));
    // A study's pages have their scripts beside them.
    files.computeIfPresent(
        "report.html",
        (name, page) ->
            page.lines().filter(line -> line.contains("id=\"data\"")).findAny().orElseThrow());
    return files;
  }

  private Process launch(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("--add-opens"))
        .forEach(command::add);
    command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + dir));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "io.lightnet.Main"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(dir.resolve("log").toFile())
        .start();
  }
}
