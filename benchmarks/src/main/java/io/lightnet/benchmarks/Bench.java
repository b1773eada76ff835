package io.lightnet.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.benchmarks.Runs.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs processes in alternation, and prints a row for each.
 *
 * @param repetitions how often each is run
 */
record Bench(Path root, Path scratch, int repetitions) {
  Path file(String name) {
    return scratch.resolve(name);
  }

  /** This bench for another checkout, given its {@code submit/lightnet}. */
  Bench of(Path launcher) {
    return new Bench(launcher.toAbsolutePath().resolve("../..").normalize(), scratch, repetitions);
  }

  /** Runs the tasks in turn, several times over. A build verifies only if asked to. */
  List<Runs> alternate(Task... tasks) throws IOException, InterruptedException {
    List<Runs> runs = Stream.of(tasks).map(task -> new Runs(new ArrayList<>())).toList();
    for (int i = 0; i < repetitions; i++) {
      for (int task = 0; task < tasks.length; task++) {
        runs.get(task).all().add(run(tasks[task], file("result-" + task)));
      }
    }
    for (int task = 0; task < tasks.length; task++) {
      print(tasks[task], runs.get(task));
    }
    return runs;
  }

  /** Runs a task once, without a row. */
  Run run(Task task, Path output) throws IOException, InterruptedException {
    delete(output);
    List<String> command = new ArrayList<>(task.prefix());
    if (task.command().equals(Task.JGRAPHT)) {
      command.addAll(jgrapht(task.heap()));
      command.addAll(List.of(task.graph().toString(), output.toString()));
      return new Run(execute(command, task.heap()), output);
    }
    String verify = task.command().contains("--verify") ? "" : " --verify none";
    command.addAll(launcher("build " + task.command() + verify));
    command.addAll(List.of("--input", task.graph().toString(), "--output", output.toString()));
    Usage usage = execute(command, task.heap());
    JsonNode report = new ObjectMapper().readTree(output.resolve("report.json").toFile());
    return new Run(usage, report, output);
  }

  /** Runs the launcher with options that hold no spaces, and further arguments that may. */
  Usage launch(String options, String... arguments) throws IOException, InterruptedException {
    return execute(
        Stream.concat(launcher(options).stream(), Stream.of(arguments)).toList(), Task.USUAL_HEAP);
  }

  static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  static void ratio(String what, double ratio) {
    say("=> %s: %.2f", what, ratio);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private List<String> launcher(String options) {
    Path launcher = root.resolve("submit/lightnet");
    return Stream.concat(Stream.of(launcher.toString()), Stream.of(options.split(" "))).toList();
  }

  /** The peer gets the launcher's collector and page size. */
  private static List<String> jgrapht(String heap) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + heap,
        "-XX:+UseParallelGC",
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+UseTransparentHugePages",
        "-cp",
        System.getProperty("java.class.path"),
        JgraphtGreedy.class.getName());
  }

  private Usage execute(List<String> command, String heap)
      throws IOException, InterruptedException {
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("LIGHTNET_HEAP", heap);
    return Usage.of(process, file("log"));
  }

  private static void print(Task task, Runs runs) {
    say(
        "%-20s %-60s %7.1f s %5.2f GB   (%s)",
        task.graph().getFileName(),
        (String.join(" ", task.prefix()) + " " + task.command()).strip(),
        runs.seconds(),
        runs.peakGigabytes(),
        runs.all().stream()
            .map(run -> String.format(Locale.ROOT, "%.1f", run.usage().seconds()))
            .collect(Collectors.joining(", ")));
    JsonNode report = runs.last().report();
    if (!report.isMissingNode()) {
      say(
          "    %,.0f edges, lightness %.3f; load %.1f s, construct %.1f s, verify %.1f s, write %.1f s",
          runs.at("/result/edges"),
          runs.at("/result/lightness"),
          runs.at("/seconds/load"),
          runs.at("/seconds/construct"),
          runs.at("/seconds/verify"),
          runs.at("/seconds/write"));
    }
    if (report.hasNonNull("congest")) {
      say(
          "    %,.0f rounds, %,.0f supersteps, %,.0f messages, %,.0f crossing",
          runs.at("/congest/rounds"),
          runs.at("/execution/supersteps"),
          runs.at("/congest/messages"),
          runs.at("/execution/crossingMessages"));
    }
  }
}
