package io.lightnet.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sizes of the deterministic and additive spanners, each verified. */
record SizeScenarios(Bench bench, Graphs graphs) {
  private static final String EDGES = "/result/edges";

  void deterministic(List<Path> files) throws IOException, InterruptedException {
    for (Path graph : withGenerated(files)) {
      for (int k = 2; k <= 4; k++) {
        String greedy = "greedy --stretch " + (2 * k - 1);
        double byName = report(graph, greedy).at(EDGES).asDouble();
        double byDegree = report(graph, greedy + " --ties degree").at(EDGES).asDouble();
        double paper =
            report(graph, "deterministic-spanner --variant paper --k " + k).at(EDGES).asDouble();
        double tuned = report(graph, "deterministic-spanner --k " + k).at(EDGES).asDouble();
        Bench.say(
            "%s, k = %d: %,.0f edges; over greedy's %.2f, with --ties degree %.2f; the paper's over that %.2f",
            graph.getFileName(), k, tuned, tuned / byName, tuned / byDegree, paper / byDegree);
      }
    }
  }

  /** The files keep their weights here, which cost the stretch a factor of 1.5. */
  void weighted(List<Path> files) throws IOException, InterruptedException {
    for (Path graph : graphs.given(files)) {
      for (int k = 2; k <= 3; k++) {
        String greedy = "greedy --ties degree --stretch " + 1.5 * (2 * k - 1);
        String own = "deterministic-spanner --epsilon 0.5 --k " + k;
        for (String command : List.of(greedy, own, own + " --variant paper")) {
          JsonNode report = verified(graph, command);
          Bench.say(
              "%s, %s: %,d edges, %,d rounds",
              graph.getFileName(),
              command,
              report.at(EDGES).asLong(),
              report.at("/congest/rounds").asLong());
        }
      }
    }
  }

  void additive(List<Path> files) throws IOException, InterruptedException {
    for (Path graph : withGenerated(files)) {
      for (String command :
          List.of(
              "additive-6",
              "additive-6 --variant paper",
              "near-additive",
              "near-additive --variant paper")) {
        JsonNode report = report(graph, command);
        double forest =
            report.at("/graph/vertices").asDouble() - report.at("/graph/components").asDouble();
        Bench.say(
            "%s, %s: %.2f times a forest; surplus %s of %s; %,d rounds, %s s",
            graph.getFileName(),
            command,
            report.at(EDGES).asDouble() / forest,
            report.at("/measured/additive"),
            report.at("/guarantee/additive"),
            report.at("/congest/rounds").asLong(),
            report.at("/seconds/construct"));
      }
    }
  }

  private List<Path> withGenerated(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.generated("random", 1000, 200));
    inputs.add(graphs.generated("geometric", 10_000));
    return inputs;
  }

  private JsonNode report(Path graph, String command) throws IOException, InterruptedException {
    return verified(graph, command + " --unweighted");
  }

  private JsonNode verified(Path graph, String command) throws IOException, InterruptedException {
    return bench.run(new Task(graph, command + " --verify exact"), bench.file("result")).report();
  }
}
