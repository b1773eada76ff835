package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users see of the weighted BFS trees, the ruling set and the two additive spanners. */
class AdditiveCommandsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;
  private Path square;
  private Path out;

  @BeforeEach
  void writeGraph() throws IOException {
    square = Files.writeString(dir.resolve("square.txt"), "a b 9\nb c 1\nc d 2\nd a 3\n");
    out = dir.resolve("out");
  }

  @Test
  void weightedBfsCountsHopsBeforeWeight() throws IOException {
    JsonNode report = build("weighted-bfs --sources a --max-hops 2");
    assertThat(report.at("/congest/rounds").asInt()).isEqualTo(2);
    assertThat(Shell.lines(out.resolve("vertices")))
        .containsExactly("a\ta\t0\t0\t", "b\ta\t1\t9\ta", "c\ta\t2\t5\td", "d\ta\t1\t3\ta");
  }

  @Test
  void aRulingSetReportsBothRadii() throws IOException {
    JsonNode report = build("ruling-set --separation 2 --levels 2");
    assertThat(report.at("/result/coveringRadius").asInt()).isEqualTo(2);
    assertThat(report.at("/measured/coveringRadius").asInt()).isEqualTo(1);
    assertThat(Shell.lines(out.resolve("vertices")))
        .containsExactly("a\ta\t0", "b\ta\t1", "c\tc\t0", "d\ta\t1");
  }

  @Test
  void nearAdditiveReportsBetaAndTheSurplus() throws IOException {
    JsonNode report = build("near-additive --variant paper --kappa 4 --rho 0.4 --unweighted");
    assertThat(report.get("guarantee")).hasToString("{\"stretch\":1.5,\"additive\":1920060}");
    assertThat(report.at("/measured/additive").asDouble()).isEqualTo(3 - 1.5);
  }

  @Test
  void theTunedVariantPromisesTheBetaThatItCertifies() throws IOException {
    Path graph = Shell.ROOT.resolve("data/geometric-1000.txt");
    JsonNode report =
        SHELL
            .run("build near-additive --unweighted --json --input ? --output ?", graph, out)
            .json();

    assertThat(report.get("variant").asText()).isEqualTo("tuned");
    assertThat(report.at("/guarantee/additive").asDouble())
        .isEqualTo(report.at("/result/beta").asDouble())
        .isBetween(report.at("/measured/additive").asDouble(), 100.0);
    assertThat(report.get("guaranteeEmpty").booleanValue()).isFalse();
  }

  @Test
  void anEmptyGuaranteeIsCalledSo() throws IOException {
    String paper = "build near-additive --variant paper --unweighted --input ? --output ?";
    String verify = "verify --input ? --subgraph ? --unweighted --stretch 1.5 --additive ";
    Path ring = Files.writeString(dir.resolve("ring.txt"), "a b\nb c\nc d\nd e\ne a\nx y\n");
    Path path = Files.writeString(dir.resolve("path.txt"), "a b\nb c\nc d\nd e\nx y\n");

    assertThat(SHELL.run(paper, ring, out).succeeded().out())
        .contains("empty on this graph", "checked), but the guarantee is empty");
    assertThat(SHELL.run(verify + 3.5, ring, path).succeeded().out()).contains("is empty");
    assertThat(SHELL.run(verify + 3.4, ring, path).succeeded().out()).doesNotContain("empty");
    assertThat(
            SHELL
                .run(verify + "3.5 --json", ring, path)
                .json()
                .get("guaranteeEmpty")
                .booleanValue())
        .isTrue();
  }

  @Test
  void aStudyMarksItsEmptyGuarantees() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("study.yaml"),
            """
            graphs: [{name: grid, generate: grid, vertices: 100}]
            runs: [{construction: near-additive, variant: [paper, tuned]}, {construction: mst}]
            reference: []
            """);

    assertThat(SHELL.run("study ? --output ?", file, out).succeeded().out())
        .contains("1 with a guarantee that any minimum spanning forest meets");
    List<String> rows = Files.readAllLines(out.resolve("results.csv"));
    int column = List.of(rows.get(0).split(",")).indexOf("guaranteeEmpty");
    assertThat(rows.stream().skip(1).map(row -> row.split(",", -1)[column]))
        .containsExactly("true", "false", "");
  }

  @Test
  void additiveSixReportsItsTries() throws IOException {
    JsonNode report = build("additive-6 --unweighted");
    assertThat(report.get("guarantee").get("additive").asInt()).isEqualTo(6);
    assertThat(report.at("/result/tries").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"additive-6", "near-additive"})
  void weightsAreRefused(String name) {
    SHELL.run("build " + name + " --input ? --output ?", square, out).refused("--unweighted");
  }

  @Test
  void whatCannotFitIsRefusedWithTheEstimate() throws IOException {
    Path huge = Files.writeString(dir.resolve("huge.gr"), "p sp 1000000 1\na 1 2 1\n");
    SHELL
        .run("build additive-6 --variant paper --input ? --output ?", huge, out)
        .refused("needs an estimated", "GB", "--variant tuned");
  }

  @Test
  void onlyTheTunedVariantHasAnEffort() throws IOException {
    SHELL
        .run(
            "build additive-6 --unweighted --variant paper --effort 2 --input ? --output ?",
            square,
            out)
        .refused("--effort", "tuned");
    assertThat(build("additive-6 --unweighted --effort 2").at("/parameters/effort").asInt())
        .isEqualTo(2);
  }

  @Test
  void theSummaryHasALightnessOnlyForWhatMaySpan() {
    String command = " --overwrite --input ? --output ?";
    assertThat(
            SHELL.run("build ruling-set --separation 2" + command, square, out).succeeded().out())
        .contains("weight")
        .doesNotContain("lightness");
    assertThat(SHELL.run("build mst" + command, square, out).succeeded().out())
        .contains("lightness 1");
  }

  private JsonNode build(String arguments) throws IOException {
    SHELL.run("build " + arguments + " --input ? --output ?", square, out).succeeded();
    return new ObjectMapper().readTree(out.resolve("report.json").toFile());
  }
}
