package io.lightnet.internal.verify.quality;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.verify.Evidence;
import io.lightnet.internal.verify.pairs.PairDistances;
import io.lightnet.internal.verify.pairs.Pairs;
import io.lightnet.internal.verify.pairs.Ratios;
import io.lightnet.internal.verify.pairs.WorstEdges;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * The stretch of the input's edges, or of a seeded sample that takes each with the same chance. An
 * edge that was kept, or that is no shorter than the way round it, counts as 1.
 */
public final class EdgeSample {
  /** The most edges that are all measured. Each takes a number on the driver, for the quantiles. */
  private static final long MOST_EXACT_EDGES = 1 << 20;

  /** These know a quantile's rank to within 1.5%, and need no copy of a large result. */
  private static final double SAMPLED_EDGES = 4096;

  /** Fewer would say nothing, so so many are measured whatever they cost. */
  private static final double FEWEST_EDGES = 64;

  private final Evidence evidence;
  private final long[] kept;

  /**
   * What one partition found.
   *
   * @param exact whether all edges were measured
   * @param ratios each edge's distance in the subgraph over its weight
   * @param worst the most stretched of them in all partitions
   */
  public record Found(boolean exact, double[] ratios, List<WorstEdges.Ends> worst)
      implements Serializable {}

  private EdgeSample(Evidence evidence) {
    this.evidence = evidence;
    kept = evidence.keptArcs();
  }

  /** Measures as many edges as a budget of {@link Work} allows, together with the peers. */
  static Found measure(Evidence evidence, double budget) {
    EdgeSample edges = new EdgeSample(evidence);
    double count = evidence.homes().sum(evidence.graph().arcCount()) / 2.0;
    Chosen chosen = edges.choose(Math.min(1, SAMPLED_EDGES / count));
    double affordable = chosen.share * budget / chosen.distances.work();
    double share =
        affordable >= 1 && count <= MOST_EXACT_EDGES
            ? 1
            : Math.min(chosen.share, Math.max(affordable, FEWEST_EDGES / count));
    return edges.measure(share == chosen.share ? chosen : edges.choose(share));
  }

  /** A share of the edges: the searches for those that were dropped, and the number of the rest. */
  private record Chosen(double share, PairDistances distances, int kept) {}

  private Chosen choose(double share) {
    GraphPart graph = evidence.graph();
    long seed = Hashing.mix(2, evidence.sampling().seed());
    long[] dropped = Bits.none(graph.arcCount());
    int keptCount = 0;
    for (int u = graph.first(); u < graph.end(); u++) {
      long key = Hashing.mix(seed, u);
      for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
        int v = graph.neighbours()[arc];
        if (Hashing.unit(Hashing.mix(key, v)) < share && v < u) {
          if (Bits.has(kept, arc)) {
            keptCount++;
          } else {
            Bits.set(dropped, arc);
          }
        }
      }
    }
    Homes homes = evidence.homes();
    Pairs pairs = Pairs.of(graph.withArcs(dropped), homes);
    return new Chosen(
        share,
        new PairDistances(evidence.subgraph(), pairs, homes, evidence.room(), -1),
        keptCount);
  }

  private Found measure(Chosen chosen) {
    DoubleArrayList ratios = new DoubleArrayList(Collections.nCopies(chosen.kept, 1.0));
    WorstEdges worst = new WorstEdges();
    chosen.distances.measure(
        id -> true,
        new Ratios() {
          @Override
          public double harmless(int source) {
            return -1;
          }

          @Override
          public void accept(int source, int target, double ratio) {
            ratios.add(Math.max(1, ratio));
            worst.offer(source, target, ratio);
          }
        },
        evidence.shareDone());
    return new Found(chosen.share >= 1, ratios.toDoubleArray(), worst.overall(evidence.homes()));
  }
}
