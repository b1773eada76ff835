package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that d_H <= stretch * d_G + additive for every connected pair. Unlike a factor, an
 * additive term cannot be checked on edges, so it searches both graphs from every source: by
 * bit-parallel BFS if all weights are 1, and by Dijkstra's algorithm otherwise. A sample takes
 * whole sources, and at least one.
 *
 * <p>It measures the largest ratio d_H / d_G, and the largest surplus d_H - stretch * d_G, which is
 * the least additive term that holds with the given stretch.
 */
public record AdditiveVerifier(double stretch, double additive) implements Verifier {
  /** The relative slack for rounding in the sum of a path. */
  private static final double TOLERANCE = 1e-9;

  private static final int PILOT_SOURCES = 4;

  @Override
  public boolean needsWholeGraph() {
    return true;
  }

  @Override
  public double estimateWork(Evidence evidence) {
    if (evidence.share().size() == 0) {
      return 0;
    }
    // Every share tries the same sources, so that the estimate does not depend on the split.
    Pairs pairs = new Pairs(evidence);
    int[] pilot =
        IntStream.range(0, Math.max(PILOT_SOURCES, pairs.before.lanes()))
            .map(draw -> seededVertex(evidence, draw))
            .distinct()
            .toArray();
    pairs.measure(pilot, new boolean[evidence.share().vertexCount()]);
    return (double) pairs.work / pilot.length * evidence.share().size();
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    GraphPart share = evidence.share();
    boolean[] isSource = new boolean[share.vertexCount()];
    for (int vertex = 0; vertex < isSource.length; vertex++) {
      isSource[vertex] = evidence.sampled(vertex, fraction) || vertex == seededVertex(evidence, 0);
    }
    Pairs pairs = new Pairs(evidence);
    pairs.measure(
        IntStream.range(share.first(), share.end()).filter(u -> isSource[u]).toArray(), isSource);
    return new Finding(
        fraction >= 1,
        pairs.checked,
        Map.of(Finding.STRETCH, pairs.worstRatio, Finding.ADDITIVE, pairs.worstSurplus),
        pairs.violation);
  }

  private static int seededVertex(Evidence evidence, int draw) {
    return Math.floorMod(Hashing.mix(evidence.seed(), draw), evidence.share().vertexCount());
  }

  private static boolean hasUnitWeights(GraphPart graph) {
    return Arrays.stream(graph.weights()).allMatch(weight -> weight == 1);
  }

  /** The searches in both graphs, and the worst that they have shown. */
  private final class Pairs {
    private final DistanceTable before;
    private final DistanceTable after;
    private final DoubleConsumer shareDone;
    private long work;
    private long checked;
    private double worstRatio = 1;
    private double worstSurplus;
    private int violatingSource = Integer.MAX_VALUE;
    private @Nullable Diagnostic violation;

    Pairs(Evidence evidence) {
      shareDone = evidence.shareDone();
      GraphPart graph = evidence.graph();
      GraphPart subgraph = evidence.subgraph();
      boolean unit = hasUnitWeights(graph) && hasUnitWeights(subgraph);
      before = unit ? new ParallelBfs(graph) : DistanceTable.weighted(graph);
      after = unit ? new ParallelBfs(subgraph) : DistanceTable.weighted(subgraph);
    }

    /** Measures the pairs of some sources. A pair of two sources belongs to the smaller one. */
    void measure(int[] sources, boolean[] isSource) {
      for (int from = 0; from < sources.length; from += before.lanes()) {
        shareDone.accept((double) from / sources.length);
        int[] batch =
            Arrays.copyOfRange(sources, from, Math.min(sources.length, from + before.lanes()));
        work += before.search(batch) + after.search(batch) + (long) batch.length * isSource.length;
        for (int target = 0; target < isSource.length; target++) {
          for (int lane = 0; lane < batch.length; lane++) {
            if (batch[lane] < target || !isSource[target]) {
              note(
                  batch[lane], target, before.distance(lane, target), after.distance(lane, target));
            }
          }
        }
      }
    }

    private void note(int source, int target, double inGraph, double inSubgraph) {
      if (inGraph == Double.POSITIVE_INFINITY) {
        return;
      }
      checked++;
      if (inSubgraph <= inGraph) {
        return;
      }
      worstRatio = Math.max(worstRatio, inSubgraph / inGraph);
      worstSurplus = Math.max(worstSurplus, inSubgraph - stretch * inGraph);
      boolean cut = inSubgraph == Double.POSITIVE_INFINITY;
      double allowed = stretch * inGraph + additive;
      if ((cut || inSubgraph > allowed * (1 + TOLERANCE)) && source < violatingSource) {
        violatingSource = source;
        String how = cut ? "have no path" : "are " + inSubgraph + " apart, above " + allowed + ",";
        violation =
            Diagnostic.of(
                "vertices {} and {}, at distance " + inGraph + ", " + how + " in the subgraph",
                source,
                target);
      }
    }
  }
}
