package io.lightnet.internal.verify.pairs;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Measures one source's pairs within a {@link Region}. One search from the source serves all of
 * them while it stays small; a pair that it leaves open gets a search from both ends. Any path that
 * is short enough settles a pair, but an exact distance needs a search that has missed no list.
 */
final class PairSearch {
  /** What {@link #estimate} returns if the region lacked a list. */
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

  private final Region region;
  private final Frontier forward;
  private final Frontier backward;
  private int[] slots = new int[0];

  /** Whether the last search has ended at its limit of arcs. */
  private boolean stopped;

  PairSearch(Region region) {
    this.region = region;
    forward = new Frontier(region);
    backward = new Frontier(region);
  }

  /** Settles as many of a source's pairs as the region allows. */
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
      double harmless = ratios.harmless() * source.weights[pair];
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
   * About how many arcs {@link #measure} would scan for a source that is new, or {@link #MISSED}.
   * The number does not depend on what else the region holds. A search that is too long to be tried
   * counts as one of the whole graph.
   */
  long estimate(PairSource given, Ratios ratios, long allArcs) {
    PairSource source = given.copy();
    long allowance = (long) SHARED_ARCS * source.open;
    searchFromSource(source, ratios, Math.min(allowance, MOST_ESTIMATED_ARCS));
    if (forward.missed()) {
      return MISSED;
    }
    long shared =
        stopped && allowance > MOST_ESTIMATED_ARCS
            ? Math.min(allowance, allArcs)
            : forward.scanned();
    int searches = Math.min(source.open, ESTIMATED_SEARCHES);
    long arcs = 0;
    boolean missed = false;
    for (int i = 0; i < searches; i++) {
      int pair = (int) ((2L * i + 1) * source.open / (2 * searches));
      searchFromBothEnds(
          source, pair, ratios.harmless() * source.weights[pair], MOST_ESTIMATED_ARCS);
      missed |= forward.missed() || backward.missed();
      arcs += stopped ? allArcs : forward.scanned() + backward.scanned();
      searches = stopped ? i + 1 : searches;
    }
    return missed ? MISSED : shared + arcs * source.open / Math.max(1, searches);
  }

  static void report(PairSource source, int pair, double distance, Ratios ratios) {
    ratios.accept(
        source.id, source.targets[pair], distance == 0 ? 1 : distance / source.weights[pair]);
  }

  private void searchFromSource(PairSource source, Ratios ratios, long allowance) {
    slots = IntArrays.grow(slots, source.open);
    for (int pair = 0; pair < source.open; pair++) {
      slots[pair] = region.slotOf(source.targets[pair]);
    }
    forward.startAt(region.slotOf(source.id));
    stopped = false;
    int left = 0;
    for (int pair = 0; pair < source.open; pair++) {
      double harmless = ratios.harmless() * source.weights[pair];
      double best = Math.min(source.throughHubs[pair], forward.distanceTo(slots[pair]));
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
    int from = region.slotOf(source.id);
    int to = region.slotOf(source.targets[pair]);
    forward.startAt(from);
    backward.startAt(to);
    long limit = mostArcs;
    stopped = false;
    double best = source.throughHubs[pair];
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
