package io.lightnet.internal.engine;

import static io.lightnet.internal.engine.EngineRuns.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every row of the harness gives the same edges, rows, rounds and messages on both Spark engines.
 *
 * <p>GraphX takes a Spark job for each superstep, so by default it runs only one row of each
 * construction, with its default variant. {@code -Dlightnet.graphx=all} lifts that limit, and
 * {@code -Dlightnet.rows=REGEX} picks rows.
 */
class EnginesAgreeTest {
  private static final boolean ALL_ON_GRAPHX = "all".equals(System.getProperty("lightnet.graphx"));

  /** Two triangles and their cross edges, of which every construction can drop some. */
  private static final GraphPart TINY =
      TestGraphs.of(
          6, 0, 1, 1, 1, 2, 1.5, 0, 2, 2, 3, 4, 1, 4, 5, 1, 3, 5, 1.25, 2, 3, 4, 1, 4, 5, 0, 5, 9,
          1, 3, 4.5);

  private static JavaSparkContext spark;

  @BeforeAll
  static void start() {
    spark = new JavaSparkContext(EngineRuns.conf("local[3]"));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  static List<Harness.Row> rows() {
    String wanted = ".*(" + System.getProperty("lightnet.rows", "") + ").*";
    return Harness.ROWS.stream().filter(row -> row.command().matches(wanted)).toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void onBarrier(Harness.Row row) {
    GraphPart graph = row.prepare(TINY);
    assertThat(run(EngineKind.BARRIER, row, graph, 1 + Harness.ROWS.indexOf(row) % 3))
        .usingRecursiveComparison()
        .isEqualTo(row.run(graph, SEED));
  }

  static List<Harness.Row> graphxRows() {
    Set<String> names = new HashSet<>();
    return rows().stream()
        .filter(row -> ALL_ON_GRAPHX || (isDefault(row) && names.add(row.name())))
        .toList();
  }

  private static boolean isDefault(Harness.Row row) {
    return !row.command().matches(".*(--variant paper|--paths|--epsilon 0.9$|--k 1).*");
  }

  @Test
  void everyConstructionRunsOnGraphx() {
    assertThat(graphxRows().stream().map(Harness.Row::name))
        .containsAll(rows().stream().map(Harness.Row::name).toList());
  }

  @ParameterizedTest
  @MethodSource("graphxRows")
  void onGraphx(Harness.Row row) {
    GraphPart graph = row.prepare(TINY);
    InProcess.Finished expected = row.run(graph, SEED);

    assertThat(run(EngineKind.GRAPHX, row, graph, 2))
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }

  private static InProcess.Finished run(
      EngineKind kind, Harness.Row row, GraphPart graph, int partitions) {
    SparkEngine engine =
        Engines.create(
            spark, EngineSettings.DEFAULT.withEngine(kind), List.of("key"), null, line -> {});
    return EngineRuns.run(
        engine, EngineRuns.spread(spark, graph, partitions), row.create(graph), Progress.SILENT);
  }
}
