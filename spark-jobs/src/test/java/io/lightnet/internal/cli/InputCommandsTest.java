package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.internal.input.Advice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What commands say about their input, and what they do to it. */
class InputCommandsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;

  @Test
  void infoAndTheReportShowHowTheInputWasRead() throws IOException {
    Path file = write("g.csv", "Von;Nach;Zeit\nAsh;Elm;4\nElm;Fir;5\n");
    assertThat(SHELL.run("info --input ?", file).succeeded().out())
        .contains(
            "csv, delimiter semicolon, with a header",
            "source Von, target Nach, weight Zeit",
            "'Ash' to 'Elm', weight 4");
    JsonNode input =
        SHELL
            .run("build mst --json --input ? --output ?", file, dir.resolve("out"))
            .json()
            .get("input");
    assertThat(input).isEqualTo(SHELL.run("info --json --input ?", file).json().get("input"));
    assertThat(input.at("/columns/weight").asText()).isEqualTo("Zeit");
    assertThat(input.at("/firstEdges/1/target").asText()).isEqualTo("Fir");
    assertThat(input.get("notes").toString()).contains("'Zeit'");
    assertThat(SHELL.run("verify --stretch 1 --input ? --subgraph ?", file, file).succeeded().err())
        .contains("in the subgraph: ");
    Path dot = write("g.dot", "graph { a -- b [len=2] }");
    assertThat(SHELL.run("info --input ?", dot).out()).contains("dot", "weight len");
    assertThat(SHELL.run("info --input ?", write("none.txt", "# nothing\n")).succeeded().err())
        .contains("Warning", "no vertices");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "v", "900000"})
  void theLargestComponentIsTheOneThatJGraphTFinds(String prefix) throws IOException {
    Random random = new Random(3);
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int i = 0; i < 260; i++) {
      int u = random.nextInt(400);
      Graphs.addEdgeWithVertices(graph, prefix + u, prefix + (u + 1 + random.nextInt(398)) % 400);
    }
    Set<String> largest =
        Collections.max(
            new ConnectivityInspector<>(graph).connectedSets(), Comparator.comparingInt(Set::size));
    Path whole = write("whole.txt", lines(graph));
    Path part = write("part.txt", lines(new AsSubgraph<>(graph, largest)));
    JsonNode kept =
        SHELL
            .run(
                "build baswana-sen --json --partitions 3 --largest-component --input ? --output ?",
                whole,
                dir.resolve("a"))
            .json();
    JsonNode given =
        SHELL.run("build baswana-sen --json --input ? --output ?", part, dir.resolve("b")).json();
    assertThat(largest.size()).isBetween(10, graph.vertexSet().size() - 10);
    assertThat(kept.get("inputFingerprint")).isEqualTo(given.get("inputFingerprint"));
    assertThat(Shell.lines(dir.resolve("a/edges")))
        .containsExactlyInAnyOrderElementsOf(Shell.lines(dir.resolve("b/edges")));
    SHELL
        .run(
            "verify --stretch 3 --largest-component --input ? --subgraph ?",
            whole,
            dir.resolve("a"))
        .succeeded();
  }

  @Test
  void ofEqualComponentsThatWithTheFirstNameStays() throws IOException {
    SHELL
        .run(
            "build mst --largest-component --input ? --output ?",
            write("g.txt", "x y 2\nb z 3\n"),
            dir.resolve("out"))
        .succeeded();
    assertThat(Shell.lines(dir.resolve("out/edges"))).singleElement().asString().startsWith("b\tz");
    SHELL.run("info --largest-component --input ?", write("none.txt", "")).succeeded();
  }

  @Test
  void invertedWeightsKeepTheStrongestEdges() throws IOException {
    Path file = write("g.txt", "a b 2\nb a 4\nb c 8\na c 0.5\n");
    JsonNode report =
        SHELL
            .run("build mst --json --invert-weights --input ? --output ?", file, dir.resolve("out"))
            .json();
    assertThat(report.at("/result/weight").asDouble()).isEqualTo(1 / 4.0 + 1 / 8.0);
    SHELL
        .run("verify --stretch 1 --invert-weights --input ? --subgraph ?", file, dir.resolve("out"))
        .succeeded();
    SHELL
        .run("info --invert-weights --input ?", write("zero.txt", "a b 2\nb c 0\n"))
        .refused("line 2", "no reciprocal");
  }

  @Test
  void aStudyTakesBothFlags() throws IOException {
    write("12:00.txt", "a b 2\nb c 4\nx y 1\n");
    Path study =
        write(
            "s.yaml",
            """
        graphs:
          - {name: on, input: "12:00.txt", largest-component: true, invert-weights: true}
          - {name: off, input: "12:00.txt", largest-component: false}
          - {name: made, generate: random, vertices: 60, degree: 1, largest-component: true}
        runs: [{construction: mst}]
        """);
    SHELL.run("study ? --output ?", study, dir.resolve("out")).succeeded();
    List<JsonNode> graphs = new ArrayList<>();
    for (Map.Entry<String, String> file : Shell.contents(dir.resolve("out/runs")).entrySet()) {
      if (file.getKey().endsWith("report.json")) {
        graphs.add(new ObjectMapper().readTree(file.getValue()).get("graph"));
      }
    }
    assertThat(graphs)
        .extracting(graph -> graph.get("components").asInt())
        .containsExactly(1, 2, 1);
    assertThat(graphs.get(2).get("mstWeight").asDouble()).isEqualTo(0.75);
  }

  @Test
  void aResultInsideTheInputFolderIsNotReadByTheNextRun() throws IOException {
    Path input = Files.createDirectory(dir.resolve("roads"));
    for (int weight : List.of(1, 10)) {
      write("roads/g.txt", "a b " + weight + "\n");
      JsonNode report =
          SHELL
              .run("build mst --json --overwrite --input ? --output ?", input, input.resolve("out"))
              .json();
      assertThat(report.at("/result/weight").asInt()).isEqualTo(weight);
    }
  }

  @Test
  void eachDirectionOfPgRoutingHasItsOwnCost() throws IOException {
    Path file =
        write("g.csv", "source,target,cost,reverse_cost\n1,2,1,1\n2,3,-1,2\n3,4,-1,-1\n3,1,4,5\n");
    Path out = dir.resolve("out");
    SHELL
        .run("build greedy --stretch 2 --directed --keep-columns --input ? --output ?", file, out)
        .succeeded();
    assertThat(String.join("", Shell.contents(out.resolve("edges")).values()).lines())
        .containsExactlyInAnyOrder("1\t2\t1", "2\t1\t1", "3\t2\t2", "3\t1\t4", "1\t3\t5");
    assertThat(String.join("", Shell.contents(out.resolve("rows")).values()).lines().skip(1))
        .containsExactly("1,2,1,1", "2,3,-1,2", "3,1,4,5");
  }

  @Test
  void aGraphThatCannotFitIsNotBegun() throws IOException {
    SHELL
        .run("generate complete --vertices 500000 --output ?", dir.resolve("g.txt"))
        .refused("124,999,750,000 edges", "GB", "10,000,000,000");
    Path study =
        write(
            "s.yaml",
            "graphs: [{generate: complete, vertices: 500000}]\nruns: [{construction: mst}]\n");
    SHELL
        .run("study ? --output ?", study, dir.resolve("out"))
        .refused("line 1", "124,999,750,000 edges");
    assertThat(dir.toFile().list()).containsExactly("s.yaml");
    Files.writeString(study, Files.readString(study).replace("500000", "100000"));
    assertThat(SHELL.run("study ? --output ?", study, dir.resolve("out")).out())
        .contains("1 failed", "needs an estimated");
    assertThat(dir.resolve("out/graphs")).doesNotExist();
  }

  /** Each row has a file, what may happen without flags, and the vertices, edges and MST weight. */
  @TestFactory
  Stream<DynamicTest> filesThatPeopleReallyHave() throws IOException {
    return Stream.concat(expectedIn("inputs"), expectedIn("more-inputs"));
  }

  private static Stream<DynamicTest> expectedIn(String name) throws IOException {
    Path inputs = Shell.ROOT.resolve("../shared/" + name).normalize();
    assumeTrue(Files.isDirectory(inputs), "no such files beside the checkout");
    return Files.readAllLines(inputs.resolve("EXPECTED.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(inputs.resolve(row[0]), row)));
  }

  private static void check(Path file, String[] row) throws IOException {
    Shell.Ran ran = SHELL.run("info --json --input ?", file);
    List<JsonNode> graphs = new ArrayList<>();
    if (ran.code() == 2 && row[1].endsWith("refuse") && Advice.in(ran.err()).isEmpty()) {
      return;
    }
    if (ran.code() == 2 && row[1].contains(" or ")) {
      for (List<String> flags : Advice.in(ran.err())) {
        graphs.add(SHELL.run("info --json --input ? " + String.join(" ", flags), file).json());
      }
    } else {
      graphs.add(ran.json());
      assertThat(ran.err())
          .contains(
              row[1].contains("warn")
                  ? "Warning"
                  : row[1].equals("read") || row[0].endsWith(".json") ? "" : "lightnet: ");
    }
    assertThat(graphs)
        .anySatisfy(
            graph -> {
              assertThat(graph.get("vertices") + " " + graph.get("edges"))
                  .isEqualTo(row[2] + " " + row[3]);
              assertThat(graph.get("mstWeight").asDouble())
                  .isCloseTo(Double.parseDouble(row[4]), withinPercentage(1e-6));
            });
  }

  private static String lines(Graph<String, DefaultEdge> graph) {
    return "u v\n"
        + graph.edgeSet().stream()
            .map(e -> graph.getEdgeSource(e) + " " + graph.getEdgeTarget(e) + "\n")
            .collect(Collectors.joining());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }
}
