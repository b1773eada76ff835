package io.lightnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import example.Example;
import example.ShortestPathTree;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.generate.Family;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.Graph;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

class LightnetTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final String EDGES = "src string, dst string, weight double";
  private static final MessageType PING = new MessageType(0);
  private static final Lightnet MST = Lightnet.construction("mst");

  private final SparkSession spark = SparkSession.builder().getOrCreate();

  @Test
  void theExampleRuns() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Example.run(spark, new PrintStream(text));
    assertThat(text.toString()).contains("kept 99 of 485 edges", "distance to 95: 42.48529");
  }

  @Test
  void aDataFrameGivesWhatTheCommandLineGives(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("graph.txt");
    SHELL.run("generate geometric --vertices 300 --output ?", file).succeeded();
    String build = "build light-spanner --k 3 --seed 4 --json --input ? --output ?";
    ObjectNode expected = (ObjectNode) SHELL.run(build, file, dir.resolve("out")).json();
    int cachedBefore = SHELL.spark().getPersistentRDDs().size();

    Lightnet spanner = Lightnet.construction("light-spanner").option("k", 3).option("seed", 4);
    try (Result result = spanner.option("partitions", 2).run(geometric())) {
      ObjectNode report = (ObjectNode) new ObjectMapper().readTree(result.report().json());
      assertThat(report.at("/execution/partitions").asInt()).isEqualTo(2);
      List<String> varying = List.of("seconds", "execution", "input");
      assertThat(report.remove(varying)).isEqualTo(expected.remove(varying));
      assertThat(result.report().verifiedExactly()).isTrue();
      assertThat(result.report().measuredStretch().orElseThrow()).isBetween(2.0, 7.5);
      assertThat(result.vertices()).isEmpty();
      assertThat(result.edges().collectAsList())
          .hasSize((int) result.report().edges())
          .isSubsetOf(geometric().collectAsList());
    }
    assertThat(SHELL.spark().getPersistentRDDs()).hasSizeLessThanOrEqualTo(cachedBefore);
  }

  @Test
  void takesStrengthsAndTheLargestComponent() {
    List<Row> rows =
        List.of(
            RowFactory.create("a", "b", 4.0),
            RowFactory.create("b", "c", 2.0),
            RowFactory.create("x", "y", 1.0));
    Dataset<Row> edges = spark.createDataFrame(rows, StructType.fromDDL(EDGES));
    try (Result result =
        MST.option("invert-weights", true).option("largest-component", true).run(edges)) {
      assertThat(result.edges().collectAsList())
          .containsExactlyInAnyOrder(
              RowFactory.create("a", "b", 0.25), RowFactory.create("b", "c", 0.5));
    }
    try (Result result = MST.run(edges.withColumnRenamed("weight", "km"))) {
      assertThat(result.report().json()).contains("'km' were not read");
    }
  }

  @Test
  void anOwnAlgorithmIsRunAndCounted() {
    var graph = new SimpleWeightedGraph<Long, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(0, 300).forEach(id -> graph.addVertex((long) id));
    for (Row edge : geometric().collectAsList()) {
      graph.setEdgeWeight(graph.addEdge(edge.getLong(0), edge.getLong(1)), edge.getDouble(2));
    }
    var paths = new DijkstraShortestPath<>(graph).getPaths(0L);

    Lightnet tree = Lightnet.algorithm("tree", new ShortestPathTree()).option("partitions", 3);
    try (Result result = tree.run(geometric())) {
      assertThat(result.vertices().orElseThrow().collectAsList())
          .hasSize(300)
          .allSatisfy(
              row ->
                  assertThat(row.getDouble(1))
                      .isCloseTo(paths.getWeight(row.getLong(0)), within(1e-12)));
      assertThat(result.report().edges()).isEqualTo(299);
      assertThat(result.report().measuredStretch()).isEmpty();
      RoundCount count = result.report().congest().orElseThrow();
      assertThat(count.phases())
          .extracting(RoundCount.Phase::name)
          .containsExactly("bfs-tree", "bellman-ford");
      assertThat(count.synchronizationRounds()).isPositive();
    }
    assertThatThrownBy(() -> tree.option("stretch", 2).run(geometric()))
        .isInstanceOf(GuaranteeViolation.class)
        .hasMessageContaining("is stretched by");
  }

  @Test
  void columnsOfEveryKindComeBackWithNames() {
    Algorithm lightest =
        network ->
            Output.noEdges()
                .withLong("degree", vertex -> vertex.degree())
                .withVertex(
                    "nearest.name", vertex -> vertex.degree() == 0 ? -1 : vertex.neighbour(0));
    Dataset<Row> vertices = frame("id string", row("lone"));
    Dataset<Row> edges = frame(EDGES, row("Zürich", "a \"b\"", 2.0), row("Zürich", "c", 1.0));
    try (Result result = Lightnet.algorithm("lightest", lightest).run(vertices, edges)) {
      assertThat(result.vertices().orElseThrow().collectAsList())
          .containsExactlyInAnyOrder(
              row("Zürich", 2L, "c"),
              row("a \"b\"", 1L, "Zürich"),
              row("c", 1L, "Zürich"),
              row("lone", 0L, null));
    }
  }

  @Test
  void aBreachOfTheModelReachesTheCaller() {
    Algorithm cheat =
        network -> {
          network.exchange(
              "twice", null, v -> List.of(v.send(0, PING), v.send(0, PING)), (v, inbox) -> {});
          return Output.noEdges();
        };
    assertThatThrownBy(() -> Lightnet.algorithm("cheat", cheat).run(geometric()))
        .isInstanceOf(ModelViolation.class)
        .hasMessageContaining("twice");
  }

  @Test
  void aGraphxGraphKeepsItsIds() {
    long big = 1L << 60;
    List<Edge<Object>> edges =
        List.of(new Edge<>(-1, big, 1.0), new Edge<>(big, 5, 2), new Edge<>(5, -1, 9.0));
    ClassTag<Object> tag = ClassTag$.MODULE$.AnyRef();
    StorageLevel memory = StorageLevel.MEMORY_ONLY();
    Graph<Object, Object> graph =
        Graph.fromEdges(SHELL.spark().parallelize(edges, 2).rdd(), "", memory, memory, tag, tag);
    try (Result result = MST.runOnGraphX(spark, graph)) {
      assertThat(result.edges().collectAsList())
          .containsExactlyInAnyOrder(row(-1L, big, 1.0), row(5L, big, 2.0));
    }
  }

  @Test
  void missingWeightsNeedAnOption() {
    Dataset<Row> edges = frame(EDGES, row("a", "b", null), row("b", "c", 2.0));
    assertRefused(MST, edges, "from a to b has no weight");
    assertThat(weight(MST.option("default-weight", 5), edges)).isEqualTo(7);
    assertThat(weight(MST.option("default-weight", 5), edges.na().fill(Double.NaN))).isEqualTo(7);
    assertThat(weight(MST.option("unweighted", true), edges)).isEqualTo(2);
    assertThat(weight(MST, edges.drop("weight"))).isEqualTo(2);
  }

  @Test
  void aStreamsFolderHoldsOnlyWhatItsLogHasCommitted(@TempDir Path dir) throws Exception {
    Path sink = dir.resolve("sink");
    // The second batch's log is a compaction.
    spark.conf().set("spark.sql.streaming.fileSink.log.compactInterval", 2);
    for (int batch = 0; batch < 3; batch++) {
      Files.createDirectories(dir.resolve("in"));
      Files.writeString(
          dir.resolve("in/" + batch + ".csv"), batch + "," + (batch + 1) + ",5,mon\n");
      spark
          .readStream()
          .schema("src long, dst long, weight double, day string")
          .csv(dir.resolve("in").toString())
          .writeStream()
          .partitionBy("day")
          .option("checkpointLocation", dir.resolve("state").toString())
          .trigger(Trigger.AvailableNow())
          .start(sink.toString())
          .awaitTermination();
    }
    spark.conf().unset("spark.sql.streaming.fileSink.log.compactInterval");
    spark.sql("SELECT 0L src, 1L dst, 1D weight").write().mode("append").parquet(sink + "/day=mon");
    Path moved = Files.move(sink, dir.resolve("moved"));
    for (String path : List.of("", "/day=mon", "/*/*.parquet")) {
      try (Result result = MST.runOnFile(spark, moved + path)) {
        assertThat(result.report().weight()).isEqualTo(15);
        assertThat(result.report().notes()).anyMatch(note -> note.contains("_spark_metadata"));
      }
    }
  }

  @Test
  void mistakesAreNamed() {
    Dataset<Row> good = frame(EDGES, row("a", "b", 1.0));
    assertRefused(MST, frame(EDGES, row("a", "b", -1.0)), "negative");
    assertRefused(MST, frame(EDGES, row("a", null, 1.0)), "null");
    assertRefused(MST, good.withColumnRenamed("dst", "to"), "needs a column dst");
    assertRefused(MST, good.selectExpr("src", "dst", "true AS weight"), "cast it");
    assertRefused(MST, good.selectExpr("src", "dst", "'x' AS weight"), "'x' is not a number");
    assertRefused(MST.option("k", 2), good, "no option --k");
    assertRefused(MST.option("verify", "maybe"), good, "--verify");
    assertRefused(Lightnet.construction("mts"), good, "did you mean mst");
    Object unsendable = new Object();
    Algorithm holder = network -> Output.noEdges().withLong("x", v -> unsendable.hashCode());
    assertRefused(Lightnet.algorithm("holder", holder), good, "cannot be sent");
  }

  private static double weight(Lightnet construction, Dataset<Row> edges) {
    try (Result result = construction.run(edges)) {
      return result.report().weight();
    }
  }

  private static void assertRefused(Lightnet construction, Dataset<Row> edges, String cause) {
    assertThatThrownBy(() -> construction.run(edges))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private Dataset<Row> geometric() {
    List<Row> rows = new ArrayList<>();
    Family.GEOMETRIC
        .graph(300, 16, 1)
        .forEachEdge((u, v, w) -> rows.add(row((long) u, (long) v, w)));
    return frame("src long, dst long, weight double", rows.toArray(Row[]::new));
  }

  private Dataset<Row> frame(String schema, Row... rows) {
    return spark.createDataFrame(List.of(rows), StructType.fromDDL(schema));
  }

  private static Row row(Object... cells) {
    return RowFactory.create(cells);
  }
}
