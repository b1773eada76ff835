package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.DirectedGraphs;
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
 * dropped. A sample takes whole vertices, each with its edges to smaller ids, or in a directed
 * graph with the arcs that leave it.
 */
public record StretchVerifier(double stretch) implements Verifier {
  /** A spanner's worst edge comes about this close to the guarantee. */
  private static final double USUAL_WORST = 0.9;

  /** Sums of up to 2^31 whole weights below this are not rounded. */
  private static final double EXACT_WEIGHTS = 0x1p22;

  @Override
  public Finding checkDirected(Evidence evidence) {
    return check(evidence);
  }

  @Override
  public Finding check(Evidence evidence) {
    Homes homes = evidence.homes();
    GraphPart graph = DirectedGraphs.leaving(evidence.graph());
    GraphPart kept = DirectedGraphs.leaving(evidence.subgraph());
    boolean directed = evidence.graph().directions() != null;
    Sampling sampling = evidence.sampling();
    boolean rounds =
        homes.any(
            Arrays.stream(kept.weights()).anyMatch(w -> w != Math.rint(w) || w >= EXACT_WEIGHTS));
    // Without rounding, a path that only equals the worst so far needs no proof that it is
    // shortest.
    WorstRatio worst = new WorstRatio(homes, rounds ? TOLERANCE : 0);
    PairDistances distances =
        new PairDistances(
            evidence.subgraph(),
            Pairs.of(droppedEdges(graph, kept, directed), homes),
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
      String fault = how + ", above " + stretch;
      violation =
          directed
              ? Diagnostic.of("the arc from {} to {} " + fault, worst.source(), worst.target())
              : Diagnostic.of("edge {} - {} " + fault, worst.target(), worst.source());
    }
    return new Finding(
        fraction >= 1,
        sampledEdges(graph, directed, sampling, fraction),
        Map.of(Finding.STRETCH, largest, Finding.ADDITIVE, 0.0),
        violation,
        Double.isFinite(largest) ? worst.worstEdges() : null);
  }

  /** The edges that the result lacks, each at its larger end, or at its start if it is directed. */
  private static GraphPart droppedEdges(GraphPart graph, GraphPart subgraph, boolean directed) {
    long[] kept = graph.arcsAlsoIn(subgraph);
    long[] dropped = Bits.none(graph.arcCount());
    for (int u = graph.first(); u < graph.end(); u++) {
      markArcsBelow(graph, u, directed ? Integer.MAX_VALUE : u, dropped);
    }
    for (int word = 0; word < dropped.length; word++) {
      dropped[word] &= ~kept[word];
    }
    return graph.withArcs(dropped);
  }

  /**
   * Sets the bits of a vertex's arcs to ids below a bound, without a branch that could not be
   * predicted.
   */
  private static void markArcsBelow(GraphPart graph, int u, int bound, long[] bits) {
    for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
      bits[arc >>> 6] |= (long) ((graph.neighbours()[arc] - bound) >>> 31) << arc;
    }
  }

  private static long sampledEdges(
      GraphPart graph, boolean directed, Sampling sampling, double fraction) {
    long edges = 0;
    for (int u = graph.first(); u < graph.end(); u++) {
      if (sampling.holds(u, fraction)) {
        for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
          edges += directed ? 1 : (graph.neighbours()[arc] - u) >>> 31;
        }
      }
    }
    return edges;
  }
}
