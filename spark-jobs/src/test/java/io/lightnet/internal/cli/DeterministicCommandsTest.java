package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users see of the three deterministic spanners. */
class DeterministicCommandsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final String BIPARTITE = "build bipartite-spanner --input ? --output ? --side ?";

  @TempDir Path dir;
  private Path square;
  private Path side;
  private Path out;

  @BeforeEach
  void writeGraph() throws IOException {
    square = Files.writeString(dir.resolve("square.txt"), "a b 9\nb c 1\nc d 2\nd a 3\n");
    side = Files.writeString(dir.resolve("side.txt"), "a\nc\n");
    out = dir.resolve("out");
  }

  @Test
  void smallIdsTakeTwoRounds() throws IOException {
    JsonNode report =
        SHELL
            .run("build three-spanner --ids small --json --input ? --output ?", square, out)
            .json();
    assertThat(report.at("/congest/rounds").asInt()).isEqualTo(2);
    assertThat(report.at("/guarantee/stretch").asInt()).isEqualTo(3);
  }

  @Test
  void aBipartiteSquareLosesItsHeaviestEdge() throws IOException {
    SHELL.run(BIPARTITE, square, out, side).succeeded();
    assertThat(Shell.lines(out.resolve("edges")))
        .containsExactlyInAnyOrder("a\td\t3", "b\tc\t1", "c\td\t2");
  }

  @Test
  void aWrongSideIsRefusedWithAnEdge() throws IOException {
    Files.writeString(side, "a\n");
    SHELL.run(BIPARTITE, square, out, side).refused("not bipartite", "edge b - c");
  }

  @Test
  void weightsAreRefusedUnlessTheyAreIgnored() {
    SHELL.run(BIPARTITE + " --k 4", square, out, side).refused("--unweighted");
    SHELL.run(BIPARTITE + " --k 4 --unweighted", square, out, side).succeeded();
  }

  @ParameterizedTest
  @CsvSource({"'', 7.5", "--epsilon 0.2, 6", "--unweighted, 5", "--synchronization simulate, 7.5"})
  void onlyWeightsCostTheGeneralSpannerItsEpsilon(String option, double stretch)
      throws IOException {
    String command =
        ("build deterministic-spanner --json --k 3 --input ? --output ? " + option).strip();
    JsonNode report = SHELL.run(command, square, out).json();
    assertThat(report.at("/guarantee/stretch").asDouble()).isEqualTo(stretch);
  }
}
