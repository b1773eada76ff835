package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Folders as format version 1 wrote them must open in every later release. Never write them anew; a
 * new version adds folders of its own. Their pages are left out, for size.
 */
class StoredFormatsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Path STORED = Shell.ROOT.resolve("spark-jobs/src/test/stored/version-1");

  @TempDir Path dir;

  private Path copy(String name) throws IOException {
    Path copy = dir.resolve(Path.of(name).getFileName());
    FileUtils.copyDirectory(STORED.resolve(name).toFile(), copy.toFile());
    return copy;
  }

  @Test
  void whatTheSecondReleaseStoredIsUsed() throws IOException {
    Path graph = STORED.resolve("checkpoint-graph.txt");
    Path result = copy("../release-0.2.0/result");
    SHELL.run("verify --input ? --subgraph ? --stretch 1000", graph, result).succeeded();

    Path study = copy("../release-0.2.0/study");
    Path file = STORED.resolve("../release-0.2.0/study.yaml");
    var compared = SHELL.run("study ? --output ? --baseline ?", file, dir.resolve("next"), study);
    assertThat(compared.out()).contains("5 runs compared (0 on a changed graph)");
    assertThat(compared.code()).isEqualTo(ExitCode.REGRESSION);
    assertThat(Files.readAllLines(dir.resolve("next/regressions.csv")).stream().skip(1))
        .containsExactlyInAnyOrderElementsOf(AcceptedChanges.of("release-0.2.0/study"));
    assertThat(SHELL.run("study ? --output ?", file, study).succeeded().out()).contains("5 ok");

    Path saved = copy("../release-0.2.0/checkpoint");
    String resume = "build slt --seed 7 --overwrite --input ? --output ? --checkpoint-dir ?";
    SHELL.run(resume, graph, result, saved).succeeded();
    assertThat(saved).isEmptyDirectory();
  }

  @Test
  void aResultIsReadVerifiedAndReplaced() throws IOException {
    Path result = copy("result");
    Path graph = STORED.resolve("graph.txt");

    var info = SHELL.run("info --json --input ?", result).json();
    assertThat(info.get("vertices").asInt()).isEqualTo(5);
    assertThat(info.get("edges").asInt()).isEqualTo(3);
    assertThat(info.get("mstWeight").asDouble()).isEqualTo(4.5);
    SHELL.run("verify --input ? --subgraph ? --stretch 4.5", graph, result).succeeded();
    SHELL.run("build mst --overwrite --input ? --output ?", graph, result).succeeded();
  }

  @Test
  void aStudyIsResumedAndServesAsABaseline() throws IOException {
    Path study = copy("study");
    Path file = STORED.resolve("study.yaml");

    SHELL.run("study ? --output ? --baseline ?", file, dir.resolve("next"), study).succeeded();
    SHELL.run("study ? --output ?", file, study).succeeded();
    assertThat(Files.readAllLines(study.resolve("results.csv")))
        .hasSize(2)
        .last()
        .asString()
        .contains(",ok,");
    assertThat(Shell.contents(study.resolve("runs")).values())
        .as("an older version's run is made again")
        .anyMatch(text -> text.contains("\"lightnet\": \"" + Versions.lightnet() + "\""));
  }

  /** These constructions had neither {@code --variant} nor {@code --method auto}. */
  @Test
  void aStudyServesAsABaselineForRunsThatHaveGainedADefault() throws IOException {
    Path study = copy("single-form-study");
    Path file = STORED.resolve("single-form.yaml");

    var ran = SHELL.run("study ? --output ? --baseline ?", file, dir.resolve("next"), study);
    SHELL.run("study ? --output ?", file, study).succeeded();

    assertThat(ran.out()).contains("3 runs compared (0 on a changed graph), 0 new, 0 dropped");
    assertThat(ran.code()).isEqualTo(ExitCode.REGRESSION);
    assertThat(Files.readAllLines(dir.resolve("next/regressions.csv")).stream().skip(1))
        .containsExactlyInAnyOrderElementsOf(AcceptedChanges.of("version-1/single-form-study"));
    assertThat(Files.readAllLines(study.resolve("results.csv")))
        .filteredOn(row -> row.contains("variant=tuned"))
        .hasSize(3);
  }

  @Test
  void aCheckpointOfARunThatHasGainedADefaultIsNotRefused() throws IOException {
    Path saved = copy("single-form-checkpoint");
    Path graph = STORED.resolve("checkpoint-graph.txt");
    String build =
        "build deterministic-spanner --unweighted --input ? --output ? --checkpoint-dir ? --k ?";

    SHELL.run(build, graph, dir.resolve("out"), saved, 4).refused("another input");
    var ran = SHELL.run(build, graph, dir.resolve("out"), saved, 3).succeeded();

    assertThat(ran.err()).contains("another build", "starts again");
    assertThat(saved).isEmptyDirectory();
  }

  @Test
  void aCheckpointsCommandFinishesWithTheResultOfAFreshRun() throws IOException {
    Path saved = copy("checkpoint");
    Path graph = STORED.resolve("checkpoint-graph.txt");
    String build = "build light-spanner --k 2 --partitions 2 --input ? --output ? --seed ?";
    String resume = build + " --checkpoint-dir ? --checkpoint-interval 0";

    SHELL.run(resume, graph, dir.resolve("other"), 8, saved).refused("another input");
    assertThat(saved).isNotEmptyDirectory();
    var ran = SHELL.run(resume, graph, dir.resolve("resumed"), 7, saved).succeeded();
    SHELL.run(build, graph, dir.resolve("fresh"), 7).succeeded();

    assertThat(ran.err()).contains("another build", "starts again");
    assertThat(saved).isEmptyDirectory();
    assertThat(Shell.lines(dir.resolve("resumed/edges")))
        .isNotEmpty()
        .isEqualTo(Shell.lines(dir.resolve("fresh/edges")));
  }
}
