package io.lightnet.internal.input.block;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;

/** Names that programs and people write where there is no vertex. Each can be a true name too. */
public final class DoubtfulNames {

  private static final Set<String> MISSING =
      Set.of(
          "NA", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null", "(null)", "None", "NaN", "nan",
          "\\N");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(grand |sub[ -]?)?totals?:?|(sum|summe|gesamt|totaal|totale|somme|suma):?");

  private DoubtfulNames() {}

  /** Whether a name is the label of a row of totals. */
  public static boolean isTotal(String name) {
    // Every name of a graph comes here, and the first letter spares most of them the pattern.
    return !name.isEmpty()
        && "gstGST".indexOf(name.charAt(0)) >= 0
        && TOTAL.matcher(name).matches();
  }

  /** Tells a log what there is to say about a name. */
  static void note(String name, SplitLog log) {
    if (MISSING.contains(name)) {
      log.note(
          "Warning: '%s' was read as a vertex, which joins all that have an edge to it. If it stands for a missing end, remove its rows."
              .formatted(name));
    }
    if (isTotal(name)) {
      log.note(
          "Warning: '%s' was read as a vertex. If it labels a row of totals, remove that row."
              .formatted(name));
    }
    if (name.endsWith(".0") && NameSet.isNumber(name.substring(0, name.length() - 2))) {
      log.note(
          "Some names end in .0; names are compared as they are written, so 7.0 is not 7 unless a table is read with --numeric-names.");
    }
    if (!Normalizer.isNormalized(name, Normalizer.Form.NFC)) {
      log.note(
          "Some names are not in Unicode's composed form; names are compared as they are written.");
    }
  }
}
