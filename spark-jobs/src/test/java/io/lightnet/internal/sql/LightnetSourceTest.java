package io.lightnet.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.BadInputException;
import io.lightnet.internal.cli.Shell;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LightnetSourceTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private final SparkSession spark = SparkSession.builder().getOrCreate();

  @TempDir Path dir;

  @Test
  void aViewGivesWhatTheCommandLineGives() throws IOException {
    Path input = Shell.ROOT.resolve("data/roads.csv");
    Path out = dir.resolve("out");
    JsonNode report =
        SHELL
            .run(
                "build light-spanner --stretch 2 --columns from,to,metres --keep-columns --json --input ? --output ?",
                input,
                out)
            .json();
    csv(input).createOrReplaceTempView("roads");
    view(
        "thin",
        "construction 'light-spanner', table 'roads', source 'from', target 'to', weight 'metres', stretch 2");
    view("figures", "result 'thin', part 'report'");
    view("edges", "result 'thin', part 'edges'");

    assertThat(spark.table("thin").collectAsList())
        .containsExactlyInAnyOrderElementsOf(csv(out.resolve("rows")).collectAsList());
    Row figures = spark.sql("SELECT edges, rounds, messages FROM figures").head();
    assertThat(figures)
        .isEqualTo(
            RowFactory.create(
                report.at("/result/edges").asLong(),
                report.at("/congest/rounds").asLong(),
                report.at("/congest/messages").asLong()));
    assertThat(spark.table("edges").count())
        .isEqualTo(figures.getLong(0))
        .isLessThan(spark.table("roads").count());
    assertThat(
            spark
                .sql("SELECT a.road FROM thin a JOIN thin b ON a.road = b.road WHERE b.metres > 0")
                .count())
        .isEqualTo(figures.getLong(0));
  }

  @Test
  void aConstructionRunsOnceUntilItsInputChanges() throws IOException {
    Path file =
        Files.writeString(dir.resolve("g.csv"), "src,dst,weight,note\n1,2,1,a\n2,3,1,b\n1,3,5,c\n");
    csv(file).createOrReplaceTempView("changing");
    for (Map<String, String> input :
        List.of(
            Map.of("table", "changing"), Map.of("path", file.toString(), "keep_columns", "true"))) {
      Files.writeString(file, "src,dst,weight,note\n1,2,1,a\n2,3,1,b\n1,3,5,c\n");
      Supplier<Dataset<Row>> read =
          () -> spark.read().format("lightnet").options(input).option("construction", "mst").load();
      Dataset<Row> first = read.get();
      assertThat(runOf(read.get())).isSameAs(runOf(first));

      Files.writeString(file, "src,dst,weight,note\n1,2,1,a\n2,3,7,b\n1,3,5,c\n");
      assertThat(notes(read.get())).containsExactlyInAnyOrder("a", "c");
      assertThat(notes(first)).containsExactlyInAnyOrder("a", "b");
    }
  }

  @Test
  void aPathOfParquetKeepsItsColumns() {
    String file = dir.resolve("g.parquet").toString();
    spark
        .sql(
            "SELECT * FROM VALUES (1, 2, 1D, 'a'), (2, 3, 1D, 'b'), (1, 3, 5D, 'c') AS t(src, dst, weight, note)")
        .write()
        .parquet(file);
    view("kept", "construction 'mst', keep_columns true, path '" + file + "'");
    assertThat(spark.table("kept").columns()).containsExactly("src", "dst", "weight", "note");
    assertThat(notes(spark.table("kept"))).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void verticesAndOptionsThatSparkKnowsTooGetThrough() {
    spark.sql(
        "CREATE OR REPLACE TEMP VIEW e AS SELECT * FROM VALUES (1, 2, 2D), (2, 3, 3D) AS t(src, dst, weight)");
    spark.sql("CREATE OR REPLACE TEMP VIEW v AS SELECT 9 AS id");
    view(
        "far",
        "construction 'shortest-paths', table 'e', vertices 'v', root 1, paths 'hopset', part 'vertices'");
    view("about", "result 'far', part 'report'");
    assertThat(spark.sql("SELECT distance FROM far WHERE vertex = 3").head().getDouble(0))
        .isEqualTo(5);
    assertThat(
            spark
                .sql("SELECT get_json_object(json, '$.graph.vertices') FROM about")
                .head()
                .getString(0))
        .isEqualTo("4");
  }

  @Test
  void theReportsRowHasTheNotes() {
    spark.sql(
        "CREATE OR REPLACE TEMP VIEW streets AS SELECT * FROM VALUES (1, 2, '7'), (2, 1, '7'), (2, 3, '4') AS t(src, dst, metres)");
    view("noted", "construction 'mst', table 'streets', part 'report'");
    assertThat(spark.sql("SELECT explode(notes) FROM noted").as(Encoders.STRING()).collectAsList())
        .satisfiesExactly(
            first -> assertThat(first).contains("'metres' were not read"),
            second -> assertThat(second).contains("seems directed"));
  }

  @Test
  void keepNamesATableOrAPath() throws IOException {
    spark.sql(
        "CREATE OR REPLACE TEMP VIEW triangle AS SELECT * FROM VALUES (1, 2, 'a'), (2, 3, 'b'), (1, 3, 'c') AS t(src, dst, note)");
    Path file = Files.writeString(dir.resolve("old.csv"), "src,dst\n3,2\n1,2\n");
    view("kept", "construction 'greedy', stretch 2, table 'triangle', keep '" + file + "'");
    assertThat(notes(spark.table("kept"))).containsExactlyInAnyOrder("a", "b");
    for (String lacking : List.of("a", "b")) {
      spark.sql(
          "CREATE OR REPLACE TEMP VIEW old AS SELECT * FROM triangle WHERE note != '"
              + lacking
              + "'");
      view("kept", "construction 'greedy', stretch 2, table 'triangle', keep 'old'");
      assertThat(notes(spark.table("kept"))).hasSize(2).doesNotContain(lacking);
    }
  }

  @Test
  void aResultWhoseBlocksAreLostIsBuiltAgain() {
    spark.sql("CREATE OR REPLACE TEMP VIEW lone AS SELECT 1 AS src, 2 AS dst, 'a' AS note");
    view("lost", "construction 'mst', table 'lone'");
    SHELL.spark().getPersistentRDDs().values().forEach(rdd -> rdd.unpersist(true));
    view("lost", "construction 'mst', table 'lone'");
    assertThat(notes(spark.table("lost"))).containsExactly("a");
  }

  /** A file system that only a setting makes known. */
  public static final class SetFileSystem extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("set:///");
    }
  }

  @Test
  void theSessionsHadoopSettingsReachDriverAndTasks() throws IOException {
    Path file = Files.writeString(dir.resolve("g.txt"), "1 2\n2 3\n");
    SparkSession own = spark.newSession();
    own.conf().set("fs.set.impl", SetFileSystem.class.getName());
    own.conf().set("fs.set.impl.disable.cache", "true");
    Function<SparkSession, Dataset<Row>> read =
        session ->
            session
                .read()
                .format("lightnet")
                .option("construction", "mst")
                .option("keep_columns", true)
                .load("set://" + file);

    assertThat(read.apply(own).count()).isEqualTo(2);
    assertThatThrownBy(() -> read.apply(spark)).hasMessageContaining("not a usable path");
  }

  @Test
  void mistakesAreNamed() {
    spark.sql("CREATE OR REPLACE TEMP VIEW one AS SELECT 1 AS src, 2 AS dst");
    Map.of(
            "table 'one'",
            "needs the option construction",
            "construction 'mst'",
            "either the option table",
            "construction 'mst', table 'one', k 2",
            "--k",
            "construction 'mst', table 'one', part 'all'",
            "part must be",
            "construction 'baswana-sen', table 'one', part 'vertices'",
            "baswana-sen has no vertex rows",
            "construction 'mst', path '" + dir.resolve("none") + "'",
            "none",
            "result 'one'",
            "one is none",
            "result 'one', k 2",
            "only part")
        .forEach(
            (options, cause) ->
                assertThatThrownBy(() -> view("wrong", options))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }

  private static SqlResult runOf(Dataset<Row> frame) {
    return ((SqlResult.Relation)
            ((org.apache.spark.sql.execution.datasources.LogicalRelation)
                    frame.queryExecution().analyzed())
                .relation())
        .result();
  }

  private static List<String> notes(Dataset<Row> rows) {
    return rows.select("note").collectAsList().stream().map(row -> row.getString(0)).toList();
  }

  private void view(String name, String options) {
    spark.sql("CREATE OR REPLACE TEMP VIEW " + name + " USING lightnet OPTIONS (" + options + ")");
  }

  private Dataset<Row> csv(Path path) {
    return spark.read().option("header", true).option("inferSchema", true).csv(path.toString());
  }
}
