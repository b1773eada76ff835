package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Diagnostic;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Map;

/**
 * Checks that a subgraph stretches no distance by more than a factor. The largest stretch of any
 * pair is the largest stretch of an edge, so it checks edges, in O(n) memory beside the subgraph. A
 * sample takes whole vertices, each with its edges to smaller ids.
 */
public record StretchVerifier(double stretch) implements Verifier {
  /** The relative slack for rounding in the sum of a path. */
  private static final double TOLERANCE = 1e-9;

  private static final int REPORT_EVERY = 64;
  private static final double PILOT_VERTICES = 300;
  private static final double PILOT_SHARE = 0.05;
  private static final long PILOT_ARCS_PER_VERTEX = 20_000_000;

  /**
   * For a share's part of a seeded sample of about so many vertices, each edge's distance in the
   * subgraph over its weight. An edge that is longer than the way round it counts as 1.
   */
  public static double[] sampleRatios(Evidence evidence, int vertices) {
    double fraction = (double) vertices / evidence.share().vertexCount();
    DoubleArrayList ratios = new DoubleArrayList();
    EdgeStretch edges =
        new EdgeStretch(evidence.share(), evidence.subgraph(), r -> ratios.add(Math.max(1, r)));
    edges
        .sources()
        .filter(u -> evidence.sampled(u, fraction))
        .forEach(u -> edges.measure(u, -1, edges.work() + PILOT_ARCS_PER_VERTEX));
    return ratios.toDoubleArray();
  }

  @Override
  public boolean needsWholeGraph() {
    return false;
  }

  @Override
  public double estimateWork(Evidence evidence) {
    double fraction = Math.min(PILOT_SHARE, PILOT_VERTICES / evidence.share().vertexCount());
    // A spanner's worst edge comes close to the guarantee. A fixed ratio keeps the estimate
    // independent of the split into shares.
    double harmless = 0.9 * stretch;
    EdgeStretch edges = new EdgeStretch(evidence.share(), evidence.subgraph(), ratio -> {});
    edges
        .sources()
        .filter(u -> evidence.sampled(u, fraction))
        .forEach(u -> edges.measure(u, harmless, edges.work() + PILOT_ARCS_PER_VERTEX));
    return edges.work() / fraction;
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    EdgeStretch edges = new EdgeStretch(evidence.share(), evidence.subgraph(), ratio -> {});
    int[] sources = edges.sources().filter(u -> evidence.sampled(u, fraction)).toArray();
    for (int i = 0; i < sources.length && Double.isFinite(edges.worst()); i++) {
      if (i % REPORT_EVERY == 0) {
        evidence.shareDone().accept((double) i / sources.length);
      }
      edges.measure(sources[i], edges.worst() * (1 - TOLERANCE), Long.MAX_VALUE);
    }
    Diagnostic violation = null;
    if (edges.worst() > stretch * (1 + TOLERANCE)) {
      String how =
          Double.isFinite(edges.worst())
              ? "is stretched by " + edges.worst()
              : "has no path, or weighs 0 and has only longer ones: its stretch is infinite";
      violation = Diagnostic.of("edge {} - {} " + how + ", above " + stretch, edges.worstEdge());
    }
    return new Finding(
        fraction >= 1,
        edges.checked(),
        Map.of(Finding.STRETCH, edges.worst(), Finding.ADDITIVE, 0.0),
        violation);
  }
}
