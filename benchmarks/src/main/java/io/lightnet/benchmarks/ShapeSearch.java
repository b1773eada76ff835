package io.lightnet.benchmarks;

import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.construction.spanner.LightSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.protocol.witness.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Looks among {@link ComposedGraph}s for those on which the light spanner is worst. It only counts,
 * in this process, so the machine need not be quiet.
 */
final class ShapeSearch {
  private static final int SEEDS = 2000;
  private static final int SHOWN = 5;

  private record Trial(
      int seed, String graph, double overGreedy, double messagesPerEdge, boolean fellBack) {}

  private ShapeSearch() {}

  static void run() {
    List<Trial> trials = IntStream.range(0, SEEDS).parallel().mapToObj(ShapeSearch::trial).toList();
    showWorst("weight over greedy's", trials, Trial::overGreedy);
    showWorst("messages for each edge", trials, Trial::messagesPerEdge);
    Bench.say(
        "=> of %d graphs, %d fell back, %d weigh over 1.15 times greedy's, and %d took over 300 messages an edge; mean weight %.3f",
        SEEDS,
        trials.stream().filter(Trial::fellBack).count(),
        trials.stream().filter(trial -> trial.overGreedy > 1.15).count(),
        trials.stream().filter(trial -> trial.messagesPerEdge > 300).count(),
        trials.stream().mapToDouble(Trial::overGreedy).average().orElseThrow());
  }

  private static Trial trial(int seed) {
    ComposedGraph drawn = ComposedGraph.draw(seed);
    GraphPart graph = drawn.graph();
    Parameters parameters = Parameters.ofStretch(drawn.stretch(), CommonOptions.MOST_K);
    InProcess.Finished run = InProcess.run(graph, new LightSpanner(parameters, Effort.NORMAL), 1);
    return new Trial(
        seed,
        "stretch " + drawn.stretch() + ", " + drawn.description(),
        weight(run.result().subgraph())
            / weight(new Greedy(drawn.stretch(), Greedy.Ties.DEGREE).build(graph)),
        2.0 * run.summary().count().messages() / graph.arcCount(),
        Objects.equals(run.summary().facts().get("fallback"), 1));
  }

  private static double weight(GraphPart graph) {
    return Arrays.stream(graph.weights()).sum();
  }

  private static void showWorst(String name, List<Trial> trials, ToDoubleFunction<Trial> measure) {
    trials.stream()
        .sorted(Comparator.comparingDouble(measure).reversed())
        .limit(SHOWN)
        .forEach(
            trial ->
                Bench.say(
                    "%s %.3f: seed %d, %s",
                    name, measure.applyAsDouble(trial), trial.seed, trial.graph));
  }
}
