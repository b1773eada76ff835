package io.lightnet.internal.protocol.witness.search;

import io.lightnet.internal.protocol.witness.Tuning;

/**
 * Keeps the searches' work near-linear. On an expander a search reaches about sqrt n vertices, and
 * for most weights finds nothing. So all edges get a search while the recent ones found enough
 * paths for their messages; otherwise only a sample does, as large as a token bucket of messages
 * allows.
 */
public final class SearchBudget {

  private final double basePerPath;
  private final double extraPerPath;
  private double tokens;
  private double share = 1;

  // The totals at the last review, and the open edges then.
  private long messages;
  private long paths;
  private long open;

  private double recentMessages;
  private double recentPaths;
  private double recentSearches;

  /** Starts with a full bucket, and a search for every edge. */
  public SearchBudget(int vertexCount, long edgeCount) {
    double smallness = Tuning.SMALL_GRAPH / (vertexCount + 1.0);
    basePerPath = Tuning.MESSAGES_PER_PATH + smallness * smallness;
    extraPerPath = Tuning.MESSAGES_IF_COMMON / (edgeCount + 1);
    tokens = Tuning.INITIAL_TOKENS + edgeCount;
  }

  /** The share of the open edges that get a search. */
  public double share() {
    return share;
  }

  /** Sets the share for some steps, from the totals so far and the edges that are open now. */
  void review(long messagesNow, long pathsNow, long openNow, long steps) {
    double kept = Math.min(1, Tuning.BUDGET_WINDOW / (recentMessages + 1));
    recentMessages = kept * recentMessages + (messagesNow - messages);
    recentPaths = kept * recentPaths + (pathsNow - paths);
    recentSearches = kept * recentSearches + share * open * steps;
    double perPath =
        basePerPath
            + extraPerPath * Math.min(1, recentPaths / (Tuning.COMMON_PATHS * recentSearches + 1));
    boolean productive = perPath * (recentPaths + 1) >= recentMessages;
    tokens += Tuning.TOKENS_PER_EDGE * openNow * steps - (productive ? 0 : messagesNow - messages);
    double costOfAll = recentMessages / (recentSearches + 1) * openNow * steps;
    share = productive || costOfAll <= tokens ? 1 : Math.max(0, tokens) / (costOfAll + 1);
    messages = messagesNow;
    paths = pathsNow;
    open = openNow;
  }
}
