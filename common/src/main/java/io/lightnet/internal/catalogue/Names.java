package io.lightnet.internal.catalogue;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules for the names of a provider and of its options. */
public final class Names {
  /** The options that a command, a study, SQL or Python takes beside a construction's own. */
  public static final Set<String> RESERVED =
      Set.of(
          "check-model",
          "checkpoint-dir",
          "checkpoint-interval",
          "columns",
          "comments",
          "construction",
          "decimal-mark",
          "default-weight",
          "delimiter",
          "encoding",
          "engine",
          "format",
          "graph",
          "graphs",
          "header",
          "help",
          "input",
          "invert-weights",
          "jars",
          "json",
          "keep-columns",
          "largest-component",
          "master",
          "member",
          "numeric-names",
          "output",
          "output-format",
          "overwrite",
          "part",
          "partitions",
          "path",
          "result",
          "seed",
          "seeds",
          "source",
          "spark",
          "synchronization",
          "table",
          "target",
          "trace",
          "trace-rounds",
          "trace-vertices",
          "unweighted",
          "verbose",
          "verify",
          "vertices",
          "weight");

  /**
   * Options for reading a graph that a provider may be older than. If it has one of the name, the
   * name means the provider's.
   */
  public static final Set<String> YIELDING = Set.of("directed", "distance", "drop-zones");

  /** Constructions of ours that a user's may be older than. The user's then keeps the name. */
  static final Set<String> ADDED_LATER = Set.of("collect");

  /** What every front can spell: SQL folds capitals, and it and Python take a dash for "_". */
  private static final Pattern WELL_FORMED = Pattern.compile("[a-z][a-z0-9-]*");

  private Names() {}

  /** Refuses a provider whose names are malformed or taken. */
  static void check(Provider provider) {
    requireWellFormed(provider, provider.name());
    Set<String> seen = new HashSet<>();
    for (Option<?> option : provider.options()) {
      requireWellFormed(provider, option.name());
      if (RESERVED.contains(option.name())) {
        throw refusal(
            provider,
            "has an option --" + option.name() + ", which lightnet uses itself; rename it");
      }
      if (!seen.add(option.name())) {
        throw refusal(provider, "has two options --" + option.name());
      }
    }
  }

  private static void requireWellFormed(Provider provider, String name) {
    if (!WELL_FORMED.matcher(name).matches()) {
      throw refusal(
          provider,
          "uses the name '"
              + name
              + "'; a name has lower-case letters, digits and dashes, and begins with a letter");
    }
  }

  private static BadInputException refusal(Provider provider, String cause) {
    return new BadInputException("the provider " + provider.getClass().getName() + " " + cause);
  }
}
