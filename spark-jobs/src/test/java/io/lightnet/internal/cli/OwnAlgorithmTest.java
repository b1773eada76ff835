package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.BadInputException;
import io.lightnet.Lightnet;
import io.lightnet.Result;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.Names;
import io.lightnet.internal.catalogue.SharedOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** An algorithm from a user's jar, on every front of this JVM. */
class OwnAlgorithmTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Path GRAPH = Shell.ROOT.resolve("data/random-200.txt");
  private static final Path RELEASED =
      Shell.ROOT.resolve("spark-jobs/src/test/stored/release-0.2.0/example.jar");
  private static final UnaryOperator<String> OTHER_COINS =
      source -> source.replace("vertex.random(turn)", "vertex.random(turn + 7)");

  @TempDir static Path home;
  private static Path jar;

  private final SparkSession spark = SparkSession.builder().getOrCreate();
  @TempDir Path dir;

  @BeforeAll
  static void compile() throws IOException {
    jar = UserJar.ofExamples(source -> source).writeTo(home.resolve("mine.jar"));
  }

  private Shell.Ran build(String words, Path jars, Path graph) {
    return SHELL.run(
        "build " + words + " --jars ? --input ? --output ? --overwrite --json",
        jars,
        graph,
        dir.resolve("out"));
  }

  private Path study(String yaml) throws IOException {
    SHELL
        .run(
            "study ? --output ?",
            Files.writeString(dir.resolve("study.yaml"), yaml),
            dir.resolve("study"))
        .succeeded();
    return dir.resolve("study");
  }

  private static JsonNode onlyRun(Path study) throws IOException {
    try (Stream<Path> files = Files.walk(study.resolve("runs"))) {
      List<Path> reports = files.filter(file -> file.endsWith("report.json")).toList();
      assertThat(reports).hasSize(1);
      return json(Files.readString(reports.get(0)));
    }
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  private JsonNode inSql(String name, Path jars) throws IOException {
    spark.sql(
        "CREATE OR REPLACE TEMP VIEW own USING lightnet OPTIONS (construction '%s', jars '%s', path '%s', unweighted true, part 'report')"
            .formatted(name, jars, GRAPH));
    return json(spark.table("own").head().getAs("json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shifted-clusters", "luby", "mine.Luby", "example.ShortestPathTree"})
  void everyFrontGivesTheSame(String name) throws IOException {
    Path jars = name.startsWith("example.") ? RELEASED : jar;
    JsonNode expected = build(name + " --unweighted", jars, GRAPH).json();
    assertThat(expected.at("/congest/messages").asLong()).isPositive();
    assertThat(expected.at("/versions/code").asText()).hasSize(64);
    assertThat(dir.resolve("out/report.html")).content().contains(name);

    List<JsonNode> others = new ArrayList<>();
    others.add(inSql(name, jars));
    others.add(
        onlyRun(
            study(
                "{jars: '%s', graphs: [{input: '%s', unweighted: true}], runs: [{construction: %s}], reference: []}"
                    .formatted(jars, GRAPH, name))));
    String engine = name.startsWith("example.") ? "barrier" : "graphx";
    try (Result result =
        Lightnet.construction(name)
            .option("jars", jars)
            .option("unweighted", true)
            .option("engine", engine)
            .option("partitions", 2)
            .runOnFile(spark, GRAPH.toString())) {
      others.add(json(result.report().json()));
    }
    for (JsonNode other : others) {
      for (String group : List.of("congest", "result", "measured", "guarantee", "versions")) {
        assertThat(other.get(group)).as(group).isEqualTo(expected.get(group));
      }
    }
  }

  @Test
  void aProviderBringsOptionsAGuaranteeAndABound() throws IOException {
    assertThat(SHELL.run("list --jars ?", jar).succeeded().out())
        .containsPattern("shifted-clusters .*\\n +--k .*from 1 to 100 .default: 2");
    JsonNode report = build("shifted-clusters --k 3 --unweighted", jar, GRAPH).json();
    assertThat(report.at("/guarantee/stretch").asDouble()).isEqualTo(5);
    assertThat(report.at("/measured/stretch").asDouble()).isBetween(2.0, 5.0);
    assertThat(report.at("/congest/rounds").asInt()).isEqualTo(3);
    build("shifted-clusters --k 101", jar, GRAPH)
        .refused("--k must be a whole number from 1 to 100");
    build("shifted-clusters", jar, GRAPH).refused("is for unweighted graphs");

    String example =
        Files.readString(Shell.ROOT.resolve("examples/study.yaml"))
            .replace("target/lightnet-example-1.jar", jar.toString());
    Path study = study(example.replaceFirst("seeds: .*", "seeds: 1\npair-sources: 2"));
    assertThat(Files.readAllLines(study.resolve("exponents.csv")))
        .anyMatch(row -> row.matches(".*,luby,.*,0,O.log n.,.*"));
  }

  @Test
  void lubyIsCountedUntilItsLastVertexHalts() throws IOException {
    Path path =
        Files.write(
            dir.resolve("path.txt"),
            IntStream.range(0, 2000).mapToObj(u -> u + " " + (u + 1)).toList());
    JsonNode report = build("luby", jar, path).json();
    assertThat(report.at("/congest/rounds").asInt()).isBetween(4, 10);
    assertThat(report.at("/congest/synchronizationRounds").asInt()).isZero();
    assertThat(report.at("/measured/checked").asInt()).isEqualTo(2001);
    assertThat(
            build("luby --synchronization simulate --check-model", jar, path).json().get("congest"))
        .isEqualTo(report.get("congest"));

    List<Boolean> member =
        Shell.lines(dir.resolve("out/vertices")).stream().map(row -> row.endsWith("\t1")).toList();
    String pattern =
        member.stream().map(in -> in ? "1" : "0").collect(Collectors.joining("", "0", "0"));
    assertThat(pattern).hasSize(2003).doesNotContain("11", "000");
  }

  @Test
  void aBrokenResultFailsItsVerifier() throws IOException {
    Map<UnaryOperator<String>, String> breakages =
        Map.of(
            source -> source.replace("PRIORITY) >= own", "PRIORITY) == own"),
                "is in the set, and so is a neighbour",
            source -> source.replace("vertex.set(member, true)", "vertex.set(member, false)"),
                "vertex 0 could join the set",
            source -> source.replace("2.0 * k - 1", "1.0"), "above 1.0");
    for (var breakage : breakages.entrySet()) {
      Path broken = UserJar.ofExamples(breakage.getKey()).writeTo(dir.resolve("broken.jar"));
      Shell.Ran ran =
          build(
              (breakage.getValue().contains("set") ? "luby" : "shifted-clusters") + " --unweighted",
              broken,
              GRAPH);
      assertThat(ran.code()).isEqualTo(ExitCode.VIOLATION);
      assertThat(ran.err()).contains(breakage.getValue());
      assertThat(dir.resolve("out")).doesNotExist();
    }
  }

  @Test
  void aChangedJarIsRunAgainInAStudyAndInSql() throws IOException {
    Path changing = Files.copy(jar, dir.resolve("changing.jar"));
    String yaml =
        "{jars: [changing.jar], graphs: [{input: '%s', unweighted: true}], runs: [{construction: shifted-clusters}], reference: []}"
            .formatted(GRAPH);
    JsonNode before = onlyRun(study(yaml));
    assertThat(inSql("shifted-clusters", changing).get("result")).isEqualTo(before.get("result"));
    assertThat(onlyRun(study(yaml))).isEqualTo(before);

    UserJar.ofExamples(OTHER_COINS).writeTo(changing);
    JsonNode after = onlyRun(study(yaml));
    assertThat(after.get("result"))
        .isNotEqualTo(before.get("result"))
        .isEqualTo(inSql("shifted-clusters", changing).get("result"));
  }

  /**
   * It keeps an object of its own at each vertex, and fails in its last step while a file exists.
   */
  private Path interrupted(int start) throws IOException {
    return new UserJar()
        .with(
            """
        public class Slow implements Algorithm {
          record Note(long value) implements java.io.Serializable {}

          public Output run(Network network) {
            Var<Note> note = network.newVar();
            network.forEach(v -> v.set(note, new Note(%d)));
            for (int i = 0; i < 5; i++) {
              network.exchange("step", null, Vertex::stayAwake, (v, inbox) -> v.set(note, new Note(v.get(note).value() + 1)));
            }
            if (new java.io.File("%s").exists()) {
              throw new IllegalStateException("interrupted");
            }
            return Output.noEdges().withLong("value", v -> v.get(note).value());
          }
        }"""
                .formatted(start, dir.resolve("stop")))
        .writeTo(dir.resolve("slow.jar"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCheckpointResumesOnlyWithTheSameJar(boolean changed) throws IOException {
    String command = "mine.Slow --checkpoint-interval 0 --checkpoint-dir " + dir.resolve("saved");
    Path stop = Files.createFile(dir.resolve("stop"));
    Path slow = interrupted(10);
    assertThat(build(command + " --partitions 2", slow, GRAPH).err()).contains("interrupted");
    Files.delete(stop);

    Shell.Ran again = build(command, changed ? interrupted(20) : slow, GRAPH).succeeded();
    assertThat(again.err()).contains(changed ? "or of your code" : "resum");
    assertThat(Shell.lines(dir.resolve("out/vertices")))
        .hasSize(200)
        .allMatch(row -> row.endsWith(changed ? "\t25" : "\t15"));
    assertThat(dir.resolve("saved")).isEmptyDirectory();
  }

  @Test
  void whatCannotBeLoadedIsRefusedWithItsCause() throws IOException {
    build("luby", dir.resolve("absent.jar"), GRAPH).refused("absent.jar", "no such file");
    build("luby", dir, GRAPH).refused("it is a folder");
    byte[] whole = Files.readAllBytes(jar);
    build(
            "luby",
            Files.write(dir.resolve("cut.jar"), Arrays.copyOf(whole, whole.length / 2)),
            GRAPH)
        .refused("cut short");
    build("mine.Absent", jar, GRAPH).refused("there is no class mine.Absent");
    build("lubi", jar, GRAPH).refused("did you mean luby?");
    build("java.lang.String", jar, GRAPH).refused("does not implement io.lightnet.Algorithm");
    build("mine.Luby.Registration", jar, GRAPH).refused("goes by its own name");
    build("mine.ShiftedClusters", jar, GRAPH).refused("needs a constructor without parameters");
    Path lacking =
        new UserJar()
            .with("public class Base {}")
            .with(
                "public class Sub extends Base implements Algorithm { public Output run(Network n) { return null; } }")
            .writeTo(dir.resolve("lacking.jar"), "Base");
    build("mine.Sub", lacking, GRAPH).refused("mine.Base", "add the jar with that class");

    Path file =
        Files.writeString(
            dir.resolve("s.yaml"),
            "graphs: [{generate: fan, vertices: 9}]\nruns: [{construction: luby}]\njars: absent.jar");
    SHELL.run("study ? --output ?", file, dir.resolve("study")).refused("line 3", "absent.jar");
    assertThatThrownBy(() -> inSql("mine.Absent", jar)).isInstanceOf(BadInputException.class);
  }

  @Test
  void namesMustNotClash() throws IOException {
    Map<String, String> clashes =
        Map.of(
            "\"mst\", \"\", \"\"", "two constructions are named 'mst'",
            "\"greedy\", \"\", \"\"", "two constructions are named 'greedy'",
            "\"My Own\", \"\", \"\"", "uses the name 'My Own'",
            "\"own\", \"\", \"\", Option.whole(\"seed\", \"\", 0, 1)",
                "has an option --seed, which lightnet uses itself");
    for (var clash : clashes.entrySet()) {
      String source =
          "public class Own extends Provider { public Own() { super(%s); } public Construction create(Arguments a) { return null; } }"
              .formatted(clash.getKey());
      build(
              "mst",
              new UserJar().with(source).listing("Own").writeTo(dir.resolve("clash.jar")),
              GRAPH)
          .refused(clash.getValue(), "mine.Own");
    }
    build(
            "mst",
            new UserJar()
                .with("public class Other {}")
                .listing("Gone")
                .writeTo(dir.resolve("gone.jar")),
            GRAPH)
        .refused("mine.Gone");
  }

  @Test
  void everyOptionOfAFrontIsReserved() {
    String help =
        SHELL
            .run("build --help")
            .out()
            .replace(ListCommand.constructions(Catalogue.ofClassPath()), "");
    Stream<String> ofBuild =
        Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group);
    Set<String> ofSessions =
        new CommandLine(RunOptions.parse(Map.of())).getCommandSpec().optionsMap().keySet();
    assertThat(Stream.concat(ofBuild, ofSessions.stream()).map(option -> option.substring(2)))
        .contains("jars")
        .filteredOn(
            name -> SharedOptions.GENERAL.stream().noneMatch(option -> option.name().equals(name)))
        .filteredOn(name -> !Names.YIELDING.contains(name))
        .isSubsetOf(Names.RESERVED);
  }

  @Test
  void aProviderKeepsTheNamesThatLightnetTookAfterIt() throws IOException {
    Path older =
        new UserJar()
            .with(
                """
            public class Own extends Provider {
              static final Option<Integer> BITS = Option.whole("bandwidth", "", 0, 9), IDS = Option.whole("shuffle-ids", "", 0, 9), TIMES = Option.whole("repetitions", "", 0, 9);
              public Own() { super("collect", "", "", BITS, IDS, TIMES); }
              public Construction create(Arguments a) {
                int sum = a.get(BITS) + a.get(IDS) + a.get(TIMES);
                return network -> Output.noEdges().withFact("sum", sum);
              }
            }""")
            .listing("Own")
            .writeTo(dir.resolve("older.jar"));

    JsonNode built =
        build("collect --bandwidth 1 --shuffle-ids 2 --repetitions 4", older, GRAPH).json();
    JsonNode studied =
        onlyRun(
            study(
                "{jars: older.jar, graphs: [{input: '%s'}], runs: [{construction: collect, bandwidth: 1, shuffle-ids: 2, repetitions: 4}]}"
                    .formatted(GRAPH)));

    for (JsonNode report : List.of(built, studied)) {
      assertThat(report.at("/result/sum").asInt()).isEqualTo(7);
      assertThat(report.at("/congest/bandwidth").asInt()).isEqualTo(384);
      assertThat(report.get("seconds").has("repetitions")).isFalse();
    }
    assertThat(
            build("mst --shuffle-ids", older, GRAPH)
                .json()
                .at("/parameters/shuffle-ids")
                .asBoolean())
        .isTrue();
  }

  @Test
  void aProviderKeepsItsOptionsDirectedAndDistance() throws IOException {
    Path older =
        new UserJar()
            .with(
                """
    public class Own extends Provider {
      static final Option<Integer> FAR = Option.whole("distance", "", 0, 9), WAYS = Option.whole("directed", "", 0, 9);
      public Own() { super("own", "", "", FAR, WAYS); }
      public Construction create(Arguments a) {
        int sum = a.get(FAR) + a.get(WAYS);
        return network -> Output.noEdges().withFact("sum", sum);
      }
    }""")
            .listing("Own")
            .writeTo(dir.resolve("older.jar"));

    assertThat(
            build("own --distance 1 --directed 2", older, GRAPH).json().at("/result/sum").asInt())
        .isEqualTo(3);
    try (Result result =
        Lightnet.construction("own")
            .option("jars", older)
            .option("distance", 3)
            .option("directed", 4)
            .runOnFile(spark, GRAPH.toString())) {
      assertThat(result.report().json()).contains("\"sum\": 7");
    }
    assertThat(
            build("greedy --directed --stretch 2", older, GRAPH)
                .json()
                .at("/input/directed")
                .asBoolean())
        .isTrue();
  }

  @Test
  void javaReadsAGraphFile() {
    Dataset<Row> edges =
        Lightnet.read(
            spark,
            Shell.ROOT.resolve("data/roads.csv").toString(),
            Map.of("columns", "from,to,metres"));
    try (Result fromFrame = Lightnet.construction("mst").run(edges);
        Result fromFile =
            Lightnet.construction("mst")
                .option("columns", "from,to,metres")
                .runOnFile(spark, Shell.ROOT.resolve("data/roads.csv").toString())) {
      assertThat(fromFrame.edges().collectAsList())
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(fromFile.edges().collectAsList());
    }
    assertThatThrownBy(() -> Lightnet.read(spark, "absent.txt", Map.of()))
        .isInstanceOf(BadInputException.class);
  }
}
