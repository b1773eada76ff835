package io.lightnet.benchmarks;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.spanner.LightSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.protocol.witness.Effort;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Halves and doubles each constant of the light spanner's {@code Tuning}, and prints what changes.
 * The constants are compiled in, so each value gets classes and a JVM of its own. It only counts,
 * so the machine need not be quiet.
 */
record TuningSweep(Bench bench, Graphs graphs) {
  private static final Pattern CONSTANT = Pattern.compile("final (int|double) (\\w+) = ([^;]+);");
  private static final String[] MEASURES = {"weight", "rounds", "messages"};
  private static final double[] STRETCHES = {2, 4.5};

  /** Sweeps on the given files, and on generated graphs of three kinds. */
  void run(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.generated("geometric", 5_000));
    inputs.add(graphs.generated("random", 5_000));
    inputs.add(graphs.generated("fan", 2_000));
    String tuning = Files.readString(sources("protocol/witness").resolve("Tuning.java"));
    List<double[]> usual = measure(tuning, inputs);
    for (Matcher constant = CONSTANT.matcher(tuning); constant.find(); ) {
      for (double factor : new double[] {0.5, 2}) {
        String value = "(%s) (%s * %s)".formatted(constant.group(1), factor, constant.group(3));
        String changed =
            tuning.substring(0, constant.start(3)) + value + tuning.substring(constant.end(3));
        Bench.say("%s x%s:%s", constant.group(2), factor, ranges(measure(changed, inputs), usual));
      }
    }
  }

  /** Prints the {@link #MEASURES} of a run on each file at each stretch. */
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      Map<Long, Double> weights = Graphs.edgesIn(Path.of(file));
      EdgeList edges = new EdgeList();
      weights.forEach(
          (ends, weight) -> edges.accept((int) (ends >> Integer.SIZE), ends.intValue(), weight));
      GraphPart graph =
          edges.toGraph(1 + weights.keySet().stream().mapToInt(Long::intValue).max().orElse(0));
      for (double stretch : STRETCHES) {
        LightSpanner spanner =
            new LightSpanner(Parameters.ofStretch(stretch, CommonOptions.MOST_K), Effort.NORMAL);
        InProcess.Finished run = InProcess.run(graph, spanner, 1);
        RoundCount count = run.summary().count();
        Bench.say(
            "%s %d %d",
            Arrays.stream(run.result().subgraph().weights()).sum(),
            count.rounds(),
            count.messages());
      }
    }
  }

  /** For each measure, its least and its largest change over the runs. */
  private static String ranges(List<double[]> runs, List<double[]> usual) {
    StringBuilder text = new StringBuilder();
    for (int measure = 0; measure < MEASURES.length; measure++) {
      DoubleSummaryStatistics change = new DoubleSummaryStatistics();
      for (int run = 0; run < runs.size(); run++) {
        change.accept(100 * (runs.get(run)[measure] / usual.get(run)[measure] - 1));
      }
      text.append(
          String.format(
              Locale.ROOT,
              " %s %+.1f%% to %+.1f%%",
              MEASURES[measure],
              change.getMin(),
              change.getMax()));
    }
    return text.toString();
  }

  private List<double[]> measure(String tuning, List<Path> inputs)
      throws IOException, InterruptedException {
    String classes = bench.file("tuned-classes").toString();
    String classPath = System.getProperty("java.class.path");
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", classes, "-cp", classPath));
    javac.add(Files.writeString(bench.file("Tuning.java"), tuning).toString());
    for (String folder : List.of("protocol/witness", "construction/spanner/tuned")) {
      try (Stream<Path> all = Files.walk(sources(folder))) {
        all.filter(file -> Files.isRegularFile(file) && !file.endsWith("Tuning.java"))
            .forEach(file -> javac.add(file.toString()));
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler().run(null, null, errors, javac.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException(errors.toString(StandardCharsets.UTF_8));
    }
    List<String> java =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                classes + File.pathSeparator + classPath,
                TuningSweep.class.getName()));
    inputs.forEach(input -> java.add(input.toString()));
    Path figures = bench.file("figures");
    if (new ProcessBuilder(java).inheritIO().redirectOutput(figures.toFile()).start().waitFor()
        != 0) {
      throw new IllegalStateException("a run failed");
    }
    return Files.readAllLines(figures).stream()
        .map(line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private Path sources(String folder) {
    return bench.root().resolve("common/src/main/java/io/lightnet/internal/" + folder);
  }
}
