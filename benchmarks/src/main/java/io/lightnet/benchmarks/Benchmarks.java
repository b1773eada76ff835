package io.lightnet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The command line of {@code benchmarks/run}. */
public final class Benchmarks {
  private static final String USAGE =
      """
      Usage: benchmarks/run [--vertices N] [SCENARIO...] [quality|social GRAPH_FILE...]
        peers          light-spanner and greedy beside JGraphT, with scrambled names (the default)
        scaling        a tenth of the graph, one core against two, and exact verification
        families       the paper variant, random and power-law graphs, and greedy on the fan
        expanders      lightness beside greedy's on random and power-law graphs, as large as it reaches
        constructions  the other constructions beside light-spanner
        study          100 small runs in a study beside one build
        quality        lightness beside greedy's at four stretches, on the files and two generated graphs
        social         edges and time beside greedy's at stretch 3 and 4.5, on the files
      N is 1,000,000 unless given. Graphs and results go to the temporary folder, and are deleted.
      """;

  private Benchmarks() {}

  /** Runs the scenarios in the order given. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Deque<String> words = new ArrayDeque<>(List.of(args));
    int vertices = 1_000_000;
    if (words.size() > 1 && words.element().equals("--vertices")) {
      words.remove();
      vertices = Integer.parseInt(words.remove());
    }
    if (words.isEmpty()) {
      words.add("peers");
    }
    Path scratch = Files.createTempDirectory("lightnet-benchmarks");
    boolean understood;
    try {
      Bench bench = new Bench(Path.of(System.getProperty("lightnet.root")), scratch);
      understood = run(new Scenarios(bench, vertices), words);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    if (!understood) {
      System.out.print(USAGE);
      System.exit(List.of(args).contains("--help") ? 0 : 2);
    }
  }

  private static boolean run(Scenarios scenarios, Deque<String> words)
      throws IOException, InterruptedException {
    while (!words.isEmpty()) {
      switch (words.remove()) {
        case "peers" -> scenarios.peers();
        case "scaling" -> scenarios.scaling();
        case "families" -> scenarios.families();
        case "constructions" -> scenarios.constructions();
        case "study" -> scenarios.study();
        case "expanders" -> scenarios.expanders();
        case "quality" -> scenarios.quality(takeFiles(words));
        case "social" -> scenarios.social(takeFiles(words));
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Path> takeFiles(Deque<String> words) {
    List<Path> files = words.stream().map(Path::of).toList();
    words.clear();
    return files;
  }
}
