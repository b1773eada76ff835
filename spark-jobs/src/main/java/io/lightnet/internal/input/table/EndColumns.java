package io.lightnet.internal.input.table;

import static io.lightnet.internal.input.table.EndPairs.MANY_SHARED;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.EndPairs.Pair;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The question which columns hold an edge's ends. Unless names tell, they are the first two; but
 * the first may describe the row, and the second the edge.
 */
final class EndColumns {

  private static final int SOME_ROWS = 5;
  private static final int MANY_ROWS = 10;

  private static final Candidate.Evidence NO_EVIDENCE =
      new Candidate.Evidence(Support.PLAUSIBLE, "");

  private final ColumnSample first;
  private final ColumnSample second;
  private final ColumnSample third;
  private final @Nullable ColumnSample fourth;
  private final int rows;
  private final boolean unweighted;

  /** The share of names in both the second and the third column. */
  private final double shared;

  private EndColumns(List<ColumnSample> columns, boolean unweighted) {
    this.unweighted = unweighted;
    first = columns.get(0);
    second = columns.get(1);
    third = columns.get(2);
    fourth = columns.size() > 3 ? columns.get(3) : null;
    rows = first.size();
    shared = second.shared(third);
  }

  static List<Candidate> candidates(TableFile table, Reading earlier) throws IOException {
    Heading heading = earlier.heading();
    List<String> names = heading.names();
    String flag = table.options().columns();
    if (table.hasDictionaries()
        || (names.isEmpty() && flag == null && (table.isDeclared() || heading.width() < 3))) {
      return Candidate.only(earlier);
    }
    if (flag != null) {
      try {
        return Candidate.only(earlier.with(EdgeColumns.chosen(flag, names)));
      } catch (Malformed e) {
        throw new Malformed(heading.line(), e.reason());
      }
    }
    Optional<EdgeColumns> named =
        heading.isAnonymous() ? Optional.empty() : EdgeColumns.namedEnds(names);
    if (named.isPresent()) {
      return Candidate.only(earlier.with(named.get()));
    }
    return byValues(table, earlier);
  }

  private static List<Candidate> byValues(TableFile table, Reading earlier) throws IOException {
    List<ColumnSample> usable = usable(earlier);
    Map<Pair, Candidate.Evidence> found = new LinkedHashMap<>();
    if (usable.size() > 2 && !earlier.heading().rows().isEmpty()) {
      EndColumns at = new EndColumns(usable, table.source().weights.ignored());
      Rules.first(at.second.isOfOneKindWith(at.third) ? Rules.NOT_THE_FIRST_COLUMN : List.of(), at)
          .ifPresent(evidence -> found.put(Pair.of(at.second, at.third), evidence));
      Rules.first(at.first.isOfOneKindWith(at.third) ? Rules.NOT_THE_SECOND_COLUMN : List.of(), at)
          .ifPresent(evidence -> found.put(Pair.of(at.first, at.third), evidence));
    }
    Optional<Pair> clear =
        found.entrySet().stream()
            .filter(other -> other.getValue().support() == Support.CLEAR)
            .map(Map.Entry::getKey)
            .findFirst();
    if (usable.size() < 2 || (clear.isEmpty() && !mayBeFirstTwo(earlier.heading(), usable))) {
      throw unknown(table, earlier);
    }
    Pair plain = Pair.of(usable.get(0), usable.get(1));
    List<Candidate> candidates =
        new ArrayList<>(List.of(candidate(table, earlier, plain, NO_EVIDENCE)));
    for (Map.Entry<Pair, Candidate.Evidence> other : found.entrySet()) {
      candidates.add(candidate(table, earlier, other.getKey(), other.getValue()));
    }
    Pair usual = clear.orElse(plain);
    List<Pair> rivals = usable.size() > 2 ? EndPairs.rivals(earlier, usual) : List.of();
    for (Pair pair : rivals) {
      String text =
          pair.source().title()
              + " and "
              + pair.target().title()
              + " look more like ends than "
              + usual.source().title()
              + " and "
              + usual.target().title();
      Candidate rival =
          candidate(
              table,
              earlier,
              pair,
              new Candidate.Evidence(clear.isPresent() ? Support.CLEAR : Support.PLAUSIBLE, text));
      if (candidates.stream()
          .noneMatch(
              known ->
                  known.meaning().equals(rival.meaning()) && known.support() == rival.support())) {
        candidates.add(rival);
      }
    }
    return candidates.size() == 1 ? Candidate.only(candidates.get(0).reading()) : candidates;
  }

  /** The refusal for a header without familiar ends. It offers the columns that could hold them. */
  private static Malformed unknown(TableFile table, Reading reading) throws IOException {
    List<String> names = reading.heading().names();
    List<String> offers = new ArrayList<>();
    for (Pair pair : EndPairs.of(reading)) {
      Candidate ends = candidate(table, reading, pair, NO_EVIDENCE);
      for (Candidate weight : WeightColumn.candidates(table, ends.reading())) {
        if (offers.size() < Limits.READINGS_SHOWN
            && TrialRead.fault(table, weight.reading()) == null) {
          offers.add(
              weight.reading().columns().flag(names)
                  + " if "
                  + ends.meaning()
                  + (weight.meaning().isEmpty() ? "" : " and " + weight.meaning())
                  + "; or ");
        }
      }
    }
    return new Malformed(
        reading.heading().line(),
        EdgeColumns.unknownEnds(names, offers.isEmpty() ? "" : String.join("", offers) + "else "));
  }

  /** The first columns whose names do not rule them out. */
  private static List<ColumnSample> usable(Reading reading) {
    List<String> names = reading.heading().names();
    return IntStream.range(0, reading.heading().width())
        .filter(i -> i >= names.size() || mayBeEnd(names.get(i), i))
        .limit(4)
        .mapToObj(reading::column)
        .toList();
  }

  /** Only the first column is an index for having no name. */
  private static boolean mayBeEnd(String name, int column) {
    if (name.isEmpty()) {
      return column > 0;
    }
    return !ColumnNames.isRowLabel(name) && !(column < 2 && ColumnNames.isWeight(name));
  }

  /**
   * Below unfamiliar names, the first two columns must look like ends if there is more to choose
   * from.
   */
  private static boolean mayBeFirstTwo(Heading heading, List<ColumnSample> usable) {
    ColumnSample source = usable.get(0);
    ColumnSample target = usable.get(1);
    boolean onlyIndexAbove =
        heading.names().stream().limit(target.index()).filter(ColumnNames::isIndex).count()
            == target.index() - 1;
    boolean labelled = source.index() > 0 && ColumnSample.of(heading.rows(), 0, List.of()).isText();
    if (heading.isAnonymous()
        || (onlyIndexAbove && !labelled && heading.width() - target.index() <= 2)) {
      return true;
    }
    return source.isOfOneKindWith(target)
        && source.shared(target) > 0
        && (source.isText()
            || (source.shared(target) >= MANY_SHARED
                && source.isSimpleWith(target)
                && usable.size() < 4));
  }

  /**
   * Whether the first column is a row's number, its time or its weight, and the next two are the
   * ends.
   */
  Optional<Candidate.Evidence> firstIsMeasured() {
    return evidence(
        first.isFractions() || first.isDates(),
        Support.CLEAR,
        first.title() + " holds " + (first.isDates() ? "dates" : "fractions"));
  }

  Optional<Candidate.Evidence> firstStandsBeforeNames() {
    boolean apart = first.shared(second) == 0 && first.shared(third) == 0;
    return evidence(
        !third.isNumeric() && apart && (shared > 0 || first.isNumeric()),
        shared > 0 ? Support.CLEAR : Support.PLAUSIBLE,
        first.title() + " shares no names with the next two");
  }

  Optional<Candidate.Evidence> firstCountsTheRows() {
    return (standsBeforeNumbers() && isCounter() ? counter() : Optional.<Support>empty())
        .map(support -> new Candidate.Evidence(support, first.title() + " only counts the rows"));
  }

  Optional<Candidate.Evidence> firstIsATime() {
    boolean unix =
        first.isUnixTime()
            && !second.isUnixTime()
            && first.distinct() > 1
            && (shared > 0 || rows < 2 * MANY_ROWS || second.isOfOneRangeWith(third));
    boolean clock =
        first.hasSteps()
            && !second.hasSteps()
            && (shared > 0 || (fourth != null && !fourth.isNumeric() && first.shared(second) == 0));
    boolean clear = shared > 0 && (unix || fourth != null || rows >= MANY_ROWS);
    return evidence(
        standsBeforeNumbers()
            && !isCounter()
            && first.isSorted()
            && (unix || clock)
            && second.loops(third) == 0,
        clear ? Support.CLEAR : Support.PLAUSIBLE,
        first.title() + " rises like a time");
  }

  /** Ids may have gaps, or any order. Sources that never recur would give only trees and cycles. */
  Optional<Candidate.Evidence> firstIsAnId() {
    boolean linked =
        second.isSimpleWith(third)
            && shared >= MANY_SHARED
            && (first.isSorted() || shared > first.shared(second));
    boolean rising = first.isSorted() && rows >= 2 * MANY_ROWS && second.isOfOneRangeWith(third);
    return evidence(
        standsBeforeNumbers()
            && !isCounter()
            && first.isIds()
            && rows >= SOME_ROWS
            && (linked || rising),
        Support.PLAUSIBLE,
        first.title() + " has another number in each row, as an id does");
  }

  Optional<Candidate.Evidence> firstIsNamedLikeACode() {
    return evidence(
        ColumnNames.mayBeCode(first.name(), DoubleStream.empty())
            && !ColumnNames.isWeight(third.name()),
        Support.PLAUSIBLE,
        first.title() + " may hold codes");
  }

  Optional<Candidate.Evidence> firstSharesNoNames() {
    boolean describesRow =
        (2 * first.distinct() > rows && !(first.isWhole() && first.isOfOneRangeWith(second)))
            || (first.isText() && first.distinct() == 1);
    return evidence(
        standsBeforeNumbers()
            && !isCounter()
            && rows >= 3
            && describesRow
            && first.shared(second) == 0
            && shared > MANY_SHARED
            && second.isSimpleWith(third),
        Support.PLAUSIBLE,
        "the first two columns share no names, and the second and third do");
  }

  /** Whether the second and third column are numbers that give few loops. */
  private boolean standsBeforeNumbers() {
    return third.isNumeric() && 10 * second.loops(third) <= rows;
  }

  private boolean isCounter() {
    return first.countsRows() || (rows == 2 && fourth != null && first.isConsecutive());
  }

  /** The first column also counts the rows of a path, a cycle or a list of parents. */
  private Optional<Support> counter() {
    long loops = first.loops(second);
    boolean apart = first.shared(second) == 0;
    boolean path = second.distinct() == rows && loops == 0 && !apart;
    if (fourth != null) {
      boolean weightedPath =
          path
              && second.isConsecutive()
              && !third.isConsecutive()
              && !fourth.isFractions()
              && (rows >= SOME_ROWS || !second.isOfOneRangeWith(third));
      if (weightedPath || (fourth.isUnixTime() && loops == 0 && shared < 2 * MANY_SHARED)) {
        return Optional.of(Support.UNLIKELY);
      }
      return Optional.of(
          shared > 0 && (fourth.isFractions() || loops > 0 || apart)
              ? Support.CLEAR
              : Support.PLAUSIBLE);
    }
    if (path || !second.isSimpleWith(third)) {
      return Optional.empty();
    }
    if (shared > 0 && (2 * loops > rows || (apart && shared >= MANY_SHARED && rows >= SOME_ROWS))) {
      return Optional.of(Support.CLEAR);
    }
    boolean plausible =
        (shared >= MANY_SHARED && (loops > 0 || apart))
            || (rows >= SOME_ROWS && shared >= 2 * MANY_SHARED)
            || (rows >= MANY_ROWS && loops > 0);
    return plausible
        ? Optional.of(Support.PLAUSIBLE)
        : rows >= SOME_ROWS && second.distinct() > 1 && shared > 0
            ? Optional.of(Support.UNLIKELY)
            : Optional.empty();
  }

  /** Whether the second column is a relation or a weight between the ends. */
  Optional<Candidate.Evidence> secondIsAnArrow() {
    boolean arrow =
        second.distinct() <= 2
            && second.cells().stream().allMatch(cell -> cell.matches("[-<>=:~]+|pp|pd"))
            && first.shared(second) == 0;
    if (arrow && third.cells().stream().allMatch(cell -> cell.endsWith(";"))) {
      throw Malformed.file(
          "these look like statements of DOT; put 'graph {' above them and '}' below");
    }
    return evidence(arrow, Support.CLEAR, second.title() + " holds a relation");
  }

  Optional<Candidate.Evidence> secondIsAWeightOrRelation() {
    double outer = first.shared(third);
    boolean unnamed = !unweighted && third.name().isEmpty();
    if (first.shared(second) > 0) {
      return evidence(
          third.isText() && outer > 0 && unnamed, Support.PLAUSIBLE, "three columns share names");
    }
    String text = second.title() + " shares no names with the first";
    if (second.isFractions() || third.isText()) {
      return evidence(
          outer > 0 || second.isNumeric() || (rows >= 3 && unnamed),
          outer > 0 ? Support.CLEAR : Support.PLAUSIBLE,
          text);
    }
    boolean relation = second.isText() && 2 * second.distinct() <= Math.max(2, rows) && rows >= 2;
    return evidence(
        relation && outer >= MANY_SHARED && first.isSimpleWith(third), Support.PLAUSIBLE, text);
  }

  private static Optional<Candidate.Evidence> evidence(boolean seen, Support support, String text) {
    return seen ? Optional.of(new Candidate.Evidence(support, text)) : Optional.empty();
  }

  private static Candidate candidate(
      TableFile table, Reading earlier, Pair ends, Candidate.Evidence evidence) throws IOException {
    ColumnSample source = ends.source();
    ColumnSample target = ends.target();
    Reading reading =
        earlier.with(new EdgeColumns(source.index(), target.index(), ColumnNames.NONE));
    EdgeColumns columns = WeightColumn.candidates(table, reading).get(0).reading().columns();
    boolean readable =
        columns.weight() == ColumnNames.NONE || reading.column(columns.weight()).isNumeric();
    return new Candidate(
        reading,
        evidence.support(),
        "the ends are in " + source.title() + " and " + target.title(),
        (readable ? columns : reading.columns()).flag(earlier.heading().names()),
        evidence.text(),
        earlier.heading().firstLine());
  }
}
