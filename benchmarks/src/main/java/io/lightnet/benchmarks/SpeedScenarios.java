package io.lightnet.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The comparisons of time and memory. Graphs have n vertices unless stated. */
record SpeedScenarios(Bench bench, Graphs graphs, int n) {
  private static final String LIGHT = "light-spanner";
  private static final String CONSTRUCT = "/seconds/construct";

  void peers() throws IOException, InterruptedException {
    List<String> commands =
        List.of(Task.JGRAPHT, "greedy --stretch 3", LIGHT + " --stretch 3", "baswana-sen");
    List<Runs> runs = bench.alternate(onGeometric(commands).toArray(Task[]::new));
    for (int i = 1; i < commands.size(); i++) {
      Bench.ratio("JGraphT over " + commands.get(i), runs.get(0).seconds() / runs.get(i).seconds());
    }
    Map<Long, Double> edges = Graphs.edgesIn(runs.get(0).last().output());
    if (!edges.equals(Graphs.edgesIn(runs.get(1).last().output().resolve("edges")))) {
      throw new IllegalStateException("greedy's edges differ from JGraphT's");
    }
    Bench.say("=> greedy's edges are JGraphT's");
  }

  void scaling() throws IOException, InterruptedException {
    String command = LIGHT + " --verify exact";
    List<Runs> runs =
        bench.alternate(
            new Task(geometric(), command).withHeap("16g"),
            new Task(graphs.generated("geometric", 10 * n), command).withHeap("16g"));
    Bench.ratio("time for ten times the graph", runs.get(1).seconds() / runs.get(0).seconds());
  }

  void cores() throws IOException, InterruptedException {
    List<Runs> runs =
        bench.alternate(
            new Task(geometric(), LIGHT + " --master local[2]"),
            new Task(geometric(), LIGHT + " --master local[1]").pinned(),
            new Task(geometric(), LIGHT + " --master local-cluster[2,1,4096]").withHeap("1g"));
    double local = runs.get(0).at(CONSTRUCT);
    Bench.ratio("constructing on one core over local[2]", runs.get(1).at(CONSTRUCT) / local);
    Bench.ratio("the same for the whole process", runs.get(1).seconds() / runs.get(0).seconds());
    Bench.ratio("constructing on two executors over local[2]", runs.get(2).at(CONSTRUCT) / local);
  }

  /** These figures repeat exactly, so each takes one run. */
  void placement(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    for (String family : List.of("geometric", "grid", "power-law", "random")) {
      inputs.add(graphs.generated(family, n / 10));
    }
    inputs.add(geometric());
    for (Path graph : inputs) {
      Task task = new Task(graph, LIGHT + " --partitions 4");
      Runs run = new Runs(List.of(bench.run(task, bench.file("result"))));
      Bench.say(
          "%-28s %,7.0f supersteps %,12.0f messages, %4.1f%% crossing; %.3f times its share of arcs",
          graph.getFileName(),
          run.at("/execution/supersteps"),
          run.at("/congest/messages"),
          100 * run.at("/execution/crossingMessages") / run.at("/congest/messages"),
          run.at("/execution/largestArcShare") * run.at("/execution/partitions"));
    }
  }

  /**
   * Plain edge lists, without the comment that spares a generated one the detection of its layout.
   */
  void loading(List<Path> launchers) throws IOException, InterruptedException {
    List<Bench> checkouts = new ArrayList<>(List.of(bench));
    launchers.forEach(launcher -> checkouts.add(bench.of(launcher)));
    for (Path graph :
        List.of(
            graphs.plain(geometric(), "%s\t%s\t%s"),
            graphs.plain(graphs.generated("geometric", n / 10), "v%s v%s"))) {
      Task task = new Task(graph, "three-spanner");
      List<Runs> runs = checkouts.stream().map(checkout -> new Runs(new ArrayList<>())).toList();
      for (int i = 0; i < bench.repetitions() * checkouts.size(); i++) {
        int turn = i % checkouts.size();
        runs.get(turn).all().add(checkouts.get(turn).run(task, bench.file("result")));
      }
      for (int turn = 0; turn < checkouts.size(); turn++) {
        double seconds = runs.get(turn).at("/seconds/load");
        Bench.say(
            "%-26s %-30s loads in %5.2f s, %.2f of the first",
            graph.getFileName(),
            checkouts.get(turn).root(),
            seconds,
            seconds / runs.get(0).at("/seconds/load"));
      }
    }
  }

  void families() throws IOException, InterruptedException {
    bench.alternate(
        new Task(geometric(), LIGHT),
        new Task(geometric(), LIGHT + " --variant paper"),
        new Task(graphs.generated("random", n), LIGHT),
        new Task(graphs.generated("power-law", n), LIGHT),
        new Task(graphs.generated("fan", n), "greedy --stretch 1.1"),
        new Task(graphs.generated("fan", n / 10), "greedy --stretch 1.1"));
  }

  /** Options that the scenario "large" does not have. */
  void constructions() throws IOException, InterruptedException {
    List<String> commands =
        List.of(LIGHT, "three-spanner --ids arbitrary", "deterministic-spanner --unweighted --k 4");
    bench.alternate(onGeometric(commands).toArray(Task[]::new));
  }

  void study() throws IOException, InterruptedException {
    Task build = new Task(graphs.generated("geometric", 1000), LIGHT + " --verify auto");
    String study = bench.root().resolve("data/studies/hundred-runs.yaml").toString();
    Runs one = new Runs(new ArrayList<>());
    Runs hundred = new Runs(new ArrayList<>());
    for (int i = 0; i < bench.repetitions(); i++) {
      one.all().add(bench.run(build, bench.file("result")));
      Path folder = bench.file("study-" + i);
      hundred
          .all()
          .add(new Runs.Run(bench.launch("study", study, "--output", folder.toString()), folder));
    }
    Bench.say("one build: %.1f s; a study of 100 runs: %.1f s", one.seconds(), hundred.seconds());
    Bench.ratio("100 runs over one build", hundred.seconds() / one.seconds());
  }

  private Stream<Task> onGeometric(List<String> commands) throws IOException, InterruptedException {
    Path graph = geometric();
    return commands.stream().map(command -> new Task(graph, command));
  }

  private Path geometric() throws IOException, InterruptedException {
    return graphs.generated("geometric", n);
  }
}
