package io.lightnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Result#rows}. */
class RowsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Lightnet MST = Lightnet.construction("mst");

  private final SparkSession spark = SparkSession.builder().getOrCreate();

  @ParameterizedTest
  @CsvSource({"int,false", "string,false", "int,true"})
  void theRowsOfAMultigraphsTreeAreThoseThatJgraphtTakes(String type, boolean strengths) {
    Random random = new Random(7);
    var graph = new WeightedPseudograph<Integer, Integer>(null, null);
    List<Row> roads = new ArrayList<>();
    for (int id = 0; id < 600; id++) {
      int u = random.nextInt(30) - 5;
      int v = random.nextInt(30) - 5;
      double weight = u == v ? 0 : random.nextDouble();
      graph.addVertex(u);
      graph.addVertex(v);
      graph.addEdge(u, v, id);
      graph.setEdgeWeight(id, strengths ? 1 / weight : weight);
      roads.add(RowFactory.create(id, u, v, weight));
    }
    Dataset<Row> input =
        spark
            .createDataFrame(roads, StructType.fromDDL("id int, u int, v int, w double"))
            .selectExpr(
                "id",
                "CAST(u AS " + type + ") AS `from.id`",
                "CAST(v AS " + type + ") AS `to`",
                "w AS `Länge`",
                "map('lanes', array(id)) AS tags",
                "'x' AS src",
                "-1 AS weight",
                "0 AS position")
            .repartition(3);
    Set<Integer> expected = new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getEdges();

    Dataset<Row> rows;
    try (Result tree =
        MST.option("source", "from.id")
            .option("target", "TO")
            .option("weight", "Länge")
            .option("invert-weights", strengths)
            .run(input)) {
      rows = tree.rows();
    }
    assertThat(rows.schema()).isEqualTo(input.schema());
    assertThat(rows.collectAsList())
        .hasSize(29)
        .containsExactlyInAnyOrderElementsOf(
            input.where(functions.col("id").isInCollection(expected)).collectAsList());
  }

  @Test
  void ofEqualParallelEdgesTheFirstComesBack() {
    Dataset<Row> input =
        spark.sql(
            "SELECT * FROM VALUES (1, 2, 5D, 'long'), (2, 1, NULL, 'first'), (1, 2, 3D, 'second'), (2, 3, -0D, 'free') AS t(source, target, weight, note)");
    try (Result lightest = MST.option("default-weight", 3).run(input);
        Result any = MST.option("unweighted", true).run(input)) {
      assertThat(notes(lightest)).containsExactlyInAnyOrder("first", "free");
      assertThat(notes(any)).containsExactlyInAnyOrder("long", "free");
    }
  }

  @Test
  void anInputThatChangedIsRefusedAndRowsThatWereFoundOutliveIt(@TempDir Path dir)
      throws IOException {
    Path file = Files.writeString(dir.resolve("roads.csv"), "1,2,1,a\n2,3,1,b\n1,3,5,c\n");
    Dataset<Row> input =
        spark.read().schema("src int, dst int, weight double, note string").csv(file.toString());
    try (Result early = MST.run(input);
        Result late = MST.run(input)) {
      early.rows();
      Files.writeString(file, "1,2,1,a\n2,3,2,b\n1,3,5,c\n");
      assertThat(notes(early)).containsExactlyInAnyOrder("a", "b");
      assertThatThrownBy(late::rows)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("has changed");
    }
  }

  @Test
  void columnsThatCannotBeToldAreRefused() {
    Dataset<Row> input = spark.sql("SELECT 1 AS a, 2 AS b, 3 AS b, 'far' AS c, 4 AS d");
    Lightnet fromA = MST.option("source", "a");
    Map.of(
            MST,
            "needs a column src, and has a, b, b, c, d; the options source and target",
            fromA.option("target", "b"),
            "2 columns named b",
            fromA.option("target", "A"),
            "the same column",
            fromA.option("target", "d").option("weight", "km"),
            "needs a column km",
            fromA.option("target", "d").option("weight", "c"),
            "the column c holds STRING",
            MST.option("columns", "a,d"),
            "--columns says how to read a file")
        .forEach(
            (run, cause) ->
                assertThatThrownBy(() -> run.run(input))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }

  private static List<String> notes(Result result) {
    return result.rows().select("note").collectAsList().stream()
        .map(row -> row.getString(0))
        .toList();
  }
}
