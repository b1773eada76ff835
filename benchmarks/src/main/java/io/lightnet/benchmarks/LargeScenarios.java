package io.lightnet.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.lightnet.benchmarks.Runs.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The constructions at their defaults on large graphs, each once and with default verification.
 *
 * @param only the constructions to run beside the light spanner; all if it is empty
 */
record LargeScenarios(Bench bench, Graphs graphs, int n, List<String> only) {
  private static final String VERIFIED = " --verify auto";

  /** A paper's variant is stopped after this many times the light spanner's time. */
  private static final int PATIENCE = 5;

  private static final List<String> WITH_VARIANTS =
      List.of(
          "light-spanner",
          "deterministic-spanner --unweighted",
          "slt",
          "doubling-spanner",
          "additive-6 --unweighted",
          "near-additive --unweighted");

  /** Every CONGEST construction beside the light spanner. */
  void defaults(List<Path> files) throws IOException, InterruptedException {
    for (Path graph : givenOrGenerated(files)) {
      Run light = lightSpanner(graph);
      JsonNode size = light.report().get("graph");
      double forestEdge = size.get("mstWeight").asDouble() / size.get("vertices").asDouble();
      for (String command : RunScenarios.everyConstruction(10 * forestEdge)) {
        if (!command.equals("light-spanner") && isWanted(command)) {
          tell(new Task(graph, command + VERIFIED), light);
        }
      }
      if (isWanted("bipartite-spanner")) {
        tell(graphs.bipartiteTask(graph, VERIFIED), light);
      }
    }
  }

  /** How far the papers' own variants get. It needs GNU's {@code timeout}. */
  void papers(List<Path> files) throws IOException, InterruptedException {
    for (Path graph : givenOrGenerated(files)) {
      Run light = lightSpanner(graph);
      List<String> limit = List.of("timeout", "" + (int) (PATIENCE * light.usage().seconds()));
      for (String command : WITH_VARIANTS) {
        if (isWanted(command)) {
          String paper = command + " --variant paper" + VERIFIED;
          tell(new Task(graph, paper, Task.USUAL_HEAP, limit), light);
        }
      }
    }
  }

  /** The doubling spanner's weight beside greedy's. */
  void doubling(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.generated("geometric", n));
    for (Path graph : inputs) {
      List<Runs> runs =
          bench.alternate(
              new Task(graph, "doubling-spanner" + VERIFIED),
              new Task(graph, "greedy --stretch 1.5"));
      Bench.say(
          "=> weight over greedy's: %.3f",
          runs.get(0).at("/result/weight") / runs.get(1).at("/result/weight"));
    }
  }

  /** The constructions of few rounds on both engines, which must keep the same edges. */
  void engines() throws IOException, InterruptedException {
    Path graph = graphs.generated("geometric", n);
    for (String command : List.of("baswana-sen", "elkin-neiman --unweighted", "three-spanner")) {
      List<Runs> runs =
          bench.alternate(
              new Task(graph, command + VERIFIED).withHeap("16g"),
              new Task(graph, command + VERIFIED + " --engine graphx").withHeap("16g"));
      Run barrier = runs.get(0).last();
      Run graphx = runs.get(1).last();
      if (!barrier.report().get("congest").equals(graphx.report().get("congest"))
          || !Graphs.edgesIn(barrier.output().resolve("edges"))
              .equals(Graphs.edgesIn(graphx.output().resolve("edges")))) {
        throw new IllegalStateException("the engines differ on " + command);
      }
      Bench.ratio(
          "the same result; graphx over barrier", runs.get(1).seconds() / runs.get(0).seconds());
    }
  }

  private List<Path> givenOrGenerated(List<Path> files) throws IOException, InterruptedException {
    return files.isEmpty()
        ? List.of(graphs.generated("geometric", n), graphs.generated("power-law", n))
        : graphs.given(files);
  }

  private boolean isWanted(String command) {
    return only.isEmpty() || only.contains(command.split(" ", 2)[0]);
  }

  private Run lightSpanner(Path graph) throws IOException, InterruptedException {
    Task task = new Task(graph, "light-spanner" + VERIFIED);
    Run run = bench.run(task, bench.file("result"));
    print(task, run, run);
    return run;
  }

  private void tell(Task task, Run light) throws InterruptedException {
    try {
      print(task, bench.run(task, bench.file("result")), light);
    } catch (IOException failed) {
      Bench.say("%s, %s: %s", task.graph().getFileName(), task.command(), RunScenarios.why(failed));
    }
  }

  private static void print(Task task, Run run, Run light) {
    JsonNode report = run.report();
    Bench.say(
        "%s, %s: %.1f s, %.2f times light-spanner; %s check; %s rounds, %s messages; %s; %s",
        task.graph().getFileName(),
        task.command(),
        run.usage().seconds(),
        run.usage().seconds() / light.usage().seconds(),
        report.at("/measured/method").asText(),
        report.at("/congest/rounds"),
        report.at("/congest/messages"),
        report.get("result"),
        report.get("seconds"));
  }
}
