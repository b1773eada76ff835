package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for an edge's ends among any two columns, where the usual places have failed. */
final class EndPairs {

  /** The share of names that two columns of small numbers seldom have in common by chance. */
  static final double MANY_SHARED = 0.25;

  /** The work is quadratic in the columns that are looked at. */
  private static final int MOST_COLUMNS = 32;

  /** Each has several offers for its weight, and a message with more is not read. */
  private static final int MOST_PAIRS = 4;

  private EndPairs() {}

  /** Two columns, and the share of names that they have in common. */
  record Pair(ColumnSample source, ColumnSample target, double shared) {

    static Pair of(ColumnSample source, ColumnSample target) {
      return new Pair(source, target, source.shared(target));
    }

    /** Whether, as ends, they give few loops and more than a few different edges. */
    boolean isPlausible() {
      int rows = source.size();
      return source.mayBeNames()
          && target.mayBeNames()
          && (rows < 3 || source.distinct() + target.distinct() > 4 || shared < 1)
          && 4 * source.loops(target) <= rows
          && source.pairs(target) >= Math.min(rows, Math.max(3, Math.sqrt(rows)));
    }

    /** Whether they give few loops and few repeats, which two measures seldom do. */
    boolean isSimple() {
      return 20 * source.loops(target) <= source.size()
          && 10 * source.pairs(target) >= 9L * source.size();
    }

    /**
     * Whether they look like no ends by themselves: of two kinds, or one a code, a year or a later
     * id.
     */
    boolean isOdd() {
      return !source.isOfOneKindWith(target)
          || !isPlausible()
          || (source.index() > 0 && source.isIds())
          || Stream.of(source, target)
              .anyMatch(
                  column ->
                      ColumnNames.areYears(column.numbers())
                          || (!column.isSorted()
                              && column.distinct() > 1
                              && column.distinct() < Math.sqrt(column.size())));
    }
  }

  /** The plausible pairs that share many names, best first; or else the neighbours of one kind. */
  static List<Pair> of(Reading reading) {
    List<String> names = reading.heading().names();
    List<ColumnSample> columns =
        IntStream.range(0, Math.min(reading.heading().width(), MOST_COLUMNS))
            .mapToObj(reading::column)
            .toList();
    List<Pair> pairs =
        columns.stream()
            .flatMap(
                source ->
                    columns.stream()
                        .skip(source.index() + 1L)
                        .map(target -> Pair.of(source, target)))
            .filter(
                pair ->
                    pair.isPlausible()
                        && (names.isEmpty() || !ColumnNames.isIndex(pair.source.name())))
            .sorted(
                Comparator.comparing((Pair pair) -> ColumnNames.isRowLabel(pair.source.name()))
                    .thenComparing(pair -> -pair.shared))
            .toList();
    boolean linked = !pairs.isEmpty() && pairs.get(0).shared >= MANY_SHARED;
    return pairs.stream()
        .filter(
            pair ->
                (linked && pair.shared >= MANY_SHARED)
                    || (pair.target.index() == pair.source.index() + 1
                        && pair.source.isOfOneKindWith(pair.target)
                        && (!linked || pair.shared > 0)))
        .limit(MOST_PAIRS)
        .toList();
  }

  /**
   * The pairs that look more like ends than the one that the usual places give. Two measures share
   * numbers by chance, so numbers count only against a pair that is odd.
   */
  static List<Pair> rivals(Reading reading, Pair usual) {
    if (usual.shared >= MANY_SHARED && usual.source.mayBeNames()) {
      return List.of();
    }
    boolean odd = usual.isOdd();
    return of(reading).stream()
        .filter(
            pair ->
                usual.isPlausible()
                    ? pair.shared > 2 * usual.shared
                        && pair.isSimple()
                        && (!pair.source.isNumeric() || (odd && pair.source.size() >= 3))
                    : pair.shared > 2 * usual.shared
                        || (usual.shared == 0 && pair.source.index() > usual.target.index()))
        .toList();
  }
}
