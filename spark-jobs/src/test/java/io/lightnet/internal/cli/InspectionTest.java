package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line shows of an algorithm that cheats or fails, and of its messages. */
class InspectionTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir static Path home;
  private static Path jar;
  private static Path graph;

  @TempDir Path dir;

  @BeforeAll
  static void compile() throws IOException {
    graph = Files.writeString(home.resolve("path.txt"), "ant bee 1.5\nbee cat 2\n");
    jar =
        new UserJar()
            .with(
                """
            public class Sharing implements Algorithm {
              public Output run(Network network) {
                int[] seen = new int[network.vertexCount()];
                network.forEach(v -> seen[v.id()] = v.degree());
                return Output.noEdges();
              }
            }""")
            .with(
                """
            public class Flat implements Algorithm {
              public Output run(Network network) {
                network.synchronizeOver(network.newInt(0));
                return Output.noEdges().withFact("arcs", network.sum(Vertex::degree));
              }
            }""")
            .with(
                """
            public class Failing implements Algorithm {
              static final MessageType HELLO = new MessageType(3);
              static final MessageType.IntField ID = HELLO.intField();
              static final MessageType.DoubleField WEIGHT = HELLO.doubleField();

              static class Oops extends RuntimeException {}

              public Output run(Network network) {
                network.phase("greeting");
                network.exchange("hello", null, v -> v.send(0, HELLO).set(ID, v.id()).set(WEIGHT, v.weight(0)), (v, in) -> {});
                network.phase("doom");
                network.forEach(v -> { if (v.id() == 2) { throw new Oops(); } });
                return Output.noEdges();
              }
            }""")
            .writeTo(home.resolve("mine.jar"));
  }

  private Shell.Ran build(String words) {
    return SHELL.run(
        "build " + words + " --jars ? --input ? --output ? --overwrite",
        jar,
        graph,
        dir.resolve("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"barrier", "graphx"})
  void bothCheatsAreCaught(String engine) {
    build("mine.Sharing --engine " + engine).succeeded();
    Shell.Ran sharing = build("mine.Sharing --check-model --engine " + engine);
    Shell.Ran flat = build("mine.Flat --engine " + engine);
    assertThat(List.of(sharing.code(), flat.code())).containsOnly(ExitCode.FAILED);
    assertThat(sharing.err()).contains("broke the CONGEST model", "a value that it captured");
    assertThat(flat.err())
        .contains("broke the CONGEST model", "needs the depths of a spanning forest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"barrier", "graphx"})
  void aFailureNamesItsPlaceAndLeavesItsTrace(String engine) throws IOException {
    Path trace = dir.resolve("trace.tsv");
    Shell.Ran ran = build("mine.Failing --partitions 2 --engine " + engine + " --trace " + trace);
    assertThat(ran.code()).isEqualTo(ExitCode.FAILED);
    assertThat(ran.err())
        .contains(
            "in phase doom, after round 1 (in a local step), vertex cat threw mine.Failing$Oops (Failing.java:");
    assertThat(Files.readAllLines(trace))
        .map(row -> row.replace('\t', '|'))
        .containsExactly(
            "round|phase|protocol|from|to|tag|word1|word2|word3|word4|word5|word6",
            "1|greeting|hello|ant|bee|3|0|1.5||||",
            "1|greeting|hello|bee|ant|3|1|1.5||||",
            "1|greeting|hello|cat|bee|3|2|2||||");
  }

  @Test
  void aTraceHasTheChosenMessagesAndReplacesOnlyATrace() throws IOException {
    Path trace = dir.resolve("trace.tsv");
    JsonNode report = build("mst --check-model --json --trace " + trace).json();
    List<String> all = Files.readAllLines(trace);
    assertThat(all).hasSize(1 + report.at("/congest/messages").asInt());

    build("mst --trace-rounds 10-29 --trace-vertices cat --trace " + trace).succeeded();
    assertThat(Files.readAllLines(trace).stream().skip(1))
        .isNotEmpty()
        .isEqualTo(all.stream().filter(row -> row.matches("[12]\\d\t.*\tcat\t.*")).toList());

    build("mst --trace " + graph).refused("is no earlier trace");
    assertThat(graph).content().startsWith("ant bee");
    build("mst --trace " + dir.resolve("out/t.tsv")).refused("outside of --output");
    build("mst --trace-rounds 3").refused("need --trace");
    build("mst --trace-vertices dog --trace " + trace).refused("--trace-vertices names 'dog'");
    build("mst --checkpoint-dir " + dir.resolve("saved") + " --trace " + trace)
        .refused("drop --checkpoint-dir or --trace");
    build("greedy --stretch 2 --check-model").refused("greedy has no rounds");
  }

  @Test
  void theModelCheckRefusesALargeGraph() throws IOException {
    Path path =
        Files.write(
            dir.resolve("long.txt"),
            IntStream.range(0, 5000).mapToObj(u -> u + " " + (u + 1)).toList());
    SHELL
        .run("build mst --check-model --input ? --output ?", path, dir.resolve("out"))
        .refused("up to 5,000 vertices", "has 5,001");
  }
}
