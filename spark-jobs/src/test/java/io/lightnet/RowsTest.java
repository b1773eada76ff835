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
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.LongAccumulator;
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
  void aDataFrameIsEvaluatedOnceAndFreedWithTheResult() {
    LongAccumulator calls = spark.sparkContext().longAccumulator();
    UserDefinedFunction draw =
        functions
            .udf(
                (UDF0<Double>)
                    () -> {
                      calls.add(1);
                      return Math.random();
                    },
                DataTypes.DoubleType)
            .asNondeterministic();
    Dataset<Row> input =
        spark
            .range(0, 900, 1, 4)
            .selectExpr("id div 30 AS src", "id % 30 AS dst")
            .withColumn("weight", draw.apply())
            .repartition(3);

    try (Result tree = MST.run(input)) {
      assertThat(
              tree.rows()
                  .selectExpr("least(src, dst)", "greatest(src, dst)", "weight")
                  .collectAsList())
          .hasSize(29)
          .containsExactlyInAnyOrderElementsOf(tree.edges().collectAsList());
      assertThat(cached()).contains("lightnet input");
    }
    assertThat(calls.value()).isEqualTo(900);
    assertThat(cached()).doesNotContain("lightnet input");
  }

  @Test
  void rowsThatWereLostAreFoundAgainUnlessTheyHaveChanged(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("roads.csv"), "1,2,1,a\n2,3,1,b\n1,3,5,c\n");
    Dataset<Row> input =
        spark.read().schema("src int, dst int, weight double, note string").csv(file.toString());
    try (Result early = MST.run(input);
        Result late = MST.run(input)) {
      SHELL.spark().getPersistentRDDs().values().stream()
          .filter(rdd -> "lightnet input".equals(rdd.name()))
          .forEach(rdd -> rdd.unpersist(true));
      early.rows();
      Files.writeString(file, "1,2,1,a\n2,3,2,b\n1,3,5,c\n");
      assertThat(notes(early)).containsExactlyInAnyOrder("a", "b");
      assertThatThrownBy(late::rows)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("now gives other rows");
    }
  }

  @Test
  void aFileThatChangedIsRefused(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("roads.csv"), "src,dst,note\n1,2,a\n2,3,b\n");
    try (Result tree = MST.option("keep-columns", true).runOnFile(spark, file.toString())) {
      Files.writeString(file, "src,dst,note\n7,8,new\n1,2,a\n2,3,b\n");
      assertThatThrownBy(tree::rows)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("has changed");
    }
  }

  @ParameterizedTest
  @CsvSource({"shuffle-ids", "largest-component"})
  void rowsAreFoundUnderOtherIds(String option) {
    Dataset<Row> input =
        spark.sql(
            "SELECT * FROM VALUES ('a', 'z', 1, 'apart'), ('c', 'c', 1, 'loop'), ('c', 'b', 1, 'short'), ('b', 'd', 9, 'long'), ('d', 'c', 2, 'fair') AS t(src, dst, weight, note)");
    try (Result tree = MST.option(option, true).run(input)) {
      assertThat(notes(tree))
          .hasSize(option.equals("shuffle-ids") ? 3 : 2)
          .contains("short", "fair");
    }
  }

  @Test
  void lengthsInTextAreReadIfNamedAndElseNoted() {
    Dataset<Row> input =
        spark.sql(
            "SELECT * FROM VALUES (1, 2, ' 2.5', 'a'), (2, 3, '1e1', 'b'), (1, 3, 'NA', 'c') AS t(src, dst, km, note)");
    try (Result unread = MST.run(input);
        Result read = MST.option("weight", "km").option("default-weight", 20).run(input)) {
      assertThat(unread.report().notes())
          .containsExactly("No column is named weight, so the numbers in 'km' were not read.");
      assertThat(read.report().weight()).isEqualTo(12.5);
    }
  }

  private static List<String> cached() {
    return SHELL.spark().getPersistentRDDs().values().stream().map(JavaRDD::name).toList();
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
            "the weight 'far' is not a number",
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
