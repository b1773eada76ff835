package io.lightnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import example.ShortestPathTree;
import io.lightnet.internal.Versions;
import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.report.Json;
import io.lightnet.internal.sql.PythonBridge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sessions that serialize with Kryo give what a session with Java serialization gives. */
class KryoSessionTest {
  private static final String KRYO = "org.apache.spark.serializer.KryoSerializer";
  @TempDir static Path scratch;
  private static Map<String, List<Object>> expected;

  @BeforeAll
  static void runWithJavaSerialization() throws Exception {
    try (SparkSession spark =
        session(Map.of("spark.serializer", "org.apache.spark.serializer.JavaSerializer"))) {
      expected = everythingThatMovesData(spark);
    }
  }

  @Test
  void kryoNeedsNoSetting() throws Exception {
    try (SparkSession spark = session(Map.of())) {
      assertThat(everythingThatMovesData(spark)).isEqualTo(expected);
    }
  }

  @Test
  void theRegistratorMeetsRequiredRegistration() throws Exception {
    Map<String, Object> strict =
        Map.of(
            "spark.kryo.registrationRequired",
            "true",
            "spark.kryo.registrator",
            LightnetKryoRegistrator.class.getName());
    try (SparkSession spark = session(strict)) {
      assertThat(everythingThatMovesData(spark)).isEqualTo(expected);
    }
  }

  @Test
  void requiredRegistrationWithoutTheRegistratorIsRefusedWithTheCure() throws Exception {
    try (SparkSession spark = session(Map.of("spark.kryo.registrationRequired", "true"))) {
      assertThatThrownBy(() -> Lightnet.construction("mst").run(graph(spark, "id")))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("spark.kryo.registrator=io.lightnet.LightnetKryoRegistrator");
    }
  }

  /** Nothing fits the cache, so every cached object goes through the serializer, to disk. */
  private static SparkSession session(Map<String, Object> settings) {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.serializer", KRYO)
        .config("spark.storage.unrollMemoryThreshold", 1L << 40)
        .config("spark.log.level", "OFF")
        .config("spark.ui.enabled", "false")
        .config("spark.driver.host", "127.0.0.1")
        .config(settings)
        .getOrCreate();
  }

  /** One run for each way of naming, building, verifying and reading a result. */
  private static Map<String, List<Object>> everythingThatMovesData(SparkSession spark)
      throws IOException {
    Dataset<Row> numbers = graph(spark, "id");
    Dataset<Row> words = graph(spark, "concat('v', id)");
    Map<String, List<Object>> results = new TreeMap<>();
    for (String name : List.of("light-spanner", "mst", "euler-tour")) {
      results.put(name, outcome(Lightnet.construction(name), numbers));
    }
    results.put("greedy", outcome(Lightnet.construction("greedy").option("stretch", 2), numbers));
    results.put("net", outcome(Lightnet.construction("net").option("radius", 0.2), numbers));
    results.put(
        "words", outcome(Lightnet.construction("shortest-paths").option("root", "v7"), words));
    results.put(
        "component",
        outcome(
            Lightnet.construction("slt").option("largest-component", true),
            words.union(spark.range(1).selectExpr("'x'", "'y'", "1D"))));
    results.put(
        "sampled",
        outcome(Lightnet.construction("baswana-sen").option("verify", "sample"), numbers));
    results.put(
        "graphx",
        outcome(Lightnet.construction("baswana-sen").option("engine", "graphx"), numbers));
    Dataset<Row> arcs = numbers.union(numbers.select("dst", "src", "weight"));
    results.put(
        "directed",
        outcome(
            Lightnet.construction("light-spanner")
                .option("directed", true)
                .keep(numbers.where("src < 9").union(spark.range(1).selectExpr("1", "999", "1D"))),
            arcs));
    results.put("own", outcome(Lightnet.algorithm("tree", new ShortestPathTree()), numbers));
    results.put("fronts", throughSqlAndPython(spark));
    assertThatThrownBy(() -> Lightnet.construction("additive-6").run(numbers))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(
            () ->
                Lightnet.construction("mst")
                    .run(words.selectExpr("src", "dst", "-weight AS weight")))
        .hasMessageContaining("negative");
    assertThatThrownBy(
            () ->
                Lightnet.algorithm("tree", new ShortestPathTree()).option("stretch", 1).run(words))
        .isInstanceOf(GuaranteeViolation.class);
    return results;
  }

  /** Only these read files, draw a page and make studies in a caller's session. */
  private static List<Object> throughSqlAndPython(SparkSession spark) throws IOException {
    Path dir = Files.createTempDirectory(scratch, "fronts");
    String roads = Shell.ROOT.resolve("data/roads.csv").toString();
    Path study =
        Files.writeString(
            dir.resolve("study.yaml"),
            "graphs: [{generate: grid, vertices: 50}]\nruns: [{construction: mst}]");
    List<Row> rows =
        spark
            .read()
            .format("lightnet")
            .option("construction", "mst")
            .option("keep_columns", true)
            .load(roads)
            .collectAsList();
    ObjectNode request = Json.object().put("version", Versions.lightnet()).put("id", "kryo");
    request
        .put("construction", "light-spanner")
        .putObject("graph")
        .put("path", Shell.ROOT.resolve("data/geometric-1000.txt").toString());
    request.put("file", study.toString()).put("output", dir.resolve("out").toString());
    JsonNode built = ask(spark, request.put("command", "build"));
    JsonNode studied = ask(spark, request.put("command", "study"));
    assertThat(studied.at("/rows/0/status").asText()).as(studied.toString()).isEqualTo("ok");
    return List.of(Set.copyOf(rows), built.at("/report/congest"), studied.at("/rows/0/rounds"));
  }

  private static JsonNode ask(SparkSession spark, JsonNode request) throws IOException {
    StructType schema =
        spark
            .read()
            .format(PythonBridge.class.getName())
            .option("request", request.toString())
            .load()
            .schema();
    JsonNode answer = new ObjectMapper().readTree(schema.fields()[0].metadata().getString("json"));
    assertThat(answer.path("stack").asText()).isEmpty();
    assertThat(answer.path("message").asText()).isEmpty();
    return answer;
  }

  private static List<Object> outcome(Lightnet run, Dataset<Row> edges) {
    try (Result result = run.option("partitions", 2).run(edges)) {
      return List.of(
          Set.copyOf(result.edges().collectAsList()),
          Set.copyOf(result.rows().collectAsList()),
          result.vertices().map(rows -> Set.copyOf(rows.collectAsList())),
          result.report().congest(),
          result.report().measuredStretch());
    }
  }

  private static Dataset<Row> graph(SparkSession spark, String name) {
    List<Row> rows = new ArrayList<>();
    Family.GEOMETRIC
        .graph(80, 16, 1)
        .forEachEdge((u, v, w) -> rows.add(RowFactory.create(u, v, w)));
    return spark
        .createDataFrame(rows, StructType.fromDDL("u int, v int, weight double"))
        .selectExpr(
            name.replace("id", "u") + " AS src", name.replace("id", "v") + " AS dst", "weight");
  }
}
