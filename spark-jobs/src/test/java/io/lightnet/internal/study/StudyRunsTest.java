package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.Output;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.construction.greedy.Collect;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Oracle;
import io.lightnet.internal.graph.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The kinds of run that a study has beside plain ones, both as single tasks and on the whole
 * cluster.
 */
class StudyRunsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;

  /** Never ends, with a message in every round. */
  public static final class Endless implements io.lightnet.Algorithm {
    @Override
    public Output run(Network network) {
      MessageType beat = new MessageType(0);
      while (true) {
        network.exchange("beat", null, vertex -> vertex.send(0, beat), (vertex, inbox) -> {});
      }
    }
  }

  private List<ObjectNode> run(String yaml, long smallBytes) throws IOException {
    Path out = dir.resolve("out" + smallBytes);
    Studies.run(
        SHELL.spark(),
        Studies.write(dir, yaml),
        out,
        smallBytes,
        Duration.ofMinutes(5),
        Progress.SILENT);
    return Studies.results(out);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, StudyRunner.SMALL_BYTES})
  void aRunIsStoppedAtItsLimitAndTheOthersGoOn(long smallBytes) throws IOException {
    List<ObjectNode> rows =
        run(
            """
            graphs: [{generate: grid, vertices: 16}]
            runs: [{construction: '%s', time-limit: 0.5s}, {construction: mst}]
            time-limit: 10m
            reference: []
            """
                .formatted(Endless.class.getName()),
            smallBytes);

    assertThat(Studies.column(rows, "status")).containsExactly("timeout", "ok");
    assertThat(Studies.column(rows, "error")).startsWith("it took longer than its limit of 0.5 s");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().contains("time limit"));
  }

  @Test
  void aStudyWithALateRunFails() throws IOException {
    Path file =
        Studies.write(
            dir,
            "{graphs: [{generate: grid, vertices: 4}], runs: [{construction: '%s'}], time-limit: 0.1, reference: []}"
                .formatted(Endless.class.getName()));
    Shell.Ran ran = SHELL.run("study ? --output ?", file, dir.resolve("out"));

    assertThat(ran.code()).isEqualTo(1);
    assertThat(ran.out()).contains("0 failed", "1 out of time");
    assertThat(Studies.column(Studies.csv(dir.resolve("out/summary.csv")), "missing"))
        .containsExactly("1");
  }

  @Test
  void repeatedRunsUnderShuffledIdsAreTheSameEitherWay() throws IOException {
    String yaml =
        """
        graphs: [{generate: hyperbolic, vertices: 100}]
        runs: [{construction: deterministic-spanner, repetitions: 3}, {construction: slt, root: 7, seeds: 1}]
        seeds: 1..2
        shuffle-ids: true
        reference: []
        """;
    run(yaml, 0);
    List<ObjectNode> rows = run(yaml, StudyRunner.SMALL_BYTES);

    assertThat(Studies.timeless(dir.resolve("out0")))
        .isEqualTo(Studies.timeless(dir.resolve("out" + StudyRunner.SMALL_BYTES)));
    assertThat(Set.copyOf(Studies.column(rows.subList(0, 2), "messages"))).hasSize(2);
    JsonNode seconds =
        new ObjectMapper()
            .readTree(
                dir.resolve("out0")
                    .resolve(rows.get(0).get("folder").asText())
                    .resolve("report.json")
                    .toFile())
            .get("seconds");
    List<Double> times = new ArrayList<>();
    seconds.get("repetitions").forEach(time -> times.add(time.asDouble()));
    assertThat(times.stream().sorted())
        .hasSize(3)
        .element(1)
        .isEqualTo(seconds.get("construct").asDouble());
  }

  @Test
  void aSubgraphFromAnotherProgramIsMeasuredLikeOurs() throws IOException {
    GraphPart graph = Family.GEOMETRIC.graph(150, 16, 1);
    Files.write(dir.resolve("g.txt"), TestGraphs.edges(graph));
    List<String> theirs = TestGraphs.edges(Oracle.greedy(graph, 2));
    Files.write(
        dir.resolve("theirs.csv"), theirs.stream().map(line -> line.replace(' ', ';')).toList());
    Files.write(dir.resolve("thin.txt"), theirs.subList(0, 100));
    Files.writeString(dir.resolve("foreign.txt"), "0 nobody 1\n");
    String yaml =
        """
        graphs: [{input: g.txt}]
        runs:
          - {construction: greedy, stretch: 3}
          - {subgraph: theirs.csv, name: jgrapht, stretch: 3, delimiter: ';'}
          - {subgraph: [thin.txt, foreign.txt], name: broken, stretch: 3}
        """;
    List<ObjectNode> rows = run(yaml, StudyRunner.SMALL_BYTES);

    assertThat(Studies.column(rows, "status"))
        .containsExactly("ok", "ok", "violation", "violation");
    assertThat(Studies.column(rows, "error").get(3)).contains("nobody");
    List<String> ofTheRun = List.of("construction", "seconds", "folder");
    assertThat(rows.get(1).deepCopy().remove(ofTheRun))
        .isEqualTo(rows.get(0).deepCopy().remove(ofTheRun));
    assertThat(Studies.column(rows, "seconds").get(1)).isEmpty();

    Files.write(
        dir.resolve("theirs.csv"),
        TestGraphs.edges(graph).stream().map(line -> line.replace(' ', ';')).toList());
    assertThat(run(yaml, StudyRunner.SMALL_BYTES).get(1).get("pairStretchMean").asDouble())
        .isEqualTo(1);
  }

  @Test
  void aReferenceThatWouldSendTooMuchIsLeftOut() {
    Deadline deadline = new Deadline(new Timing(null, 1, 1000), Progress.SILENT);
    GraphPart grid = Family.GRID.graph(400, 0, 1);

    assertThatThrownBy(
            () ->
                InProcess.runWhole(grid, new Collect(new Greedy(3, Greedy.Ties.NAME)), 1, deadline))
        .hasMessage("it sends more than 1,000 messages");
  }
}
