package io.lightnet.internal.input.reader;

import io.lightnet.internal.input.text.Slice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names of columns and attributes usually mean. */
public final class ColumnNames {
  public static final int NONE = -1;

  /** Names of an edge's two ends, best first. */
  private static final List<String> SOURCES =
      List.of("source", "src", "u", "from", "start", "origin", "orig", "tail", "init");

  private static final List<String> TARGETS =
      listOf(
          """
          target dst v to end destination dest tgt trg head term
          """);

  private static final Set<String> WEIGHTS = Set.of("weight", "weights", "edgeweight", "wt", "w");
  private static final Set<String> LENGTHS = Set.of("cost", "length", "distance", "dist", "len");
  private static final Set<String> AMOUNTS =
      Set.of("value", "km", "miles", "metres", "meters", "combinedscore");
  private static final Set<String> NO_ENDS = Set.of("time", "date", "year", "x", "y", "lat", "lon");
  private static final List<String> LABELS =
      listOf(
          """
          id key label type year suid osmid fid eid edgeid linkid
          """);

  /** Words in the name of a number that tells things apart, and measures nothing. */
  private static final List<String> CODES =
      listOf(
          """
          code class category kind type group zone line route layer mode status flag direction
          oneway no nr ref zip year month since until season
          """);

  private static final Set<String> INDEXES = Set.of("", "index", "unnamed", "indexlevel0", "rowid");
  private static final Set<String> MOMENTS =
      Set.of("timestamp", "date", "datetime", "unixtime", "unixts", "ts", "epoch");
  private static final Set<String> TIMES =
      Set.of("t", "when", "created", "updated", "at", "since", "day");
  private static final List<String> KINDS =
      listOf(
          """
          node vertex id name person user friend gene protein author actor parent child follower
          followee sender receiver recipient citing cited city station character word item
          neighbor neighbour ego alter von nach quelle ziel origen destino origine cible
          """);
  private static final List<Pattern> AXES =
      Stream.of(
              "(coord|pos)?x(coord(inate)?)?|lon|lng|long|longitude|easting",
              "(coord|pos)?y(coord(inate)?)?|lat|latitude|northing",
              "(coord|pos)?z(coord(inate)?)?")
          .map(Pattern::compile)
          .toList();
  private static final Pattern STYLE =
      Pattern.compile(
          "(?i)[rgbxyz]|alpha|opacity|.*(colou?r|size|width)|minlen|label.+|z_?order|(head|tail)(port|clip)|same(head|tail)|constraint|_.*");
  private static final Pattern DEFAULT = Pattern.compile("(v|x|c|col|column|var|field)?\\d+");

  private static final int LONGEST = 200;
  private static final int MOST_SHOWN = 12;
  private static final Pattern DECORATION = Pattern.compile("(?<=.)(:.*|\\s*[(\\[].*)");
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern OF_VERTEX =
      Pattern.compile("^(node|vertex)(?=.)|(?<=.)(node|vertex)?(id|name)?$");

  private ColumnNames() {}

  /** The column of the sources. Of two, the one whose name is built like the targets' counts. */
  public static int source(List<String> names) {
    int target = best(names, TARGETS, null);
    return best(names, SOURCES, target == NONE ? null : names.get(target));
  }

  public static int target(List<String> names) {
    int source = source(names);
    return best(names, TARGETS, source == NONE ? null : names.get(source));
  }

  /** The first of two neighbours such as {@code node1, node2} or {@code from_city, to_city}. */
  public static int pair(List<String> names) {
    for (int i = 0; i + 1 < names.size(); i++) {
      String first = plain(names.get(i));
      String second = plain(names.get(i + 1));
      if ((first.equals("i") && second.equals("j"))
          || areTwoEnds(words(names.get(i)), words(names.get(i + 1)))) {
        return i;
      }
      if (first.length() > 1
          && !first.matches("\\d+")
          && (second.equals(first.replaceFirst("1$", "2"))
              || second.equals(first.replaceFirst("(?<!\\d)0$", "1"))
              || second.equals(first.replaceFirst("a$", "b")))
          && !first.equals(second)) {
        return i;
      }
    }
    return NONE;
  }

  /** The names with the best claim to stand for a weight, if any has one. */
  public static List<String> weights(List<String> names) {
    return weightClaims().stream()
        .map(claim -> names.stream().filter(claim).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether a name is one that a program gives to an unnamed column, such as V1, _c0 or 2. */
  public static boolean isDefault(String name) {
    return DEFAULT.matcher(plain(name)).matches();
  }

  /** Whether a name is that of a program's own row numbers. */
  public static boolean isIndex(String name) {
    return INDEXES.contains(plain(name));
  }

  /** Whether a name may stand for a moment, if the values agree. It may also be a duration's. */
  public static boolean mayBeTime(String name) {
    return words(name).stream().anyMatch(word -> TIMES.contains(word) || word.endsWith("time"));
  }

  /**
   * Whether a numeric attribute with an unfamiliar name may be a weight: it is no id, time or
   * style, and no program's own.
   */
  public static boolean mayBeWeightAttribute(String name, DoubleStream values) {
    return !isLabel(name)
        && !STYLE.matcher(name).matches()
        && !(mayBeTime(name) && values.allMatch(ColumnNames::isUnixTime));
  }

  /** Whether a column without a weight's name may well hold codes, by its name or as years. */
  public static boolean mayBeCode(String name, DoubleStream values) {
    double[] numbers = values.filter(Double::isFinite).toArray();
    List<String> words = words(name);
    return !isWeight(name)
        && ((!words.isEmpty() && CODES.contains(words.get(words.size() - 1))) || areYears(numbers));
  }

  /** Whether there are several numbers, and all could be years. */
  public static boolean areYears(double[] numbers) {
    return numbers.length > 1
        && Arrays.stream(numbers)
            .allMatch(year -> year >= 1800 && year <= 2100 && year == (int) year);
  }

  /** The id space in a name such as Neo4j's {@code :START_ID(Person)}, or nothing. */
  public static String idSpace(String name) {
    return name.replaceFirst("(?is)^(.*:(?:start|end)_id\\((.+)\\)|.*)$", "$2");
  }

  /** Whether a name stands for a moment. */
  public static boolean isTime(String name) {
    return words(name).stream().anyMatch(MOMENTS::contains) || MOMENTS.contains(plain(name));
  }

  /**
   * Whether a number is a time from 1980 to 2100, in seconds or in thousandths, millionths or
   * billionths of them.
   */
  public static boolean isUnixTime(double value) {
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .anyMatch(unit -> value >= 3.15e8 * unit && value <= 4.11e9 * unit);
  }

  /** The columns of a point's two or three coordinates, or none. */
  public static List<Integer> coordinates(List<String> names) {
    List<Integer> found =
        AXES.stream()
            .map(axis -> first(names, name -> axis.matcher(plain(name)).matches()))
            .takeWhile(column -> column != NONE)
            .toList();
    return found.size() >= 2 ? found : List.of();
  }

  /** Whether a name is that of a latitude. */
  public static boolean isLatitude(String name) {
    return plain(name).matches("lat(itude)?");
  }

  /** Whether a name is a usual word for a kind of vertex. */
  public static boolean isOfVertices(String name) {
    return words(name).stream().anyMatch(word -> KINDS.contains(word.replaceFirst("s?\\d*$", "")));
  }

  public static boolean isWeight(String name) {
    return weightClaims().stream().anyMatch(claim -> claim.test(name));
  }

  /** Whether a column is known not to hold weights, even if it holds numbers. */
  public static boolean isLabel(String name) {
    return isRowLabel(name)
        || isTime(name)
        || words(name).stream().anyMatch(word -> word.matches("id|key|idx"));
  }

  /** Whether a column describes the row, and so holds neither a weight nor an end. */
  public static boolean isRowLabel(String name) {
    return LABELS.contains(plain(name)) || isIndex(name) || MOMENTS.contains(plain(name));
  }

  /** The column that the user named: exactly, else in any case, else without its decoration. */
  public static int find(List<String> names, String wanted) {
    int exact = names.indexOf(wanted);
    if (exact != NONE) {
      return exact;
    }
    int anyCase = first(names, wanted::equalsIgnoreCase);
    String plain = plain(wanted);
    return anyCase != NONE || plain.isEmpty() ? anyCase : first(names, n -> plain(n).equals(plain));
  }

  public static String list(List<String> names) {
    String shown =
        names.stream().limit(MOST_SHOWN).map(Slice::quoted).collect(Collectors.joining(", "));
    return names.size() > MOST_SHOWN ? shown + " and more" : shown;
  }

  /** Whether two names differ in one word, which is that of a source and that of a target. */
  private static boolean areTwoEnds(List<String> first, List<String> second) {
    if (first.size() != second.size() || first.size() < 2) {
      return false;
    }
    int[] differing =
        IntStream.range(0, first.size()).filter(i -> !first.get(i).equals(second.get(i))).toArray();
    return differing.length == 1
        && SOURCES.contains(first.get(differing[0]))
        && TARGETS.contains(second.get(differing[0]))
        && first.stream().noneMatch(NO_ENDS::contains);
  }

  private static List<Predicate<String>> weightClaims() {
    return List.of(
        name -> WEIGHTS.contains(plain(name)),
        name -> LENGTHS.contains(plain(name)),
        name ->
            words(name).stream().anyMatch(word -> word.equals("weight") || LENGTHS.contains(word)),
        name -> AMOUNTS.contains(plain(name)));
  }

  private static int best(List<String> names, List<String> known, @Nullable String partner) {
    List<String> stems = names.stream().map(ColumnNames::stem).toList();
    return IntStream.range(0, names.size())
        .filter(i -> known.contains(stems.get(i)))
        .boxed()
        .min(
            Comparator.<Integer, Integer>comparing(i -> known.indexOf(stems.get(i)))
                .thenComparing(i -> partner != null && !affix(names.get(i)).equals(affix(partner))))
        .orElse(NONE);
  }

  private static String stem(String name) {
    return OF_VERTEX.matcher(plain(name)).replaceAll("");
  }

  private static String affix(String name) {
    return plain(name).replace(stem(name), "");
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

  private static List<String> listOf(String words) {
    return List.of(words.strip().split("\\s+"));
  }
}
