package io.lightnet.internal.input.format;

import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the names of columns and attributes usually mean. */
final class ColumnNames {
  static final int NONE = -1;

  /** Names of an edge's two ends, best first. */
  private static final List<String> SOURCES =
      List.of("source", "src", "u", "from", "start", "origin", "orig", "tail", "init");

  private static final List<String> TARGETS =
      List.of(
          "target", "dst", "v", "to", "end", "destination", "dest", "tgt", "trg", "head", "term");

  private static final Set<String> WEIGHTS = Set.of("weight", "weights", "edgeweight", "wt", "w");
  private static final Set<String> LENGTHS = Set.of("cost", "length", "distance", "dist", "len");
  private static final Set<String> AMOUNTS = Set.of("value", "km", "miles", "metres", "meters");
  private static final Set<String> LABELS =
      Set.of("", "id", "key", "index", "unnamed", "label", "type", "timestamp", "date", "year");

  private static final int LONGEST = 200;
  private static final int MOST_SHOWN = 12;
  private static final Pattern DECORATION = Pattern.compile("(?<=.)(:.*|\\s*[(\\[].*)");
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern OF_VERTEX =
      Pattern.compile("^(node|vertex)(?=.)|(?<=.)(node|vertex)?(id|name)?$");

  private ColumnNames() {}

  static int source(List<String> names) {
    return best(names, SOURCES);
  }

  static int target(List<String> names) {
    return best(names, TARGETS);
  }

  /** The first of two neighbours such as {@code node1, node2} or {@code city_a, city_b}. */
  static int pair(List<String> names) {
    for (int i = 0; i + 1 < names.size(); i++) {
      String first = plain(names.get(i));
      String second = plain(names.get(i + 1));
      if (first.length() > 1
          && (second.equals(first.replaceFirst("1$", "2"))
              || second.equals(first.replaceFirst("a$", "b")))
          && !first.equals(second)) {
        return i;
      }
    }
    return NONE;
  }

  /** The name that stands for a weight, if one does. Two with equal claims are refused. */
  static int weight(List<String> names) {
    for (Predicate<String> claim : weightClaims()) {
      List<String> found = names.stream().filter(claim).toList();
      if (found.size() > 1) {
        throw new Malformed(
            "the weight could be any of " + list(found) + "; choose with " + EdgeColumns.FLAG);
      }
      if (found.size() == 1) {
        return names.indexOf(found.get(0));
      }
    }
    return NONE;
  }

  static boolean isWeight(String name) {
    return weightClaims().stream().anyMatch(claim -> claim.test(name));
  }

  /** Whether a column is known not to hold weights, even if it holds numbers. */
  static boolean isLabel(String name) {
    return isRowLabel(name) || words(name).contains("id");
  }

  /** Whether a column describes the row, and so holds neither a weight nor an end. */
  static boolean isRowLabel(String name) {
    return LABELS.contains(plain(name));
  }

  /** The column that the user named: exactly, else in any case, else without its decoration. */
  static int find(List<String> names, String wanted) {
    int exact = names.indexOf(wanted);
    if (exact != NONE) {
      return exact;
    }
    int anyCase = first(names, wanted::equalsIgnoreCase);
    String plain = plain(wanted);
    return anyCase != NONE || plain.isEmpty() ? anyCase : first(names, n -> plain(n).equals(plain));
  }

  static String list(List<String> names) {
    String shown =
        names.stream().limit(MOST_SHOWN).map(Slice::quoted).collect(Collectors.joining(", "));
    return names.size() > MOST_SHOWN ? shown + " and more" : shown;
  }

  private static List<Predicate<String>> weightClaims() {
    return List.of(
        name -> WEIGHTS.contains(plain(name)),
        name -> LENGTHS.contains(plain(name)),
        name ->
            words(name).stream().anyMatch(word -> word.equals("weight") || LENGTHS.contains(word)),
        name -> AMOUNTS.contains(plain(name)));
  }

  private static int best(List<String> names, List<String> known) {
    List<String> stems =
        names.stream().map(n -> OF_VERTEX.matcher(plain(n)).replaceAll("")).toList();
    return known.stream().mapToInt(stems::indexOf).filter(i -> i != NONE).findFirst().orElse(NONE);
  }

  private static int first(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size())
        .filter(i -> test.test(names.get(i)))
        .findFirst()
        .orElse(NONE);
  }

  private static String plain(String name) {
    return String.join("", words(name));
  }

  /**
   * The words of a name, without a type as in {@code dist:int} or a unit as in {@code Cost (h)}.
   */
  private static List<String> words(String name) {
    String start = name.substring(0, Math.min(name.length(), LONGEST));
    return Arrays.stream(BREAK.split(DECORATION.matcher(start).replaceFirst("")))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
