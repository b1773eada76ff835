package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;
import org.jspecify.annotations.Nullable;

/**
 * Feeds edges to a {@link WitnessFilter} in order. It looks at the whole network before each slice
 * where that is cheap, and else only when the steps since the last look have paid for it. A look
 * skips the weights that do not occur, and splits a crowded slice into waves, hubs first. Between
 * looks a slice is one wave, and deferred edges go along with the next.
 *
 * <p>Cost: O(log n) slices for weights within poly(n) of each other, each of O(log n) steps.
 */
public final class Slices {
  /** The ratio between a slice's heaviest and lightest weight. */
  private static final double RATIO = 1.1;

  private static final double RATIO_IF_FIXED = 1.25;

  /** The ratio is squared after this many slices for each bit of n, so that any range ends soon. */
  private static final int SLICES_PER_BIT = 32;

  /** A slice of up to this many times sqrt n edges is one wave. */
  private static final double CROWD = 4;

  private static final int LEAST_WAVES = 8;
  private static final int MOST_WAVES = 160;

  /** The waves for a slice of n edges. */
  private static final double WAVES_PER_VERTEX_COUNT = 32;

  /** The steps for which a deferred edge keeps its place in the order. */
  private static final int STEPS_IN_ORDER = 4;

  /** The steps that deferred edges get before a look, where none can be spent on asking. */
  private static final int BLIND_STEPS = 8;

  private final Network network;
  private final WitnessFilter filter;
  private final Pace pace;
  private final int logN;
  private @Nullable Admission admission;
  private double ratio;
  private int slices;

  /** Makes a schedule. */
  public Slices(Network network, WitnessFilter filter) {
    this.network = network;
    this.filter = filter;
    pace = filter.pace();
    ratio = pace.fixed() ? RATIO_IF_FIXED : RATIO;
    logN = Bits.width(network.vertexCount());
  }

  /**
   * Drops or admits the owners' edges, none of which is heavier than a given weight. It gives up,
   * and returns false, if a patient filter without a tour meets paths of too many hops.
   */
  public boolean run(Candidates candidates, double heaviest) {
    for (double ceiling = -1; ceiling < heaviest; ) {
      network.phase("witness-waves");
      double lightest = candidates.lightest(network);
      if (lightest > heaviest) {
        break;
      }
      long nextLook = filter.steps() + pace.stepsThatPayFor(2);
      ceiling = take(candidates, lightest);
      long edges = filter.probeSlice();
      if (edges > 0 && !pace.fixed() && candidates.tour() == null && filter.sketchesLag()) {
        return false;
      }
      splitIntoWaves(edges);
      while (filter.steps() < nextLook && ceiling < heaviest && ceiling > 0) {
        double waitedLong = ceiling / StrictMath.pow(ratio, STEPS_IN_ORDER);
        ceiling = take(candidates, ceiling);
        step(0, waitedLong);
      }
      settleDeferred();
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
    Admission room = new Admission(network, limit);
    admission = room;
    run(candidates, 1);
    return room.close(edges);
  }

  private double take(Candidates candidates, double floor) {
    if (++slices % (SLICES_PER_BIT * Math.max(logN, 10)) == 0) {
      ratio *= ratio;
    }
    double ceiling = Math.min(floor * ratio, Double.MAX_VALUE);
    filter.take(candidates, ceiling);
    return ceiling;
  }

  private void splitIntoWaves(long edges) {
    int n = network.vertexCount();
    if (edges > CROWD * Math.sqrt(n)) {
      int waves =
          (int) Math.max(LEAST_WAVES, Math.min(MOST_WAVES, WAVES_PER_VERTEX_COUNT * edges / n));
      double highest = filter.extremeRank(1);
      double lowest = filter.extremeRank(-1);
      for (int wave = 1; wave < waves; wave++) {
        step(highest - (highest - lowest) * wave / waves, -1);
      }
    }
    if (edges > 0) {
      step(0, -1);
    }
  }

  private void settleDeferred() {
    for (int extra = 0; extra < (pace.fixed() ? BLIND_STEPS : BLIND_STEPS + 2 * logN); extra++) {
      if (!pace.fixed() && !filter.anyDeferred()) {
        return;
      }
      step(0, extra < STEPS_IN_ORDER ? -1 : Double.MAX_VALUE);
    }
    filter.admitDeferred(admission);
  }

  private void step(double lowestRank, double shuffledUpTo) {
    filter.step(new Wave(lowestRank, shuffledUpTo), admission);
  }
}
