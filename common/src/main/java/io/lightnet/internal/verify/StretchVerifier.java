package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.pairs.PairDistances;
import io.lightnet.internal.verify.pairs.Pairs;
import io.lightnet.internal.verify.pairs.Ratios;
import io.lightnet.internal.verify.pairs.WorstRatio;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Checks that a subgraph stretches no distance by more than a factor. The largest stretch of any
 * pair is the largest stretch of an edge, so it searches for a path in place of each edge that was
 * dropped. A sample takes whole vertices, each with its edges to smaller ids.
 */
public record StretchVerifier(double stretch) implements Verifier {
  /** A spanner's worst edge comes about this close to the guarantee. */
  private static final double USUAL_WORST = 0.9;

  /** Sums of up to 2^31 whole weights below this are not rounded. */
  private static final double EXACT_WEIGHTS = 0x1p22;

  /**
   * For this partition's share of a sample, each edge's distance in the subgraph over its weight.
   * An edge that is no shorter than the way round it counts as 1.
   */
  public static double[] sampleRatios(Evidence evidence) {
    Sampling sampling = evidence.sampling();
    GraphPart dropped = droppedEdges(evidence, sampling.wanted());
    PairDistances distances = distances(evidence, dropped, -1);
    double fraction = sampling.fraction(() -> distances.work() / sampling.wanted());
    DoubleArrayList ratios = new DoubleArrayList();
    distances.measure(
        id -> sampling.holds(id, fraction),
        new Ratios() {
          @Override
          public double harmless() {
            return -1;
          }

          @Override
          public void accept(int source, int target, double ratio) {
            ratios.add(Math.max(1, ratio));
          }
        },
        evidence.shareDone());
    long kept =
        sampledEdges(evidence.graph(), sampling, fraction)
            - sampledEdges(dropped, sampling, fraction);
    return DoubleStream.concat(ratios.doubleStream(), DoubleStream.generate(() -> 1).limit(kept))
        .toArray();
  }

  @Override
  public Finding check(Evidence evidence) {
    Homes homes = evidence.homes();
    Sampling sampling = evidence.sampling();
    boolean rounds =
        homes.any(
            Arrays.stream(evidence.subgraph().weights())
                .anyMatch(w -> w != Math.rint(w) || w >= EXACT_WEIGHTS));
    // Without rounding, a path that only equals the worst so far needs no proof that it is
    // shortest.
    WorstRatio worst = new WorstRatio(homes, rounds ? TOLERANCE : 0);
    PairDistances distances =
        distances(evidence, droppedEdges(evidence, 1), rounds ? USUAL_WORST * stretch : stretch);
    double fraction = sampling.fraction(distances::work);
    distances.measure(id -> sampling.holds(id, fraction), worst, evidence.shareDone());

    double largest = worst.overall();
    Diagnostic violation = null;
    if (largest > stretch * (1 + TOLERANCE) && worst.own() == largest) {
      String how =
          Double.isFinite(largest)
              ? "is stretched by " + largest
              : "has no path, or weighs 0 and has only longer ones: its stretch is infinite";
      violation =
          Diagnostic.of(
              "edge {} - {} " + how + ", above " + stretch, worst.target(), worst.source());
    }
    return new Finding(
        fraction >= 1,
        sampledEdges(evidence.graph(), sampling, fraction),
        Map.of(Finding.STRETCH, largest, Finding.ADDITIVE, 0.0),
        violation);
  }

  private static PairDistances distances(Evidence evidence, GraphPart edges, double expectedRatio) {
    Homes homes = evidence.homes();
    return new PairDistances(
        evidence.subgraph(), Pairs.of(edges, homes), homes, evidence.room(), expectedRatio);
  }

  /** The edges that the result lacks, each at its larger end, if that is in a sample. */
  private static GraphPart droppedEdges(Evidence evidence, double fraction) {
    GraphPart graph = evidence.graph();
    long[] kept = evidence.keptArcs();
    long[] dropped = Bits.none(graph.arcCount());
    for (int u = graph.first(); u < graph.end(); u++) {
      if (evidence.sampling().holds(u, fraction)) {
        markArcsDown(graph, u, dropped);
      }
    }
    for (int word = 0; word < dropped.length; word++) {
      dropped[word] &= ~kept[word];
    }
    return graph.withArcs(dropped);
  }

  /**
   * Sets the bits of a vertex's arcs to smaller ids, without a branch that could not be predicted.
   */
  private static void markArcsDown(GraphPart graph, int u, long[] bits) {
    for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
      bits[arc >>> 6] |= (long) ((graph.neighbours()[arc] - u) >>> 31) << arc;
    }
  }

  private static long sampledEdges(GraphPart graph, Sampling sampling, double fraction) {
    long edges = 0;
    for (int u = graph.first(); u < graph.end(); u++) {
      if (sampling.holds(u, fraction)) {
        for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
          edges += (graph.neighbours()[arc] - u) >>> 31;
        }
      }
    }
    return edges;
  }
}
