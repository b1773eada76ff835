package io.lightnet.internal.construction.nearadditive.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.nearadditive.paper.Schedule;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.HubForest;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.ProximityList;
import org.jspecify.annotations.Nullable;

/**
 * The tuned near-additive spanner: the least beta that it can certify with n^(1+1/kappa) / kappa
 * edges beyond a spanning forest. One cluster for each component, the {@link HubForest}, gives a
 * first beta. {@link CentrePaths} of doubling radius then try to better it.
 *
 * <p>Cost: O(log n) tries of O(n^rho + D (1/epsilon + log n)) rounds, without random numbers.
 */
public record LeastBeta(Schedule schedule) {
  /** In the plane and for epsilon 0.5, the longest list has up to 60 centres, at any radius. */
  private static final int PLANAR_LIST_LENGTH = 80;

  /** So many entries in all lists, about a gigabyte, are allowed whatever rho is. */
  private static final double FREE_ENTRIES = 0x1p25;

  /** In the plane, a centre's paths add up to so many edges for each hop of the radius. */
  private static final double MOST_EDGES_PER_HOP = 16;

  /**
   * Where doubling the radius leaves this share of the centres' radii, the graph is like a line.
   */
  private static final double LINEAR = 0.9;

  public Certified build(Network network) {
    network.phase("bfs-tree");
    BfsTree bfs = BfsTree.grow(network);
    network.phase("hub-forest");
    try (Scope local = network.scope()) {
      HubForest forest = HubForest.grow(local, bfs);
      int n = network.vertexCount();
      long spare = (long) (StrictMath.pow(n, 1 + 1.0 / schedule.kappa()) / schedule.kappa());
      long level = lowestLevel(network, forest, spare);
      double beta = Math.max(0, level - 1 - schedule.epsilon());
      Certified spanner =
          below(network, beta, spare, Ports.countEdges(network, forest.edges()) + spare);
      if (spanner == null) {
        PortSet edges = network.newPortSet();
        network.forEach(vertex -> forest.addWithAllAbove(vertex, level, edges));
        spanner = new Certified(edges, beta);
      }
      return spanner;
    }
  }

  /** Counts on full lists; how full they get depends on the graph. */
  public double bytes(int vertexCount, long edgeCount) {
    return 8.0 * edgeCount
        + ProximityList.bytes(vertexCount, edgeCount, listLength(vertexCount), true);
  }

  /**
   * The first try that fits, of those with a smaller beta. A try costs some twenty messages an
   * edge, so it is left out if its paths promise to be too many and those of the next one fewer.
   */
  private @Nullable Certified below(Network network, double beta, long spare, long mostEdges) {
    int n = network.vertexCount();
    double degree = (double) network.sum(Vertex::degree) / n;
    double earlier = Double.POSITIVE_INFINITY;
    for (int radius = 1; CentrePaths.beta(radius, schedule.epsilon()) < beta; radius *= 2) {
      try (Scope local = network.scope()) {
        CentrePaths paths = CentrePaths.pick(local, radius, schedule.epsilon());
        double centres = paths.count();
        double radii = centres * radius;
        double edgesPerHop = Math.min(MOST_EDGES_PER_HOP, Math.min(degree - 1, centres / 2));
        boolean promising = radii * edgesPerHop <= spare;
        boolean likeALine = radii > LINEAR * earlier;
        boolean last = CentrePaths.beta(2.0 * radius, schedule.epsilon()) >= beta;
        if (promising || likeALine || (last && centres < listLength(n))) {
          Certified spanner = paths.connect(network, listLength(n), mostEdges);
          if (spanner != null) {
            return spanner;
          }
        }
        earlier = radii;
      }
    }
    return null;
  }

  /** Three quarters of the paper's lists take as much memory as those, since ours have weights. */
  private int listLength(int vertexCount) {
    double affordable = Math.min(PLANAR_LIST_LENGTH, FREE_ENTRIES / vertexCount);
    return (int) Math.max(affordable, 0.75 * StrictMath.pow(vertexCount, schedule.rho()) + 1);
  }

  /** Bisects for the lowest level with at most so many edges above it. */
  private static long lowestLevel(Network network, HubForest forest, long spare) {
    long low = 0;
    long high = 2 * (long) Math.max(0, network.max(vertex -> vertex.get(forest.depth())));
    while (low < high) {
      long middle = (low + high) / 2;
      if (network.sum(vertex -> forest.countAbove(vertex, middle)) <= 2 * spare) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
