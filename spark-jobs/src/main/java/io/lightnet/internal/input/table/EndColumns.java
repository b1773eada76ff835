package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.text.Malformed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The question which columns hold an edge's ends. Unless names tell, they are the first two; but
 * the first may describe the row, and the second the edge.
 */
final class EndColumns {
  /** The share of names that two columns of small numbers seldom have in common by chance. */
  private static final double MANY_SHARED = 0.25;

  private static final int SOME_ROWS = 5;
  private static final int MANY_ROWS = 10;
  private static final int SOME_OFFERS = 4;
  private static final Candidate.Evidence NO_EVIDENCE =
      new Candidate.Evidence(Support.PLAUSIBLE, "");

  private final ColumnSample first;
  private final ColumnSample second;
  private final ColumnSample third;
  private final @Nullable ColumnSample fourth;
  private final int rows;

  private EndColumns(List<ColumnSample> columns) {
    first = columns.get(0);
    second = columns.get(1);
    third = columns.get(2);
    fourth = columns.size() > 3 ? columns.get(3) : null;
    rows = first.size();
  }

  static List<Candidate> candidates(TableFile table, Reading earlier) {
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
    List<ColumnSample> usable = usable(earlier);
    List<Candidate> candidates = new ArrayList<>();
    if (usable.size() > 2 && !heading.rows().isEmpty()) {
      EndColumns columns = new EndColumns(usable);
      columns
          .againstFirst()
          .map(evidence -> candidate(table, earlier, columns.second, columns.third, evidence))
          .ifPresent(candidates::add);
      columns
          .againstSecond(table.source().weights.ignored())
          .map(evidence -> candidate(table, earlier, columns.first, columns.third, evidence))
          .ifPresent(candidates::add);
    }
    boolean clear = candidates.stream().anyMatch(candidate -> candidate.support() == Support.CLEAR);
    if (usable.size() < 2 || (!clear && !mayBeFirstTwo(heading, usable))) {
      throw unknown(table, earlier);
    }
    Candidate plain = candidate(table, earlier, usable.get(0), usable.get(1), NO_EVIDENCE);
    candidates.add(0, plain);
    return candidates.size() == 1 ? Candidate.only(plain.reading()) : candidates;
  }

  /**
   * The refusal for a header without familiar ends. It offers the neighbouring columns of one kind.
   */
  private static Malformed unknown(TableFile table, Reading reading) {
    List<String> offers =
        IntStream.range(1, reading.heading().width())
            .filter(i -> reading.column(i - 1).isOfOneKindWith(reading.column(i)))
            .limit(SOME_OFFERS)
            .mapToObj(
                i ->
                    candidate(
                        table, reading, reading.column(i - 1), reading.column(i), NO_EVIDENCE))
            .map(offer -> offer.flags() + " if " + offer.meaning())
            .toList();
    String lead = offers.isEmpty() ? "" : String.join("; or ", offers) + "; or else ";
    return new Malformed(
        reading.heading().line(), EdgeColumns.unknownEnds(reading.heading().names(), lead));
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
  private Optional<Candidate.Evidence> againstFirst() {
    if (!second.isOfOneKindWith(third)) {
      return Optional.empty();
    }
    double shared = second.shared(third);
    if (first.isFractions() || first.isDates()) {
      return evidence(
          Support.CLEAR, first.title() + " holds " + (first.isDates() ? "dates" : "fractions"));
    }
    if (!third.isNumeric()) {
      boolean apart = first.shared(second) == 0 && first.shared(third) == 0;
      return apart && (shared > 0 || first.isNumeric())
          ? evidence(
              shared > 0 ? Support.CLEAR : Support.PLAUSIBLE,
              first.title() + " shares no names with the next two")
          : Optional.empty();
    }
    if (10 * second.loops(third) > rows) {
      return Optional.empty();
    }
    if (first.countsRows() || (rows == 2 && fourth != null && first.isConsecutive())) {
      return counter(shared)
          .map(support -> new Candidate.Evidence(support, first.title() + " only counts the rows"));
    }
    boolean unix =
        first.isUnixTime()
            && !second.isUnixTime()
            && first.distinct() > 1
            && (shared > 0 || rows < 2 * MANY_ROWS || second.isOfOneRangeWith(third));
    boolean clock =
        first.hasSteps()
            && !second.hasSteps()
            && (shared > 0 || (fourth != null && !fourth.isNumeric() && first.shared(second) == 0));
    if (first.isSorted() && (unix || clock) && second.loops(third) == 0) {
      boolean clear = shared > 0 && (unix || fourth != null || rows >= MANY_ROWS);
      return evidence(
          clear ? Support.CLEAR : Support.PLAUSIBLE, first.title() + " rises like a time");
    }
    boolean describesRow =
        (2 * first.distinct() > rows && !(first.isWhole() && first.isOfOneRangeWith(second)))
            || (first.isText() && first.distinct() == 1);
    if (rows >= 3
        && describesRow
        && first.shared(second) == 0
        && shared > MANY_SHARED
        && second.isSimpleWith(third)) {
      return evidence(
          Support.PLAUSIBLE, "the first two columns share no names, and the second and third do");
    }
    return Optional.empty();
  }

  /** The first column also counts the rows of a path, a cycle or a list of parents. */
  private Optional<Support> counter(double shared) {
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
  private Optional<Candidate.Evidence> againstSecond(boolean unweighted) {
    if (!first.isOfOneKindWith(third)) {
      return Optional.empty();
    }
    double shared = first.shared(third);
    if (second.distinct() <= 2
        && second.cells().stream().allMatch(cell -> cell.matches("[-<>=:~]+|pp|pd"))
        && first.shared(second) == 0) {
      if (third.cells().stream().allMatch(cell -> cell.endsWith(";"))) {
        throw Malformed.file(
            "these look like statements of DOT; put 'graph {' above them and '}' below");
      }
      return evidence(Support.CLEAR, second.title() + " holds a relation");
    }
    String text = second.title() + " shares no names with the first";
    if (first.shared(second) > 0) {
      return third.isText() && shared > 0 && !unweighted && third.name().isEmpty()
          ? evidence(Support.PLAUSIBLE, "three columns share names")
          : Optional.empty();
    }
    if (second.isFractions() || third.isText()) {
      boolean open = second.isNumeric() || (rows >= 3 && !unweighted && third.name().isEmpty());
      return shared > 0
          ? evidence(Support.CLEAR, text)
          : open ? evidence(Support.PLAUSIBLE, text) : Optional.empty();
    }
    boolean relation = second.isText() && 2 * second.distinct() <= Math.max(2, rows) && rows >= 2;
    return relation && shared >= MANY_SHARED && first.isSimpleWith(third)
        ? evidence(Support.PLAUSIBLE, text)
        : Optional.empty();
  }

  private static Optional<Candidate.Evidence> evidence(Support support, String text) {
    return Optional.of(new Candidate.Evidence(support, text));
  }

  private static Candidate candidate(
      TableFile table,
      Reading earlier,
      ColumnSample source,
      ColumnSample target,
      Candidate.Evidence evidence) {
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
