package io.lightnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.internal.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Points on the Earth, from tables, Parquet and DataFrames. */
class PointsTest {

  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Lightnet ALL =
      Lightnet.construction("greedy").option("stretch", 1).option("distance", "great-circle");

  /** The example of Ed Williams's Aviation Formulary, whose arc is 0.623585 radians. */
  private static final String AIRPORTS =
      "name,lat,lon\nLAX,33.95,-118.4\nJFK,40.633333,-73.783333\n";

  private static final double KILOMETRES = 0.623585 * 6371.0088;

  private final SparkSession spark = SparkSession.builder().getOrCreate();

  @TempDir Path dir;

  @Test
  void everyKindOfTableGivesThePublishedDistance() throws IOException {
    Path csv = Files.writeString(dir.resolve("airports.csv"), AIRPORTS);
    Dataset<Row> frame =
        spark.read().option("header", true).option("inferSchema", true).csv(csv.toString());
    String parquet = dir.resolve("airports").toString();
    frame.repartitionByRange(2, frame.col("name")).write().parquet(parquet);

    for (Result result :
        List.of(
            ALL.runOnFile(spark, csv.toString()),
            ALL.run(frame),
            ALL.runOnFile(spark, parquet),
            ALL.option("format", "points")
                .option("columns", "lat,lon")
                .runOnFile(spark, parquet))) {
      try (result) {
        Row edge = result.rows().head();
        assertThat(List.of(edge.get(0), edge.get(1))).containsExactly("JFK", "LAX");
        assertThat(edge.getDouble(2)).isCloseTo(KILOMETRES, within(0.01));
        assertThat(result.report().json()).contains("\"distance\": \"great-circle\"");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "179.9999995,0,-179.9999995,0,1e-6",
    "0,90,123,90,0",
    "10,20,-170,-20,180",
    "0,89,180,89,2"
  })
  void theDateLinePolesAndAntipodesKeepTheirDigits(
      double x, double y, double otherX, double otherY, double degrees) {
    Dataset<Row> points =
        spark.createDataFrame(
            List.of(RowFactory.create(x, y), RowFactory.create(otherX, otherY)),
            StructType.fromDDL("longitude double, latitude double"));
    try (Result result = ALL.run(points)) {
      assertThat(result.report().weight())
          .isCloseTo(Math.toRadians(degrees) * 6371.0088, within(1e-9));
    }
  }

  @Test
  void degreesTakenAsAPlaneGetAWarningThatNamesTheCure() throws IOException {
    Path csv = Files.writeString(dir.resolve("airports.csv"), AIRPORTS);
    assertThat(SHELL.run("info --input ?", csv).succeeded().err())
        .contains("Warning", "--distance great-circle");
    assertThat(SHELL.run("info --distance euclidean --input ?", csv).succeeded().err())
        .doesNotContain("Warning");
  }

  @Test
  void verifyReadsTheSubgraphAsEdges() throws IOException {
    Path csv = Files.writeString(dir.resolve("airports.csv"), AIRPORTS);
    SHELL
        .run("build mst --distance great-circle --input ? --output ?", csv, dir.resolve("out"))
        .succeeded();
    Path edges =
        Files.writeString(
            dir.resolve("edges.tsv"),
            String.join("", Shell.contents(dir.resolve("out/edges")).values()));
    SHELL
        .run(
            "verify --stretch 1 --format points --distance great-circle --input ? --subgraph ?",
            csv,
            edges)
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "src,dst|1,2; was read as edges",
        "lat,lon|-118.4,33.9|40.6,-73.7; line 2: -118.4 in 'lat' is no latitude",
        "33.9,-118.4|40.6,-73.7; cannot tell the longitude"
      })
  void whatIsNoPlaceOnEarthIsRefused(String text, String cause) throws IOException {
    SHELL
        .run(
            "info --distance great-circle --input ?",
            Files.writeString(dir.resolve("g.csv"), text.replace('|', '\n')))
        .refused(cause);
  }

  @Test
  void aDataFramesFaultsAreNamed() {
    Map.of(
            "SELECT 1 AS src, 2 AS dst",
            "was read as edges",
            "SELECT 1 AS x, CAST(NULL AS double) AS y",
            "row 1 of the DataFrame: the coordinate in 'y' is missing",
            "SELECT 7 AS id, id AS x, 1 AS y FROM range(2)",
            "name of an earlier one")
        .forEach(
            (query, cause) ->
                assertThatThrownBy(() -> ALL.run(spark.sql(query)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }
}
