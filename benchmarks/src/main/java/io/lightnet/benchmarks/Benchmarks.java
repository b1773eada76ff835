package io.lightnet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The command line of {@code benchmarks/run}. */
public final class Benchmarks {
  private static final String USAGE =
      """
      Usage: benchmarks/run [--vertices N] [--runs R] [--only NAME,...] [SCENARIO [GRAPH_FILE...]]...
        peers          greedy, light-spanner and baswana-sen beside JGraphT (the default)
        scaling        ten times the graph, verified exactly, in a heap of 16 GB
        cores          local[2] beside one pinned core and beside two executor processes
        large          every construction beside light-spanner, on the files or else on two generated graphs
        large-paper    the same for the papers' variants; --only picks constructions for both
        doubling       doubling-spanner beside greedy, on the files and a geometric graph
        engines        constructions of few rounds on the graphx engine, beside the barrier engine
        verification   verifying beside loading and constructing, on the files and two hubs
        measures       the quality measures beside a verified run; the files are launchers, as for loading
        executors      every construction, verified, on six executors of 600 MB
        scale-out      four times the graph on four times the executors, of the same heap
        heaps          every construction in the smallest heap that its estimate admits
        messages       the engine's messages a second, beside a plain loop over arrays
        placement      crossing messages and balance in four partitions; also on the files
        loading        plain edge lists; the files are the launchers of other checkouts to compare
        keep           what a new pendant edge changes, with and without --keep; also on the files
        families       the paper variant, random and power-law graphs, and greedy on the fan
        expanders      lightness beside greedy's on random and power-law graphs, as large as it reaches
        constructions  some options of other constructions beside light-spanner
        study          100 small runs in a study beside one build
        quality        lightness beside greedy's at four stretches, on the files and two generated graphs
        headline       light-spanner beside greedy at stretch 3, on the files and a geometric graph
        social         edges and time beside greedy's at stretch 3 and 4.5, on the files
        shapes         the worst weight and messages of light-spanner on 2,000 composed graphs
        tuning         light-spanner with each tuning constant halved and doubled, on the files and three generated graphs
        deterministic  deterministic-spanner beside greedy, on the files and two generated graphs
        additive       additive-6 and near-additive beside a forest, on the same
        weighted       deterministic-spanner beside greedy, on the files with their weights
      N is 1,000,000 unless given. Vertices are renamed at random, and a time is the median of R
      alternating runs (3). Graphs and results go to the temporary folder, and are deleted.
      """;

  private Benchmarks() {}

  /** Runs the scenarios in the order given. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Deque<String> words = new ArrayDeque<>(List.of(args));
    int vertices = 1_000_000;
    int repetitions = 3;
    List<String> only = List.of();
    while (words.size() > 1
        && List.of("--vertices", "--runs", "--only").contains(words.element())) {
      switch (words.remove()) {
        case "--runs" -> repetitions = Integer.parseInt(words.remove());
        case "--only" -> only = List.of(words.remove().split(",", -1));
        default -> vertices = Integer.parseInt(words.remove());
      }
    }
    if (words.isEmpty()) {
      words.add("peers");
    }
    Path scratch = Files.createTempDirectory("lightnet-benchmarks");
    boolean understood;
    try {
      Path root = Path.of(System.getProperty("lightnet.root"));
      understood = run(new Bench(root, scratch, repetitions), vertices, only, words);
    } finally {
      Bench.delete(scratch);
    }
    if (!understood) {
      System.out.print(USAGE);
      System.exit(List.of(args).contains("--help") ? 0 : 2);
    }
  }

  /** Making a graph is the first launch, so the jar is built outside any measurement. */
  private static boolean run(Bench bench, int vertices, List<String> only, Deque<String> words)
      throws IOException, InterruptedException, RunnerException {
    SpeedScenarios speed = new SpeedScenarios(bench, new Graphs(bench), vertices);
    QualityScenarios quality = new QualityScenarios(bench, new Graphs(bench), vertices);
    SizeScenarios sizes = new SizeScenarios(bench, new Graphs(bench));
    RunScenarios whole = new RunScenarios(bench, new Graphs(bench), vertices);
    LargeScenarios large = new LargeScenarios(bench, new Graphs(bench), vertices, only);

    while (!words.isEmpty()) {
      switch (words.remove()) {
        case "peers" -> speed.peers();
        case "scaling" -> speed.scaling();
        case "cores" -> speed.cores();
        case "large" -> large.defaults(takeFiles(words));
        case "large-paper" -> large.papers(takeFiles(words));
        case "doubling" -> large.doubling(takeFiles(words));
        case "engines" -> large.engines();
        case "verification" -> whole.verification(takeFiles(words));
        case "measures" -> whole.measures(takeFiles(words));
        case "executors" -> whole.executors();
        case "scale-out" -> whole.scaleOut();
        case "heaps" -> whole.heaps();
        case "messages" -> MessageRate.report(vertices, bench.repetitions());
        case "placement" -> speed.placement(takeFiles(words));
        case "loading" -> speed.loading(takeFiles(words));

        case "keep" -> new KeepScenario(bench, new Graphs(bench), vertices).run(takeFiles(words));
        case "families" -> speed.families();
        case "constructions" -> speed.constructions();
        case "study" -> speed.study();
        case "expanders" -> quality.expanders();
        case "quality" -> quality.quality(takeFiles(words));
        case "headline" -> quality.headline(takeFiles(words));
        case "shapes" -> ShapeSearch.run();
        case "tuning" -> new TuningSweep(bench, new Graphs(bench)).run(takeFiles(words));
        case "social" -> quality.social(takeFiles(words));
        case "deterministic" -> sizes.deterministic(takeFiles(words));
        case "weighted" -> sizes.weighted(takeFiles(words));
        case "additive" -> sizes.additive(takeFiles(words));
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Path> takeFiles(Deque<String> words) {
    List<Path> files = new ArrayList<>();
    while (!words.isEmpty() && Files.isRegularFile(Path.of(words.element()))) {
      files.add(Path.of(words.remove()));
    }
    return files;
  }
}
