package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.internal.Versions;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the job jar as processes, laid out as in the archive. */
class LauncherIT {
  private static final Path JOB_JAR =
      Shell.ROOT.resolve("spark-jobs/target/lightnet-spark-" + Versions.lightnet() + "-job.jar");
  private static final Path SAMPLE = Shell.ROOT.resolve("data/geometric-1000.txt");

  @TempDir static Path home;
  @TempDir Path dir;

  private record Launch(Process process, Path out, Path err) {
    Shell.Ran await() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command ends").isTrue();
        return new Shell.Ran(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroy();
      }
    }
  }

  @BeforeAll
  static void install() throws IOException {
    Path product = home.resolve("a product");
    Path spark = Files.createDirectories(product.resolve("lib/spark"));
    for (String jar : Files.readString(JOB_JAR.resolveSibling("spark.classpath")).split(":")) {
      Files.createSymbolicLink(spark.resolve(new File(jar).getName()), Path.of(jar));
    }
    Files.copy(JOB_JAR, product.resolve("lib/lightnet-job.jar"));
    Path launcher = Files.createDirectory(product.resolve("submit")).resolve("lightnet");
    Files.copy(Shell.ROOT.resolve("submit/lightnet"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(home.resolve("link"), home.relativize(launcher));
  }

  @Test
  void executorProcessesAgreeWithALocalRunThatGoesOnBesideThem() throws Exception {
    String build = "build light-spanner --json --input ? --output ";
    Launch local = launch(build + "Zürich", SAMPLE);
    Launch spread =
        launch(build + "spread --partitions 2 --master local-cluster[2,1,1024]", SAMPLE);
    JsonNode one = local.await().json();
    JsonNode two = spread.await().json();

    assertThat(local.await().err().lines()).allMatch(Shell::isProgress);
    for (String field : List.of("graph", "result", "measured", "congest")) {
      assertThat(two.get(field)).isEqualTo(one.get(field));
    }
    assertThat(dir.resolve("spread/edges/part-00001.tsv")).isNotEmptyFile();
    assertThat(home.resolve("tmp").toFile().list()).noneMatch(name -> name.startsWith("lightnet"));
  }

  @Test
  void aUsersJarRunsInExecutorProcesses() throws Exception {
    Path jar = UserJar.ofExamples(source -> source).writeTo(dir.resolve("mine.jar"));
    Path released = Shell.ROOT.resolve("spark-jobs/src/test/stored/release-0.2.0/example.jar");
    String cluster = " --master local-cluster[2,1,1024]";
    Files.writeString(
        dir.resolve("study.yaml"),
        "{jars: [mine.jar, '%s'], graphs: [{input: '%s'}], runs: [{construction: [luby, example.ShortestPathTree]}]}"
            .formatted(released, SAMPLE));
    Launch study = launch("study study.yaml --output study" + cluster);
    String build = " --json --partitions 2 --jars ? --input ?" + cluster;
    JsonNode tree =
        launch("build example.ShortestPathTree --output tree" + build, released, SAMPLE)
            .await()
            .json();
    Launch luby =
        launch("build luby --engine graphx --trace trace.tsv --output luby" + build, jar, SAMPLE);

    study.await().succeeded();
    JsonNode set = luby.await().json();
    for (JsonNode report : List.of(tree, set)) {
      String counts =
          ",%s,%s,".formatted(report.at("/congest/rounds"), report.at("/congest/messages"));
      assertThat(Files.readAllLines(dir.resolve("study/results.csv")))
          .anyMatch(
              row -> row.contains(report.get("construction").asText()) && row.contains(counts));
    }
    assertThat(tree.at("/execution/crossingMessages").asInt()).isPositive();
    assertThat(Files.readAllLines(dir.resolve("trace.tsv")))
        .hasSize(1 + set.at("/congest/messages").asInt());
  }

  /**
   * The graph is too large to be moved into one task, so the checks cross between the executors.
   */
  @Test
  void executorProcessesVerifyTogetherAndEndWithoutNoise() throws Exception {
    launch("generate geometric --vertices 30000 --output graph.txt").await().succeeded();
    String build = "build baswana-sen --k 4 --json --input graph.txt --output ";
    Launch local = launch(build + "one --partitions 1");
    Launch spread = launch(build + "two --master local-cluster[2,1,1024]");

    JsonNode one = local.await().json();
    JsonNode two = spread.await().json();

    assertThat(two.at("/execution/partitions").asInt()).isEqualTo(2);
    assertThat(two.get("graph")).isEqualTo(one.get("graph"));
    assertThat(two.get("measured")).isEqualTo(one.get("measured"));
    assertThat(spread.await().err()).doesNotContain("Exception", "\tat ");
  }

  @Test
  void aSignalEndsARunWithOneLine() throws Exception {
    Launch run = launch("build mst --engine graphx --input ? --output out", SAMPLE);
    while (run.process.isAlive() && !Files.readString(run.err).contains(": round ")) {
      Thread.sleep(20);
    }

    run.process.toHandle().destroy();

    assertThat(run.await().code()).isEqualTo(128 + 15);
    assertThat(run.await().err().lines().filter(line -> !Shell.isProgress(line)))
        .containsExactly("lightnet: interrupted");
  }

  @Test
  void aKillWhileWritingLeavesTheEarlierResultWhole() throws Exception {
    Path out = Files.createDirectories(dir.resolve("out/edges")).getParent();
    Files.writeString(out.resolve("edges/part-00000.tsv"), "1\t2\t3\n");
    Files.writeString(out.resolve("report.json"), "{\"formatVersion\":1,\"construction\":\"mst\"}");
    Files.writeString(out.resolve("_SUCCESS"), "");
    Map<String, String> earlier = Shell.contents(out);

    // Parquet keeps the draft open for as long as Spark SQL takes to start.
    Launch run =
        launch("build mst --input ? --output out --overwrite --output-format parquet", SAMPLE);
    while (run.process.isAlive() && !isWriting()) {
      Thread.sleep(5);
    }
    run.process.destroyForcibly();

    assertThat(run.await().code()).isEqualTo(128 + 9);
    assertThat(Shell.contents(out)).isEqualTo(earlier);
    try (Stream<Path> files = Files.walk(dir)) {
      assertThat(files.filter(file -> file.endsWith("_SUCCESS"))).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-0.1.0", "release-0.2.0"})
  void aProgramCompiledAgainstAReleaseRuns(String release) throws Exception {
    String classpath =
        String.join(
            File.pathSeparator,
            Shell.ROOT.resolve("spark-jobs/src/test/stored/" + release + "/example.jar").toString(),
            JOB_JAR.toString(),
            home.resolve("a product/lib/spark/*").toString());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path out = dir.resolve("out.txt");
    Path err = dir.resolve("err.txt");
    Process example =
        new ProcessBuilder(
                java.toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-cp",
                classpath,
                "example.Example")
            .directory(dir.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();

    assertThat(new Launch(example, out, err).await().succeeded().out())
        .contains("kept 99 of 485 edges", "distance to 95: 42.48529");
  }

  @Test
  void aMistakeIsOneLineAndExitCodeTwo() throws Exception {
    launch("info --input Genève.txt").await().refused("Genève.txt");
  }

  @Test
  void theJobJarHasANoticeForEachLibraryInIt() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(JOB_JAR);
        Stream<Path> shaded = Files.list(jar.getPath("io/lightnet/shaded"));
        Stream<Path> scripts = Files.list(jar.getPath("META-INF/resources/webjars"))) {
      Path notices = jar.getPath("META-INF/third-party");
      List<String> rows = Files.readAllLines(notices.resolve("README.txt"));
      assertThat(Stream.concat(shaded, scripts).map(library -> library.getFileName().toString()))
          .isNotEmpty()
          .allMatch(
              name ->
                  rows.stream()
                      .anyMatch(row -> row.toLowerCase(Locale.ROOT).startsWith(name + " ")));
      assertThat(rows.stream().filter(row -> row.matches(".*  [a-z0-9.-]+")))
          .hasSize(11)
          .allMatch(row -> Files.exists(notices.resolve(row.replaceAll(".* ", "") + "/LICENSE")));
      assertThat(Files.exists(jar.getPath("META-INF/LICENSE")))
          .as("a licence for lightnet")
          .isFalse();
    }
  }

  @Test
  void theJobJarHoldsOnlyItsOwnPackages() throws IOException {
    try (JarFile jar = new JarFile(JOB_JAR.toFile())) {
      assertThat(jar.stream().map(Object::toString).filter(name -> name.endsWith(".class")))
          .contains("io/lightnet/Main.class")
          .allMatch(name -> name.matches("(META-INF/versions/\\d+/)?io/lightnet/.*"));
    }
  }

  private boolean isWriting() {
    return Stream.of(dir.toFile().listFiles())
        .anyMatch(draft -> new File(draft, "result").exists());
  }

  /** Starts the launcher through a link, from another folder, in the C locale. */
  private Launch launch(String line, Object... values) throws IOException {
    Path out = Files.createTempFile(home, "out", ".txt");
    Path err = Files.createTempFile(home, "err", ".txt");
    // A script carries the arguments as UTF-8, whatever the locale of this JVM.
    Path script = Files.createTempFile(home, "command", ".sh");
    String words = String.join("' '", Shell.words(line, values));
    Files.writeString(script, "exec '" + home.resolve("link") + "' '" + words + "'");
    ProcessBuilder builder = new ProcessBuilder("bash", script.toString());
    builder.directory(dir.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Path tmp = Files.createDirectories(home.resolve("tmp"));
    builder
        .environment()
        .putAll(
            Map.of(
                "LC_ALL", "C",
                "TMPDIR", tmp.toString(),
                "LIGHTNET_CDS", "off",
                "LIGHTNET_HEAP", "1g",
                "LIGHTNET_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + tmp));
    return new Launch(builder.start(), out, err);
  }
}
