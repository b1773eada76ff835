package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.Wave;
import io.lightnet.internal.protocol.witness.search.SearchBudget;
import io.lightnet.internal.protocol.witness.search.Searches;
import io.lightnet.internal.sync.Aggregates;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Feeds all edges to a {@link WitnessFilter} in order. A slice is one step, and its deferred edges
 * go along with the next one. Where barriers are cheap or weights tie, a slice is counted first,
 * and a large one is split into waves, by falling degree.
 *
 * <p>When the steps since the last one have taken a few times a barrier's rounds, there is a
 * <i>review</i>: one aggregate that skips the weights that do not occur, notices deferred edges,
 * and sets the searches' budget and rounds.
 *
 * <p>Cost: O(log n) slices for weights within poly(n) of each other, each of O(log n) steps.
 */
final class Slices {
  /** A graph of under 2^10 vertices gets as many slices and steps as one of that size. */
  private static final int LEAST_BITS = 10;

  /** The number of deferred edges after a step that had no review. */
  private static final long UNKNOWN = -1;

  private final Network network;
  private final WitnessFilter filter;
  private final GraphProfile graph;
  private final SearchBudget budget;
  private final int logN;

  /** For each step, the weight up to which all edges had had a step before it. */
  private final DoubleArrayList drawnUpTo = new DoubleArrayList();

  private RoundCaps caps;
  private double ratio;
  private int slices;
  private double drawn = -1;

  /** No lighter slice that is yet to come has ties that need waves. */
  private double nextRun;

  // What the last review has found, and the rounds of the steps since then.
  private Searches.Totals totals = Searches.Totals.ZERO;
  private double lightest;
  private long deferred;
  private long roundsSinceReview;

  Slices(Network network, WitnessFilter filter, FilterPlan plan, RoundCaps caps) {
    this.network = network;
    this.filter = filter;
    graph = plan.graph();
    this.caps = caps;
    budget = new SearchBudget(graph.vertexCount(), graph.edgeCount(), plan.effort());
    logN = Math.max(LEAST_BITS, Bits.width(graph.vertexCount()));
    ratio = 1 + (caps.areBarriersCheap() ? Tuning.SLICE_WIDTH : Tuning.SLICE_WIDTH_IF_DEAR);
    lightest = graph.lightest();
    nextRun = graph.firstRun();
  }

  /** Drops or admits every edge. */
  void run() {
    while (drawn < graph.heaviest() && lightest <= graph.heaviest()) {
      double floor = Math.max(drawn, lightest);
      if (++slices % (Tuning.SLICES_PER_BIT * logN) == 0) {
        ratio *= ratio;
      }
      double ceiling = Math.min(Math.max(floor * ratio, Math.nextUp(drawn)), graph.heaviest());
      runSlice(ceiling);
      drawn = ceiling;
      if (ceiling == 0) {
        // No ratio leads on from there.
        review();
      }
      // Deferred edges do not go along across a gap in the weights, lest they meet far longer
      // searches.
      if (deferred > 0 && lightest > ceiling * ratio) {
        settle();
      }
    }
    settle();
    filter.admitDeferred();
  }

  /** The caps as they are now. */
  RoundCaps caps() {
    return caps;
  }

  SearchBudget budget() {
    return budget;
  }

  private void runSlice(double ceiling) {
    filter.take(ceiling);
    if (caps.areBarriersCheap() || ceiling >= nextRun) {
      WitnessFilter.SliceSize size = count(ceiling);
      if (size.edges() == 0) {
        return;
      }
      double range = size.highestRank() - size.lowestRank();
      int waves = range == 0 ? 1 : waves(size.edges());
      for (int wave = 1; wave < waves; wave++) {
        step(size.highestRank() - range * wave / waves);
      }
    }
    step(0);
  }

  /** Aggregates the slice's size, and with it where the next slices lie. */
  private WitnessFilter.SliceSize count(double ceiling) {
    Aggregates all = new Aggregates();
    Supplier<WitnessFilter.SliceSize> size = filter.probeSlice(caps, all);
    DoubleSupplier next = filter.lightestWaiting(all);
    int length = graph.runForWaves();
    DoubleSupplier run =
        ceiling >= nextRun
            ? all.min(null, vertex -> GraphProfile.nextRun(vertex, length, ceiling))
            : () -> nextRun;
    all.run(network);
    lightest = next.getAsDouble();
    nextRun = run.getAsDouble();
    return size.get();
  }

  private int waves(long edges) {
    int n = graph.vertexCount();
    if (edges <= Tuning.ONE_WAVE * Math.sqrt(n)) {
      return 1;
    }
    double waves = Math.min(Tuning.MOST_WAVES, Tuning.WAVES_PER_N_EDGES * edges / n);
    return (int) Math.max(Tuning.LEAST_WAVES, waves);
  }

  /**
   * Gives the deferred edges steps of their own, until a review finds none. They get a few steps
   * where no review comes in time to tell, and else O(log n). What is then left is admitted.
   */
  private void settle() {
    int most = Tuning.SETTLING_STEPS;
    for (int extra = 0; deferred != 0; extra++) {
      if (deferred != UNKNOWN) {
        most = Tuning.SETTLING_STEPS_PER_BIT * logN;
      }
      if (extra >= most) {
        filter.admitDeferred();
        deferred = 0;
        return;
      }
      step(0);
    }
  }

  private void step(double lowestRank) {
    drawnUpTo.add(drawn);
    int longAgo = drawnUpTo.size() - 1 - Tuning.STEPS_IN_ORDER;
    Wave wave = new Wave(lowestRank, longAgo < 0 ? -1 : drawnUpTo.getDouble(longAgo));
    filter.step(wave, caps, budget.share());
    deferred = UNKNOWN;
    roundsSinceReview += caps.stepRounds();
    if (roundsSinceReview >= Tuning.WORK_PER_BARRIER * caps.barrier()) {
      review();
    }
  }

  private void review() {
    Aggregates all = new Aggregates();
    DoubleSupplier next = filter.lightestWaiting(all);
    LongSupplier unsettled = filter.countDeferred(all);
    Supplier<Searches.Totals> now = filter.searches().totals(all);
    all.run(network);
    lightest = next.getAsDouble();
    deferred = unsettled.getAsLong();
    roundsSinceReview = 0;
    Searches.Totals done = now.get().since(totals);
    totals = now.get();
    budget.review(done);
    // Where many paths were found with little time to spare, more lie beyond.
    if (done.late() > Tuning.MOST_LATE * done.paths() + Tuning.FEW_LATE * graph.vertexCount()) {
      caps = caps.lengthened(graph.vertexCount());
    }
  }
}
