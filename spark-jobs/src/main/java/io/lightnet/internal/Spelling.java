package io.lightnet.internal;

import java.util.Arrays;
import java.util.Collection;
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

  /**
   * The end of a sentence that says that a name does not exist: a question for the valid name that
   * may have been meant, or else a full stop.
   */
  public static String suggestion(String typed, Collection<String> valid) {
    String word = bare(typed);
    return valid.stream()
        .filter(name -> isSlip(word, bare(name)))
        .min(Comparator.comparing(name -> edits(word, bare(name))))
        .map(name -> "; did you mean " + name + "?")
        .orElse(".");
  }

  /** A slip changes up to one letter in three, swaps two, or stops early. */
  private static boolean isSlip(String word, String name) {
    return 3 * edits(word, name) <= Math.max(word.length(), name.length())
        || (edits(word, name) == 2
            && Arrays.equals(word.chars().sorted().toArray(), name.chars().sorted().toArray()))
        || (word.length() >= 3 && name.startsWith(word));
  }

  private static int edits(String word, String name) {
    return LevenshteinDistance.getDefaultInstance().apply(word, name);
  }

  /** An option without its dashes and its value, in lower case. */
  private static String bare(String name) {
    return name.replaceAll("^-+|=.*", "").toLowerCase(Locale.ROOT);
  }
}
