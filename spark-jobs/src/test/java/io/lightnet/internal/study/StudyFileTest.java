package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.options.Preparation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StudyFileTest {
  private static final String GOOD =
      """
      graphs:
        - {name: file, input: g.txt}
        - name: geo
          generate: geometric
          vertices: [100, 1e3]
          degree: 8
      runs:
        - construction: light-spanner
          k: [2, 3]
          epsilon: 0.5
        - {construction: baswana-sen, k: 2}
      seeds: [1, 2, 3]
      tolerances: {lightness: 2%}
      """;

  @TempDir Path dir;

  private Study read(String yaml) throws IOException {
    Files.writeString(dir.resolve("g.txt"), "1 2 3\n");
    return StudyFile.read(Studies.write(dir, yaml).toString(), new Configuration(false));
  }

  @Test
  void listsMultiplyOutGraphByGraph() throws IOException {
    Study study = read(GOOD);
    assertThat(study.cases()).hasSize(3 * 3 * 3).extracting(Case::identity).doesNotHaveDuplicates();
    assertThat(Results.describe(study.cases().get(22).identity()))
        .isEqualTo(
            "light-spanner (k=3 epsilon=0.5 variant=tuned) on geo (n=1000 degree=8 seed=1), seed 2");
    assertThat(study.reference())
        .filteredOn(run -> run.graph().name().equals("file"))
        .extracting(run -> run.construction() + " " + run.parameters())
        .containsExactly(
            "greedy stretch=1.5 ties=best",
            "greedy stretch=2 ties=best",
            "greedy stretch=3 ties=best",
            "greedy stretch=4.5 ties=best",
            "greedy stretch=7.5 ties=best",
            "collect stretch=3 ties=best");
  }

  @Test
  void aRunChoosesItsGraphsSeedsAndWeightsAndIsMadeOnce() throws IOException {
    Study study =
        read(
            """
            graphs: [{name: a, input: g.txt}, {name: b, generate: fan, vertices: 9}]
            runs:
              - {construction: [mst, euler-tour], graphs: b, seeds: [7, 7], variant: [tuned, paper]}
              - {construction: euler-tour, root: 007, graphs: [a], unweighted: true}
            """);
    assertThat(study.cases())
        .extracting(run -> Results.describe(run.identity()))
        .containsExactly(
            "mst on b (n=9 seed=1), seed 7",
            "euler-tour on b (n=9 seed=1), seed 7",
            "euler-tour (root=007) on a (unweighted), seed 1");
    assertThat(study.reference())
        .extracting(Case::construction)
        .containsExactly("collect", "collect");
  }

  @Test
  void rangesWeightsAndTheDefaultsOfAllRuns() throws IOException {
    Study study =
        read(
            """
            graphs: [{name: g, generate: small-world, vertices: 9, weights: [unit, integer], seed: 1..2}]
            runs:
              - {construction: mst, seeds: [-1..1, 7], time-limit: 1.5m}
              - {construction: euler-tour, shuffle-ids: false, repetitions: 3}
            seeds: 1 .. 30
            shuffle-ids: true
            time-limit: 2h
            """);

    assertThat(study.cases()).hasSize(4 * (4 + 30));
    assertThat(study.cases().subList(0, 5))
        .extracting(run -> Results.describe(run.identity()))
        .containsExactly(
            "mst (shuffle-ids=true) on g (n=9 weights=unit seed=1), seed -1",
            "mst (shuffle-ids=true) on g (n=9 weights=unit seed=1), seed 0",
            "mst (shuffle-ids=true) on g (n=9 weights=unit seed=1), seed 1",
            "mst (shuffle-ids=true) on g (n=9 weights=unit seed=1), seed 7",
            "euler-tour on g (n=9 weights=unit seed=1), seed 1");
    assertThat(study.cases().subList(3, 5))
        .extracting(Case::timing)
        .containsExactly(
            new Timing(Duration.ofSeconds(90), 1, Long.MAX_VALUE),
            new Timing(Duration.ofHours(2), 3, Long.MAX_VALUE));
  }

  @Test
  void theReadersOptionsAreThoseOfTheCommandLine() throws IOException {
    String options = "g.txt, format: csv, columns: [1, 2], header: false, default-weight: 2";
    InputOptions read = read(GOOD.replace("g.txt", options)).cases().get(0).graph().options("p");
    assertThat(read)
        .isEqualTo(
            new InputOptions(
                "p",
                "csv",
                "1,2",
                2.0,
                false,
                null,
                null,
                false,
                null,
                null,
                null,
                null,
                Preparation.NONE));
  }

  @Test
  void aFileAsWindowsSavesItIsTheSameStudy() throws IOException {
    List<ObjectNode> clean = read(GOOD).cases().stream().map(Case::identity).toList();
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file =
          Files.writeString(dir.resolve("w.yaml"), "\uFEFF" + GOOD.replace("\n", "\r\n"), charset);
      assertThat(StudyFile.read(file.toString(), new Configuration(false)).cases())
          .extracting(Case::identity)
          .isEqualTo(clean);
    }
  }

  @Test
  void theStudiesThatShipAreValid() throws IOException {
    try (Stream<Path> files = Files.list(Shell.ROOT.resolve("data/studies"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .isNotEmpty()
          .allSatisfy(
              f ->
                  assertThat(StudyFile.read(f.toString(), new Configuration(false)).cases())
                      .isNotEmpty());
    }
  }

  static Stream<Arguments> mistakes() {
    String many = IntStream.range(0, 400).boxed().toList().toString();
    return Stream.of(
        arguments("seeds:", "seads:", 12, "did you mean seeds?"),
        arguments("graphs:", "graph:", 1, "did you mean graphs?"),
        arguments("input:", "inptu:", 2, "did you mean input?"),
        arguments("degree:", "degre:", 6, "did you mean degree?"),
        arguments("geometric", "geometrik", 4, "did you mean geometric?"),
        arguments("- construction:", "- constuction:", 8, "did you mean construction?"),
        arguments("light-spanner", "light-spaner", 8, "did you mean light-spanner?"),
        arguments("epsilon:", "epsilom:", 10, "did you mean epsilon?"),
        arguments("epsilon: 0.5", "variant: papre", 10, "did you mean paper?"),
        arguments("epsilon: 0.5", "graphs: gao", 10, "did you mean geo?"),
        arguments("lightness:", "lighness:", 13, "did you mean lightness?"),
        arguments("seeds: [1, 2, 3]", "verify: exakt", 12, "did you mean exact?"),
        arguments("k: 2}", "epsilon: 0.5}", 11, "there is no key 'epsilon' here"),
        arguments("[2, 3]", "[2,\n      0]", 10, ": k must be a whole number from 1"),
        arguments("[2, 3]", "[]", 9, "the list of k is empty"),
        arguments("[2, 3]", "[[2]]", 9, "k must be a single value"),
        arguments("0.5", "", 10, "epsilon has no value"),
        arguments("epsilon: 0.5", "k: 4", 10, "'k' is given twice"),
        arguments("baswana-sen, k: 2", "weighted-bfs", 11, "needs sources"),
        arguments("g.txt", "none.txt", 2, "no such file"),
        arguments("g.txt", "g.txt, format: excel", 2, "format excel is not one of"),
        arguments("g.txt", "g.txt, default-weight: one", 2, "must be a number"),
        arguments("g.txt", "g.txt, degree: 3", 2, "degree goes only with generate"),
        arguments("g.txt", "g.txt, generate: fan", 2, "either input or generate"),
        arguments("name: geo", "name: file", 3, "two graphs are named 'file'"),
        arguments("1e3", "0", 5, "vertices must be from 1"),
        arguments("1e3", "2.5", 5, "vertices must be a whole number"),
        arguments("degree: 8", "degree: -1", 6, "degree must be a number of at least 0"),
        arguments(
            "degree: 8", "degree: " + many + "\n    seed: " + many, 3, "more than 100000 runs"),
        arguments("[1, 2, 3]", "3..1", 12, "a range of whole numbers that rises"),
        arguments("[1, 2, 3]", "1..x", 12, "such as 1..30"),
        arguments("[1, 2, 3]", "1..999999999999", 12, "more than 100000 runs"),
        arguments("degree: 8", "weights: unifrom", 6, "did you mean uniform?"),
        arguments("seeds: [1, 2, 3]", "time-limit: soon", 12, "such as 90s"),
        arguments("epsilon: 0.5", "repetitions: 0", 10, "from 1 to 1000"),
        arguments("seeds: [1, 2, 3]", "shuffle-ids: maybe", 12, "true or false"),
        arguments(
            "construction: baswana-sen, k: 2",
            "subgraph: g.txt, stretch: 3",
            11,
            "belongs to one graph"),
        arguments(
            "construction: baswana-sen, k: 2",
            "subgraph: g.txt, graphs: file",
            11,
            "'stretch' is missing"),
        arguments("2%", "5", 13, "a percentage such as 5%"),
        arguments("seeds: [1, 2, 3]", "reference: 0.5", 12, "stretch must be"),
        arguments("    epsilon", "\tepsilon", 10, "this is not YAML"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("mistakes")
  void aMistakeIsNamedWithItsLine(String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> read(GOOD.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(dir.resolve("study.yaml") + ", line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDamagedFileIsAStudyOrAClearError() {
    Random random = new Random(1);
    List<String> damaged =
        new ArrayList<>(List.of("", "[".repeat(100_000), "&a [*a]", "a\0b", "--- a\n--- b"));
    for (int i = 0; i < 200; i++) {
      StringBuilder text = new StringBuilder(GOOD);
      String marks = "[]{}:,-&*!#'\"\n %e9";
      text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      damaged.add(text.toString());
    }
    for (String text : damaged) {
      try {
        assertThat(read(text).cases()).isNotEmpty();
      } catch (Exception failure) {
        assertThat(failure)
            .as(text)
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("study.yaml");
      }
    }
  }
}
