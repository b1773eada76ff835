package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --keep}. */
class KeepCommandsTest {

  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Path ROADS = Shell.ROOT.resolve("data/roads.csv");
  private static final String BUILD =
      "build ? --stretch 2 --columns from,to,metres --json --input ? --output ?";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "light-spanner,''",
    "light-spanner,' --shuffle-ids'",
    "light-spanner,' --partitions 3 --check-model'",
    "greedy,''",
    "greedy,' --ties best --shuffle-ids'"
  })
  void aNewPendantEdgeChangesOneEdge(String construction, String flags) throws IOException {
    Path yesterday = dir.resolve("yesterday");
    SHELL.run(BUILD, construction, ROADS, yesterday).succeeded();
    List<String> rows = new ArrayList<>(Files.readAllLines(ROADS));
    String[] cells = rows.get(1).split(",");
    cells[List.of(rows.get(0).split(",")).indexOf("to")] = "0";
    rows.add(String.join(",", cells));

    JsonNode report =
        SHELL
            .run(
                BUILD + " --seed 9 --keep ?" + flags,
                construction,
                Files.write(dir.resolve("roads.csv"), rows),
                dir.resolve("today"),
                yesterday)
            .json();

    Set<Set<String>> before = pairs(yesterday);
    assertThat(pairs(dir.resolve("today"))).containsAll(before).hasSize(before.size() + 1);
    assertThat(report.at("/result/keepEdges").asInt()).isEqualTo(before.size());
  }

  @Test
  void edgesKeepTheInputsWeightsAndThoseThatItLacksAreReported() throws IOException {
    Path input =
        Files.writeString(dir.resolve("g.csv"), "id,a,b,km\n1,p,q,1\n2,q,r,1\n3,p,r,9\n4,r,s,1\n");
    for (String table : List.of("b,a,km\nr,p,0\np,s,0\nq,nowhere,0\n", "r p\np s\nq nowhere\n")) {
      Path keep = Files.writeString(dir.resolve("keep.txt"), table);
      Shell.Ran ran =
          SHELL.run(
              "build light-spanner --columns a,b,km --json --overwrite --input ? --keep ? --output ?",
              input,
              keep,
              dir.resolve("out"));

      assertThat(ran.err()).contains("the input lacks 2 of the 3 edges of --keep", "'nowhere'");
      assertThat(ran.json().at("/result/keepMissing").asInt()).isEqualTo(2);
      assertThat(ran.json().at("/input/notes").toString()).contains("lacks 2");
      assertThat(Shell.lines(dir.resolve("out/edges"))).hasSize(4).contains("p\tr\t9");
    }
  }

  @Test
  void aStudyRunsAgainWhenTheFileChanges() throws IOException {
    Files.writeString(dir.resolve("g.txt"), "1 2 1\n2 3 1\n1 3 9\n");
    Path study =
        Files.writeString(
            dir.resolve("study.yaml"),
            "{graphs: [{input: g.txt}], runs: [{construction: greedy, stretch: 2, keep: keep.txt}], reference: []}");
    for (int edges : List.of(2, 3)) {
      Files.writeString(dir.resolve("keep.txt"), "1 " + edges + "\n");
      SHELL.run("study ? --output ?", study, dir.resolve("out")).succeeded();
      List<String> table = Files.readAllLines(dir.resolve("out/results.csv"));
      assertThat(table.get(1).split(",")[List.of(table.get(0).split(",")).indexOf("resultEdges")])
          .isEqualTo("" + edges);
    }
  }

  @Test
  void mistakesAreNamed() {
    String build = "build ? --input ? --output ? --columns from,to,metres --keep ?";
    Path out = dir.resolve("out");
    SHELL.run(build, "baswana-sen", ROADS, out, ROADS).refused("has no option --keep");
    SHELL
        .run(build + " --variant paper", "light-spanner", ROADS, out, ROADS)
        .refused("--keep needs --variant tuned");
    SHELL.run(build, "light-spanner", ROADS, out, "absent.csv").refused("absent.csv: no such file");
    assertThat(SHELL.spark().getPersistentRDDs()).isEmpty();
  }

  private static Set<Set<String>> pairs(Path result) throws IOException {
    return Shell.lines(result.resolve("edges")).stream()
        .map(line -> Set.of(Arrays.copyOf(line.split("\t"), 2)))
        .collect(Collectors.toSet());
  }
}
