package io.lightnet.internal.construction.spanner.paper;

import io.lightnet.congest.Network;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;
import io.lightnet.internal.protocol.WeightScale;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.sparse.BaswanaSen;
import io.lightnet.internal.protocol.sparse.Clusters;
import io.lightnet.internal.protocol.sparse.ElkinNeiman;
import io.lightnet.internal.sync.Aggregates;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes the edges through the classes of section 5 in ascending order, and spans each class.
 *
 * <p>The paper goes through all classes. Here a barrier skips the empty ones, but only where a
 * class would cost more than the barrier, or when the classes since the last barrier have.
 */
final class WeightClasses {
  private final Network network;
  private final Parameters options;
  private final MstAndTour trees;
  private final double arcs;
  private final long largestDegree;
  private final SparseStars stars;
  private @Nullable TreePieces pieces;

  WeightClasses(Network network, Parameters options, MstAndTour trees) {
    this.network = network;
    this.options = options;
    this.trees = trees;
    network.phase("weight-classes");
    Aggregates degrees = new Aggregates();
    LongSupplier sum = degrees.sum(null, Vertex::degree);
    DoubleSupplier largest = degrees.max(null, Vertex::degree);
    degrees.run(network);
    arcs = (double) sum.getAsLong();
    largestDegree = (long) Math.max(0, largest.getAsDouble());
    stars = new SparseStars(trees.tour(), options.stretch(), network.newVar());
  }

  /** Adds the spanners of all classes to the MST, and returns the number of repeated steps. */
  int span() {
    WeightScale scale = new WeightScale(trees.tour().length());
    // The tree itself spans an edge that is heavier than the tour.
    Candidates candidates =
        new Candidates(EdgeSet.of(network, (v, port) -> scale.share(v, port) <= 1), scale);
    EdgeSet edges = EdgeSet.empty(network);
    long barrier = 2 * trees.bfs().height();
    long sinceBarrier = barrier;
    int retries = 0;
    for (double next = 0; ; ) {
      sinceBarrier += next > 1 ? barrier : blindRounds(classOf(next));
      if (sinceBarrier >= barrier) {
        network.phase("weight-classes");
        next = candidates.lightest(network);
        sinceBarrier = 0;
      }
      if (next > 1) {
        return retries;
      }
      WeightClass weights = classOf(next);
      candidates.take(network, weights.ceiling(), edges);
      retries += span(weights, edges);
      next = weights.ceiling() * Math.sqrt(1 + options.innerEpsilon());
    }
  }

  private WeightClass classOf(double share) {
    return WeightClass.holding(
        share, network.vertexCount(), options.k(), options.innerEpsilon(), options.splitsLowest());
  }

  /** About what a class costs even if it is empty. */
  private long blindRounds(WeightClass weights) {
    return weights.step() == WeightClass.Step.CASE_2 && !limit(weights).binds(arcs)
        ? (options.k() + 1) * (2 * weights.clusterHops() + 1)
            + weights.clusterHops() * largestDegree
        : Integer.MAX_VALUE;
  }

  /** By Markov's inequality, a try stays within twice its expectation half of the time. */
  private SizeLimit limit(WeightClass weights) {
    double expected =
        weights.step() == WeightClass.Step.LOWEST
            ? new BaswanaSen(options.k()).expectedSize(network.vertexCount())
            : new ElkinNeiman(options.k()).expectedSize(weights.clusterCount());
    return new SizeLimit(trees.bfs(), 2 * expected);
  }

  private int span(WeightClass weights, EdgeSet edges) {
    network.phase(weights.step().phase);
    return limit(weights).repeat(network, edges, trees.mst().edges(), step(weights)) - 1;
  }

  private SizeLimit.Attempt step(WeightClass weights) {
    int k = options.k();
    if (weights.step() == WeightClass.Step.LOWEST) {
      return (among, chosen) -> {
        new BaswanaSen(k).span(network, among, chosen);
        return arcs;
      };
    }
    if (weights.step() == WeightClass.Step.CASE_2 && k == 1) {
      // Its weight is bounded with certainty, and any number of edges is within the theorem.
      return (among, chosen) -> {
        stars.span(network, among, chosen);
        return 0;
      };
    }
    Clusters clusters = clusters(weights);
    double count = weights.clusterCount();
    double most = Math.min(arcs, count * count);
    return (among, chosen) ->
        Math.min(most, (double) new ElkinNeiman(k).span(network, clusters, count, among, chosen));
  }

  private Clusters clusters(WeightClass weights) {
    double share = weights.clusterShare();
    long count = (long) weights.clusterCount();
    long hops = weights.clusterHops();
    if (weights.step() == WeightClass.Step.CASE_1) {
      return new TourClusters.Few(trees.bfs(), trees.tour(), share, count);
    }
    if (weights.step() == WeightClass.Step.CASE_2) {
      return hops == 1
          ? new Clusters.Singletons()
          : new TourClusters.Many(trees.tour(), share, hops, Math.min(count, hops * largestDegree));
    }
    if (pieces == null) {
      pieces = TreePieces.prepare(network, trees.tour());
    }
    pieces.cut(network, share);
    return pieces;
  }
}
