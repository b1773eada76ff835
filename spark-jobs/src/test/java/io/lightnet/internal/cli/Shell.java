package io.lightnet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs commands within the test's JVM, on one Spark for the whole test class. */
public final class Shell implements BeforeAllCallback, AfterAllCallback {
  public static final Path ROOT = Path.of(System.getProperty("lightnet.root"));

  private JavaSparkContext spark;

  /** What a command left on its streams. */
  public record Ran(int code, String out, String err) {
    public Ran succeeded() {
      assertThat(code).as(err).isZero();
      return this;
    }

    public JsonNode json() throws IOException {
      return new ObjectMapper().readTree(succeeded().out);
    }

    /** Exit code 2, the cause in at most two lines, and nothing else. */
    public void refused(String... cause) {
      assertThat(code).as(err).isEqualTo(2);
      assertThat(err).contains(cause).doesNotContain("Exception");
      assertThat(err.lines().filter(line -> !isProgress(line))).hasSizeLessThanOrEqualTo(2);
      assertThat(out).isEmpty();
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[3]")
                .setAppName("commands")
                .set("spark.log.level", "OFF")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"));
  }

  @Override
  public void afterAll(ExtensionContext context) {
    spark.stop();
  }

  public JavaSparkContext spark() {
    return spark;
  }

  /** Runs a line of words, in which each {@code ?} stands for the next value. */
  public Ran run(String line, Object... values) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Cli.run(words(line, values), new PrintWriter(out), new PrintWriter(err), spark);
    return new Ran(code, out.toString(), err.toString());
  }

  /** Whether a line of standard error is one of those that a slow run prints now and then. */
  static boolean isProgress(String line) {
    return line.matches(
        ".* messages/s(, \\d+% of a schedule of [\\d,]+)?"
            + "|(loading: [ a-z]+|checking the model|placing the vertices|greedy|verifying|measuring|shuffling the ids|writing)(, \\d+%)?");
  }

  static String[] words(String line, Object... values) {
    var next = List.of(values).iterator();
    return Arrays.stream(line.split(" "))
        .map(word -> word.equals("?") ? next.next().toString() : word)
        .toArray(String[]::new);
  }

  /** The lines of all files in a folder, in order. */
  static List<String> lines(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    contents(folder).values().forEach(text -> text.lines().forEach(lines::add));
    return lines;
  }

  /** The text of every file under a folder, by its relative path. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }
}
