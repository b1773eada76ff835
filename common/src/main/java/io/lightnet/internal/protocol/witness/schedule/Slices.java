package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.Wave;

/**
 * Feeds edges to a {@link WitnessFilter} in order. A barrier precedes each slice where that is
 * cheap, and else comes only when the steps since the last one have taken a few times its rounds.
 * Its aggregates skip the weights that do not occur, and split a large slice into waves, by falling
 * degree. Between barriers a slice is one wave, and deferred edges go along with the next.
 *
 * <p>Cost: O(log n) slices for weights within poly(n) of each other, each of O(log n) steps.
 */
public final class Slices {
  /** One finds the lightest edge that is left, and one counts the slice. */
  private static final int AGGREGATES_PER_SLICE = 2;

  /** A graph of under 2^10 vertices gets as many narrow slices as one of that size. */
  private static final int LEAST_BITS = 10;

  private final Network network;
  private final WitnessFilter filter;
  private final RoundCaps caps;
  private final int logN;

  private double ratio;
  private int slices;

  /** Makes a schedule. */
  public Slices(Network network, WitnessFilter filter) {
    this.network = network;
    this.filter = filter;
    caps = filter.caps();
    ratio = 1 + (caps.fixed() ? Tuning.SLICE_WIDTH_IF_FIXED : Tuning.SLICE_WIDTH);
    logN = Bits.width(network.vertexCount());
  }

  /**
   * Drops or admits the owners' edges, none of which is heavier than a given weight. It gives up,
   * and returns false, if it has no tour, runs its protocols until they are quiet, and meets paths
   * of too many hops.
   */
  public boolean run(Candidates candidates, double heaviest) {
    return run(candidates, heaviest, Admission.UNLIMITED);
  }

  private boolean run(Candidates candidates, double heaviest, Admission admission) {
    for (double ceiling = -1; ceiling < heaviest; ) {
      network.phase("witness-waves");
      double lightest = candidates.lightest(network);
      if (lightest > heaviest) {
        break;
      }
      long nextBarrier = filter.steps() + caps.stepsThatPayFor(AGGREGATES_PER_SLICE);
      ceiling = take(candidates, lightest);
      long edges = filter.probeSlice();
      if (edges > 0 && !caps.fixed() && filter.spanner().tour() == null && filter.sketchesLag()) {
        return false;
      }
      splitIntoWaves(edges, admission);
      while (filter.steps() < nextBarrier && ceiling < heaviest && ceiling > 0) {
        double waitedLong = ceiling / StrictMath.pow(ratio, Tuning.STEPS_IN_ORDER);
        ceiling = take(candidates, ceiling);
        filter.step(Wave.shuffledUpTo(waitedLong), admission);
      }
      settleDeferred(admission);
    }
    return true;
  }

  /**
   * Like {@link #run} for edges that both ends hold, and that weigh no more than the tour. Edges
   * that have no witness and no room within the limit stay in the set; returns whether there are
   * any.
   */
  public boolean runWithin(SizeLimit limit, Candidates candidates) {
    EdgeSet edges = candidates.edges();
    PartialSpanner spanner = filter.spanner();
    edges.forEach(
        network,
        (vertex, port) -> {
          if (!spanner.order().owns(vertex, port) || vertex.has(spanner.edges(), port)) {
            edges.remove(vertex, port);
          }
        });
    try (Scope local = network.scope()) {
      LimitedAdmission admission = new LimitedAdmission(local, limit);
      run(candidates, 1, admission);
      return admission.returnExcess(edges);
    }
  }

  private double take(Candidates candidates, double floor) {
    if (++slices % (Tuning.SLICES_PER_BIT * Math.max(logN, LEAST_BITS)) == 0) {
      ratio *= ratio;
    }
    double ceiling = Math.min(floor * ratio, Double.MAX_VALUE);
    filter.take(candidates, ceiling);
    return ceiling;
  }

  private void splitIntoWaves(long edges, Admission admission) {
    int n = network.vertexCount();
    if (edges > Tuning.ONE_WAVE * Math.sqrt(n)) {
      int waves =
          (int)
              Math.max(
                  Tuning.LEAST_WAVES,
                  Math.min(Tuning.MOST_WAVES, Tuning.WAVES_PER_N_EDGES * edges / n));
      double highest = filter.extremeRank(1);
      double lowest = filter.extremeRank(-1);
      for (int wave = 1; wave < waves; wave++) {
        filter.step(Wave.fromRank(highest - (highest - lowest) * wave / waves), admission);
      }
    }
    if (edges > 0) {
      filter.step(Wave.ALL, admission);
    }
  }

  private void settleDeferred(Admission admission) {
    for (int extra = 0;
        extra < (caps.fixed() ? Tuning.SETTLING_STEPS : Tuning.SETTLING_STEPS + 2 * logN);
        extra++) {
      if (!caps.fixed() && !filter.anyDeferred()) {
        return;
      }
      filter.step(
          extra < Tuning.STEPS_IN_ORDER ? Wave.ALL : Wave.shuffledUpTo(Double.MAX_VALUE),
          admission);
    }
    filter.admitDeferred(admission);
  }
}
