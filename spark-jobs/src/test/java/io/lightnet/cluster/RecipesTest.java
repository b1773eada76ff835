package io.lightnet.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the recipes against a spark-submit that prints its arguments, and a log that it is given.
 */
class RecipesTest {
  @TempDir Path home;
  private String log = "";
  private int status;

  @ParameterizedTest
  @ValueSource(strings = {"standalone", "yarn", "kubernetes"})
  void theCallersOptionsFollowTheDefaultsAndArgumentsStayWhole(String recipe) throws Exception {
    assertThat(
            run(
                0,
                recipe,
                "--deploy-mode",
                "client",
                "--master",
                "m",
                "--",
                "info",
                "--input",
                "a b*.txt"))
        .startsWith("--class", "io.lightnet.Main")
        .noneMatch(word -> word.contains("JavaOptions") || word.contains("dynamicAllocation"))
        .endsWith("--master", "m", "job.jar", "info", "--input", "a b*.txt");
  }

  @ParameterizedTest
  @CsvSource({"yarn,list,usage", "standalone,-- list,--master", "kubernetes,-- list,--master"})
  void saysWhatIsMissing(String recipe, String arguments, String cure) throws Exception {
    assertThat(run(2, recipe, arguments.split(" "))).singleElement().asString().contains(cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    standalone | 0 | State of driver driver-2026-0001 is FINISHED, exiting | 0
    standalone | 0 | State of driver driver-2026-0001 is KILLED, exiting | 1
    standalone | 0 | Driver running on 127.0.0.1 | 1
    yarn | 0 | final status: SUCCEEDED | 0
    yarn | 1 | lightnet exit code 1: lost;diagnostics: lightnet exit code 3: stretched | 3
    yarn | 1 | final status: KILLED | 1
    kubernetes | 0 | Container final statuses:;container name: spark-kubernetes-driver;exit code: 4 | 4
    kubernetes | 0 | Container final statuses:;container name: log;exit code: 137;container name: spark-kubernetes-driver;exit code: 0 | 0
    kubernetes | 0 | Container final statuses:;container name: own;exit code: 2;container name: log;exit code: 0 | 2
    kubernetes | 0 | No containers were found in the driver pod | 1
    kubernetes | 101 | Exception in thread main | 101
    """)
  void returnsTheCodeOfADriverInTheCluster(String recipe, int submitted, String lines, int code)
      throws Exception {
    log = lines.replace(';', '\n');
    status = submitted;
    assertThat(run(code, recipe, "--master", "m", "--deploy-mode=cluster", "--", "list"))
        .containsAll(log.lines().toList());
  }

  @Test
  void followsTheSitesDeployModeUnlessToldNotToWait() throws Exception {
    Files.writeString(
        Files.createDirectories(home.resolve("conf")).resolve("spark-defaults.conf"),
        "spark.submit.deployMode  cluster\n");
    log = "State of driver driver-2026-0001 is ERROR";
    run(1, "standalone", "--master", "m", "--", "list");
    run(
        0,
        "standalone",
        "--master",
        "m",
        "--conf",
        "spark.standalone.submit.waitAppCompletion=false",
        "--",
        "list");
  }

  @Test
  void executorsGetTheLaunchersCompilerOptionsUnlessTheSiteUsesThatVariable() throws Exception {
    String key = "spark.executorEnv.JDK_JAVA_OPTIONS=";
    String launcher =
        Files.readString(Path.of(System.getProperty("lightnet.root"), "submit", "lightnet"));
    String[] tuned =
        Pattern.compile("-XX:(Tier4|Inline|FreqInline)\\w+=\\d+")
            .matcher(launcher)
            .results()
            .map(MatchResult::group)
            .toArray(String[]::new);

    assertThat(run(0, "standalone", "--master", "m", "--", "list"))
        .filteredOn(word -> word.startsWith(key))
        .singleElement()
        .asString()
        .contains(tuned);
    assertThat(run(0, "standalone", "--master", "m", "--conf", key + "-Da=b", "--", "list"))
        .filteredOn(word -> word.startsWith(key))
        .containsExactly(key + "-Da=b");
  }

  private List<String> run(int exitCode, String recipe, String... arguments) throws Exception {
    Path mock = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(
        mock,
        "#!/bin/sh\nprintf '%s\\n' \"$@\"\n[ -z \"$LOG\" ] || echo \"$LOG\" >&2\nexit " + status);
    assertThat(mock.toFile().setExecutable(true)).isTrue();
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("lightnet.root"), "submit", recipe).toString());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("LOG", log);
    builder.environment().put("LIGHTNET_JAR", "job.jar");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(exitCode);
    return printed.lines().toList();
  }
}
