package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.graph.PublicGraphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on public graphs, against the figures of an independent program. */
class PublicGraphsTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;

  @TestFactory
  Stream<DynamicTest> infoNeedsNoOption() throws IOException {
    return PublicGraphs.measured().map(row -> dynamicTest(row.get("file"), () -> checkInfo(row)));
  }

  private static void checkInfo(Map<String, String> row) throws IOException {
    JsonNode graph = SHELL.run("info --json --input ?", PublicGraphs.file(row.get("file"))).json();
    for (String count : List.of("vertices", "edges", "components")) {
      assertThat(graph.get(count).asText()).as(count).isEqualTo(row.get(count));
    }
    assertThat(graph.get("mstWeight").asDouble())
        .isCloseTo(Double.parseDouble(row.get("mstWeight")), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"DE.gr.gz", "bremen_dist.gr.gz", "ca-GrQc.txt", "facebook_combined.txt"})
  void theLightSpannerKeepsItsGuarantee(String name) throws IOException {
    Path graph = PublicGraphs.file(name);
    for (int k : new int[] {2, 3, 5}) {
      Path out = dir.resolve("k" + k);
      JsonNode report =
          SHELL.run("build light-spanner --json --k ? --input ? --output ?", k, graph, out).json();
      assertThat(report.at("/measured/method").asText()).isEqualTo("exact");
      assertThat(report.at("/measured/stretch").asDouble()).isBetween(1.0, (2 * k - 1) * 1.5);
      assertThat(report.at("/result/edges").asLong())
          .isLessThan(report.at("/graph/edges").asLong());
    }
    SHELL.run("verify --input ? --subgraph ? --stretch 4.5", graph, dir.resolve("k2")).succeeded();
  }

  @Test
  void badWeightsAreRefusedUntilAnOptionSettlesThem() {
    Path negative = PublicGraphs.file("cryg2500.mtx");
    SHELL.run("info --input ?", negative).refused("line", "--unweighted");
    SHELL.run("info --input ? --unweighted", negative).succeeded();
    Path missing = PublicGraphs.file("air-routes-latest-edges.csv.gz");
    SHELL.run("info --input ?", missing).refused("line", "--default-weight");
    SHELL.run("info --input ? --default-weight 1", missing).succeeded();
  }
}
