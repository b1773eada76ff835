package io.lightnet.internal.construction.nearadditive.tuned;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.nearadditive.paper.Schedule;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.HubForest;
import io.lightnet.internal.protocol.ProximityList;
import io.lightnet.internal.sync.Aggregates;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The tuned near-additive spanner: the least beta that it can certify with n^(1+1/kappa) / kappa
 * edges beyond a spanning forest, and with half of those that the graph has. One cluster for each
 * component, the {@link HubForest}, gives a first beta. {@link CentrePaths} of doubling radius then
 * try to better it.
 *
 * <p>Cost: O(log n) tries of O(n^rho + D (1/epsilon + log n)) rounds, without random numbers.
 */
public record LeastBeta(Schedule schedule) {
  /** So many edges beyond a forest, for each vertex, are not worth a larger beta. */
  private static final double NEARLY_A_FOREST = 1.0 / 16;

  /** In the plane and for epsilon 0.5, the longest list has up to 60 centres, at any radius. */
  private static final int PLANAR_LIST_LENGTH = 80;

  /** So many entries in all lists, about a gigabyte, are allowed whatever rho is. */
  private static final double FREE_ENTRIES = 0x1p25;

  /** In the plane, a centre's paths add up to so many edges for each hop of the radius. */
  private static final double MOST_EDGES_PER_HOP = 16;

  /**
   * From this mean degree down to a tree's, paths run ever more over edges that the clusters have.
   * Roads, at 2.5, add under half an edge for each hop.
   */
  private static final double SPARSE_DEGREE = 3.5;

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
      Aggregates all = new Aggregates();
      LongSupplier forestArcs = all.sum(null, vertex -> vertex.count(forest.edges()));
      LongSupplier arcs = all.sum(null, Vertex::degree);
      DoubleSupplier height = all.max(null, vertex -> vertex.get(forest.depth()));
      all.run(network);
      long forestEdges = forestArcs.getAsLong() / 2;
      long edges = arcs.getAsLong() / 2;
      long spare = spare(network.vertexCount(), edges - forestEdges);
      long level = lowestLevel(network, forest, (long) Math.max(0, height.getAsDouble()), spare);
      double beta = Math.max(0, level - 1 - schedule.epsilon());
      double degree = 2.0 * edges / network.vertexCount();
      Certified spanner = below(network, beta, degree, spare, forestEdges + spare);
      if (spanner == null) {
        PortSet kept = network.newPortSet();
        network.forEach(vertex -> forest.addWithAllAbove(vertex, level, kept));
        spanner = new Certified(kept, beta);
      }
      return spanner;
    }
  }

  /** The edges beyond a forest that the result may have, given those that the graph has. */
  private long spare(int n, long beyondForest) {
    double bound = StrictMath.pow(n, 1 + 1.0 / schedule.kappa()) / schedule.kappa();
    return (long) Math.min(bound, Math.max(beyondForest / 2.0, NEARLY_A_FOREST * n));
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
  private @Nullable Certified below(
      Network network, double beta, double degree, long spare, long mostEdges) {
    int n = network.vertexCount();
    double earlier = Double.POSITIVE_INFINITY;
    for (int radius = 1; CentrePaths.beta(radius, schedule.epsilon()) < beta; radius *= 2) {
      try (Scope local = network.scope()) {
        CentrePaths paths = CentrePaths.pick(local, radius, schedule.epsilon());
        double centres = paths.count();
        double radii = centres * radius;
        double edgesPerHop = Math.min(edgesPerHop(degree), centres / 2);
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

  /** About the new edges of a centre's paths, for each hop of the radius, at a mean degree. */
  private static double edgesPerHop(double degree) {
    double shareOfNew = Math.min(1, (degree - 2) / (SPARSE_DEGREE - 2));
    return Math.min(MOST_EDGES_PER_HOP, (degree - 1) * shareOfNew);
  }

  /** Three quarters of the paper's lists take as much memory as those, since ours have weights. */
  private int listLength(int vertexCount) {
    double affordable = Math.min(PLANAR_LIST_LENGTH, FREE_ENTRIES / vertexCount);
    return (int) Math.max(affordable, 0.75 * StrictMath.pow(vertexCount, schedule.rho()) + 1);
  }

  /**
   * Finds the lowest level with at most so many edges above it. Each aggregate tries six levels.
   */
  private static long lowestLevel(Network network, HubForest forest, long height, long spare) {
    long low = 0;
    long high = 2 * height;
    while (low < high) {
      Aggregates all = new Aggregates();
      Map<Long, LongSupplier> arcsAbove = new LinkedHashMap<>();
      for (int i = 1; i <= MessageType.MAX_WORDS; i++) {
        arcsAbove.computeIfAbsent(
            low + (high - low) * i / (MessageType.MAX_WORDS + 1),
            level -> all.sum(null, vertex -> forest.countAbove(vertex, level)));
      }
      all.run(network);
      for (Map.Entry<Long, LongSupplier> tried : arcsAbove.entrySet()) {
        if (tried.getValue().getAsLong() <= 2 * spare) {
          high = Math.min(high, tried.getKey());
        } else {
          low = tried.getKey() + 1;
        }
      }
    }
    return low;
  }
}
