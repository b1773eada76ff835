package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.PartitionEngine;
import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.report.GraphSummary;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The reasons for which a construction refuses a graph before it starts. */
public final class Preconditions {
  private static final double GIGABYTE = 1L << 30;

  private Preconditions() {}

  /** Says why a share of the input is unfit, or returns null if it is fit. */
  static @Nullable Diagnostic objection(
      String name, CongestConstruction construction, GraphPart share) {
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

  /** Estimates the heap that a run needs, over all partitions. */
  public static double bytesFor(CongestConstruction construction, int vertices, long edges) {
    return PartitionEngine.bytesFor(vertices, edges) + construction.stateBytes(vertices, edges);
  }

  /** Refuses a run that cannot fit, with the estimate and what to change. */
  static void requireRoom(
      String name, CongestConstruction construction, GraphSummary graph, long heapBytes) {
    double needed = bytesFor(construction, graph.vertices(), graph.edges());
    if (needed > heapBytes) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s needs an estimated %,.1f GB of memory for %,d vertices and %,d edges, and the"
                  + " heap has %,.1f GB.\nRaise LIGHTNET_HEAP (on a cluster, the executors' memory"
                  + " or number), or %s.",
              name,
              needed / GIGABYTE,
              graph.vertices(),
              graph.edges(),
              heapBytes / GIGABYTE,
              construction.memoryAdvice()));
    }
  }
}
