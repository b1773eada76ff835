package io.lightnet.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps messages to say what the user should type. */
public final class Spelling {
  private Spelling() {}

  /** A text as one argument of a command line, on one line. */
  public static String asArgument(String text) {
    String line = text.replaceAll("\\p{Cc}", "?");
    return line.matches("[\\w.,/:=+@%-]+") ? line : "'" + line.replace("'", "'\\''") + "'";
  }

  /** The first of the valid names that the fewest edits reach. */
  public static String nearest(String typed, Collection<String> valid) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return Collections.min(
        valid,
        Comparator.comparing(
            name ->
                LevenshteinDistance.getDefaultInstance()
                    .apply(lower, name.toLowerCase(Locale.ROOT))));
  }
}
