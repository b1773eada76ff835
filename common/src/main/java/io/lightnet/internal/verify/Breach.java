package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.verify.parts.Homes;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Of the breaches that the partitions find, the one with the least key, such as a vertex's id. */
final class Breach {
  private final Homes homes;
  private long key = Long.MAX_VALUE;
  private @Nullable Diagnostic diagnostic;

  Breach(Homes homes) {
    this.homes = homes;
  }

  /** Notes one. Of several with one key, the first stays. */
  void at(long where, String template, int... vertices) {
    if (where < key) {
      key = where;
      diagnostic = Diagnostic.of(template, vertices);
    }
  }

  /** Whether one with this key would stay, so that it is worth putting into words. */
  boolean wouldKeep(long where) {
    return where < key;
  }

  /** Whether any partition has found one. All must ask, and only the least breach stays. */
  boolean anywhere() {
    long least = Arrays.stream(homes.peers().share(key)).min().orElseThrow();
    diagnostic = key == least ? diagnostic : null;
    return least != Long.MAX_VALUE;
  }

  /** This partition's finding, once all have asked {@link #anywhere}. */
  Finding finding() {
    return new Finding(true, 0, Map.of(), diagnostic);
  }

  /** Asks {@link #anywhere}, and returns the given finding if there is no breach. */
  Finding orElse(Finding passed) {
    return anywhere() ? finding() : passed;
  }
}
