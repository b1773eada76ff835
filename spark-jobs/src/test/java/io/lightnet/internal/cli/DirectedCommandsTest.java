package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --directed}, and the warning without it. */
class DirectedCommandsTest {

  @RegisterExtension static final Shell SHELL = new Shell();

  /** A two-way triangle whose long side can go, a one-way street, and a hill. */
  private static final String STREETS =
      "src,dst,weight,name\na,b,1,1\nb,a,1,2\nb,c,1,3\nc,b,1,4\na,c,1.9,5\nc,a,1.9,6\nd,a,1,7\nc,d,5,8\nd,c,2,9\nc,d,7,10\n";

  private static final String BUILD =
      "build ? --stretch 1.5 --directed --columns src,dst,weight --overwrite --input ? --output ?";

  @TempDir Path dir;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text.replace('|', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " --shuffle-ids",
        " --largest-component",
        " --engine graphx",
        " --partitions 3"
      })
  void bothRowsOfAKeptEdgeAndAllOtherArcsComeBack(String flag) throws IOException {
    Path out = dir.resolve("out");
    Shell.Ran ran =
        SHELL
            .run(
                BUILD + " --keep-columns" + flag,
                "light-spanner",
                file("streets.csv", STREETS + (flag.contains("largest") ? "x,y,1,11" : "")),
                out)
            .succeeded();

    assertThat(ran.out())
        .contains(
            "9 arcs; only the 3 edges that run both ways at one weight can be dropped",
            "4 edges (7 arcs)");
    assertThat(ran.err()).doesNotContain("Warning");
    assertThat(Shell.lines(out.resolve("edges")))
        .containsExactlyInAnyOrder(
            "a\tb\t1", "b\ta\t1", "b\tc\t1", "c\tb\t1", "d\ta\t1", "c\td\t5", "d\tc\t2");
    assertThat(
            Shell.lines(out.resolve("rows")).stream()
                .skip(1)
                .map(row -> row.substring(row.lastIndexOf(',') + 1)))
        .containsExactly("1", "2", "3", "4", "7", "8", "9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsv", "parquet", "graphml", "mtx"})
  void verifyFollowsTheDirectionsOfAResultInAnyFormat(String format) throws IOException {
    Path input = file("streets.csv", STREETS);
    Path out = dir.resolve("out");
    String verify =
        "verify --json --directed --columns src,dst,weight --stretch ? --input ? --subgraph ?";
    SHELL.run(BUILD + " --output-format " + format, "greedy", input, out).succeeded();
    assertThat(SHELL.run(verify, 1.5, input, out).json().at("/result/arcs").asInt()).isEqualTo(7);
    assertThat(SHELL.run(verify, 1.01, input, out).code()).isEqualTo(ExitCode.VIOLATION);

    // An undirected result has each edge in both directions, and so one that the input lacks.
    SHELL
        .run(BUILD.replace(" --directed", "") + " --output-format " + format, "greedy", input, out)
        .succeeded();
    assertThat(SHELL.run(verify, 1.5, input, out).err()).contains("the input has no arc from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g.txt; 1 2 5|2 3 5; 2; false",
        "g.txt; 1 2 5|2 1 5|2 3 5|3 2 5; 4; false",
        "g.txt; 1 2 5|2 1 5|2 3 5; 3; true",
        "g.txt; 1 2 5|2 1 6; 2; true",
        "g.gr; p sp 3 3|a 1 2 5|a 2 1 5|a 2 3 5; 3; true",
        "g.col; p edge 3 3|e 1 2|e 2 1|e 2 3; 4; false",
        "g.mtx; %%MatrixMarket matrix coordinate real symmetric|3 3 2|2 1 5|3 2 5; 4; false",
        "g.mtx; %%MatrixMarket matrix coordinate real general|3 3 2|2 1 5|3 2 5; 2; false",
        "g.net; *Vertices 3|*Arcs|1 2|*Edges|2 3; 3; true",
        "g.stp; SECTION Graph|Nodes 3|Edges 2|E 1 2 5|E 2 3 5|END; 4; false",
        "g.dot; graph { a -- b -- c }; 4; false",
        "g.dot; digraph { a -> b -> c }; 2; false",
        "g.gml; graph [ edge [ source 1 target 2 ] ]; 2; false",
        "g.gml; graph [ edge [ source 1 target 2 ] directed 1 ]; 1; false",
        "g.json; {\"links\": [{\"source\": 1, \"target\": 2}], \"directed\": false}; 2; false",
        "g.json; {\"links\": [{\"source\": 1, \"target\": 2}]}; 1; false",
        "g.graphml; <graphml><graph edgedefault='undirected'><edge source='a' target='b'/><edge source='b' target='c' directed='true'/></graph></graphml>; 3; true",
        "g.gexf; <gexf><graph defaultedgetype='directed'><edges><edge source='a' target='b'/><edge source='b' target='c' type='mutual'/></edges></graph></gexf>; 3; true",
        "g.tsp; DIMENSION: 3|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT: UPPER_ROW|EDGE_WEIGHT_SECTION|1 2 3; 6; false",
        "g.csv; x,y|0.5,1.5|2.5,0.1|7.5,3.5; 6; false"
      })
  void anEdgeRunsBothWaysWhereItsFormatSaysSo(String name, String text, int arcs, boolean warns)
      throws IOException {
    Path input = file(name, text);
    assertThat(SHELL.run("info --json --directed --input ?", input).json().path("arcs").asInt())
        .isEqualTo(arcs);
    assertThat(SHELL.run("info --input ?", input).succeeded().err().contains("seems directed"))
        .isEqualTo(warns);
  }

  @Test
  void directionsChangeTheFingerprint() throws IOException {
    Set<String> fingerprints = new HashSet<>();
    for (String text : List.of("1 2 5", "2 1 5", "1 2 5|2 1 5")) {
      for (String flag : List.of("", " --directed")) {
        fingerprints.add(
            SHELL
                .run(
                    "build greedy --stretch 2 --json --overwrite --input ? --output ?" + flag,
                    file("g.txt", text),
                    dir.resolve("out"))
                .json()
                .path("inputFingerprint")
                .asText());
      }
    }
    assertThat(fingerprints).hasSize(4);
  }

  @Test
  void aStudysSmallRunIsThatOfBuild() throws IOException {
    Path input = file("streets.csv", STREETS);
    Path study =
        file(
            "study.yaml",
            "{graphs: [{input: streets.csv, columns: 'src,dst,weight', directed: true}], runs: [{construction: light-spanner, stretch: 1.5, shuffle-ids: [true, false]}]}");
    SHELL.run("study ? --output ?", study, dir.resolve("study")).succeeded();
    SHELL.run(BUILD, "light-spanner", input, dir.resolve("out")).succeeded();
    try (Stream<Path> files = Files.walk(dir.resolve("study/runs"))) {
      assertThat(files.filter(path -> path.endsWith("edges")))
          .hasSize(2)
          .allSatisfy(
              edges ->
                  assertThat(Shell.lines(edges))
                      .containsExactlyInAnyOrderElementsOf(Shell.lines(dir.resolve("out/edges"))));
    }
  }

  @Test
  void otherGuaranteesAreRefused() throws IOException {
    Path input = file("g.txt", "1 2|2 3");
    for (String construction : List.of("mst", "slt", "additive-6")) {
      SHELL
          .run("build ? --directed --input ? --output ?", construction, input, dir.resolve("out"))
          .refused("--directed needs a multiplicative stretch", construction);
    }
    SHELL
        .run("verify --directed --stretch 1 --additive 2 --input ? --subgraph ?", input, input)
        .refused("--additive");
  }
}
