package io.lightnet.internal.construction.doubling.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.doubling.paper.Scales;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.witness.schedule.FilteredSpanner;

/**
 * The tuned doubling spanner. It is the {@link FilteredSpanner} if that has O(n log n / epsilon)
 * edges and lightness O(log n / epsilon), which is within theorem 5 in any dimension. Otherwise
 * {@link Landmarks} span one scale after the other.
 *
 * @param capacity the labels that a vertex has room for in that case
 */
public record FilterFirst(double epsilon, PathMethod method, int capacity) {
  private static final String FALLBACK = "fallback";

  /** Builds the spanner. */
  public Outcome build(Network network) {
    return buildWithin(network, Bits.width(network.vertexCount()) / epsilon);
  }

  /** The same, where the closing check allows this lightness, and as many edges for each vertex. */
  public Outcome buildWithin(Network network, double lightness) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    PortSet mst;
    try (Scope attempt = network.scope()) {
      FilteredSpanner spanner =
          FilteredSpanner.build(attempt, FilteredSpanner.Plan.of(attempt, bfs, 1 + epsilon));
      if (spanner != null && !spanner.isSparse(network, lightness)) {
        spanner = null;
      }
      if (spanner != null && spanner.isLight(network, lightness, spanner.firstEdges())) {
        return accept(attempt.keep(spanner.edges()));
      }
      // Where the weights are wide, the first edges are a small part of the MST's weight.
      network.phase("mst");
      bfs = bfs.centred(network);
      mst = Mst.build(network, bfs).edges();
      network.phase("closing-check");
      if (spanner != null && spanner.isLight(network, lightness, mst)) {
        return accept(attempt.keep(spanner.edges()));
      }
    }
    return new Scales(new Landmarks.Step(epsilon), method)
        .extend(network, bfs, mst, capacity)
        .withFact(FALLBACK, 1);
  }

  private static Outcome accept(PortSet spanner) {
    return Scales.outcome(spanner, 0, 0).withFact(FALLBACK, 0);
  }
}
