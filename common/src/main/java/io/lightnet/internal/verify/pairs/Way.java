package io.lightnet.internal.verify.pairs;

import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;

/**
 * Which arcs of a list a search follows. The lists of a directed graph hold each vertex's arcs out,
 * and with a negative weight its arcs in.
 */
enum Way {
  /** In an undirected graph. */
  ANY,
  /** From a source. */
  OUT,
  /** Backwards from a target. */
  IN;

  /** The lists that searches in either way can share. */
  static GraphPart listsOf(GraphPart graph) {
    if (graph.directions() == null) {
      return graph;
    }
    GraphPart out = DirectedGraphs.leaving(graph);
    GraphPart in = DirectedGraphs.entering(graph);
    int[] offsets = new int[graph.size() + 1];
    int[] neighbours = new int[Math.addExact(out.arcCount(), in.arcCount())];
    double[] weights = new double[neighbours.length];
    int at = 0;
    for (int id = graph.first(); id < graph.end(); id++) {
      for (int arc = out.firstArc(id); arc < out.endArc(id); arc++) {
        neighbours[at] = out.neighbours()[arc];
        weights[at++] = out.weights()[arc];
      }
      for (int arc = in.firstArc(id); arc < in.endArc(id); arc++) {
        neighbours[at] = in.neighbours()[arc];
        weights[at++] = -in.weights()[arc];
      }
      offsets[id - graph.first() + 1] = at;
    }
    return new GraphPart(graph.vertexCount(), graph.first(), offsets, neighbours, weights);
  }

  /** The length of an arc with a weight in those lists, which is infinite against this way. */
  double length(double weight) {
    if (this == ANY) {
      return weight;
    }
    // The sign bit tells -0 from 0.
    boolean enters = Double.doubleToRawLongBits(weight) < 0;
    return enters == (this == IN) ? Math.abs(weight) : Double.POSITIVE_INFINITY;
  }
}
