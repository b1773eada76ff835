package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import java.io.Serializable;

/**
 * A net: points that are more than a separation apart, with one within a covering radius of every
 * vertex that asked for it.
 *
 * <p>Source: Elkin, Filtser and Neiman, section 6. Cost: O(log n) iterations with high probability,
 * each of least-element lists and a forest of shortest paths.
 *
 * <p>The first iterations take only a growing sample of the active vertices, so that a ball holds
 * few candidates and the lists stay short. Once the sample is everyone, this is the paper's loop.
 *
 * @param points the net points
 * @param cover for each vertex within the covering radius, the label of its nearest net point
 */
public record Net(Flag points, Exploration cover) implements Serializable {
  /** Estimates the bytes for each vertex: its net point's label and a short least-element list. */
  public static final int BYTES = 2 * Labels.FIRST_BYTES + 2 * Labels.BYTES;

  private static final double FIRST_CANDIDATES = 32;
  private static final double GROWTH = 4;

  /** Builds a net of the vertices that pass a test; the covering radius is the larger one. */
  public static Net build(
      Network network, Paths paths, Local.Test among, double separation, double covering) {
    Net net = new Net(network.newFlag(), paths.explore(network, new LabelRule.Nearest(), covering));
    try (Scope local = network.scope()) {
      Flag active = local.newFlag();
      Flag candidates = local.newFlag();
      network.forEach(vertex -> vertex.set(active, among.at(vertex)));
      long left = network.count(active);
      double share = FIRST_CANDIDATES / Math.max(1, left);
      while (left > 0) {
        double sampled = Math.scalb(1.0, Math.getExponent(share));
        network.forEach(active, vertex -> vertex.set(candidates, vertex.random(0) < sampled));
        // A new point must cover all that it has kept from becoming one.
        net.elect(network, paths, candidates, Math.min(separation, covering / paths.stretch()));
        long before = left;
        left = paths.spread(net.cover, v -> v.is(active) && !net.cover.hasReached(v) ? 1 : 0);
        network.forEach(active, vertex -> vertex.set(active, !net.cover.hasReached(vertex)));
        // Where a candidate covered few vertices, go straight to about one candidate for each ball.
        double balls = sampled * before / Math.max(1, before - left);
        share = Math.min(1, Math.max(GROWTH * sampled, balls));
      }
      return net;
    }
  }

  /** The net point that is nearest to a covered vertex. */
  public int point(Vertex vertex) {
    return PairKeys.second(cover.at(vertex).source(0));
  }

  /** A covered vertex's distance from its net point. */
  public double distance(Vertex vertex) {
    return cover.at(vertex).distance(0);
  }

  /** Makes a point of each candidate that is first in its ball, and clears the flag. */
  private void elect(Network network, Paths paths, Flag candidates, double separation) {
    try (Scope local = network.scope()) {
      Exploration lists = paths.leastElements(local, candidates, separation);
      network.forEach(
          candidates,
          vertex -> {
            vertex.set(candidates, false);
            if (isFirstInItsBall(vertex, lists.at(vertex))) {
              vertex.set(points, true);
              cover.start(vertex);
            }
          });
    }
  }

  private static boolean isFirstInItsBall(Vertex vertex, Labels list) {
    return list.size() == 1 && PairKeys.second(list.source(0)) == vertex.id();
  }
}
