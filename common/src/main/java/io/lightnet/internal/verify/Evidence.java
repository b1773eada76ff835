package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.DirectedGraphs;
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

  /**
   * Checks the result, that each of its edges is an edge of the input with the same weight, and
   * that it has the required ones.
   */
  public Finding checkWith(Verifier verifier) {
    Breach breach = new Breach(homes);
    findForeignEdges(breach);
    findLackingEdges(breach);
    boolean isSubgraph = !breach.anywhere();
    Finding finding =
        graph.directions() == null ? verifier.check(this) : verifier.checkDirected(this);
    return isSubgraph
        ? finding
        : new Finding(
            finding.exact(), finding.checked(), finding.largest(), breach.finding().violation());
  }

  private void findForeignEdges(Breach breach) {
    GraphPart claimed = DirectedGraphs.leaving(subgraph);
    long[] shared = claimed.arcsAlsoIn(DirectedGraphs.leaving(graph));
    String what = graph.directions() == null ? "edge {} - {}" : "arc from {} to {}";
    for (int u = claimed.first(); u < claimed.end(); u++) {
      for (int arc = claimed.firstArc(u); arc < claimed.endArc(u); arc++) {
        if (!Bits.has(shared, arc)) {
          String template = "the input has no " + what + " of weight " + claimed.weights()[arc];
          breach.at(u, template, u, claimed.neighbours()[arc]);
        }
      }
    }
  }

  private void findLackingEdges(Breach breach) {
    long[] required = graph.required();
    if (required == null) {
      return;
    }
    long[] kept = keptArcs();
    for (int u = graph.first(); u < graph.end(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (Bits.has(required, arc) && !Bits.has(kept, arc)) {
          breach.at(u, "the result lacks the edge {} - {} of --keep", u, graph.neighbours()[arc]);
        }
      }
    }
  }

  /** What a construction saw of a directed graph, and what it returned. */
  Evidence twoWay() {
    return new Evidence(
        DirectedGraphs.twoWay(graph),
        DirectedGraphs.twoWay(subgraph),
        rows,
        homes,
        sampling,
        room,
        shareDone);
  }

  /** A bit for each arc of the input's part, set if the result has it. */
  public long[] keptArcs() {
    return graph.arcsAlsoIn(subgraph);
  }

  /** Whether some partition lacks a vertex's only row, or has a second one. */
  boolean lacksOneRowEach() {
    return homes.any(!rows.labelEachOf(graph));
  }
}
