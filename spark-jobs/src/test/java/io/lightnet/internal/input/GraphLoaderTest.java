package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lightnet.BadInputException;
import io.lightnet.internal.engine.DistributedGraph;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.PublicGraphs;
import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.options.Preparation;
import io.lightnet.internal.input.plan.ReadPlan;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphLoaderTest extends WithFiles {
  private static final InputAccount OWN_EDGES =
      InputAccount.of(Description.of("dataframe"), Preparation.NONE, List.of());
  private static JavaSparkContext spark;

  @BeforeAll
  static void start() {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("input")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "ERROR")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  enum Naming {
    RANGE(i -> "" + (i + 1)),
    GAPS(i -> "" + (1_000_000_000 + i * i / 7 + i)),
    SCATTERED(i -> "" + i * 20_000_003),
    HUGE(i -> "" + i * 0x9E3779B97F4A7C15L),
    MIXED(i -> List.of("", "-", "0", "é", "9223372036854775807").get(i % 5) + (i + 1));

    final IntFunction<String> name;

    Naming(IntFunction<String> name) {
      this.name = name;
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesEachNameItsRankWhateverTheOrderAndPartitions(Naming naming) {
    Random random = new Random(naming.ordinal());
    List<NamedEdge> edges = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      edges.add(
          new NamedEdge(
              naming.name.apply(i % 100),
              naming.name.apply(random.nextInt(100)),
              random.nextInt(50)));
    }
    List<String> sorted = IntStream.range(0, 100).mapToObj(naming.name).sorted(byRank()).toList();
    Map<List<Integer>, Double> expected = new HashMap<>();
    for (NamedEdge edge : edges) {
      List<Integer> ends =
          Stream.of(edge.source(), edge.target()).map(sorted::indexOf).sorted().toList();
      if (!edge.source().equals(edge.target())) {
        expected.merge(ends, edge.weight(), Math::min);
      }
    }
    long loops = edges.stream().filter(edge -> edge.source().equals(edge.target())).count();

    LoadedGraph loaded = load(lines("g.txt", edges), 3000, 3);
    assertThat(weights(loaded.graph())).isEqualTo(expected);
    assertThat(loaded.selfLoopsDropped()).isEqualTo(loops);
    assertThat(loaded.parallelEdgesMerged()).isEqualTo(600 - loops - expected.size());
    VertexNames names = loaded.names();
    assertThat(IntStream.range(0, 100).mapToObj(names.collectAll()::name)).isEqualTo(sorted);
    assertThat(names.namesOf(99, 0, 99))
        .containsExactly(sorted.get(99), sorted.get(0), sorted.get(99));
    assertThat(names.idsOf(List.of(sorted.get(70), "absent", "-5", sorted.get(3))))
        .containsExactly(70, -1, -1, 3);
    List<int[]> wanted = List.of(new int[] {98, 1, 98}, new int[0], new int[] {50});
    List<NameTable> tables = names.tablesFor(spark.parallelize(wanted, 3)).collect();
    StringBuilder text = new StringBuilder(tables.get(0).name(98));
    tables.get(2).appendTo(text, 50);
    assertThat(text.toString()).isEqualTo(sorted.get(98) + sorted.get(50));

    Collections.shuffle(edges, random);
    LoadedGraph again =
        GraphLoader.load(
            spark, GraphInput.of(spark.parallelize(edges, 2), null, OWN_EDGES), count -> 1);
    assertThat(again.fingerprint()).isEqualTo(loaded.fingerprint());

    NamedEdge one = new NamedEdge(sorted.get(90), sorted.get(4), 2);
    DistributedGraph sub =
        GraphLoader.loadSubgraph(
            spark,
            GraphInput.files(lines("sub.txt", List.of(one))),
            loaded,
            count -> 1,
            note -> {});
    assertThat(sub.ranges()).isEqualTo(loaded.graph().ranges());
    assertThat(weights(sub)).isEqualTo(Map.of(List.of(4, 90), 2.0));
    InputOptions foreign = lines("sub.txt", List.of(one, new NamedEdge(sorted.get(0), "777", 1)));
    assertThatThrownBy(
            () ->
                GraphLoader.loadSubgraph(
                    spark, GraphInput.files(foreign), loaded, count -> 1, note -> {}))
        .isInstanceOf(UnknownVertexException.class)
        .hasMessageContaining("'777'");
  }

  @Test
  void fingerprintsNamesEdgesAndWeightsButNotTheFormat() {
    assertThat(
            Stream.of(Sample.DIMACS, Sample.CSV, Sample.GML)
                .map(s -> fingerprint(s.file, s.text))
                .distinct())
        .hasSize(1);
    assertThat(
            Stream.of(
                    "1 2 1\n2 3 1",
                    "1 2 1\n2 3 2",
                    "1 2 1\n1 3 1",
                    "1 2 1\n2 4 1",
                    "1 2 1\n2 3 1\n9 9 1")
                .map(text -> fingerprint("g.txt", text)))
        .doesNotHaveDuplicates();
  }

  @Test
  void loadsTinyGraphsOnMorePartitionsThanVertices() {
    LoadedGraph two = load(Read.options(write("g.txt", "279360686 24702689")), 100, 3);
    assertThat(two.names().namesOf(0, 1)).containsExactly("24702689", "279360686");
    assertThat(weights(two.graph())).isEqualTo(Map.of(List.of(0, 1), 1.0));
    assertThat(two.graph().parts().count()).isEqualTo(3);
    assertThat(load(Read.options(write("g.txt", "")), 100, 2).names().count()).isZero();
    LoadedGraph lone =
        GraphLoader.load(
            spark,
            GraphInput.of(spark.emptyRDD(), spark.parallelize(List.of("a", "a"), 3), OWN_EDGES),
            count -> 2);
    assertThat(lone.names().namesOf(0)).containsExactly("a");
    assertThat(lone.graph().edgeCount()).isZero();
  }

  @Test
  void refusesBadInputUnwrappedAndLeavesNothingPersisted() {
    int persisted = spark.getPersistentRDDs().size();
    InputOptions options = Read.options(write("g.txt", "1 2 3\n".repeat(500) + "1 2 -3\n"));
    assertThatThrownBy(() -> load(options, 700, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 501");
    List<NamedEdge> bad = List.of(new NamedEdge("a", "b", Double.NaN));
    assertThatThrownBy(
            () ->
                GraphLoader.load(
                    spark, GraphInput.of(spark.parallelize(bad), null, OWN_EDGES), count -> 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("from a to b", "not a number");
    load(Read.options(write("g.txt", "a b")), 100, 2).unpersist();
    assertThat(spark.getPersistentRDDs().size()).isLessThanOrEqualTo(persisted);
  }

  @Test
  void refusesASubgraphWhoseHeaderDeclaresMoreThanFits() {
    LoadedGraph loaded = load(Read.options(write("g.txt", "1 2")), 100, 1);
    LoadControl small =
        new LoadControl() {
          @Override
          public int partitionsFor(long entries) {
            return 1;
          }

          @Override
          public String lackOfRoom(GraphSize size, int partitions) {
            return size.edges() + " edges do not fit";
          }
        };
    InputOptions points =
        Read.options(
            write(
                "g.tsp", "DIMENSION: 900\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n"));
    assertThatThrownBy(
            () ->
                GraphLoader.loadSubgraph(
                    spark, GraphInput.files(points), loaded, small, note -> {}))
        .hasMessage("404550 edges do not fit");
  }

  @Test
  void givesCoordinatesById() {
    LoadedGraph loaded = load(Read.options(write("g.tsp", Sample.TSPLIB.text)), 1000, 1);
    assertThat(loaded.coordinates().orElseThrow().x()).containsExactly(10, 15, 17, 17);
  }

  @TestFactory
  Stream<DynamicTest> agreesWithAnIndependentProgramOnPublicGraphs() throws IOException {
    return PublicGraphs.measured()
        .map(row -> DynamicTest.dynamicTest(row.get("file"), () -> check(row)));
  }

  @Test
  void refusesThePublicGraphsThatNeedAFlag() {
    Path negative = PublicGraphs.file("cryg2500.mtx");
    refusal(negative).hasMessageContainingAll("line 15:", "negative", "--unweighted");
    assertThat(Read.of(negative, "--unweighted").weights()).hasSize(4950);
    Path gaps = PublicGraphs.file("air-routes-latest-edges.csv.gz");
    refusal(gaps).hasMessageContainingAll("line 50639:", "--default-weight");
    assertThat(Read.of(gaps, "--default-weight=1").weights()).hasSize(32496);
  }

  private static void check(Map<String, String> row) {
    LoadedGraph loaded =
        GraphLoader.load(
            spark, GraphInput.files(Read.options(PublicGraphs.file(row.get("file")))), count -> 2);
    List<double[]> edges = new ArrayList<>();
    GraphPart.join(loaded.graph().parts().collect())
        .forEachEdge((u, v, weight) -> edges.add(new double[] {u, v, weight}));
    edges.sort(Comparator.comparingDouble(edge -> edge[2]));
    int vertices = loaded.names().count();
    UnionFind<Integer> forest =
        new UnionFind<>(IntStream.range(0, vertices).boxed().collect(Collectors.toSet()));
    double weight = 0;
    for (double[] edge : edges) {
      if (!forest.inSameSet((int) edge[0], (int) edge[1])) {
        forest.union((int) edge[0], (int) edge[1]);
        weight += edge[2];
      }
    }
    assertThat(vertices + " " + loaded.graph().edgeCount() + " " + forest.numberOfSets())
        .isEqualTo(row.get("vertices") + " " + row.get("edges") + " " + row.get("components"));
    assertThat(weight).isCloseTo(Double.parseDouble(row.get("mstWeight")), withinPercentage(1e-7));
    loaded.unpersist();
  }

  private static LoadedGraph load(InputOptions options, long splitBytes, int partitions) {
    ReadPlan plan = ReadPlan.of(options, spark.hadoopConfiguration(), total -> splitBytes);
    LoadControl control = count -> partitions;
    return GraphLoader.build(
        FileParsing.parse(spark, plan, options.preparation(), control), control);
  }

  private String fingerprint(String file, String text) {
    return load(Read.options(write(file, text)), 1000, 1).fingerprint();
  }

  private InputOptions lines(String file, List<NamedEdge> edges) {
    String text =
        edges.stream()
            .map(e -> e.source() + " " + e.target() + " " + e.weight())
            .collect(Collectors.joining("\n"));
    return Read.options(write(file, text));
  }

  private static Map<List<Integer>, Double> weights(DistributedGraph graph) {
    Map<List<Integer>, Double> weights = new HashMap<>();
    GraphPart.join(graph.parts().collect()).forEachEdge((u, v, w) -> weights.put(List.of(u, v), w));
    assertThat(graph.edgeCount()).isEqualTo(weights.size());
    return weights;
  }

  private static Comparator<String> byRank() {
    return Comparator.comparing(
            GraphLoaderTest::number, Comparator.nullsLast(Comparator.naturalOrder()))
        .thenComparing(Comparator.naturalOrder());
  }

  private static BigInteger number(String name) {
    return name.matches("0|-?[1-9]\\d*") && new BigInteger(name).bitLength() < 64
        ? new BigInteger(name)
        : null;
  }
}
