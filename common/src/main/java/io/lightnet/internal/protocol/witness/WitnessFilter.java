package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.EdgeSet;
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

  /** Sketches widen by this much more than they need to, and so less often. */
  private static final double SKETCH_HEADROOM = 1.25;

  private final Network network;
  private final PartialSpanner spanner;
  private final Pace pace;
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

  private final PortSet unsure;
  private double radius = -1;
  private long steps;

  /** Prepares to add to a spanner. The graph's number of edges sets how much work is affordable. */
  public WitnessFilter(Network network, PartialSpanner spanner, Pace pace, long edgeCount) {
    this.network = network;
    this.spanner = spanner;
    this.pace = pace;
    sketches =
        Sketches.start(
            network, spanner, pace, 2.0 * edgeCount / Math.max(1, network.vertexCount()));
    comparison = new SketchComparison(network, sketches);
    tour = spanner.tour() == null ? null : new TourComparison(network, spanner, spanner.tour());
    covers = new Covers(network, spanner);
    unsure = network.newPortSet();
    searches = new Searches(network, spanner, comparison.open(), unsure);
    budget = new SearchBudget(network.vertexCount(), edgeCount);
    slice = EdgeSet.empty(network);
    wave = EdgeSet.empty(network);
    deferred = EdgeSet.empty(network);
  }

  /** The ports whose edge, if it is in the spanner, was admitted for lack of time. */
  public PortSet unsure() {
    return unsure;
  }

  /** Frees the filter's variables. */
  public void release() {
    sketches.release(network);
    comparison.release(network);
    if (tour != null) {
      tour.release(network);
    }
    covers.release(network);
    searches.release(network);
    slice.release(network);
    wave.release(network);
    deferred.release(network);
    network.release(unsure);
  }

  PartialSpanner spanner() {
    return spanner;
  }

  Pace pace() {
    return pace;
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
      radius = Math.min(needed * SKETCH_HEADROOM, Double.MAX_VALUE);
      sketches.widen(network, earlier, radius);
    }
  }

  /** Drops the slice's edges that one message settles, and aggregates the number of the others. */
  long probeSlice() {
    if (tour != null && slice.count(network) == 0) {
      return 0;
    }
    network.phase("witness-sketches");
    sketches.update(network, pace, radius);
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
  void step(Wave next, @Nullable Admission admission) {
    network.phase("witness-sketches");
    sketches.update(network, pace, radius);
    network.phase("witness-comparisons");
    draw(next.lowestRank());
    if (tour != null) {
      tour.deferCovered(network, wave, covers, deferred);
    }
    comparison.compare(network, wave);
    comparison.deferCovered(network, next, covers, deferred);
    network.phase("witness-searches");
    long period = pace.stepsPerReview(network.vertexCount());
    if (++steps % period == 0) {
      searches.review(network, budget, period);
    }
    searches.run(network, pace, next, budget.share(), wave, deferred);
    network.phase("witness-waves");
    admit(wave, admission);
    covers.settle(network, deferred);
    comparison.forget(network);
  }

  /** Admits the edges that are still deferred. */
  void admitDeferred(@Nullable Admission admission) {
    PortSet doubted = unsure;
    deferred.forEach(network, (vertex, port) -> vertex.add(doubted, port));
    admit(deferred, admission);
  }

  private void draw(double lowestRank) {
    IntVar rank = spanner.order().rank();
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

  private void admit(EdgeSet edges, @Nullable Admission admission) {
    if (admission != null) {
      admission.turnAwayExcess(edges, edges.count(network));
    }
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
