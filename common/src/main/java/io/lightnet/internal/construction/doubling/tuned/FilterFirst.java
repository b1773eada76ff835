package io.lightnet.internal.construction.doubling.tuned;

import io.lightnet.congest.Network;
import io.lightnet.internal.construction.doubling.paper.Scales;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.schedule.FilteredSpanner;

/**
 * The tuned doubling spanner. It is the {@link FilteredSpanner} if that has O(n log n / epsilon)
 * edges and lightness O(log n / epsilon), which is within theorem 5 in any dimension. Otherwise
 * {@link Landmarks} span one scale after the other.
 *
 * @param capacity the labels that a vertex has room for in that case
 */
public record FilterFirst(double epsilon, PathMethod method, int capacity) {
  /** Builds the spanner. */
  public Outcome build(Network network) {
    return buildWithin(network, Bits.width(network.vertexCount()) / epsilon);
  }

  /** The same, where the closing check allows this lightness, and as many edges for each vertex. */
  public Outcome buildWithin(Network network, double lightness) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    FilteredSpanner spanner =
        FilteredSpanner.build(network, bfs, 1 + epsilon, Effort.NORMAL, lightness);
    return spanner == null
        ? new Scales(new Landmarks.Step(epsilon), method)
            .build(network, bfs, capacity)
            .withFact("fallback", 1)
        : Scales.outcome(spanner.edges(), 0, 0).withFacts(spanner.facts());
  }
}
