package io.lightnet.internal.construction;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.wrap.Wrappers;

/** The options that several constructions have. */
public final class CommonOptions {
  /** The largest k. Beyond log2 n, a larger one adds stretch and lowers no bound. */
  public static final int MOST_K = 1000;

  /** The k of stretch 2k-1. */
  public static final Option<Integer> K =
      Option.whole("k", "the k of stretch 2k-1", 1, MOST_K).withDefault("2");

  /** The slack in a stretch. */
  public static final Option<Double> EPSILON =
      Option.between("epsilon", "the slack in the stretch", 0, 1).withDefault("0.5");

  /** The choice between a published algorithm and ours. */
  public static final Option<String> VARIANT =
      Option.choice("variant", "as published, or tuned for real sizes", "tuned", "paper")
          .withDefault("tuned");

  /** The length of ids, for the schedules that depend on it. */
  public static final Option<Integer> ID_BITS =
      Option.whole("id-bits", "take ids to have this many bits, and not to lie below n", 1, 62);

  /** A tree's root. */
  public static final Option<Integer> ROOT = Option.vertex("root", "the root's name");

  /** The edges to start from. */
  public static final OptionDefinition KEEP_DEFINITION =
      OptionDefinition.of(
          "keep",
          "edges that must stay, and that the rest is added to",
          new OptionDefinition.Edges());

  /**
   * The same as a provider declares it. Its value is only the path; the edges come with the graph.
   */
  @SuppressWarnings("unchecked") // The domain gives strings.
  public static final Option<String> KEEP = Wrappers.wrap(Option.class, KEEP_DEFINITION);

  private CommonOptions() {}

  /** Whether {@link #VARIANT} asks for our variant, and not for the paper's. */
  public static boolean tuned(Arguments arguments) {
    return arguments.get(VARIANT).equals("tuned");
  }
}
