package io.lightnet.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps around a construction: what verification costs, and which heaps serve a whole run. */
record RunScenarios(Bench bench, Graphs graphs, int n) {
  /** Under the parallel collector, Spark refuses to start in fewer megabytes. */
  private static final int SMALLEST_HEAP = 512;

  private static final int LARGEST_SMALL_HEAP = 1536;

  /** The parallel collector reports this share of its heap as usable. */
  private static final double USABLE = 8.0 / 9;

  private static final Pattern REFUSAL =
      Pattern.compile("estimated ([\\d,.]+) GB.* has ([\\d,.]+) GB");

  /**
   * A construction for each verifier, and both a dense and a sparse result for those of stretch.
   */
  private static final List<String> ONE_FOR_EACH_CHECK =
      List.of(
          "light-spanner",
          "baswana-sen",
          "deterministic-spanner --unweighted",
          "near-additive --unweighted",
          "shortest-paths --root 0",
          "ruling-set --unweighted");

  /** Verification beside loading and constructing, on one machine. */
  void verification(List<Path> files) throws IOException, InterruptedException {
    List<Path> inputs = new ArrayList<>(graphs.given(files));
    inputs.add(graphs.twoHubs(n / 10));
    for (Path graph : inputs) {
      for (String command : ONE_FOR_EACH_CHECK) {
        tell(new Task(graph, command + " --verify auto"));
      }
    }
  }

  /**
   * What measuring the quality adds to a verified run. Counting messages by edge cannot be switched
   * off, so it shows only beside the launchers of other checkouts.
   */
  void measures(List<Path> launchers) throws IOException, InterruptedException {
    List<Bench> checkouts =
        Stream.concat(Stream.of(bench), launchers.stream().map(bench::of)).toList();
    Path geometric = graphs.generated("geometric", n);
    for (Task task :
        List.of(
            new Task(geometric, "light-spanner --verify auto"),
            new Task(geometric, "baswana-sen --verify auto"),
            new Task(graphs.generated("power-law", n), "baswana-sen --verify auto"))) {
      List<Runs> runs = checkouts.stream().map(checkout -> new Runs(new ArrayList<>())).toList();
      for (int turn = 0; turn < bench.repetitions() * checkouts.size(); turn++) {
        runs.get(turn % checkouts.size())
            .all()
            .add(checkouts.get(turn % checkouts.size()).run(task, bench.file("result")));
      }
      Runs own = runs.get(0);
      double quality = own.at("/seconds/quality");
      Bench.say(
          "%-20s %-28s %.1f s, of which %.1f s for the quality from %.0f sources",
          task.graph().getFileName(),
          task.command(),
          own.seconds(),
          quality,
          own.at("/quality/pairStretch/sources"));
      Bench.say("=> the quality adds %.1f%%", 100 * quality / (own.seconds() - quality));
      for (int other = 1; other < checkouts.size(); other++) {
        Bench.ratio(
            "over " + checkouts.get(other).root(), own.seconds() / runs.get(other).seconds());
      }
    }
  }

  /** Every construction on six executor processes of 600 MB. */
  void executors() throws IOException, InterruptedException {
    Path graph = graphs.generated("geometric", n);
    String options = " --verify auto --master local-cluster[6,1,600]";
    for (String command : everyConstruction(10 / Math.sqrt(n))) {
      tell(new Task(graph, command + options).withHeap("1g"));
    }
    tell(graphs.bipartiteTask(graph, options).withHeap("1g"));
  }

  /**
   * Four times the graph on four times the executors, each with the smallest heap that served four.
   */
  void scaleOut() throws IOException, InterruptedException {
    String command = "light-spanner --verify exact --master local-cluster[%d,1,%d]";
    int megabytes = SMALLEST_HEAP;
    while (!tell(
        new Task(graphs.generated("geometric", n), command.formatted(4, megabytes))
            .withHeap("1g"))) {
      megabytes += 32;
    }
    tell(
        new Task(graphs.generated("geometric", 4 * n), command.formatted(16, megabytes))
            .withHeap("1g"));
  }

  /** Every construction in the smallest heap that its estimate admits, where it has to end. */
  void heaps() throws IOException, InterruptedException {
    int size = (int) (0.35 * n);
    for (Path graph :
        List.of(graphs.mostlyIsolated(3 * n / 2), graphs.generated("geometric", size))) {
      for (String command : everyConstruction(10 / Math.sqrt(size))) {
        Bench.say(
            "%-18s %-44s %s",
            graph.getFileName(),
            command,
            inSmallestHeap(new Task(graph, command + " --verify auto")));
      }
    }
  }

  private String inSmallestHeap(Task task) throws InterruptedException {
    for (int megabytes = SMALLEST_HEAP; megabytes <= LARGEST_SMALL_HEAP; ) {
      try {
        double seconds =
            bench.run(task.withHeap(megabytes + "m"), bench.file("result")).usage().seconds();
        return String.format(Locale.ROOT, "ends in %d MB, after %.0f s", megabytes, seconds);
      } catch (IOException failed) {
        Matcher refusal = REFUSAL.matcher(String.valueOf(failed.getMessage()));
        if (!refusal.find()) {
          return "FAILS in " + megabytes + " MB: " + lastLine(failed);
        }
        megabytes +=
            (int)
                Math.max(
                    8, 1024 * (gigabytes(refusal.group(1)) - gigabytes(refusal.group(2))) / USABLE);
      }
    }
    return "is refused up to " + LARGEST_SMALL_HEAP + " MB";
  }

  /** Runs a task once, prints a row, and says whether it ended well. */
  private boolean tell(Task task) throws InterruptedException {
    String name =
        String.format(Locale.ROOT, "%-24s %s", task.graph().getFileName(), task.command());
    try {
      Runs run = new Runs(List.of(bench.run(task, bench.file("result"))));
      double verify = run.at("/seconds/verify");
      double before = run.at("/seconds/load") + run.at("/seconds/construct");
      Bench.say(
          "%s%n    %s, %.1f s in all; verifying %.1f s, %.2f of loading and constructing; quality %.1f s",
          name,
          run.last().report().at("/measured/method").asText(),
          run.seconds(),
          verify,
          verify / before,
          run.at("/seconds/quality"));
      return true;
    } catch (IOException failed) {
      Bench.say("%s%n    %s", name, why(failed));
      return false;
    }
  }

  /** All CONGEST constructions but {@code bipartite-spanner}, which takes no geometric graph. */
  static List<String> everyConstruction(double netRadius) {
    return Stream.concat(
            ONE_FOR_EACH_CHECK.stream(),
            Stream.of(
                "mst",
                "euler-tour",
                "slt",
                "net --radius " + netRadius,
                "mst-estimate",
                "doubling-spanner",
                "elkin-neiman --unweighted",
                "weighted-bfs --sources 0,1,2",
                "additive-6 --unweighted",
                "three-spanner"))
        .toList();
  }

  /** Why a run did not end well, in a line. */
  static String why(IOException failed) {
    return REFUSAL.matcher(String.valueOf(failed.getMessage())).find()
        ? "refused for want of memory"
        : "did not end well: " + lastLine(failed);
  }

  private static double gigabytes(String text) {
    return Double.parseDouble(text.replace(",", ""));
  }

  private static String lastLine(IOException failed) {
    return String.valueOf(failed.getMessage())
        .lines()
        .filter(line -> line.startsWith("lightnet: "))
        .reduce("", (earlier, later) -> later);
  }
}
