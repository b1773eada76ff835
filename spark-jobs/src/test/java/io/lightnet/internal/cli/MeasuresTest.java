package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.generate.Family;
import io.lightnet.internal.report.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The options that decide what is measured and under which ids, and what a report says of its
 * origin.
 */
class MeasuresTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @TempDir Path dir;

  /** A dense graph with unit weights, whose names are texts or numbers. */
  private Path graph(String prefix) throws IOException {
    List<String> lines = new ArrayList<>();
    Family.RANDOM
        .graph(120, 20, 1)
        .forEachEdge((u, v, weight) -> lines.add(prefix + u + " " + prefix + v));
    return Files.write(dir.resolve("graph.txt"), lines);
  }

  private JsonNode build(String words, Path graph) throws IOException {
    return SHELL
        .run(
            "build " + words + " --json --overwrite --input ? --output ?",
            graph,
            dir.resolve("out"))
        .json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "v"})
  void shuffledIdsGiveADeterministicConstructionItsSpread(String prefix) throws IOException {
    Path graph = graph(prefix);
    JsonNode plain = build("deterministic-spanner", graph);
    Set<JsonNode> results = new HashSet<>();
    for (int seed = 1; seed <= 2; seed++) {
      JsonNode report =
          build("deterministic-spanner --shuffle-ids --partitions 3 --seed " + seed, graph);
      results.add(report.at("/quality/pairStretch"));

      assertThat(report.get("inputFingerprint")).isEqualTo(plain.get("inputFingerprint"));
      JsonNode checked =
          SHELL
              .run("verify --json --stretch 3 --input ? --subgraph ?", graph, dir.resolve("out"))
              .json();
      assertThat(checked.at("/quality/pairStretch")).isEqualTo(report.at("/quality/pairStretch"));
      assertThat(
              build("deterministic-spanner --shuffle-ids --partitions 1 --seed " + seed, graph)
                  .get("congest"))
          .isEqualTo(report.get("congest"));
    }

    assertThat(results).hasSize(2);
    assertThat(build("deterministic-spanner --seed 2", graph).get("quality"))
        .isEqualTo(plain.get("quality"));
  }

  @Test
  void optionsAndRowsKeepTheirNamesUnderShuffledIds() throws IOException {
    Path path = Files.writeString(dir.resolve("path.txt"), "a b 1\nb c 2\nc d 4\nd e 8\n");
    build("shortest-paths --root b", path);
    List<String> rows = Shell.lines(dir.resolve("out/vertices"));

    build("shortest-paths --root b --shuffle-ids", path);

    assertThat(Shell.lines(dir.resolve("out/vertices")))
        .isNotEqualTo(rows)
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  @Test
  void aSpannerIsMeasuredUnaskedAndAnyOtherResultOnRequest() throws IOException {
    Path graph = graph("v");

    JsonNode spanner = build("baswana-sen", graph);
    Map<String, Long> degrees =
        Shell.lines(dir.resolve("out/edges")).stream()
            .flatMap(line -> Stream.of(line.split("\t")).limit(2))
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    assertThat(spanner.at("/quality/maxDegree").asLong())
        .isEqualTo(Collections.max(degrees.values()));
    assertThat(spanner.at("/quality/pairStretch/count").asInt()).isEqualTo(120 * 119 / 2);
    assertThat(spanner.at("/quality/worstEdges/edges/0/stretch"))
        .isEqualTo(spanner.at("/measured/stretch"));
    assertThat(spanner.at("/congest/busiestVertex/name").asText()).startsWith("v");
    for (String unmeasured :
        List.of("mst", "baswana-sen --verify none", "baswana-sen --pair-sources 0")) {
      assertThat(build(unmeasured, graph).at("/quality/pairStretch").isNull())
          .as(unmeasured)
          .isTrue();
    }
    Path larger = Shell.ROOT.resolve("data/geometric-1000.txt");
    assertThat(build("baswana-sen", larger).at("/quality/pairStretch/method").asText())
        .isEqualTo("sampled");
    assertThat(
            build("baswana-sen --verify exact", larger).at("/quality/pairStretch/method").asText())
        .isEqualTo("exact");
    assertThat(build("mst --pair-sources 5", graph).at("/quality/pairStretch/sources").asInt())
        .isEqualTo(5);
    assertThat(
            build("mst-estimate --pair-sources 5", graph).at("/quality/pairStretch/mean").asText())
        .isEqualTo("Infinity");
  }

  @Test
  void theSummarySaysHowBarriersWereCountedAndWhyAStretchKeepsSoMuch() throws IOException {
    String build =
        "build light-spanner --overwrite --variant paper --input ? --output ? --stretch ";
    Path graph = graph("");

    assertThat(SHELL.run(build + "3.4", graph, dir.resolve("out")).succeeded().out())
        .contains("messages (barriers charged)", "k 2, epsilon 0.133333", "note");
    assertThat(
            SHELL
                .run(build + "3.2 --synchronization simulate", graph, dir.resolve("out"))
                .succeeded()
                .out())
        .contains("messages (barriers simulated)", "k 1, epsilon 2.2")
        .doesNotContain("note");
  }

  @Test
  void aReportNamesItsInputAndHasAPlaceForEveryMeasure() throws IOException {
    Path graph = graph("");
    JsonNode report = build("light-spanner", Path.of("").toAbsolutePath().relativize(graph));

    assertThat(report.at("/input/path").asText()).isEqualTo(graph.toString());
    assertThat(Measure.ALL)
        .filteredOn(measure -> !measure.in(report).isValueNode())
        .extracting(Measure::name)
        .containsExactly("estimate", "arcs", "twoWayEdges", "resultArcs");
    if (Files.isDirectory(Shell.ROOT.resolve(".git"))) {
      assertThat(report.at("/versions/commit").asText()).matches("[0-9a-f]{40}(-dirty)?");
    }
  }
}
