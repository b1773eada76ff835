package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.pairs.PairDistances;
import io.lightnet.internal.verify.pairs.Pairs;
import io.lightnet.internal.verify.pairs.WorstRatio;
import io.lightnet.internal.verify.parts.Homes;
import java.util.Arrays;
import java.util.Map;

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
        new PairDistances(
            evidence.subgraph(),
            Pairs.of(droppedEdges(evidence), homes),
            homes,
            evidence.room(),
            rounds ? USUAL_WORST * stretch : stretch);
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
        violation,
        Double.isFinite(largest) ? worst.worstEdges() : null);
  }

  /** The edges that the result lacks, each at its larger end. */
  private static GraphPart droppedEdges(Evidence evidence) {
    GraphPart graph = evidence.graph();
    long[] kept = evidence.keptArcs();
    long[] dropped = Bits.none(graph.arcCount());
    for (int u = graph.first(); u < graph.end(); u++) {
      markArcsDown(graph, u, dropped);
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
