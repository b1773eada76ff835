package io.lightnet.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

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
