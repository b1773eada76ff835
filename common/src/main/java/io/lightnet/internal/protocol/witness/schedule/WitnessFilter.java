package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.witness.Covers;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.TourComparison;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.Wave;
import io.lightnet.internal.protocol.witness.search.SearchBudget;
import io.lightnet.internal.protocol.witness.search.Searches;
import io.lightnet.internal.protocol.witness.sketch.SketchComparison;
import io.lightnet.internal.protocol.witness.sketch.Sketches;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Imitates the greedy spanner within CONGEST. An edge is dropped only on a witness: a path in the
 * spanner so far that is within the stretch. The spanner only grows, so the stretch is certain.
 *
 * <p>{@link Slices} hands the edges over in slices of ascending weight, and a slice in waves. In a
 * {@link #step}, each edge of a wave is dropped, or admitted, or deferred because an earlier edge
 * that is still open may become its witness.
 */
public final class WitnessFilter {

  private final Network network;
  private final PartialSpanner spanner;
  private final RoundCaps caps;
  private final Sketches sketches;
  private final SketchComparison comparison;
  private final @Nullable TourComparison tour;
  private final Covers covers;
  private final Searches searches;
  private final SearchBudget budget;

  // Each of these holds an edge at its owner.
  private final EdgeSet slice;
  private final EdgeSet wave;
  private final EdgeSet deferred;

  private double radius = -1;
  private long steps;

  /**
   * Prepares to add to a spanner, with variables on the given network or scope. The graph's number
   * of edges sets how much work is affordable.
   */
  public WitnessFilter(Network network, PartialSpanner spanner, RoundCaps caps, long edgeCount) {
    this.network = network;
    this.spanner = spanner;
    this.caps = caps;
    sketches = Sketches.start(network, spanner, caps);
    comparison = new SketchComparison(network, sketches);
    tour = spanner.tour() == null ? null : new TourComparison(network, spanner, spanner.tour());
    covers = new Covers(network, spanner);

    searches = new Searches(network, spanner, comparison.open());
    budget = new SearchBudget(network.vertexCount(), edgeCount);
    slice = EdgeSet.empty(network);
    wave = EdgeSet.empty(network);
    deferred = EdgeSet.empty(network);
  }

  /** The ports whose edge, if it is in the spanner, was admitted for lack of time. */
  public PortSet timedOut() {
    return searches.timedOut();
  }

  PartialSpanner spanner() {
    return spanner;
  }

  RoundCaps caps() {
    return caps;
  }

  /** Begins a slice with the owners' edges up to a ceiling, which must rise from call to call. */
  void take(Candidates candidates, double ceiling) {
    candidates.take(network, ceiling, slice);
    if (tour != null) {
      tour.dropWitnessed(network, slice);
    }
    double stretch = spanner.stretch();
    // Half of a witness and half an edge more; with little slack, all of the witness.
    double needed = ceiling * Math.min(stretch, Math.max(2, (stretch + 1) / 2));
    if (needed > radius) {
      double earlier = radius;
      radius = Math.min(needed * (1 + Tuning.SKETCH_HEADROOM), Double.MAX_VALUE);
      sketches.widen(network, earlier, radius);
    }
  }

  /** Drops the slice's edges that one message settles, and aggregates the number of the others. */
  long probeSlice() {
    if (tour != null && slice.count(network) == 0) {
      return 0;
    }
    network.phase("witness-sketches");
    sketches.update(network, caps, radius);
    network.phase("witness-comparisons");
    comparison.probe(network, slice);
    network.phase("witness-waves");
    return slice.count(network);
  }

  /** Aggregates whether the sketches' last update was cut off. */
  boolean sketchesLag() {
    return network.count(sketches.stale()) > 0;
  }

  /** Aggregates the highest rank of an owner in the slice, or with a sign of -1 the lowest. */
  double extremeRank(int sign) {
    IntVar rank = spanner.order().rank();
    return sign * network.max(slice.holders(), vertex -> sign * vertex.get(rank));
  }

  /** The steps so far. */
  long steps() {
    return steps;
  }

  /** Aggregates whether any edge is deferred. */
  boolean anyDeferred() {
    return network.count(deferred.holders()) > 0;
  }

  /** Runs the tests on a wave, from cheap to exact, and admits what survives them. */
  void step(Wave next, Admission admission) {
    network.phase("witness-sketches");
    sketches.update(network, caps, radius);
    network.phase("witness-comparisons");
    draw(next.lowestRank());
    if (tour != null) {
      tour.deferCovered(network, wave, covers, deferred);
    }
    comparison.compare(network, wave);
    comparison.deferCovered(network, next, covers, deferred);
    network.phase("witness-searches");
    long period = caps.stepsPerReview(network.vertexCount());
    if (++steps % period == 0) {
      searches.review(network, budget, period);
    }
    searches.run(network, caps, next, budget.share(), wave, deferred);
    network.phase("witness-waves");
    admit(wave, admission);
    covers.settle(network, deferred);
    comparison.forget(network);
  }

  /** Admits the edges that are still deferred. */
  void admitDeferred(Admission admission) {
    PortSet timedOut = timedOut();
    deferred.forEach(network, (vertex, port) -> vertex.add(timedOut, port));
    admit(deferred, admission);
  }

  private void draw(double lowestRank) {
    IntVar rank = spanner.order().rank();
    // The lambda is serialized, so it must capture these copies and not this filter.
    EdgeSet from = slice;
    EdgeSet to = wave;
    deferred.moveTo(network, wave, (vertex, port) -> true);
    network.forEach(
        slice.holders(),
        owner -> {
          if (owner.get(rank) >= lowestRank) {
            from.forEach(owner, to::add);
            from.removeAll(owner);
          }
        });
  }

  private void admit(EdgeSet edges, Admission admission) {
    admission.turnAwayExcess(edges);
    // The lambda is serialized, so it must capture these copies and not this filter.
    PortSet kept = spanner.edges();
    SketchComparison swapped = comparison;
    double reach = radius;
    edges.atBothEnds(
        network,
        (vertex, port) -> {
          vertex.add(kept, port);
          LongArrayList heard = swapped.heardOn(vertex, port);
          if (heard == null) {
            swapped.sketches().retell(vertex);
          } else {
            swapped.sketches().join(vertex, port, heard, reach);
          }
        });
    edges.clear(network);
  }
}
