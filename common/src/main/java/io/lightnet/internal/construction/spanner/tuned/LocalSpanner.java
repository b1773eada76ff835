package io.lightnet.internal.construction.spanner.tuned;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.internal.construction.spanner.paper.ClassFilter;
import io.lightnet.internal.construction.spanner.paper.GlobalSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.schedule.FilteredSpanner;
import io.lightnet.internal.protocol.witness.schedule.Slices;
import io.lightnet.internal.protocol.witness.schedule.WitnessFilter;

/**
 * The light spanner without an MST or a tour: the {@link FilteredSpanner}, if that is within the
 * theorem and no lack of time has cost it real weight. Otherwise the paper's {@link GlobalSpanner}
 * runs, with the filter before each step.
 */
public final class LocalSpanner {
  private LocalSpanner() {}

  /** Builds the spanner. */
  public static Outcome build(Network network, BfsTree bfs, Parameters parameters) {
    int k = parameters.k();
    return buildWithin(
        network, bfs, parameters, k * StrictMath.pow(network.vertexCount(), 1.0 / k));
  }

  /** The same, where the closing check allows this lightness, and as many edges for each vertex. */
  public static Outcome buildWithin(
      Network network, BfsTree bfs, Parameters parameters, double lightness) {
    FilteredSpanner.Plan plan = FilteredSpanner.Plan.of(network, bfs, parameters.stretch());
    try (Scope attempt = network.scope()) {
      FilteredSpanner spanner = FilteredSpanner.build(attempt, plan);
      if (spanner != null
          && spanner.isSparse(network, lightness)
          && spanner.isLight(network, lightness, spanner.firstEdges())
          && spanner.hadTime(network)) {
        return parameters.outcome(attempt.keep(spanner.edges()), 0).withFact("fallback", 0);
      }
    }
    return GlobalSpanner.build(network, bfs, parameters, trees -> filterAlong(network, plan, trees))
        .withFact("fallback", 1);
  }

  /** The filter for the paper's method, whose spanner so far is the MST. */
  private static ClassFilter filterAlong(
      Network network, FilteredSpanner.Plan plan, MstAndTour trees) {
    PartialSpanner spanner =
        new PartialSpanner(trees.mst().edges(), plan.stretch(), plan.order(), trees.tour());
    RoundCaps caps = RoundCaps.untilQuiet(plan.treeHeight(), network.vertexCount());
    WitnessFilter filter = new WitnessFilter(network, spanner, caps, plan.edgeCount());
    return new Slices(network, filter)::runWithin;
  }
}
