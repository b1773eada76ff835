package io.lightnet.internal.protocol.witness;

/**
 * Every tuning constant of the filter and of the tuned light spanner. No guarantee depends on one.
 *
 * <p>Beside each stands what {@code benchmarks/run tuning} measured with half and with twice its
 * value: the least and the greatest change over the graphs that docs/benchmarks.md names, in whole
 * percent. A measure that did not change is left out. A constant that changed nothing guards
 * against inputs of other kinds.
 */
public final class Tuning {
  // The order of edges

  /** A <i>hub</i> is a vertex with more than this many times the average degree. */
  // Halved: weight -23 to 0%, rounds -94 to 0%, messages -18 to 0%.
  // Doubled: rounds 0 to +2%, messages -3 to 0%.
  public static final double HUB_DEGREE = 8;

  /** The mean noise on the logarithm of a degree is this, plus half the step to the next degree. */
  // Halved: weight 0 to +1%, rounds -1 to 0%, messages -2 to +1%.
  // Doubled: weight 0 to +1%, rounds -7 to 0%, messages -1 to +1%.
  public static final double RANK_NOISE = 0.02;

  /**
   * Without a hub, ranks are sent only if a vertex has more equal weights than this, on average.
   */
  // Halved or doubled: no change.
  public static final double FEW_TIES = 0.0625;

  /**
   * From this stretch on, the largest hub and its neighbours go first. Their edges then witness all
   * edges within two hops of that hub, by paths of four edges.
   */
  // Halved: weight -2 to +74%, rounds -1 to +229%, messages -4 to +40%.
  // Doubled: weight -4 to 0%, rounds -14 to +2%, messages -13 to 0%.
  public static final double CORE_STRETCH = 4;

  /** What that adds to the logarithm of their degrees. */
  // Halved: rounds -8 to +15%, messages -8 to +1%.
  // Doubled: rounds 0 to +34%, messages -2 to +4%.
  public static final double CORE_BONUS = 4;

  // How long protocols run

  /**
   * Protocols run until they are quiet if a barrier takes at most this many rounds, and else on a
   * fixed schedule.
   */
  // Halved or doubled: no change.
  public static final int CHEAP_BARRIER = 48;

  /** On a fixed schedule, searches advance for this many rounds, and more with the stretch. */
  // Halved: rounds -41 to 0%, messages -8 to +6%.
  // Doubled: rounds 0 to +196%, messages -14 to +6%.
  public static final int SEARCH_ROUNDS = 14;

  /** The further rounds for each unit of stretch, as a witness then has more hops. */
  // Halved: rounds -51 to 0%, messages -7 to +4%.
  // Doubled: weight -1 to 0%, rounds 0 to +282%, messages -25 to +18%.
  public static final int SEARCH_ROUNDS_PER_STRETCH = 5;

  /** On a fixed schedule, the steps between barriers take this many times the rounds of those. */
  // Halved: weight 0 to +1%, rounds 0 to +258%, messages -1 to +23%.
  // Doubled: rounds -38 to 0%, messages -1 to +4%.
  public static final int WORK_PER_BARRIER = 4;

  // Slices and waves

  /** A slice's heaviest weight exceeds its lightest by this share. */
  // Halved: weight 0 to +1%, rounds 0 to +56%, messages -2 to +2%.
  // Doubled: weight -1 to 0%, rounds -38 to +2%, messages -4 to +40%.
  public static final double SLICE_WIDTH = 0.1;

  /** The same on a fixed schedule, where a slice costs its rounds even if it is empty. */
  // Halved: rounds 0 to +83%, messages -6 to +26%.
  // Doubled: rounds -52 to 0%, messages 0 to +34%.
  public static final double SLICE_WIDTH_IF_FIXED = 0.25;

  /**
   * The ratio within a slice is squared after this many slices for each bit of n, so that any range
   * of weights ends soon.
   */
  // Halved or doubled: no change.
  public static final int SLICES_PER_BIT = 32;

  /** A slice of up to this many times sqrt n edges is a single wave. */
  // Halved: rounds 0 to +32%, messages -7 to 0%.
  // Doubled: rounds -25 to 0%.
  public static final double ONE_WAVE = 4;

  /** A larger slice has this many waves for every n of its edges. */
  // Halved: rounds -48 to +8%, messages -9 to +16%.
  // Doubled: weight 0 to +1%, rounds 0 to +89%, messages -5 to +3%.
  public static final double WAVES_PER_N_EDGES = 32;

  /** It has at least this many waves. */
  // Halved: rounds -29 to 0%, messages -1 to +1%.
  // Doubled: rounds 0 to +67%, messages -9 to +5%.
  public static final int LEAST_WAVES = 8;

  /** It has at most this many waves. */
  // Halved: rounds -48 to 0%.
  // Doubled: rounds 0 to +92%.
  public static final int MOST_WAVES = 160;

  /** A deferred edge keeps its place in the order for this many steps, and is then shuffled. */
  // Halved or doubled: no change.
  public static final int STEPS_IN_ORDER = 4;

  /**
   * The steps that deferred edges get at the end of a slice; where barriers are cheap, 2 log n
   * more.
   */
  // Halved: rounds -18 to 0%.
  // Doubled: rounds 0 to +35%.
  public static final int SETTLING_STEPS = 8;

  // Sketches

  /** The most landmarks in a list, besides one at distance 0. */
  // Halved: weight -1 to 0%, rounds -21 to 0%, messages -3 to +50%.
  // Doubled: weight 0 to +6%, rounds 0 to +42%, messages -40 to 0%.
  public static final int LIST_LENGTH = 4;

  /**
   * A sketch has this many lists, and more with the degree and with little slack in the stretch.
   */
  // Halved: weight 0 to +1%, rounds -8 to 0%, messages -28 to +8%.
  // Doubled: rounds 0 to +4%, messages 0 to +41%.
  public static final double LEAST_LISTS = 2;

  /**
   * Where barriers are cheap, the vertices share this many further lists, up to sqrt(n) / 4 each.
   */
  // Halved: weight -1 to +1%, rounds -8 to 0%, messages -23 to +31%.
  // Doubled: rounds 0 to +15%, messages 0 to +24%.
  public static final double SHARED_LISTS = 0x1p19;

  /** A sketch has at least one list for this many hubs whose weights are mostly equal. */
  // Halved or doubled: no change.
  public static final double HUBS_PER_LIST = 48;

  /** That asks for no more lists than this. */
  // Halved or doubled: no change.
  public static final double MOST_LISTS_FOR_HUBS = 32;

  /** Up to this many times the average, degree does not make a vertex a better landmark. */
  // Halved: rounds -2 to +4%, messages -18 to +1%.
  // Doubled: weight -1 to +5%, rounds 0 to +72%, messages -2 to +100%.
  public static final double ORDINARY_DEGREE = 2;

  /** Above that, landmarks fall into this many classes for each factor of e in the degree. */
  // Halved: messages -1 to +2%.
  // Doubled: rounds 0 to +2%, messages -3 to 0%.
  public static final double LANDMARK_CLASSES = 5;

  /** Sketches widen by this share more than they need to, and so less often. */
  // Halved: weight 0 to +1%, rounds -2 to +2%, messages -6 to +14%.
  // Doubled: weight -1 to 0%, rounds 0 to +4%, messages -6 to +40%.
  public static final double SKETCH_HEADROOM = 0.25;

  // Searches

  /** A vertex stops a search that would leave it on more edges of the spanner than this. */
  // Halved: weight 0 to +1%, rounds -5 to 0%, messages -16 to 0%.
  // Doubled: rounds 0 to +2%, messages 0 to +9%.
  public static final int FAN_OUT = 24;

  /** It also stops one that would leave it on more edges than this in all. */
  // Halved: rounds -2 to 0%, messages -2 to 0%.
  // Doubled: no change.
  public static final int OPEN_FAN_OUT = 256;

  /** The owner's search goes on from at least this share of the limit. */
  // Halved: weight 0 to +18%, rounds -11 to 0%, messages -35 to 0%.
  // Doubled: weight 0 to +19%, rounds -17 to +14%, messages -56 to +97%.
  public static final double LEAST_MIDDLE = 0.375;

  /**
   * Whatever the budget, a vertex turns searches away after this many messages, and those below.
   */
  // Halved or doubled: no change.
  public static final int VERTEX_QUOTA = 128;

  /** Its quota grows by this many messages for each of its edges. */
  // Halved or doubled: no change.
  public static final int EDGE_QUOTA = 4;

  /** It grows by this number over n, so that small graphs never reach it. */
  // Halved: messages -1 to 0%.
  // Doubled: no change.
  public static final double SHARED_QUOTA = 0x1p27;

  // The searches' budget

  /** The messages in the token bucket at the start, besides one for each edge. */
  // Halved: weight 0 to +1%, rounds -1 to 0%, messages -3 to 0%.
  // Doubled: weight -1 to 0%, rounds 0 to +2%, messages 0 to +6%.
  public static final double INITIAL_TOKENS = 0x1p19;

  /** The messages that each open edge adds to the bucket in a step. */
  // Halved: weight 0 to +6%, rounds -5 to 0%, messages -14 to 0%.
  // Doubled: weight -1 to 0%, rounds 0 to +1%, messages 0 to +3%.
  public static final double TOKENS_PER_EDGE = 3;

  /**
   * Searches take no tokens while they send at most this many messages for each path that they
   * find, and those below.
   */
  // Halved or doubled: no change.
  public static final double MESSAGES_PER_PATH = 64;

  /** They may send (this / n)^2 more for a path, so that small graphs get every search. */
  // Halved: weight 0 to +19%, rounds -17 to 0%, messages -56 to 0%.
  // Doubled: weight -1 to 0%, rounds 0 to +3%, messages 0 to +6%.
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
  // Halved: weight -1 to 0%, rounds 0 to +2%, messages 0 to +4%.
  // Doubled: weight 0 to +2%, rounds -2 to 0%, messages -5 to 0%.
  public static final double BUDGET_WINDOW = 0x1p16;

  // The closing check

  /** The share of the weight that may have been admitted for lack of time. */
  // Halved or doubled: no change.
  public static final double MOST_TIMED_OUT = 0.02;

  /** The same on a fixed schedule, where the paper's method takes some twenty times the rounds. */
  // Halved or doubled: no change.
  public static final double MOST_TIMED_OUT_IF_FIXED = 0.25;

  private Tuning() {}
}
