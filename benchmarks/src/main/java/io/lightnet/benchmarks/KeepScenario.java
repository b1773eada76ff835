package io.lightnet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What {@code --keep} saves in changes, and costs in time. */
record KeepScenario(Bench bench, Graphs graphs, int n) {

  private static final String SPANNER = "light-spanner --verify auto";

  /**
   * The edges that one new pendant edge changes, with and without the earlier result as {@code
   * --keep}.
   */
  void run(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.generated("geometric", n));
    inputs.add(graphs.generated("random", n / 10));
    for (Path graph : inputs) {
      Runs.Run yesterday = bench.run(new Task(graph, SPANNER), bench.file("yesterday"));
      Set<Long> before = Graphs.edgesIn(yesterday.output().resolve("edges")).keySet();
      Path today = Files.copy(graph, bench.file(graph.getFileName() + "-today"));
      // A number past all names, which lie below the number of vertices that were read.
      Files.writeString(
          today,
          "0\t" + 2 * yesterday.report().at("/graph/vertices").asInt() + "\t1\n",
          StandardOpenOption.APPEND);
      List<Runs> runs =
          bench.alternate(
              new Task(today, SPANNER), new Task(today, SPANNER + " --keep " + yesterday.output()));
      for (Runs run : runs) {
        Set<Long> after = Graphs.edgesIn(run.last().output().resolve("edges")).keySet();
        long stayed = after.stream().filter(before::contains).count();
        Bench.say(
            "    %,d edges went, and %,d came", before.size() - stayed, after.size() - stayed);
      }
      Bench.ratio("with --keep over without", runs.get(1).seconds() / runs.get(0).seconds());
    }
  }
}
