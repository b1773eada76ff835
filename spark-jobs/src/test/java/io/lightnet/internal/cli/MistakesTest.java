package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's mistake gets exit code 2 and its cause, and costs no file. */
class MistakesTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;
  private Path graph;
  private Path out;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(dir.resolve("graph.txt"), "1 2 1\n2 3 2.5\n1 3 3\n");
    out = dir.resolve("new/out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          light-spanner --k 0             | --k must be a whole number
          light-spanner --k -1            | --k must be a whole number
          light-spanner --k two           | not 'two'
          light-spanner --epsilon 0       | --epsilon must be a number above 0 and below 1
          light-spanner --epsilon 1       | --epsilon must be a number above 0 and below 1
          light-spanner --epsilon NaN     | --epsilon must be
          light-spanner --epsilom 0.5     | did you mean --epsilon
          light-spanner --k 2 --k 3       | only once
          light-spanner --stretch 1       | --stretch must be a number above 1
          light-spanner --stretch 3 --k 2 | --stretch stands in place of --k
          greedy --stretch 3 --ties hubs  | --ties must be name or degree
          light-spaner                    | did you mean light-spanner
          mst --k 2                       | mst has no option --k
          mst --variant best              | --variant must be tuned or paper
          mst --verify maybe              | --verify
          mst --engine pregel             | --engine must be barrier or graphx
          mst --partitions 0              | --partitions must be
          mst --output-format xls         | --output-format
          euler-tour --root 9             | --root names '9', which is no vertex
          elkin-neiman                    | --unweighted
          """)
  void wrongArguments(String arguments, String cause) {
    SHELL.run("build " + arguments + " --input ? --output ?", graph, out).refused(cause);
    assertThat(dir.toFile().list()).containsExactly("graph.txt");
  }

  @ParameterizedTest
  @CsvSource({"2 3 -1, negative", "2 3 heavy, heavy", "2 3 NaN, --default-weight", "oops, line 2"})
  void wrongLines(String line, String cause) throws IOException {
    Files.writeString(graph, "1 2 1\n" + line + "\n3 4 1\n");
    SHELL.run("build mst --input ? --output ?", graph, out).refused("graph.txt", "line 2", cause);
    assertThat(dir.toFile().list()).containsExactly("graph.txt");
  }

  @Test
  void missingFilesAndCommands() {
    SHELL.run("build mst --input ? --output ?", dir.resolve("lost.txt"), out).refused("lost.txt");
    SHELL.run("build mst --input ?", graph).refused("--output");
    SHELL.run("build mst --input ? --output ?", graph, "").refused("--output");
    SHELL.run("build mst --input ? --output ?", graph, "nofs://x/y").refused("--output", "nofs");
    SHELL.run("build mst --input ? --output ?", graph, graph.resolve("out")).refused("--output");
    SHELL.run("biuld mst").refused("did you mean build");
    SHELL.run("verify --input ? --subgraph ? --stretch 0.5", graph, graph).refused("--stretch");
    SHELL.run("generate tree --vertices 5 --output ?", out).refused("tree", "geometric");
    SHELL.run("generate grid --vertices 0 --output ?", out).refused("--vertices");
    SHELL
        .run("build mst --input ? --output ? --checkpoint-dir ?", graph, out, out.resolve("c"))
        .refused("outside");
  }

  @Test
  void anEarlierResultIsReplacedOnlyWhenAskedAndOnlyByAGoodOne() throws IOException {
    SHELL.run("build euler-tour --input ? --output ?", graph, out).succeeded();
    Map<String, String> earlier = Shell.contents(out);
    SHELL.run("build mst --input ? --output ?", graph, out).refused("exists", "--overwrite");
    SHELL.run("build elkin-neiman --input ? --output ? --overwrite", graph, out).refused("weighs");
    assertThat(Shell.contents(out)).isEqualTo(earlier);

    SHELL.run("build mst --input ? --output ? --overwrite", out, out).succeeded();
    assertThat(out.resolve("vertices")).doesNotExist();
    assertThat(Shell.lines(out.resolve("edges"))).containsExactly("1\t2\t1", "2\t3\t2.5");
    assertThat(out.getParent().toFile().list()).containsExactly("out");
  }

  @Test
  void overwriteSparesWhatLightnetDidNotWrite() throws IOException {
    String build = "build mst --input ? --output ? --overwrite";
    SHELL.run(build, graph, out).succeeded();
    Path notes = Files.writeString(out.resolve("edges/notes.txt"), "mine");
    Map<String, String> before = Shell.contents(dir);
    SHELL.run(build, graph, out).refused("edges/notes.txt");
    SHELL.run(build, graph, dir).refused("lightnet did not write");
    SHELL.run(build, graph, graph).refused("it is a file");
    SHELL.run("generate grid --vertices 4 --output ? --overwrite", graph).refused("exists");
    assertThat(Shell.contents(dir)).isEqualTo(before);

    Files.delete(notes);
    Files.writeString(out.resolve("report.json"), "{\"formatVersion\":2,\"construction\":\"mst\"}");
    SHELL.run(build, graph, out).refused("newer", "version 2");
    Files.writeString(out.resolve("report.json"), "{\"sales\": 3}");
    SHELL.run(build, graph, out).refused("no report.json of lightnet's");
  }

  @Test
  void aMistakeThatATaskFindsIsStillAMistake() throws IOException {
    Files.writeString(graph, "src,dst,weight\n\"a\u0001b\",c,1\n");
    SHELL
        .run("build mst --input ? --output ? --output-format graphml", graph, out)
        .refused("U+0001");
    assertThat(out.getParent()).isEmptyDirectory();
  }
}
