package io.lightnet.internal.engine;

import io.lightnet.internal.engine.launch.Engines;
import io.lightnet.internal.engine.result.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Measures what a round of breadth-first search on a square grid costs on each engine.
 *
 * <p>Arguments, all optional: the grid's side (1000), the GraphX rounds to time (40), the master
 * (local[2]). The barrier engine runs all rounds. GraphX runs the first ones, whose small frontiers
 * favour it. Each engine is warmed up first, and its set-up is not timed.
 */
public final class RoundCost {
  private static final int PARTITIONS = 2;
  private static final int GRAPHX_WARM_UP = 10;
  private static final int BARRIER_WARM_UPS = 2;

  private RoundCost() {}

  /** Prints the two costs and their ratio. */
  public static void main(String[] args) {
    int side = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
    int timed = args.length > 1 ? Integer.parseInt(args[1]) : 40;
    String master = args.length > 2 ? args[2] : "local[2]";
    if (2 * (side - 1) < GRAPHX_WARM_UP + timed) {
      throw new IllegalArgumentException("the grid is too small for so many GraphX rounds");
    }
    try (JavaSparkContext spark = new JavaSparkContext(EngineRuns.conf(master))) {
      DistributedGraph grid = EngineRuns.spread(spark, Flood.grid(side, side), PARTITIONS);
      double barrier = 0;
      for (int run = 0; run <= BARRIER_WARM_UPS; run++) {
        barrier = barrierRound(engine(spark, EngineKind.BARRIER), grid, "barrier run " + (run + 1));
      }
      double graphx = graphxRound(engine(spark, EngineKind.GRAPHX), grid, timed);
      print("graphx", timed, graphx);
      System.out.printf(Locale.ROOT, "graphx / last barrier run: %.0f%n", graphx / barrier);
    }
  }

  /** Times the search inside the tasks, since the driver hears only of some rounds. */
  private static double barrierRound(SparkEngine engine, DistributedGraph grid, String label) {
    Algorithm clocked =
        network -> {
          long start = System.nanoTime();
          Outcome outcome = new Flood().build(network);
          return outcome.withFact("nanos", System.nanoTime() - start);
        };
    var result = engine.run(grid, clocked, 1, Progress.SILENT);
    result.parts().unpersist(true);
    Map<String, Number> facts = result.summary().facts();
    long rounds = result.summary().count().activeRounds();
    double nanos = facts.get("nanos").doubleValue() / rounds;
    print(label, rounds, nanos);
    return nanos;
  }

  private static double graphxRound(SparkEngine engine, DistributedGraph grid, int timed) {
    long[] start = {0};
    try {
      engine.run(
          grid,
          new Flood(),
          1,
          status -> {
            if (status.rounds() == GRAPHX_WARM_UP) {
              start[0] = System.nanoTime();
            } else if (status.rounds() == GRAPHX_WARM_UP + timed) {
              throw new Enough(System.nanoTime() - start[0]);
            }
          });
    } catch (Enough enough) {
      return (double) enough.nanos / timed;
    }
    throw new IllegalStateException("the search ended before the timed rounds did");
  }

  private static SparkEngine engine(JavaSparkContext spark, EngineKind kind) {
    return Engines.create(
        spark,
        EngineSettings.DEFAULT.withEngine(kind),
        List.of("round cost"),
        null,
        System.err::println);
  }

  private static void print(String label, long rounds, double nanos) {
    System.out.printf(
        Locale.ROOT, "%s: %d rounds, %.1f microseconds a round%n", label, rounds, nanos / 1000);
  }

  private static final class Enough extends RuntimeException {
    private final long nanos;

    Enough(long nanos) {
      this.nanos = nanos;
    }
  }
}
