package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * Describes the command line and SQL as a script sees them, a fact on each line, and holds them to
 * every line that a release recorded, but for the {@link AcceptedChanges}. The description is left
 * in {@code target/interface.txt}.
 */
class ReleasedInterfaceTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Path STORED = Shell.ROOT.resolve("spark-jobs/src/test/stored");
  private static final Pattern OPTION = Pattern.compile("(?m)^ +(?:-\\w, )?(--[-\\w]+)(=\\S+)?");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+) {2,}\\S");
  private static final Map<String, String> REQUIRED =
      Map.of(
          "shortest-paths",
          " --root a",
          "net",
          " --radius 1",
          "weighted-bfs",
          " --sources a",
          "bipartite-spanner",
          " --side ?",
          "collect",
          " --stretch 3",
          "greedy",
          " --stretch 3");

  private final SortedSet<String> facts = new TreeSet<>();

  @TempDir Path dir;

  @Test
  void everythingReleasedIsStillThere() throws IOException {
    Path square = Files.writeString(dir.resolve("square.txt"), "a b\nb c\nc d\nd a\n");
    describeCommands();
    describeConstructions(square);
    describeOtherReports(square);
    describeExitCodes(square);
    describeSql(square);
    Files.write(Shell.ROOT.resolve("spark-jobs/target/interface.txt"), facts);

    List<Path> releases;
    try (Stream<Path> all = Files.walk(STORED)) {
      releases = all.filter(file -> file.endsWith("interface.txt")).toList();
    }
    assertThat(releases).isNotEmpty();
    for (Path release : releases) {
      String folder = release.getParent().getFileName().toString();
      assertThat(Files.readAllLines(release).stream().filter(fact -> !facts.contains(fact)))
          .as("lost since %s", folder)
          .containsExactlyInAnyOrderElementsOf(AcceptedChanges.of(folder + "/interface.txt"));
    }
  }

  private void describeCommands() {
    String usage = SHELL.run("--help").succeeded().out();
    describeOptions("lightnet", usage);
    for (Matcher command = COMMAND.matcher(usage); command.find(); ) {
      String name = command.group(1);
      String help = SHELL.run(name + " --help").succeeded().out();
      describeOptions(name, help.replace(ListCommand.constructions(Catalogue.ofClassPath()), ""));
    }
  }

  private void describeOptions(String owner, String help) {
    for (Matcher option = OPTION.matcher(help); option.find(); ) {
      String fact = "option " + owner + " " + option.group(1);
      String value = option.group(2);
      facts.add(value == null ? fact : fact + " VALUE");
      if (value != null && value.contains("|")) {
        Stream.of(value.substring(1).split("\\|")).forEach(word -> facts.add(fact + " " + word));
      }
    }
  }

  private void describeConstructions(Path square) throws IOException {
    Path side = Files.writeString(dir.resolve("side.txt"), "a\nc\n");
    for (String listing : SHELL.run("list").succeeded().out().split("\n(?=\\S)")) {
      String name = listing.split(" ")[0];
      describeOptions(name, listing);
      String build = "build " + name + " --json --input ? --output ?";
      JsonNode report =
          SHELL
              .run(build + REQUIRED.getOrDefault(name, ""), square, dir.resolve(name), side)
              .json();
      describeFields(name + " ", report);
      // A checkpoint and a study know their runs by these, so a new default would orphan them.
      String parameters = report.get("parameters").toString().replace(side.toString(), "FILE");
      facts.add("defaults " + name + " " + report.get("variant") + " " + parameters);
    }
  }

  private void describeOtherReports(Path square) throws IOException {
    describeFields("info ", SHELL.run("info --json --input ?", square).json());
    String verify = "verify --json --stretch 3 --input ? --subgraph ?";
    describeFields("verify ", SHELL.run(verify, square, dir.resolve("greedy")).json());
    Path study = dir.resolve("study");
    SHELL.run("study ? --output ?", STORED.resolve("version-1/study.yaml"), study).succeeded();
    for (String table : List.of("results.csv", "exponents.csv")) {
      for (String column : Files.readAllLines(study.resolve(table)).get(0).split(",")) {
        facts.add("column " + table + " " + column);
      }
    }
  }

  private void describeFields(String path, JsonNode node) {
    if (node.isObject()) {
      node.fieldNames().forEachRemaining(name -> describeFields(path + "/" + name, node.get(name)));
    } else if (node.isArray()) {
      node.forEach(element -> describeFields(path + "[]", element));
    }
    facts.add("field " + path.strip() + " " + node.getNodeType());
  }

  private void describeExitCodes(Path square) throws IOException {
    String verify = "verify --input ? --subgraph ? --stretch ";
    Path tree = dir.resolve("mst");
    facts.add("exit done " + SHELL.run(verify + 3, square, tree).code());
    facts.add("exit violation " + SHELL.run(verify + 2, square, tree).code());
    facts.add("exit bad-argument " + SHELL.run(verify + "x", square, tree).code());
    facts.add("exit bad-input " + SHELL.run(verify + 3, dir.resolve("absent"), tree).code());
    String study = "study ? --output ?";
    Path failing = Files.writeString(dir.resolve("failing.yaml"), studyOf("euler-tour, root: z"));
    facts.add("exit failed " + SHELL.run(study, failing, dir.resolve("failing")).code());
    Path baseline = dir.resolve("baseline");
    Path file = Files.writeString(dir.resolve("tree.yaml"), studyOf("mst"));
    SHELL.run(study, file, baseline).succeeded();
    Files.writeString(dir.resolve("pair.txt"), "a b\nb c\n");
    facts.add(
        "exit regression "
            + SHELL.run(study + " --baseline ?", file, dir.resolve("longer"), baseline).code());
  }

  private String studyOf(String run) throws IOException {
    Files.writeString(dir.resolve("pair.txt"), "a b\n");
    return "{graphs: [{input: pair.txt}], runs: [{construction: " + run + "}]}";
  }

  private void describeSql(Path square) {
    // SQL, Python and Java share these, and each construction's own.
    new CommandLine(RunOptions.parse(Map.of()))
        .getCommandSpec()
        .optionsMap()
        .keySet()
        .forEach(option -> facts.add("sql option " + option.substring(2)));
    SparkSession spark = SparkSession.builder().getOrCreate();
    spark.sql("CREATE TEMP VIEW e AS SELECT 1 AS src, 2 AS dst, 0.5D AS weight, 'a' AS note");
    spark.sql("CREATE TEMP VIEW v AS SELECT 3 AS id");
    describeView(spark, "run", "construction 'slt', table 'e', vertices 'v'", square);
    describeView(spark, "file", "construction 'mst', path 'FILE'", square);
    for (String part : List.of("rows", "edges", "vertices", "report")) {
      describeView(spark, "part_" + part, "result 'run', part '" + part + "'", square);
    }
  }

  private void describeView(SparkSession spark, String name, String options, Path file) {
    spark.sql(
        "CREATE TEMP VIEW %s USING lightnet OPTIONS (%s)"
            .formatted(name, options.replace("FILE", file.toString())));
    for (StructField column : spark.table(name).schema().fields()) {
      facts.add("sql column (" + options + ") " + column.name() + " " + column.dataType().sql());
    }
  }
}
