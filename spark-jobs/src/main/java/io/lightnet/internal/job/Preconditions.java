package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.DirectedGraphs;
import io.lightnet.internal.graph.GraphPart;
import org.jspecify.annotations.Nullable;

/** The reasons for which a construction refuses a graph before it starts. */
final class Preconditions {

  private Preconditions() {}

  /** Refuses what cannot be promised or measured along directions. */
  static void requireDirectable(
      String name, boolean allPairs, @Nullable Guarantee guarantee, @Nullable Integer pairSources) {
    if (!allPairs || guarantee == null || guarantee.additive() > 0) {
      throw new BadInputException(
          "--directed needs a multiplicative stretch between all pairs, and "
              + name
              + " has another guarantee or none");
    }
    if (pairSources != null && pairSources > 0) {
      throw new BadInputException("--pair-sources measures undirected graphs only");
    }
  }

  /** Says why a share of the input is unfit, or returns null if it is fit. */
  static @Nullable Diagnostic objection(String name, Buildable construction, GraphPart input) {
    GraphPart share = DirectedGraphs.twoWay(input);
    if (construction.needsUnitWeights()) {
      for (int u = share.first(); u < share.end(); u++) {
        for (int arc = share.firstArc(u); arc < share.endArc(u); arc++) {
          if (share.weights()[arc] != 1) {
            return Diagnostic.of(
                name
                    + " is for unweighted graphs, but the edge between {} and {} weighs "
                    + share.weights()[arc]
                    + "; --unweighted takes every weight as 1",
                u,
                share.neighbours()[arc]);
          }
        }
      }
    }
    return construction.objection(share);
  }
}
