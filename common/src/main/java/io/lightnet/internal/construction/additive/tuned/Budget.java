package io.lightnet.internal.construction.additive.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.additive.paper.AlgorithmSixAp;
import io.lightnet.internal.sync.Aggregates;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * How many centres the searches can afford.
 *
 * @param effort the factor on the messages that are allowed
 */
public record Budget(double effort) {
  /** Under a minute on two cores, and enough for com-dblp to keep under 1.5 times a forest. */
  private static final double MESSAGES = 3.5e8;

  /** From ten million edges on, the budget grows with the graph, as the time to load it does. */
  private static final double MESSAGES_PER_EDGE = 35;

  /** The first batches are small, but together cost as much as this many full ones. */
  private static final int START = 2;

  /**
   * Aggregates the most centres for one component.
   *
   * @param depth each vertex's hops from its component's hub
   * @param diameter a bound on the hops of a shortest path
   */
  int mostCentres(Network network, Transit transit, IntVar depth, int diameter) {
    int n = network.vertexCount();
    Flag among = transit.vertices();
    Aggregates all = new Aggregates();
    LongSupplier degrees = all.sum(null, Vertex::degree);
    // The search in the graph has these arcs, and that in the spanner about those of a forest.
    LongSupplier searched = all.sum(among, v -> v.count(transit.ports()) + 2L);
    // A long path holds no centre, so its depth must not count.
    DoubleSupplier deepest = all.max(among, v -> v.degree() > 2 ? v.get(depth) + 1 : 0);
    all.run(network);
    double edges = degrees.getAsLong() / 2.0;
    double arcs = Math.max(1, searched.getAsLong());
    // An arc carries a message for each distinct distance of the sources. Those are at most twice
    // the depth; on social graphs, web graphs and meshes they are about half of it.
    double distances = Math.min(SourceSet.CAPACITY, Math.max(1, deepest.getAsDouble() / 2));
    double messages = effort * Math.max(MESSAGES, MESSAGES_PER_EDGE * edges);
    double batches = messages / (arcs * distances) - START;
    // A batch takes O(D) rounds, and these many keep to the paper's bound.
    double inTime = AlgorithmSixAp.log(n) * (1 + StrictMath.pow(n, 2.0 / 3) / diameter);
    // Where the graph is above the bound on the size, saving messages would lead to the fallback.
    boolean dense = edges > AlgorithmSixAp.mostEdges(n);
    return (int) Math.max(0, SourceSet.CAPACITY * (dense ? inTime : Math.min(batches, inTime)));
  }
}
