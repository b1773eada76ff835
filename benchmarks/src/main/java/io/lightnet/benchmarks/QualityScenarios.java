package io.lightnet.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The comparisons of the light spanner with the greedy one at the same stretch. */
record QualityScenarios(Bench bench, Graphs graphs, int n) {
  private static final String CONSTRUCT = "/seconds/construct";

  void expanders() throws IOException, InterruptedException {
    for (int vertices : new int[] {n / 50, n / 10}) {
      besideGreedy(graphs.generated("random", vertices), 4.5, "");
    }
    besideGreedy(graphs.generated("random", n / 10), 4.5, " --effort high");
    for (int vertices : new int[] {n / 50, n / 10, 3 * n / 10}) {
      besideGreedy(graphs.generated("power-law", vertices), 4.5, "");
    }
  }

  void quality(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.generated("geometric", 20_000, 20));
    inputs.add(graphs.generated("fan", 16_000));
    for (double stretch : new double[] {1.1, 2, 4.5, 13.5}) {
      besideGreedy(inputs, stretch);
    }
  }

  void headline(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.generated("geometric", n));
    besideGreedy(inputs, 3);
  }

  void social(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = graphs.given(files);
    for (double stretch : new double[] {3, 4.5}) {
      besideGreedy(inputs, stretch);
      for (Path graph : inputs) {
        Task byName = new Task(graph, "greedy --stretch " + stretch);
        Bench.say(
            "%s, %s: %s edges",
            graph.getFileName(),
            byName.command(),
            bench.run(byName, bench.file("result")).report().at("/result/edges"));
      }
    }
  }

  private void besideGreedy(List<Path> inputs, double stretch)
      throws IOException, InterruptedException {
    double logSum = 0;
    for (Path graph : inputs) {
      logSum += Math.log(besideGreedy(graph, stretch, " --verify exact"));
    }
    Bench.say("=> geometric mean at stretch %s: %.3f", stretch, Math.exp(logSum / inputs.size()));
  }

  /** Runs both at one stretch, and returns the ratio of their weights. */
  private double besideGreedy(Path graph, double stretch, String options)
      throws IOException, InterruptedException {
    List<Runs> runs =
        bench.alternate(
            new Task(graph, "light-spanner --stretch " + stretch + options),
            new Task(graph, "greedy --ties degree --stretch " + stretch));
    double ratio = runs.get(0).at("/result/weight") / runs.get(1).at("/result/weight");
    Bench.say(
        "=> over greedy's: weight %.3f, constructing %.2f",
        ratio, runs.get(0).at(CONSTRUCT) / runs.get(1).at(CONSTRUCT));
    return ratio;
  }
}
