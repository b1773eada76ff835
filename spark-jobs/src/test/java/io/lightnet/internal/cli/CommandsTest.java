package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Entry;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do with good input. */
class CommandsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;

  @Test
  void theMainJobWritesItsFolderReportAndSummary() throws IOException {
    Path out = dir.resolve("out");
    Shell.Ran ran =
        SHELL.run("build light-spanner --input ? --output ?", geometric(500), out).succeeded();

    assertThat(Shell.contents(out)).containsKeys("_SUCCESS", "edges/part-00000.tsv");
    assertThat(ran.out()).contains("500 vertices", "lightness", "verified exactly", "rounds");
    assertThat(ran.err()).contains("round", "messages/s");
    JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
    assertThat(report.fieldNames())
        .toIterable()
        .containsExactly(
            ("formatVersion construction variant engine seed parameters input graph result guarantee"
                    + " measured quality congest execution seconds versions inputFingerprint guaranteeEmpty")
                .split(" "));
    assertThat(report.get("parameters")).hasToString("{\"k\":2,\"epsilon\":0.5}");
    assertThat(report.get("guarantee")).hasToString("{\"stretch\":4.5,\"additive\":0}");
    assertThat(report.get("variant").asText()).isEqualTo("tuned");
    assertThat(report.at("/versions/lightnet").asText()).matches("\\d+\\.\\d+\\.\\d+.*");
    assertThat(report.at("/measured/stretch").asDouble()).isBetween(1.5, 4.5);
    assertThat(Shell.lines(out.resolve("edges")))
        .hasSize(report.at("/result/edges").asInt())
        .hasSizeLessThan(report.at("/graph/edges").asInt() / 2);
    assertThat(
            report.at("/congest/phases").findValues("rounds").stream()
                .mapToLong(JsonNode::asLong)
                .sum())
        .isEqualTo(report.at("/congest/rounds").asLong());
  }

  @ParameterizedTest
  @CsvSource({
    "no vertex,       '# lightnet vertices 0',              0, 0, 0, 0",
    "one vertex,      7 7 1,                                1, 1, 0, 0",
    "no edges,        '# lightnet vertices 5',              5, 5, 0, 0",
    "zero weights,    1 2 0;2 3 0;1 3 0;3 4 0,              4, 1, 3, 0",
    "equal weights,   1 2 2;2 3 2;3 4 2;4 1 2;1 3 2;2 4 2,  4, 1, 3, 6",
    "many components, 1 2 1;3 4 2;5 6 3;6 7 1;5 7 9;8 8 1,  8, 4, 4, 7",
  })
  void degenerateGraphs(
      String name, String lines, int vertices, int components, int treeEdges, double weight)
      throws IOException {
    Path graph = Files.writeString(dir.resolve("graph.txt"), lines.replace(';', '\n') + "\n");
    for (String construction : List.of("mst", "euler-tour", "baswana-sen", "light-spanner")) {
      JsonNode report = build(construction + " --partitions 2", graph, dir.resolve(construction));
      assertThat(report.at("/graph/vertices").asInt()).isEqualTo(vertices);
      assertThat(report.at("/graph/components").asInt()).isEqualTo(components);
      assertThat(report.at("/graph/mstWeight").asDouble()).isEqualTo(weight);
      assertThat(report.at("/measured/method").asText()).isEqualTo("exact");
      assertThat(report.at("/result/lightness").isNull()).isEqualTo(weight == 0);
      if (construction.equals("mst")) {
        assertThat(report.at("/result/edges").asInt()).isEqualTo(treeEdges);
        assertThat(report.at("/result/weight").asDouble()).isEqualTo(weight);
      }
    }
  }

  @Test
  void aStretchStandsInPlaceOfKAndEpsilon() throws IOException {
    JsonNode report = build("light-spanner --stretch 2.5", geometric(500), dir.resolve("out"));

    assertThat(report.at("/parameters").toString()).isEqualTo("{\"stretch\":2.5}");
    assertThat(report.at("/guarantee/stretch").asDouble()).isEqualTo(2.5);
    assertThat(
            (2 * report.at("/result/k").asInt() - 1)
                * (1 + report.at("/result/epsilon").asDouble()))
        .isCloseTo(2.5, within(1e-9));
    assertThat(report.at("/measured/stretch").asDouble()).isBetween(2.4, 2.5);
  }

  @Test
  void greedyTakesTiesHubsFirstIfAsked() throws IOException {
    // A wheel, whose hub has the last name: by name, the rim comes first.
    Path wheel =
        Files.writeString(
            dir.resolve("wheel.txt"), "1 2\n2 3\n3 4\n4 5\n5 1\n1 6\n2 6\n3 6\n4 6\n5 6\n");

    assertThat(build("greedy --stretch 2", wheel, dir.resolve("a")).at("/result/edges").asInt())
        .isGreaterThan(5);
    assertThat(
            build("greedy --stretch 2 --ties degree", wheel, dir.resolve("b"))
                .at("/result/edges")
                .asInt())
        .isEqualTo(5);
  }

  @Test
  void neitherPartitionsNorTheOrderOfLinesChangeAnything() throws IOException {
    Path graph = geometric(1500);
    List<String> lines = new ArrayList<>(Files.readAllLines(graph));
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    Path shuffled = Files.write(dir.resolve("shuffled.txt"), lines);

    String build = "light-spanner --verify sample --partitions ";
    Object expected = outcome(build + 1, graph);
    assertThat(outcome(build + 2, graph)).isEqualTo(expected);
    assertThat(outcome(build + 3, shuffled)).isEqualTo(expected);
    assertThat(outcome(build + "1 --seed 2", graph)).isNotEqualTo(expected);
  }

  @Test
  void theEnginesAgree() throws IOException {
    Path graph = geometric(60);
    assertThat(outcome("baswana-sen --engine graphx --partitions 2", graph))
        .isEqualTo(outcome("baswana-sen", graph));
  }

  @Test
  void greedyHasNoEngineAndNoRounds() throws IOException {
    JsonNode report = build("greedy --stretch 3", geometric(300), dir.resolve("out"));
    assertThat(report.get("engine").isNull()).isTrue();
    assertThat(report.get("congest").isNull()).isTrue();
    assertThat(report.at("/measured/stretch").asDouble()).isBetween(2.0, 3.0);
  }

  @Test
  void optionsNameVerticesInListsAndInFiles() throws IOException {
    Path graph =
        Files.writeString(dir.resolve("path.csv"), "src,dst\n\"a,b\",Zürich\nZürich,c d\n");
    Path out = dir.resolve("out");
    String bfs = "build weighted-bfs --sources ? --input ? --output ?";
    SHELL.run(bfs, "\"a,b\", c d", graph, out).succeeded();
    assertThat(Shell.lines(out.resolve("vertices")).stream().map(row -> row.split("\t")[1]))
        .hasSize(6)
        .containsOnly("a,b", "c d");

    Path side = dir.resolve("side.txt");
    String bipartite = "build bipartite-spanner --side ? --input ? --output ? --overwrite";
    SHELL.run(bipartite, side, graph, out).refused("--side", "side.txt");
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Files.writeString(side, "\uFEFFZürich\r\n\r\n", charset);
      SHELL.run(bipartite, side, graph, out).succeeded();
    }
    Files.writeString(side, "Zürich\n\"a,b\"");
    SHELL.run(bipartite, side, graph, out).refused("a,b", "Zürich");
  }

  @Test
  void aSampleIsNeverCalledAProof() throws IOException {
    Path graph = geometric(1500);
    Path out = dir.resolve("out");
    String summary =
        SHELL.run("build baswana-sen --verify sample --input ? --output ?", graph, out).out();
    assertThat(summary).contains("in a sample").doesNotContain("verified");
    JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
    assertThat(report.at("/measured/method").asText()).isEqualTo("sampled");
    assertThat(report.at("/measured/checked").asInt())
        .isBetween(1, report.at("/graph/edges").asInt() / 4);
    assertThat(build("mst --verify none", graph, dir.resolve("none")).get("measured").isNull())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "a b 1;b c 1;c d 1, --stretch 3,   0, ''",
    "a b 1;b c 1;c d 1, --stretch 2.9, 3, a - d",
    "a b 1;b c 1;c d 1, --stretch 1 --additive 2, 0, ''",
    "a b 1;b c 1;c d 1, --stretch 1 --additive 1, 3, violation",
    "a b 1;b c 1,       --stretch 100, 3, infinite",
    "a b 1;b c 1;c d 1;a c 1, --stretch 3, 3, has no edge a - c",
    "a b 0.5;b c 1;c d 1,     --stretch 3, 3, has no edge a - b",
    "a b 1;b c 1;c d 1;d e 1, --stretch 3, 3, 'vertex ''e'''",
  })
  void verifyJudgesASubgraphOfACycle(String lines, String claim, int code, String cause)
      throws IOException {
    Path cycle = Files.writeString(dir.resolve("cycle.txt"), "a b 1\nb c 1\nc d 1\nd a 1\n");
    Path kept = Files.writeString(dir.resolve("kept.txt"), lines.replace(';', '\n'));
    Shell.Ran ran = SHELL.run("verify --input ? --subgraph ? --partitions 2 " + claim, cycle, kept);
    assertThat(ran.code()).as(ran.err()).isEqualTo(code);
    assertThat(ran.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sparse.txt", "sparse.txt.gz"})
  void aGeneratedGraphKeepsItsIsolatedVertices(String name) throws IOException {
    Path graph = dir.resolve(name);
    String generate = "generate random --vertices 300 --degree 1 --output ?";
    SHELL.run(generate, graph).succeeded();
    byte[] first = Files.readAllBytes(graph);
    JsonNode info = SHELL.run("info --json --input ?", graph).json();
    assertThat(info.get("vertices").asInt()).isEqualTo(300);
    assertThat(info.get("edges").asInt()).isBetween(100, 200);

    SHELL.run(generate, graph).refused("exists");
    SHELL.run(generate + " --overwrite --seed 2", graph).succeeded();
    assertThat(Files.readAllBytes(graph)).isNotEqualTo(first);
    SHELL.run(generate + " --overwrite", graph).succeeded();
    assertThat(Files.readAllBytes(graph)).isEqualTo(first);
  }

  @Test
  void listAndHelpShowEveryConstruction() {
    String[] names =
        Catalogue.ofClassPath().entries().stream().map(Entry::name).toArray(String[]::new);
    assertThat(SHELL.run("list").succeeded().out()).contains(names).contains("--epsilon");
    assertThat(SHELL.run("build --help").succeeded().out()).contains(names).contains("--engine");
    assertThat(SHELL.run("--version").succeeded().out()).contains(SHELL.spark().version());
  }

  @Test
  void bothEnginesReportTheirExecution() throws IOException {
    Path square = Files.writeString(dir.resolve("square.txt"), "0 1\n1 2\n2 3\n3 0\n");
    JsonNode alone = build("baswana-sen --partitions 1", square, dir.resolve("alone"));
    assertThat(alone.at("/execution/crossingMessages").asInt()).isZero();
    for (String engine : List.of("barrier", "graphx")) {
      JsonNode report =
          build("baswana-sen --partitions 2 --engine " + engine, square, dir.resolve(engine));
      JsonNode execution = report.get("execution");
      assertThat(execution.get("partitions").asInt()).isEqualTo(2);
      assertThat(execution.get("largestArcShare").asDouble()).isEqualTo(0.5);
      assertThat(execution.get("supersteps")).isEqualTo(alone.at("/execution/supersteps"));
      assertThat(execution.get("crossingMessages").asInt())
          .isBetween(1, report.at("/congest/messages").asInt() - 1);
    }
    assertThat(build("greedy --stretch 3", square, dir.resolve("greedy")).get("execution").isNull())
        .isTrue();
  }

  private Path geometric(int vertices) {
    Path graph = dir.resolve("geometric.txt");
    SHELL.run("generate geometric --vertices ? --output ?", vertices, graph).succeeded();
    return graph;
  }

  private static JsonNode build(String arguments, Path graph, Path out) throws IOException {
    return SHELL.run("build " + arguments + " --json --input ? --output ?", graph, out).json();
  }

  /** A run's edges, and its report without what depends on the engine. */
  private List<Object> outcome(String arguments, Path graph) throws IOException {
    Path out = Files.createTempDirectory(dir, "run").resolve("out");
    ObjectNode report = (ObjectNode) build(arguments, graph, out);
    return List.of(
        report.remove(List.of("seconds", "engine", "execution", "input")),
        Shell.lines(out.resolve("edges")));
  }
}
