package io.lightnet.internal.protocol.witness.search;

import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.Wave;
import io.lightnet.internal.protocol.witness.sketch.SketchComparison;
import io.lightnet.internal.sync.Aggregates;
import java.io.Serializable;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The exact test, for the few edges that no sketch settles: a {@link TwoSidedSearch}. A path in the
 * spanner alone is a witness. A path over an earlier open edge defers the edge to the next step. An
 * edge that finds neither is admitted.
 *
 * <p>No search leaves a vertex on more edges than its {@link Tuning#FAN_OUT}: paths through such a
 * vertex are left to the sketches.
 *
 * <p>On an expander, two balls of about sqrt n vertices meet, and any more is wasted. So at high
 * effort each search stops at that size, and the limit is split where the two balls are equal.
 */
public final class Searches {
  private final SketchComparison comparison;
  private final Effort effort;
  private final boolean thorough;
  private final SearchState state;
  private final Counts counts;

  /**
   * What has become of an owner's edges so far.
   *
   * @param offered how often one was open, with or without a search
   * @param paths how often a search found a path
   * @param late how often it did so after more than half of the time
   */
  private record Counts(IntVar offered, IntVar paths, IntVar late) implements Serializable {}

  /** The sums of all searches so far, for the {@link SearchBudget} and the {@link RoundCaps}. */
  public record Totals(long offered, long messages, long paths, long late) {
    /** Before the first search. */
    public static final Totals ZERO = new Totals(0, 0, 0, 0);

    /** What has been added since earlier totals. */
    public Totals since(Totals earlier) {
      return new Totals(
          offered - earlier.offered,
          messages - earlier.messages,
          paths - earlier.paths,
          late - earlier.late);
    }
  }

  /**
   * Makes its variables, to search for the edges that a comparison leaves open.
   *
   * @param thorough whether searches go the whole way, and pass vertices of up to sqrt n more edges
   */
  public Searches(Network network, SketchComparison comparison, Effort effort, boolean thorough) {
    this.comparison = comparison;
    this.effort = effort;
    this.thorough = thorough;
    state = new SearchState(network);
    counts = new Counts(network.newInt(0), network.newInt(0), network.newInt(0));
  }

  /**
   * Has the owner of each open edge drop it, defer it, or put it among the survivors. Only a share
   * of the edges gets a search.
   */
  public void run(
      Network network,
      RoundCaps caps,
      Wave wave,
      double share,
      EdgeSet survivors,
      EdgeSet deferred) {
    int rounds = caps.searchRounds();
    int n = network.vertexCount();
    double ball = effort == Effort.HIGH && !thorough ? Tuning.BALL * Math.sqrt(n) : 0;
    Test test = new Test(comparison, wave, share, ball, rounds, survivors, deferred, counts);
    Protocol search =
        new TwoSidedSearch(test.spanner(), comparison.open(), test, limits(n, rounds), state);
    caps.run(network, search, 2L * rounds);
    state.forget(network);
  }

  /** Asks for the totals, which take four words. */
  public Supplier<Totals> totals(Aggregates all) {
    // The lambdas are serialized, so they must capture these copies and not this object.
    Counts own = counts;
    LongVar received = state.messages();
    LongSupplier offered = offered(all);
    LongSupplier messages = all.sum(null, vertex -> vertex.get(received));
    LongSupplier paths = all.sum(null, vertex -> vertex.get(own.paths));
    LongSupplier late = all.sum(null, vertex -> vertex.get(own.late));
    return () ->
        new Totals(offered.getAsLong(), messages.getAsLong(), paths.getAsLong(), late.getAsLong());
  }

  /** Asks for the first of the totals alone. */
  public LongSupplier offered(Aggregates all) {
    IntVar offered = counts.offered;
    return all.sum(null, vertex -> vertex.get(offered));
  }

  private TwoSidedSearch.Limits limits(int vertexCount, int rounds) {
    double quota = Tuning.VERTEX_QUOTA + Tuning.SHARED_QUOTA / Math.max(1, vertexCount);
    int root = (int) Math.sqrt(vertexCount);
    int more = thorough || effort == Effort.HIGH ? root : 0;
    return new TwoSidedSearch.Limits(
        rounds,
        Tuning.FAN_OUT + more,
        Tuning.OPEN_FAN_OUT + more,
        effort == Effort.HIGH ? quota + (double) Tuning.VERTEX_QUOTA * root : quota,
        false);
  }

  /**
   * One step's searches.
   *
   * @param ball the vertices that a search is to reach, or 0 for all within half of the limit
   * @param rounds those for which searches advance
   */
  private record Test(
      SketchComparison comparison,
      Wave wave,
      double share,
      double ball,
      int rounds,
      EdgeSet survivors,
      EdgeSet deferred,
      Counts counts)
      implements TwoSidedSearch.Purpose {
    PartialSpanner spanner() {
      return comparison.sketches().spanner();
    }

    @Override
    public Flag starters() {
      return comparison.open().holders();
    }

    @Override
    public boolean begins(Vertex vertex, int port) {
      if (spanner().order().owns(vertex, port)) {
        survivors.add(vertex, port);
        count(vertex, counts.offered);
      }
      return share == 1 || Hashing.unit(Hashing.mix(0, EdgeOrder.hash(vertex, port))) < share;
    }

    @Override
    public double reach(Vertex vertex, int port, double limit) {
      if (ball == 0 || limit == 0) {
        return 0.5;
      }
      double own = Math.min(Tuning.FARTHEST_REACH, comparison.ownRadius(vertex, ball) / limit);
      double other =
          Math.min(Tuning.FARTHEST_REACH, comparison.otherRadius(vertex, port, ball) / limit);
      return Math.min(own, 0.5 + (own - other) / 2);
    }

    @Override
    public long key(Vertex vertex, int port) {
      return wave.key(spanner(), vertex, port);
    }

    @Override
    public void found(Vertex vertex, int port, int finding, boolean first) {
      if (first) {
        count(vertex, counts.paths);
        if (vertex.round() > rounds) {
          count(vertex, counts.late);
        }
      }
      survivors.remove(vertex, port);
      if (finding == TwoSidedSearch.WITNESS) {
        deferred.remove(vertex, port);
      } else {
        deferred.add(vertex, port);
      }
    }

    private static void count(Vertex vertex, IntVar counter) {
      vertex.set(counter, vertex.get(counter) + 1);
    }
  }
}
