package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.internal.job.FormerOptions;
import io.lightnet.internal.job.Request;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Describes the command line as a script sees it, a fact on each line, and holds it to every line
 * that a release recorded. The description is left in {@code target/interface.txt}.
 */
class ReleasedInterfaceTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final Path STORED = Shell.ROOT.resolve("spark-jobs/src/test/stored");
  private static final Pattern OPTION = Pattern.compile("(?m)^ +(?:-\\w, )?(--[-\\w]+)(=\\S+)?");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+) {2,}\\S");
  private static final Map<String, String> REQUIRED =
      Map.of(
          "shortest-paths", " --root a",
          "net", " --radius 1",
          "weighted-bfs", " --sources a",
          "bipartite-spanner", " --side ?",
          "greedy", " --stretch 3");

  private final SortedSet<String> facts = new TreeSet<>();

  @TempDir Path dir;

  @Test
  void everythingReleasedIsStillThere() throws IOException {
    Path square = Files.writeString(dir.resolve("square.txt"), "a b\nb c\nc d\nd a\n");
    describeCommands();
    describeConstructions(square);
    describeOtherReports(square);
    describeExitCodes(square);
    Files.write(Shell.ROOT.resolve("spark-jobs/target/interface.txt"), facts);

    List<Path> releases;
    try (Stream<Path> all = Files.walk(STORED)) {
      releases = all.filter(file -> file.endsWith("interface.txt")).toList();
    }
    assertThat(releases).isNotEmpty();
    for (Path release : releases) {
      assertThat(Files.readAllLines(release).stream().filter(fact -> !facts.contains(fact)))
          .as("lost since %s", release.getParent().getFileName())
          .isEmpty();
    }
  }

  private void describeCommands() {
    String usage = SHELL.run("--help").succeeded().out();
    describeOptions("lightnet", usage);
    for (Matcher command = COMMAND.matcher(usage); command.find(); ) {
      String name = command.group(1);
      String help = SHELL.run(name + " --help").succeeded().out();
      describeOptions(name, help.replace(ListCommand.constructions(), ""));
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
      describeFormerDefaults(name);
    }
  }

  /** Unless they are also known by their former options. Then the variant did not apply. */
  private void describeFormerDefaults(String name) {
    if (!REQUIRED.containsKey(name)) {
      Map<String, Serializable> now = Request.parse(name, Map.of()).arguments().values();
      Map<String, Serializable> former = FormerOptions.of(name, now);
      if (!former.equals(now)) {
        facts.add(
            "defaults "
                + name
                + " "
                + former.get("variant")
                + " "
                + new ObjectMapper().valueToTree(former));
        facts.add("field " + name + " /variant NULL");
      }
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

  private void describeExitCodes(Path square) {
    String verify = "verify --input ? --subgraph ? --stretch ";
    Path tree = dir.resolve("mst");
    facts.add("exit done " + SHELL.run(verify + 3, square, tree).code());
    facts.add("exit violation " + SHELL.run(verify + 2, square, tree).code());
    facts.add("exit bad-argument " + SHELL.run(verify + "x", square, tree).code());
    facts.add("exit bad-input " + SHELL.run(verify + 3, dir.resolve("absent"), tree).code());
    facts.add("exit failed " + ExitCode.FAILED);
    facts.add("exit regression " + ExitCode.REGRESSION);
  }
}
