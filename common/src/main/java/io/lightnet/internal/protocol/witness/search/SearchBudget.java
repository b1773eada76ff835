package io.lightnet.internal.protocol.witness.search;

import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.Tuning;

/**
 * Keeps the searches' work near-linear. On an expander a search reaches about sqrt n vertices, and
 * for most weights finds nothing. So all edges get a search while the recent ones found enough
 * paths for their messages; otherwise only a sample does, as large as a token bucket of messages
 * allows.
 */
public final class SearchBudget {

  /** What a review keeps of the largest offer, so that it outlasts a slice's small first waves. */
  private static final double OFFER_MEMORY = 0.9;

  private final double basePerPath;
  private final double extraPerPath;
  private final boolean unlimited;
  private double tokens;
  private double share = 1;

  // The open edges up to the last review, and those of them that got no search.
  private long offered;
  private double unsearched;

  private double recentMessages;
  private double recentPaths;
  private double recentSearches;
  private double largestOffer;

  /** Starts with a full bucket, and a search for every edge. */
  public SearchBudget(int vertexCount, long edgeCount, Effort effort) {
    unlimited = effort == Effort.HIGH;
    double smallness = Tuning.SMALL_GRAPH / (vertexCount + 1.0);
    basePerPath = Tuning.MESSAGES_PER_PATH + smallness * smallness;
    extraPerPath = Tuning.MESSAGES_IF_COMMON / (edgeCount + 1);
    tokens = Tuning.INITIAL_TOKENS + edgeCount;
  }

  /** The share of the open edges that get a search. */
  public double share() {
    return share;
  }

  /** The share that got a search, of all the open edges so far, given their number. */
  public double searchedShare(long allOffered) {
    return 1 - (unsearched + (1 - share) * (allOffered - offered)) / Math.max(1, allOffered);
  }

  /** Takes what the searches have done since the last review, and sets the share until the next. */
  public void review(Searches.Totals done) {
    offered += done.offered();
    unsearched += (1 - share) * done.offered();
    double kept = Math.min(1, Tuning.BUDGET_WINDOW / (recentMessages + 1));
    recentMessages = kept * recentMessages + done.messages();
    recentPaths = kept * recentPaths + done.paths();
    recentSearches = kept * recentSearches + share * done.offered();
    double perPath =
        basePerPath
            + extraPerPath * Math.min(1, recentPaths / (Tuning.COMMON_PATHS * recentSearches + 1));
    boolean productive = unlimited || perPath * (recentPaths + 1) >= recentMessages;
    tokens += Tuning.TOKENS_PER_EDGE * done.offered() - (productive ? 0 : done.messages());
    // Waves differ widely in size, so the share must be affordable in one like the largest of late.
    largestOffer = Math.max((double) done.offered(), OFFER_MEMORY * largestOffer);
    double costOfAll = recentMessages / (recentSearches + 1) * largestOffer;
    share = productive || costOfAll <= tokens ? 1 : Math.max(0, tokens) / (costOfAll + 1);
  }
}
