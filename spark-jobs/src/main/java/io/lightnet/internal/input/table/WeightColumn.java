package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The question where an edge's weight is, once its ends are known. */
final class WeightColumn {
  /** Fewer weights than these may well be 1, 2, 3. */
  private static final int MANY_ROWS = 10;

  private WeightColumn() {}

  static List<Candidate> candidates(TableFile table, Reading earlier) throws IOException {
    if (table.hasDictionaries()) {
      return Dictionaries.candidates(table, earlier);
    }
    Heading heading = earlier.heading();
    boolean ignored = table.source().weights.ignored();
    if (table.options().columns() != null) {
      return Candidate.only(earlier);
    }
    if (heading.names().isEmpty()
        && earlier.hasPlainEnds()
        && (ignored || heading.width() < 3 || table.isDeclared())) {
      return Candidate.only(at(earlier, 2));
    }
    List<ColumnSample> best =
        ignored ? List.of() : Rules.first(Rules.WEIGHT, earlier).orElse(List.of());
    if (best.isEmpty() || (best.size() == 1 && !mayBeCode(best.get(0), earlier))) {
      return Candidate.only(at(earlier, best.isEmpty() ? ColumnNames.NONE : best.get(0).index()));
    }
    String evidence = EdgeColumns.doubt(best.stream().map(ColumnSample::title).toList());
    List<Candidate> candidates = new ArrayList<>();
    for (ColumnSample column : best.subList(0, Math.min(best.size(), Limits.READINGS_SHOWN - 1))) {
      Reading reading = at(earlier, column.index());
      candidates.add(
          new Candidate(
              reading,
              Support.PLAUSIBLE,
              "the weight is in " + column.title(),
              reading.columns().flag(heading.names()),
              evidence,
              heading.firstLine()));
    }
    Reading none = at(earlier, ColumnNames.NONE);
    String flags =
        heading.isAnonymous() && !none.hasPlainEnds()
            ? none.columns().flag(heading.names())
            : "--unweighted";
    candidates.add(
        new Candidate(
            none, Support.PLAUSIBLE, "every weight is 1", flags, evidence, heading.firstLine()));
    return candidates;
  }

  /** The columns that are neither end. */
  static Stream<ColumnSample> others(Reading reading) {
    EdgeColumns ends = reading.columns();
    return IntStream.range(0, reading.heading().width())
        .filter(i -> i != ends.source() && i != ends.target())
        .mapToObj(reading::column);
  }

  static Optional<List<ColumnSample>> hasAWeightsName(Reading reading) {
    List<String> named = ColumnNames.weights(others(reading).map(ColumnSample::name).toList());
    return Optional.of(others(reading).filter(column -> named.contains(column.name())).toList())
        .filter(found -> !found.isEmpty());
  }

  /** Below unfamiliar names, any numbers but ids and times. */
  static Optional<List<ColumnSample>> holdsNumbersBelowAName(Reading reading) {
    Stream<ColumnSample> numbers =
        others(reading)
            .filter(
                column ->
                    column.isNumeric()
                        && !ColumnNames.isLabel(column.name())
                        && !describesRow(column, reading))
            .filter(column -> !(ColumnNames.mayBeTime(column.name()) && column.isUnixTime()));
    return reading.heading().isAnonymous() ? Optional.empty() : Optional.of(numbers.toList());
  }

  /** Without names, the numbers that follow the ends; or if none do, any that stand before them. */
  static Optional<List<ColumnSample>> comesNext(Reading reading) {
    List<ColumnSample> others =
        others(reading)
            .filter(column -> !describesRow(column, reading))
            .filter(
                column ->
                    reading.heading().names().isEmpty() || !ColumnNames.isIndex(column.name()))
            .toList();
    List<ColumnSample> later =
        others.stream().filter(column -> column.index() > reading.columns().source()).toList();
    List<ColumnSample> earlier =
        others.stream()
            .filter(column -> column.index() < reading.columns().source() && column.isNumeric())
            .toList();
    List<ColumnSample> next = firstMeasure(later, reading);
    return Optional.of(
        Stream.concat(
                next.stream(),
                earlier.stream().filter(column -> next.isEmpty() || column.isFractions()))
            .toList());
  }

  /** A whole number before the ends is as often an id or a code as a weight. */
  private static boolean mayBeCode(ColumnSample column, Reading reading) {
    return reading.heading().isAnonymous()
        ? column.index() < reading.columns().source() && column.isWhole()
        : ColumnNames.mayBeCode(column.name(), Arrays.stream(column.numbers()));
  }

  /** The first column of numbers, unless it is a time or a count and another is not. */
  private static List<ColumnSample> firstMeasure(List<ColumnSample> others, Reading reading) {
    if (others.isEmpty()) {
      return others;
    }
    // What is no number in the usual place is a fault to report, unless all of it is labels.
    ColumnSample next = others.get(0);
    boolean usualPlace = next.index() == 2 && reading.hasPlainEnds();
    if (!next.isNumeric()
        && usualPlace
        && (!next.isLabels()
            || (next.size() < 3
                && !next.isDates()
                && others.stream().noneMatch(ColumnSample::isNumeric)))) {
      return List.of(next);
    }
    List<ColumnSample> numeric = others.stream().filter(ColumnSample::isNumeric).toList();
    List<ColumnSample> measures = numeric.stream().filter(column -> !column.isUnixTime()).toList();
    if (measures.size() > 1
        && (measures.get(0).countsRows() || measures.get(0).cells().stream().allMatch("0"::equals))
        && (measures.get(1).isFractions() || next.size() >= MANY_ROWS)) {
      return measures.subList(0, 2);
    }
    return (measures.isEmpty() ? numeric : measures).stream().limit(1).toList();
  }

  /** Whether a column before the ends numbers the rows or gives their time. */
  private static boolean describesRow(ColumnSample column, Reading reading) {
    boolean time =
        column.isUnixTime()
            || (column.isSorted() && (column.hasSteps() || ColumnNames.mayBeTime(column.name())));
    return column.index() < reading.columns().source() && (column.isConsecutive() || time);
  }

  private static Reading at(Reading reading, int column) {
    return reading.with(reading.columns().withWeight(column));
  }
}
