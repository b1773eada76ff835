package io.lightnet.internal.protocol.witness;

/**
 * Every tuning constant of the filter and of the tuned light spanner. No guarantee depends on one.
 *
 * <p>Beside each stands what {@code benchmarks/run tuning} measured with half and with twice its
 * value: the least and the greatest change over the graphs that docs/benchmarks.md names, in whole
 * percent. A measure that did not change is left out. A constant that changed nothing guards
 * against inputs of other kinds, or serves {@link Effort#HIGH}.
 */
public final class Tuning {
  // The order of edges

  /** A <i>hub</i> is a vertex with more than this many times the average degree. */
  // Halved: weight -23 to 0%, rounds -85 to +22%, messages -21 to 0%.
  // Doubled: messages -1 to 0%.
  public static final double HUB_DEGREE = 8;

  /**
   * The mean noise on the logarithm of a degree is this share of the step to the next degree. It is
   * small so that a higher degree nearly always goes first, which in a dense graph can halve the
   * result.
   */
  // Halved: rounds -19 to 0%, messages -15 to 0%.
  // Doubled: rounds 0 to +7%, messages 0 to +11%.
  public static final double RANK_NOISE = 0.125;

  /**
   * Without a hub, ranks are sent only if a vertex has more equal weights than this, on average.
   */
  // Halved or doubled: no change.
  public static final double FEW_TIES = 0.0625;

  /**
   * From this stretch on, the largest hub and its neighbours go first. Their edges then witness all
   * edges within two hops of that hub, by paths of four edges.
   */
  // Halved: weight 0 to +74%, rounds -2 to +66%, messages 0 to +40%.
  // Doubled: rounds -13 to 0%, messages -5 to 0%.
  public static final double CORE_STRETCH = 4;

  /** What that adds to the logarithm of their degrees. */
  // Halved: rounds 0 to +1%.
  // Doubled: no change.
  public static final double CORE_BONUS = 4;

  // How long protocols run

  /**
   * A barrier of at most this many rounds is cheap. Expanders have such, and need narrow slices in
   * waves; roads and meshes do not.
   */
  // Halved: rounds -61 to 0%, messages -26 to 0%.
  // Doubled: weight -1 to 0%, rounds 0 to +59%, messages -2 to +12%.
  public static final int CHEAP_BARRIER = 16;

  /**
   * Where barriers are dear, searches at first advance for this many rounds, and more with the
   * stretch.
   */
  // Halved: weight 0 to +1%, rounds -24 to +1%, messages -1 to +7%.
  // Doubled: rounds 0 to +50%, messages -5 to +2%.
  public static final int SEARCH_ROUNDS = 8;

  /** The further rounds for each unit of stretch, as a witness then has more hops. */
  // Halved: weight 0 to +1%, rounds -22 to +6%, messages -2 to +4%.
  // Doubled: rounds -1 to +30%, messages -3 to +2%.
  public static final int SEARCH_ROUNDS_PER_STRETCH = 2;

  /**
   * Where barriers are cheap, searches end when they are quiet, and at first after this many
   * rounds.
   */
  // Halved: rounds -32 to 0%, messages -24 to 0%.
  // Doubled: rounds 0 to +63%, messages 0 to +25%.
  public static final int SEARCH_ROUNDS_IF_CHEAP = 128;

  /** In a first run, sketches spread for half of the searches' rounds, but no more than this. */
  // Halved: rounds -4 to +49%, messages 0 to +51%.
  // Doubled: rounds -30 to +3%, messages -23 to +12%.
  public static final int MOST_SKETCH_ROUNDS = 32;

  /** Protocols get longer when more than this share of the paths were found late. */
  // Halved: rounds 0 to +1%, messages -1 to 0%.
  // Doubled: no change.
  public static final double MOST_LATE = 0.05;

  /** This many late paths for each vertex are let pass, as they can cost little weight. */
  // Halved or doubled: no change.
  public static final double FEW_LATE = 0.0005;

  /** The factor by which they get longer. */
  // Halved: rounds -22 to 0%, messages -7 to 0%.
  // Doubled: rounds 0 to +2%.
  public static final double LENGTHENING = 1.5;

  /** The steps between two reviews take this many times the rounds of one. */
  // Halved: rounds -3 to +18%, messages -8 to +1%.
  // Doubled: rounds -14 to +2%, messages -1 to +10%.
  public static final int WORK_PER_BARRIER = 4;

  // Slices and waves

  /** A slice's heaviest weight exceeds its lightest by this share. */
  // Halved: rounds -23 to +63%, messages 0 to +4%.
  // Doubled: rounds -36 to 0%, messages -4 to 0%.
  public static final double SLICE_WIDTH = 0.1;

  /** The same where barriers are dear, and a slice costs its rounds even if it is empty. */
  // Halved: rounds 0 to +79%, messages -6 to +3%.
  // Doubled: rounds -36 to 0%, messages -7 to +11%.
  public static final double SLICE_WIDTH_IF_DEAR = 0.25;

  /**
   * The ratio within a slice is squared after this many slices for each bit of n, so that any range
   * of weights ends soon.
   */
  // Halved or doubled: no change.
  public static final int SLICES_PER_BIT = 32;

  /**
   * Even where barriers are dear, a slice is counted if a vertex has this many edges of one weight
   * in it.
   */
  // Halved or doubled: no change.
  public static final int LONG_RUN = 16;

  /** A graph has many ties if it has more than this many for each edge. */
  // Halved or doubled: no change.
  public static final double MANY_TIES = 0.5;

  /** In such a graph, this many edges of one weight are enough. A path then needs no count. */
  // Halved or doubled: no change.
  public static final int SHORT_RUN = 3;

  /** A slice of up to this many times sqrt n edges is a single wave. */
  // Halved: rounds 0 to +71%.
  // Doubled: rounds -53 to 0%, messages -12 to +1%.
  public static final double ONE_WAVE = 8;

  /** A larger slice has this many waves for every n of its edges. */
  // Halved: rounds -43 to 0%, messages 0 to +1%.
  // Doubled: rounds 0 to +45%, messages -7 to +2%.
  public static final double WAVES_PER_N_EDGES = 32;

  /** It has at least this many waves. */
  // Halved: rounds -28 to 0%, messages -8 to 0%.
  // Doubled: rounds 0 to +62%, messages -1 to +2%.
  public static final int LEAST_WAVES = 8;

  /** It has at most this many waves. */
  // Halved: rounds -42 to 0%, messages -1 to +8%.
  // Doubled: rounds 0 to +82%, messages -5 to +2%.
  public static final int MOST_WAVES = 32;

  /**
   * A deferred edge keeps its place in the order for this many steps after its slice, and is then
   * shuffled.
   */
  // Halved or doubled: no change.
  public static final int STEPS_IN_ORDER = 4;

  /** The steps that deferred edges get at the end, if no review comes in time to count them. */
  // Halved or doubled: no change.
  public static final int SETTLING_STEPS = 8;

  /** Otherwise they get up to this many for each bit of n. */
  // Halved or doubled: no change.
  public static final int SETTLING_STEPS_PER_BIT = 4;

  // Sketches

  /** The most landmarks in a list, besides one at distance 0. */
  // Halved: weight 0 to +1%, rounds -14 to 0%, messages -7 to +7%.
  // Doubled: rounds 0 to +25%, messages -1 to +5%.
  public static final int LIST_LENGTH = 4;

  /**
   * A sketch has this many lists, and more with the degree and with little slack in the stretch.
   */
  // Halved: rounds -13 to +11%, messages -27 to +13%.
  // Doubled: rounds -17 to +22%, messages -3 to +19%.
  public static final double LEAST_LISTS = 2;

  /**
   * Where barriers are cheap, the vertices share this many further lists, up to sqrt(n) / 4 each.
   */
  // Halved or doubled: no change.
  public static final double SHARED_LISTS = 0x1p19;

  /** In a graph with many ties, a sketch has at most this many lists. */
  // Halved: rounds -7 to 0%, messages -16 to 0%.
  // Doubled: no change.
  public static final double MOST_LISTS_FOR_TIES = 64;

  /** A sketch has at least one list for this many hubs whose weights are mostly equal. */
  // Halved or doubled: no change.
  public static final double HUBS_PER_LIST = 48;

  /** That asks for no more lists than this. */
  // Halved or doubled: no change.
  public static final double MOST_LISTS_FOR_HUBS = 32;

  /** Up to this many times the average, degree does not make a vertex a better landmark. */
  // Halved: rounds -8 to +3%, messages -10 to +7%.
  // Doubled: rounds 0 to +4%, messages -2 to +19%.
  public static final double ORDINARY_DEGREE = 2;

  /** Nor does a degree of up to this in the spanner, which is half of the {@link #FAN_OUT}. */
  // Halved: rounds 0 to +1%, messages 0 to +7%.
  // Doubled: messages -15 to 0%.
  public static final int ORDINARY_SPANNER_DEGREE = 12;

  /** Above those, landmarks fall into this many classes for each factor of e in the degree. */
  // Halved: messages -13 to 0%.
  // Doubled: messages -2 to +4%.
  public static final double LANDMARK_CLASSES = 5;

  /** A landmark rises by at least this many classes at once, since it must then spread again. */
  // Halved: messages 0 to +7%.
  // Doubled: messages -14 to 0%.
  public static final int LEAST_PROMOTION = 3;

  /** Sketches widen by this share more than they need to, and so less often. */
  // Halved: rounds -1 to +1%, messages 0 to +13%.
  // Doubled: rounds 0 to +1%, messages -8 to +2%.
  public static final double SKETCH_HEADROOM = 0.25;

  // Searches

  /** A vertex stops a search that would leave it on more edges of the spanner than this. */
  // Halved: weight 0 to +1%, rounds -1 to 0%, messages -18 to 0%.
  // Doubled: weight -1 to 0%, rounds 0 to +6%, messages 0 to +22%.
  public static final int FAN_OUT = 24;

  /** It also stops one that would leave it on more edges than this in all. */
  // Halved or doubled: no change.
  public static final int OPEN_FAN_OUT = 256;

  /**
   * Whatever the budget, a vertex turns searches away after this many messages, and those below. At
   * high effort it takes sqrt n times as many.
   */
  // Halved or doubled: no change.
  public static final int VERTEX_QUOTA = 128;

  /** Its quota grows by this many messages for each of its edges. */
  // Halved or doubled: no change.
  public static final int EDGE_QUOTA = 4;

  /** It grows by this number over n, so that small graphs never reach it. */
  // Halved or doubled: no change.
  public static final double SHARED_QUOTA = 0x1p27;

  // The searches' budget

  /** The messages in the token bucket at the start, besides one for each edge. */
  // Halved or doubled: no change.
  public static final double INITIAL_TOKENS = 0x1p19;

  /** The messages that each open edge adds to the bucket in a step. */
  // Halved or doubled: no change.
  public static final double TOKENS_PER_EDGE = 3;

  /**
   * Searches take no tokens while they send at most this many messages for each path that they
   * find, and those below.
   */
  // Halved or doubled: no change.
  public static final double MESSAGES_PER_PATH = 64;

  /** They may send (this / n)^2 more for a path, so that small graphs get every search. */
  // Halved or doubled: no change.
  public static final double SMALL_GRAPH = 0x1p21;

  /**
   * They may send this / m more where paths are common, and less in proportion where they are not.
   */
  // Halved or doubled: no change.
  public static final double MESSAGES_IF_COMMON = 0x1p29;

  /** Paths are common if this share of the searches finds one. */
  // Halved or doubled: no change.
  public static final double COMMON_PATHS = 0.25;

  /** These rates are taken over about this many messages, and those since the last review. */
  // Halved or doubled: no change.
  public static final double BUDGET_WINDOW = 0x1p16;

  // High effort. The figures are weights over greedy's, on a random graph of 100,000 vertices

  /** A search reaches about this many times sqrt n vertices: 1.2 gave 1.08, and 1.8 gave 1.02. */
  // Halved or doubled: no change.
  public static final double BALL = 1.7;

  /** It covers at most this share of the limit, which is about as far as a sketch can tell. */
  // Halved or doubled: no change.
  public static final double FARTHEST_REACH = 0.75;

  /**
   * The least number of lists, from which a ball's size is estimated. Half of them gave 1.14 in
   * place of 1.08.
   */
  // Halved or doubled: no change.
  public static final double LISTS_AT_HIGH_EFFORT = 16;

  /** Lists are this long, so that far landmarks do not displace those at the edge of a ball. */
  // Halved or doubled: no change.
  public static final int LIST_LENGTH_AT_HIGH_EFFORT = 8;

  // The closing check

  /**
   * The filter starts again if more than this share of the weight is needless. That lies between
   * the 3% of good results and the 13% that would make one 1.15 times greedy's.
   */
  // Halved: rounds 0 to +6%, messages 0 to +6%.
  // Doubled: no change.
  public static final double MOST_NEEDLESS = 0.07;

  /** A batch of the audit has about one edge for each such part of the weight. */
  // Halved: rounds 0 to +1%, messages -2 to 0%.
  // Doubled: rounds 0 to +1%, messages 0 to +2%.
  public static final int AUDIT_SAMPLE = 48;

  /**
   * The verdict is clear when the estimate is this far from the limit, over the number of batches.
   * A needless share of 13% then passes the first batch once in 70 times.
   */
  // Halved: no change.
  // Doubled: rounds 0 to +6%, messages 0 to +6%.
  public static final double AUDIT_MARGIN = 0.048;

  /** The most batches. */
  // Halved or doubled: no change.
  public static final int AUDIT_BATCHES = 4;

  /** The audit's searches advance for this many times sqrt n and a barrier's rounds. */
  // Halved: rounds -3 to +120%, messages -1 to +144%.
  // Doubled: rounds 0 to +6%.
  public static final double AUDIT_ROUNDS = 2;

  /**
   * A witness that the audit takes more rounds to find has many hops, which an expander's have not.
   */
  // Halved or doubled: no change.
  public static final int DISTANT_ROUNDS = 128;

  /**
   * If a smaller share of the edges got a search, then that explains the missed witnesses of few
   * hops.
   */
  // Halved or doubled: no change.
  public static final double RATIONED = 0.9;

  private Tuning() {}
}
