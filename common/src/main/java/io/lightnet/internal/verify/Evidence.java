package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.verify.parts.Homes;
import java.util.function.DoubleConsumer;

/**
 * What one verifying partition holds. All partitions verify in step.
 *
 * @param graph its part of the input
 * @param subgraph the result's edges at the same vertices
 * @param rows the result's rows for the same vertices
 * @param homes its line to the other partitions
 * @param room the bytes that it may spend on copies of what the others hold
 * @param shareDone hears how much of the check is done, where the verifier knows
 */
public record Evidence(
    GraphPart graph,
    GraphPart subgraph,
    Rows rows,
    Homes homes,
    Sampling sampling,
    long room,
    DoubleConsumer shareDone) {

  /** Checks the result, and that each of its edges is an edge of the input with the same weight. */
  public Finding checkWith(Verifier verifier) {
    Breach foreign = new Breach(homes);
    long[] shared = sharedArcs(subgraph, graph);
    for (int u = subgraph.first(); u < subgraph.end(); u++) {
      for (int arc = subgraph.firstArc(u); arc < subgraph.endArc(u); arc++) {
        if (!Bits.has(shared, arc)) {
          String template = "the input has no edge {} - {} of weight " + subgraph.weights()[arc];
          foreign.at(u, template, u, subgraph.neighbours()[arc]);
        }
      }
    }
    boolean isSubgraph = !foreign.anywhere();
    Finding finding = verifier.check(this);
    return isSubgraph
        ? finding
        : new Finding(
            finding.exact(), finding.checked(), finding.largest(), foreign.finding().violation());
  }

  /** A bit for each arc of the input's part, set if the result has it. */
  public long[] keptArcs() {
    return sharedArcs(graph, subgraph);
  }

  /** Whether some partition lacks a vertex's only row, or has a second one. */
  boolean lacksOneRowEach() {
    return homes.any(!rows.labelEachOf(graph));
  }

  /** A bit for each arc of a part that another part has too. Both sort their lists alike. */
  private static long[] sharedArcs(GraphPart part, GraphPart other) {
    long[] bits = Bits.none(part.arcCount());
    for (int u = part.first(); u < part.end(); u++) {
      int theirs = other.firstArc(u);
      for (int arc = part.firstArc(u); arc < part.endArc(u) && theirs < other.endArc(u); ) {
        int order = Double.compare(part.weights()[arc], other.weights()[theirs]);
        order =
            order != 0
                ? order
                : Integer.compare(part.neighbours()[arc], other.neighbours()[theirs]);
        if (order == 0) {
          Bits.set(bits, arc);
        }
        arc += order <= 0 ? 1 : 0;
        theirs += order >= 0 ? 1 : 0;
      }
    }
    return bits;
  }
}
