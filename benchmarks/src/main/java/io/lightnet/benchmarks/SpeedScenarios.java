package io.lightnet.benchmarks;

import io.lightnet.benchmarks.Bench.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The comparisons. Graphs have average degree 16, and a size of n vertices unless stated. */
record Scenarios(Bench bench, int n) {
  private static final String LIGHT = "light-spanner";
  private static final String GREEDY = "greedy --stretch 3";
  private static final String CONSTRUCT = "/seconds/construct";
  private static final int DEGREE = 16;

  void peers() throws IOException, InterruptedException {
    Path graph = bench.scrambled(geometric(), n);
    Run greedy = bench.build(graph, GREEDY);
    Run light = bench.build(graph, LIGHT);
    Path theirs = bench.file("jgrapht.tsv");
    Usage peer = bench.jgrapht(graph, theirs);
    Map<Long, Double> edges = edgesIn(theirs);
    double weight = edges.values().stream().mapToDouble(Double::doubleValue).sum();
    Bench.row(
        graph,
        "JGraphT greedy, stretch 3",
        peer,
        edges.size(),
        weight / light.at("/graph/mstWeight"));
    Bench.ratio("JGraphT's time over light-spanner's", peer.seconds() / light.seconds());
    Bench.ratio("JGraphT's time over greedy's", peer.seconds() / greedy.seconds());
    if (!edges.equals(edgesIn(greedy.folder().resolve("edges")))) {
      throw new IllegalStateException("greedy's edges differ from JGraphT's");
    }
    Bench.say("=> greedy's edges are JGraphT's");
  }

  void scaling() throws IOException, InterruptedException {
    Run small = bench.build(bench.graph("geometric", n / 10, DEGREE), LIGHT);
    Run large = bench.build(geometric(), LIGHT);
    Bench.ratio("time for ten times the graph", large.seconds() / small.seconds());
    Bench.ratio(
        "memory for ten times the graph",
        large.usage().peakGigabytes() / small.usage().peakGigabytes());
    Run one = bench.build(geometric(), LIGHT + " --master local[1]");
    Run two = bench.build(geometric(), LIGHT + " --master local[2] --verify exact");

    Bench.ratio("constructing on one core over two", one.at(CONSTRUCT) / two.at(CONSTRUCT));
    Bench.ratio(
        "exact verification over constructing", two.at("/seconds/verify") / two.at(CONSTRUCT));
  }

  void families() throws IOException, InterruptedException {
    Run geometric = bench.build(geometric(), LIGHT);
    bench.build(geometric(), LIGHT + " --variant paper");
    for (String family : List.of("random", "power-law")) {
      Run other = bench.build(bench.graph(family, n, DEGREE), LIGHT);
      Bench.ratio("time over the geometric graph's", other.seconds() / geometric.seconds());
    }
    for (int vertices : new int[] {n / 10, n}) {
      bench.build(bench.graph("fan", vertices, DEGREE), "greedy --stretch 1.1");
    }
  }

  void expanders() throws IOException, InterruptedException {
    for (int vertices : new int[] {n / 50, n / 10}) {
      besideGreedy(bench.graph("random", vertices, DEGREE), 4.5, "none");
    }
    for (int vertices : new int[] {n / 50, n / 10, 3 * n / 10}) {
      besideGreedy(bench.graph("power-law", vertices, DEGREE), 4.5, "none");
    }
  }

  void constructions() throws IOException, InterruptedException {
    Run light = bench.build(geometric(), LIGHT);
    for (String command :
        List.of(
            "slt --root 0",
            "net --radius " + 10 / Math.sqrt(n),
            "three-spanner --ids small",
            "three-spanner --ids arbitrary",
            "deterministic-spanner --unweighted --k 3 --method naive",
            "deterministic-spanner --unweighted --k 3",
            "deterministic-spanner --unweighted --k 4",
            "ruling-set --unweighted",
            "near-additive --unweighted")) {
      Bench.ratio(
          "time over light-spanner's",
          bench.build(geometric(), command).seconds() / light.seconds());
    }
    bench.build(bench.graph("geometric", n / 10, DEGREE), "doubling-spanner");
    bench.build(bench.graph("random", n / 100, 61), "additive-6 --unweighted --verify auto");
  }

  void study() throws IOException, InterruptedException {
    Run one = bench.build(bench.graph("geometric", 1000, DEGREE), LIGHT + " --verify auto");
    Path study = bench.root().resolve("data/studies/hundred-runs.yaml");
    Usage hundred =
        bench.launch("study", study.toString(), "--output", bench.file("study").toString());
    Bench.say("a study of 100 runs: %.1f s", hundred.seconds());
    Bench.ratio("100 runs over one build", hundred.seconds() / one.seconds());
  }

  void quality(List<Path> files) throws IOException, InterruptedException {
    List<Path> graphs = new ArrayList<>(files);
    graphs.add(bench.graph("geometric", 20_000, 20));
    graphs.add(bench.graph("fan", 16_000, DEGREE));
    for (double stretch : new double[] {1.1, 2, 4.5, 13.5}) {
      besideGreedy(graphs, stretch);
    }
  }

  void social(List<Path> files) throws IOException, InterruptedException {
    // Makes the launcher build its jar outside any measurement.
    bench.launch("list");
    for (double stretch : new double[] {3, 4.5}) {
      besideGreedy(files, stretch);
      for (Path graph : files) {
        bench.build(graph, "greedy --ties degree --stretch " + stretch);
      }
    }
  }

  private void besideGreedy(List<Path> graphs, double stretch)
      throws IOException, InterruptedException {
    double logSum = 0;
    for (Path graph : graphs) {
      logSum += Math.log(besideGreedy(graph, stretch, "exact"));
    }
    Bench.say("=> geometric mean at stretch %s: %.3f", stretch, Math.exp(logSum / graphs.size()));
  }

  /** Runs both at one stretch, and returns the ratio of their weights. */
  private double besideGreedy(Path graph, double stretch, String verify)
      throws IOException, InterruptedException {
    Run light = bench.build(graph, LIGHT + " --stretch " + stretch + " --verify " + verify);
    Run greedy = bench.build(graph, "greedy --stretch " + stretch);
    double ratio = light.at("/result/weight") / greedy.at("/result/weight");
    Bench.say(
        "=> over greedy's: weight %.3f, constructing %.2f",
        ratio, light.at(CONSTRUCT) / greedy.at(CONSTRUCT));
    return ratio;
  }

  private Path geometric() throws IOException, InterruptedException {
    return bench.graph("geometric", n, DEGREE);
  }

  /** Reads the weight of each edge, by its ends, from a TSV file or a folder of them. */
  private static Map<Long, Double> edgesIn(Path path) throws IOException {
    Map<Long, Double> edges = new HashMap<>();
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".tsv")).toList()) {
        for (String line : Files.readAllLines(file)) {
          String[] fields = line.split("\t", 3);
          long u = Long.parseLong(fields[0]);
          long v = Long.parseLong(fields[1]);
          edges.put(Math.min(u, v) << Integer.SIZE | Math.max(u, v), Double.valueOf(fields[2]));
        }
      }
    }
    return edges;
  }
}
