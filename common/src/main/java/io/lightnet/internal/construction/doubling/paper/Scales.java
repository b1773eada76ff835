package io.lightnet.internal.construction.doubling.paper;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.WeightScale;
import io.lightnet.internal.protocol.mst.Mst;
import io.lightnet.internal.protocol.paths.PathMethod;
import io.lightnet.internal.protocol.paths.Paths;

/** Starts from the MST, and takes a step for each scale of weights that has an edge, ascending. */
public record Scales(ScaleStep step, PathMethod method) {
  /** Builds the spanner with room for the given number of labels at each vertex. */
  public Outcome build(Network network, int capacity) {
    network.phase("bfs-tree");
    return build(network, BfsTree.grow(network), capacity);
  }

  /** The same, given a BFS tree. */
  public Outcome build(Network network, BfsTree tree, int capacity) {
    network.phase("bfs-tree");
    BfsTree bfs = tree.centred(network);
    network.phase("mst");
    PortSet spanner = Mst.build(network, bfs).edges();
    network.phase("scales");
    Paths paths = Paths.of(network, bfs, method, ScaleStep.RESERVE * step.epsilon());
    // The tree spans its own edges and those that weigh nothing.
    Candidates waiting =
        new Candidates(
            EdgeSet.of(network, (v, port) -> v.weight(port) > 0 && !v.has(spanner, port)),
            WeightScale.ABSOLUTE);
    EdgeSet edges = EdgeSet.empty(network);
    int scales = 0;
    int crowded = 0;
    while (true) {
      network.phase("scales");
      double lightest = waiting.lightest(network);
      if (Double.isInfinite(lightest)) {
        break;
      }
      double scale = scaleOf(lightest);
      waiting.take(network, scale, edges);
      try (Scope local = network.scope()) {
        crowded += step.span(local, paths, edges, spanner, scale, capacity) ? 0 : 1;
      }
      scales++;
    }
    return outcome(spanner, scales, crowded);
  }

  /** A spanner with its facts: the number of scales, and of those that lacked room for labels. */
  public static Outcome outcome(PortSet spanner, int scales, int crowded) {
    return Outcome.of(spanner).withFact("scales", scales).withFact("crowdedScales", crowded);
  }

  /** The power of the ratio whose scale holds a weight. */
  private double scaleOf(double weight) {
    double base = StrictMath.log(Math.max(step.ratio(), Math.nextUp(1.0)));
    double power = StrictMath.exp(base * Math.ceil(StrictMath.log(weight) / base));
    return Math.max(weight, Math.min(power, Math.min(weight * step.ratio(), Double.MAX_VALUE)));
  }
}
