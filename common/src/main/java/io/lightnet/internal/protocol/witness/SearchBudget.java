package io.lightnet.internal.protocol.witness;

/**
 * Keeps the searches' work near-linear. On an expander a search reaches about sqrt n vertices, and
 * for most weights finds nothing. So all edges get a search while the recent ones found enough
 * paths for their messages; otherwise only a sample does, as large as a small income pays for.
 */
final class SearchBudget {
  /** The messages at hand from the start, besides one for each edge. */
  private static final double CREDIT = 0x1p19;

  /** The messages that each open edge brings in. */
  private static final double INCOME = 3;

  /** A path is worth at least this many messages. */
  private static final double LEAST_WORTH = 64;

  /** It is worth the square of this over n more, so that small graphs get every search. */
  private static final double SMALL_GRAPH = 0x1p21;

  /**
   * It is worth this over the number of edges more if at least {@link #COMMON} of the searches find
   * one, and less in proportion if fewer do.
   */
  private static final double WORTH_IF_COMMON = 0x1p29;

  private static final double COMMON = 0.25;

  /** The recent searches are those of about this many messages, and of the last review. */
  private static final double WINDOW = 0x1p16;

  private final double leastWorth;
  private final double extraWorth;
  private double funds;
  private double share = 1;

  // The totals at the last review, and the open edges then.
  private long messages;
  private long paths;
  private long open;

  private double recentMessages;
  private double recentPaths;
  private double recentSearches;

  SearchBudget(int vertexCount, long edgeCount) {
    double smallness = SMALL_GRAPH / (vertexCount + 1.0);
    leastWorth = LEAST_WORTH + smallness * smallness;
    extraWorth = WORTH_IF_COMMON / (edgeCount + 1);
    funds = CREDIT + edgeCount;
  }

  /** The share of the open edges that get a search. */
  double share() {
    return share;
  }

  /** Sets the share for some steps, from the totals so far and the edges that are open now. */
  void review(long messagesNow, long pathsNow, long openNow, long steps) {
    double kept = Math.min(1, WINDOW / (recentMessages + 1));
    recentMessages = kept * recentMessages + (messagesNow - messages);
    recentPaths = kept * recentPaths + (pathsNow - paths);
    recentSearches = kept * recentSearches + share * open * steps;
    double worth =
        leastWorth + extraWorth * Math.min(1, recentPaths / (COMMON * recentSearches + 1));
    boolean pays = worth * (recentPaths + 1) >= recentMessages;
    funds += INCOME * openNow * steps - (pays ? 0 : messagesNow - messages);
    double costOfAll = recentMessages / (recentSearches + 1) * openNow * steps;
    share = pays || costOfAll <= funds ? 1 : Math.max(0, funds) / (costOfAll + 1);
    messages = messagesNow;
    paths = pathsNow;
    open = openNow;
  }
}
