package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.WeightScale;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.witness.Covers;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.TourComparison;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.Wave;
import io.lightnet.internal.protocol.witness.search.RequiredWitnesses;
import io.lightnet.internal.protocol.witness.search.Searches;
import io.lightnet.internal.protocol.witness.sketch.SketchComparison;
import io.lightnet.internal.protocol.witness.sketch.Sketches;
import io.lightnet.internal.sync.Aggregates;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Imitates the greedy spanner within CONGEST. An edge is dropped only on a witness: a path in the
 * spanner so far that is within the stretch. The spanner only grows, so the stretch is certain.
 *
 * <p>{@link Slices} hands the edges over in slices of ascending weight, and a slice in waves. In a
 * {@link #step}, each edge of a wave is dropped, or admitted, or deferred because an earlier edge
 * that is still open may become its witness.
 */
final class WitnessFilter {
  private final Network network;
  private final PartialSpanner spanner;
  private final Sketches sketches;
  private final SketchComparison comparison;
  private final @Nullable TourComparison tour;
  private final Covers covers;
  private final Searches searches;
  private final @Nullable RequiredWitnesses required;

  // Each of these holds an edge at its owner.
  private final Candidates waiting;
  private final EdgeSet slice;
  private final EdgeSet wave;
  private final EdgeSet deferred;

  // These hold the edges that have joined the spanner, and the steps in which they did, at both
  // ends.
  private final EdgeSet admitted;
  private final PortInts admittedIn;

  /** No more than an owner's lightest waiting weight. It spares most slices a read of its edges. */
  private final DoubleVar nextWeight;

  private final double heaviest;
  private double radius = -1;
  private int steps;

  /**
   * Prepares to add all other edges to some that both ends hold, with variables on the given
   * network or scope.
   *
   * @param tour a tour of a spanning forest among those, if there is one
   */
  WitnessFilter(
      Network network, FilterPlan plan, PortSet edges, @Nullable EulerTour tour, RoundCaps caps) {
    this.network = network;
    network.phase("witness-waves");
    // The lambda below is serialized, so it must capture this variable and not the field.
    PartialSpanner partial = plan.spanner(edges);
    spanner = partial;
    heaviest = plan.graph().heaviest();
    this.tour = tour == null ? null : new TourComparison(network, spanner, tour);
    // A second run spreads its sketches along long paths, where each list is dear.
    boolean moreLists = caps.areBarriersCheap() && tour == null;
    sketches = Sketches.start(network, spanner, plan.graph(), moreLists, plan.effort());
    comparison = new SketchComparison(network, sketches);
    covers = new Covers(network, spanner);
    searches = new Searches(network, comparison, plan.effort(), tour != null);
    PortSet given = plan.required();
    required = given == null ? null : new RequiredWitnesses(network, plan.spanner(given));
    EdgeSet others =
        EdgeSet.of(network, (v, port) -> partial.order().owns(v, port) && !v.has(edges, port));
    waiting = new Candidates(others, WeightScale.ABSOLUTE);
    nextWeight = network.newDouble(0);
    slice = EdgeSet.empty(network);
    wave = EdgeSet.empty(network);
    deferred = EdgeSet.empty(network);
    admitted = EdgeSet.empty(network);
    admittedIn = network.newPortInts(0);
  }

  Searches searches() {
    return searches;
  }

  EdgeSet admitted() {
    return admitted;
  }

  PortInts admittedIn() {
    return admittedIn;
  }

  /** Asks for the lightest weight that no slice has taken yet. */
  DoubleSupplier lightestWaiting(Aggregates all) {
    EdgeSet edges = waiting.edges();
    return all.min(edges.holders(), vertex -> vertex.weight(edges.first(vertex)));
  }

  /** Asks for the number of deferred edges. */
  LongSupplier countDeferred(Aggregates all) {
    return deferred.count(all);
  }

  /** Begins a slice with the edges up to a ceiling, which must rise from call to call. */
  void take(double ceiling) {
    network.phase("witness-waves");
    // The lambda is serialized, so it must capture these copies and not this filter.
    Candidates from = waiting;
    EdgeSet to = slice;
    DoubleVar next = nextWeight;
    network.forEach(
        from.edges().holders(),
        owner -> {
          if (owner.get(next) <= ceiling) {
            owner.set(next, from.take(owner, ceiling, to));
          }
        });
    if (tour != null) {
      tour.dropWitnessed(network, slice);
    }
    if (radiusFor(ceiling) > radius) {
      double earlier = radius;
      radius = radiusFor(Math.min(ceiling * (1 + Tuning.SKETCH_HEADROOM), heaviest));
      sketches.widen(network, earlier, radius);
    }
  }

  /** Half of a witness and half an edge more; with little slack, all of the witness. */
  private double radiusFor(double weight) {
    double stretch = spanner.stretch();
    return Lengths.tolerantLimit(
        Math.min(stretch, Math.max(2, (stretch + 1) / 2)), spanner.unit().length(weight));
  }

  /** The edges that are left of a slice, and the range of their owners' ranks. */
  record SliceSize(long edges, double lowestRank, double highestRank) {}

  /** Drops the slice's edges that one message settles, and asks in three words what is left. */
  Supplier<SliceSize> probeSlice(RoundCaps caps, Aggregates all) {
    // Where the tour settles all, sketches would spread along its long paths for nothing.
    if (tour == null || slice.count(network) > 0) {
      network.phase("witness-sketches");
      sketches.update(network, caps, radius);
      network.phase("witness-comparisons");
      comparison.probe(network, slice);
      network.phase("witness-waves");
    }
    IntVar rank = spanner.order().rank();
    LongSupplier edges = slice.count(all);
    DoubleSupplier lowest = all.min(slice.holders(), vertex -> vertex.get(rank));
    DoubleSupplier highest = all.max(slice.holders(), vertex -> vertex.get(rank));
    return () -> new SliceSize(edges.getAsLong(), lowest.getAsDouble(), highest.getAsDouble());
  }

  /**
   * Runs the tests on a wave, from cheap to exact, and admits what survives them.
   *
   * @param searchedShare the share of the edges that get the last test
   */
  void step(Wave next, RoundCaps caps, double searchedShare) {
    network.phase("witness-sketches");
    sketches.update(network, caps, radius);
    network.phase("witness-comparisons");
    draw(next.lowestRank());
    if (tour != null) {
      tour.deferCovered(network, wave, covers, deferred);
    }
    comparison.compare(network, caps, wave);
    comparison.deferCovered(network, next, covers, deferred);
    network.phase("witness-searches");
    searches.run(network, caps, next, searchedShare, wave, deferred);
    network.phase("witness-waves");
    admit(wave);
    covers.settle(network, deferred);
    comparison.forget(network);
  }

  /** Admits the edges that are still deferred. */
  void admitDeferred() {
    admit(deferred);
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

  private void admit(EdgeSet edges) {
    if (required != null) {
      network.phase("witness-required");
      required.dropWitnessed(network, edges);
      network.phase("witness-waves");
    }
    // The lambda is serialized, so it must capture these copies and not this filter.
    PortSet kept = spanner.edges();
    EdgeSet joined = admitted;
    PortInts joinedIn = admittedIn;
    int step = ++steps;
    SketchComparison swapped = comparison;
    double reach = radius;
    edges.atBothEnds(
        network,
        (vertex, port) -> {
          vertex.add(kept, port);
          joined.add(vertex, port);
          vertex.set(joinedIn, port, step);
          LongArrayList heard = swapped.heardOn(vertex, port);
          if (heard == null) {
            swapped.sketches().retell(vertex);
          } else {
            swapped.sketches().join(vertex, port, heard, reach);
          }
        });
    edges.clear(network);
    sketches.promote(network);
  }
}
