package io.lightnet.internal.verify.pairs;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Measures one source's pairs within some {@link SlotLists}. One search from the source serves all
 * of them while it stays small; a pair that it leaves open gets a search from both ends. Any path
 * that is short enough settles a pair, but an exact distance needs a search that has missed no
 * list.
 */
final class PairSearch {
  /** What {@link #estimate} returns if a list was missing. */
  static final long MISSED = -1;

  /** The shared search may scan this many arcs for each pair that it serves. */
  private static final int SHARED_ARCS = 200;

  /**
   * After a miss a search goes on for as long again, and for this many arcs, to meet more of them.
   */
  private static final int ARCS_AFTER_A_MISS = 256;

  /** An estimate stops a search after this many arcs, which fit the smallest region. */
  private static final int MOST_ESTIMATED_ARCS = 1 << 18;

  /** An estimate makes at most this many of a source's searches from both ends. */
  private static final int ESTIMATED_SEARCHES = 4;

  private final SlotLists lists;
  private final Frontier forward;
  private final Frontier backward;
  private int[] slots = new int[0];

  /** Whether the last search has ended at its limit of arcs. */
  private boolean stopped;

  PairSearch(SlotLists lists, boolean directed) {
    this.lists = lists;
    forward = new Frontier(lists, directed ? Way.OUT : Way.ANY);
    backward = new Frontier(lists, directed ? Way.IN : Way.ANY);
  }

  /** Settles as many of a source's pairs as the lists allow. */
  void measure(PairSource source, Ratios ratios) {
    if (!source.sharedDone) {
      searchFromSource(source, ratios, (long) SHARED_ARCS * source.targets.length);
      source.sharedDone = !forward.missed();
      if (!source.sharedDone) {
        return;
      }
    }
    int left = 0;
    for (int pair = 0; pair < source.open; pair++) {
      double harmless = ratios.harmless(source.id) * source.weights[pair];
      double best = searchFromBothEnds(source, pair, harmless, Long.MAX_VALUE);
      if (best <= harmless) {
        continue;
      }
      if (forward.missed() || backward.missed()) {
        source.keep(pair, left++);
      } else {
        report(source, pair, best, ratios);
      }
    }
    source.open = left;
  }

  /**
   * About the {@link Work} of {@link #measure} for a source that is new, or {@link #MISSED}. The
   * number does not depend on which other lists are there. A search that is too long to be tried
   * counts as one of the whole graph.
   */
  long estimate(PairSource given, Ratios ratios, long wholeGraph) {
    PairSource source = given.copy();
    long allowance = (long) SHARED_ARCS * source.open;
    searchFromSource(source, ratios, Math.min(allowance, MOST_ESTIMATED_ARCS));
    if (forward.missed()) {
      return MISSED;
    }
    long shared = forward.work();
    if (stopped && allowance > MOST_ESTIMATED_ARCS) {
      shared =
          Math.min(
              wholeGraph, (shared + MOST_ESTIMATED_ARCS) * (1 + allowance / MOST_ESTIMATED_ARCS));
    }
    int searches = Math.min(source.open, ESTIMATED_SEARCHES);
    long work = 0;
    boolean missed = false;
    for (int i = 0; i < searches; i++) {
      int pair = (int) ((2L * i + 1) * source.open / (2L * searches));
      searchFromBothEnds(
          source, pair, ratios.harmless(source.id) * source.weights[pair], MOST_ESTIMATED_ARCS);
      missed |= forward.missed() || backward.missed();
      work += stopped ? wholeGraph : forward.work() + backward.work();
      searches = stopped ? i + 1 : searches;
    }
    return missed ? MISSED : shared + work * source.open / Math.max(1, searches);
  }

  static void report(PairSource source, int pair, double distance, Ratios ratios) {
    ratios.accept(
        source.id, source.targets[pair], distance == 0 ? 1 : distance / source.weights[pair]);
  }

  private void searchFromSource(PairSource source, Ratios ratios, long allowance) {
    slots = IntArrays.grow(slots, source.open);
    for (int pair = 0; pair < source.open; pair++) {
      slots[pair] = lists.slotOf(source.targets[pair]);
    }
    forward.startAt(lists.slotOf(source.id));
    stopped = false;
    int left = 0;
    for (int pair = 0; pair < source.open; pair++) {
      double harmless = ratios.harmless(source.id) * source.weights[pair];
      double best = Math.min(source.known(pair), forward.distanceTo(slots[pair]));
      while (best > Math.max(harmless, forward.radius())) {
        if (forward.scannedAfterNext() > allowance) {
          stopped = true;
          break;
        }
        forward.advance(null);
        best = Math.min(best, forward.distanceTo(slots[pair]));
      }
      if (best <= forward.radius() && !forward.missed()) {
        report(source, pair, best, ratios);
      } else if (best > harmless) {
        source.keep(pair, left++);
      }
    }
    source.open = left;
  }

  private double searchFromBothEnds(PairSource source, int pair, double harmless, long mostArcs) {
    int from = lists.slotOf(source.id);
    int to = lists.slotOf(source.targets[pair]);
    forward.startAt(from);
    backward.startAt(to);
    long limit = mostArcs;
    stopped = false;
    double best = source.known(pair);
    while (best > Math.max(harmless, forward.radius() + backward.radius())) {
      long ahead = forward.scannedAfterNext();
      long behind = backward.scannedAfterNext();
      long scanned = forward.scanned() + backward.scanned();
      if (forward.missed() || backward.missed()) {
        limit = Math.min(limit, 2 * scanned + ARCS_AFTER_A_MISS);
      }
      if (Math.min(ahead + backward.scanned(), behind + forward.scanned()) > limit) {
        stopped = true;
        break;
      }
      best =
          Math.min(best, ahead <= behind ? forward.advance(backward) : backward.advance(forward));
    }
    return best;
  }
}
