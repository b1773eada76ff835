package io.lightnet.internal.construction.additive.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.additive.paper.AlgorithmSixAp;

/**
 * How many centres the searches can afford.
 *
 * @param effort the factor on the messages that are allowed
 */
public record Budget(double effort) {
  /** About a minute on two cores, and enough for com-dblp to keep under 1.5 times a forest. */
  private static final double MESSAGES = 5e8;

  /** From ten million edges on, the budget grows with the graph, as the time to load it does. */
  private static final double MESSAGES_PER_EDGE = 50;

  /** The first batches are small, but together cost as much as this many full ones. */
  private static final int START = 2;

  /**
   * Aggregates the most centres for one of some components.
   *
   * @param depth each vertex's hops from its component's hub
   * @param diameter a bound on the hops of a shortest path
   */
  int mostCentres(Network network, Flag among, IntVar depth, int diameter) {
    int n = network.vertexCount();
    double edges = network.sum(among, Vertex::degree) / 2.0;
    // A long path holds no centre, so its depth must not count.
    double deepest = network.max(among, v -> v.degree() > 2 ? v.get(depth) + 1 : 0);
    // An arc carries a message for each distinct distance of the sources. Those are at most twice
    // the depth; on social graphs, web graphs and meshes they are about half of it.
    double distances = Math.min(SourceSet.CAPACITY, Math.max(1, deepest / 2));
    double messages = effort * Math.max(MESSAGES, MESSAGES_PER_EDGE * edges);
    // The search in the spanner has about a forest's edges.
    double batches = messages / (2 * (edges + network.count(among)) * distances) - START;
    // A batch takes O(D) rounds, and these many keep to the paper's bound.
    double inTime = AlgorithmSixAp.log(n) * (1 + StrictMath.pow(n, 2.0 / 3) / diameter);
    // Where the graph is above the bound on the size, saving messages would lead to the fallback.
    boolean dense = edges > AlgorithmSixAp.mostEdges(n);
    return (int) Math.max(0, SourceSet.CAPACITY * (dense ? inTime : Math.min(batches, inTime)));
  }
}
