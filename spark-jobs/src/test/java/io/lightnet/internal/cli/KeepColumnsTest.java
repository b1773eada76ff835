package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.generate.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code build --keep-columns}. */
class KeepColumnsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final String BUILD = "build mst --keep-columns --input ? --output ?";

  @TempDir Path dir;

  static Stream<List<String>> tables() {
    return Stream.of(
        List.of(
            "roads.csv",
            "id,from,to,length,\"name, full\"\r\n007,b,a,1.50,\"High \"\"St\"\"\"\r\n8,a,a,1,loop\r\n9,a,b,2,x\r\n10,c,b,1,\"two\nlines\"\r\n11,a,c,9,\r\n",
            "part-00000.csv",
            "id,from,to,length,\"name, full\"\n007,b,a,1.50,\"High \"\"St\"\"\"\n10,c,b,1,\"two\nlines\"\n"),
        List.of(
            "roads.csv",
            "from;to;weight;ort\n1;2;1,5;Köln\n1;3;7,5;Bonn\nfrom;to;weight;ort\n2;3;0,5;Düren\n",
            "part-00000.csv",
            "from;to;weight;ort\n1;2;1,5;Köln\n2;3;0,5;Düren\n"),
        List.of(
            "roads.txt",
            "# roads\n1 2 4.5 # bridge\n\n3 1 1.5\n2 1 4.5 # ford\n2 3 8.5\n",
            "part-00000.txt",
            "1 2 4.5 # bridge\n3 1 1.5\n"),
        List.of(
            "roads.edgelist",
            "a b {'weight': 2, 'kind': 'x y'}\nb c {'weight': 9}\na c {'weight': 1}\n",
            "part-00000.txt",
            "a b {'weight': 2, 'kind': 'x y'}\na c {'weight': 1}\n"),
        List.of("roads.tsv", "src\tdst\tweight\n", "part-00000.tsv", "src\tdst\tweight\n"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void rowsComeBackAsTheyWereWritten(List<String> table) throws IOException {
    Path input = Files.writeString(dir.resolve(table.get(0)), table.get(1));
    SHELL.run(BUILD, input, dir.resolve("out")).succeeded();
    assertThat(Shell.contents(dir.resolve("out/rows")))
        .isEqualTo(Map.of(table.get(2), table.get(3)));
  }

  @Test
  void aLargeTableInSeveralSplitsGivesTheResultsOwnEdgesInItsOwnOrder() throws IOException {
    List<String> lines = new ArrayList<>(List.of("road,src,dst,weight,padding"));
    Family.GEOMETRIC
        .graph(4000, 16, 3)
        .forEachEdge(
            (u, v, w) -> {
              lines.add("r%d,v%d,v%d,%s,%s".formatted(lines.size(), v, u, w, "x".repeat(150)));
              lines.add("r%d,v%d,v%d,%s,%s".formatted(lines.size(), u, v, w, "y".repeat(150)));
            });
    Path input = Files.write(dir.resolve("roads.csv"), lines);
    Path out = dir.resolve("out");
    SHELL.run("build light-spanner --keep-columns --input ? --output ?", input, out).succeeded();

    assertThat(Shell.contents(out.resolve("rows"))).hasSizeGreaterThan(1);
    List<String> rows =
        Shell.lines(out.resolve("rows")).stream().filter(row -> !row.equals(lines.get(0))).toList();
    assertThat(rows)
        .allMatch(row -> row.endsWith("x"))
        .isEqualTo(lines.stream().filter(new HashSet<>(rows)::contains).toList());
    assertThat(rows).hasSameSizeAs(Shell.lines(out.resolve("edges")));
    assertThat(fingerprint(out.resolve("rows"))).isEqualTo(fingerprint(out.resolve("edges")));

    SHELL.run("build mst --overwrite --input ? --output ?", input, out).succeeded();
    assertThat(out.resolve("rows")).doesNotExist();
  }

  @Test
  void parquetKeepsItsTypesInEveryFileAndRowGroup() {
    SparkSession spark = SparkSession.builder().getOrCreate();
    // A path of light edges with loops and heavy chords, whose ends are doubles as pandas leaves
    // them.
    Dataset<Row> roads =
        spark
            .range(0, 3000, 1, 2)
            .selectExpr(
                "id AS road",
                "double(id div 3) AS src",
                "double(id div 3 + id % 3) AS dst",
                "CAST(IF(id % 3 = 2, 9.5, 1.25) AS decimal(4, 2)) AS weight",
                "named_struct('tags', array('a', NULL), 'day', date'2020-02-29') AS about");
    Path input = dir.resolve("roads");
    roads.write().option("parquet.block.size", 2048).parquet(input.toString());
    SHELL.run(BUILD, input, dir.resolve("out")).succeeded();

    Dataset<Row> rows = spark.read().parquet(dir.resolve("out/rows").toString());
    assertThat(rows.schema()).isEqualTo(spark.read().parquet(input.toString()).schema());
    assertThat(rows.collectAsList())
        .containsExactlyInAnyOrderElementsOf(
            roads.where("road % 3 = 1 OR road = 2999").collectAsList());
  }

  @Test
  void anInputWithoutRowsIsRefusedBeforeTheRun() throws IOException {
    Path input = Files.writeString(dir.resolve("g.gr"), "p sp 2 1\na 1 2 3\n");
    SHELL.run(BUILD, input, dir.resolve("out")).refused("--keep-columns needs a table", "g.gr");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  private String fingerprint(Path input) throws IOException {
    return SHELL
        .run("build mst --json --overwrite --input ? --output ?", input, dir.resolve("again"))
        .json()
        .path("inputFingerprint")
        .asText();
  }
}
