package io.lightnet.internal.input.table;

import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The question whether a table begins with an edge, with the names of its columns or with its size.
 */
final class FirstRow {
  private static final String HEADER = "the first row is a header";
  private static final String EDGE = "the first row is an edge";

  /** How far the names of a supposed header are looked for among the vertices. */
  private static final int SEARCHED_ROWS = 1_000_000;

  /** With fewer rows, an edge that touches no other is nothing unusual. */
  private static final int MANY_ROWS = 3;

  private final TableFile table;
  private final Reading plain;

  /** Whether the flags say that there is a header. */
  private final boolean stated;

  private FirstRow(TableFile table, Reading plain) {
    this.table = table;
    this.plain = plain;
    stated = table.options().header() != null || EdgeColumns.goesByName(table.options().columns());
  }

  static List<Candidate> candidates(TableFile table, Reading earlier) throws IOException {
    boolean none = Boolean.FALSE.equals(table.options().header()) || table.hasDictionaries();
    return none
        ? Candidate.only(earlier)
        : Rules.first(Rules.FIRST_ROW, new FirstRow(table, earlier))
            .orElse(Candidate.only(earlier));
  }

  /** A row has the names of {@code --columns}, or without that flag the usual names of two ends. */
  Optional<List<Candidate>> namesTheColumns() {
    return Optional.ofNullable(table.namedHeader()).map(this::named);
  }

  Optional<List<Candidate>> countsTheRest() throws IOException {
    Optional<Counts> found =
        EdgeColumns.goesByName(table.options().columns()) ? Optional.empty() : Counts.of(table);
    return stated
        ? found.map(counts -> Candidate.only(plain.with(counts.heading(table))))
        : found.flatMap(counts -> counts.support().map(support -> counted(counts, support)));
  }

  Optional<List<Candidate>> isInAComment() {
    return TableHeader.inComment(table.sample(), table.options().columns())
        .map(row -> Candidate.only(below(row)));
  }

  /** A row has the usual names of two ends, though {@code --columns} gives others. */
  Optional<List<Candidate>> namesTwoEnds() {
    return TableHeader.byNames(table.sample(), null).map(this::named);
  }

  Optional<List<Candidate>> differsFromTheRest() throws IOException {
    Optional<Row> first = TableHeader.firstFullRow(table.sample());
    return first.isEmpty() ? Optional.empty() : Optional.of(unfamiliar(first.get()));
  }

  private List<Candidate> unfamiliar(Row row) throws IOException {
    if (stated || TableHeader.isPlainlyHeader(table.sample(), row)) {
      return Candidate.only(below(row));
    }
    int ends = row.hasNumber() ? 0 : likelyEnds(row);
    Optional<Candidate.Evidence> evidence =
        table.isDeclared()
            ? Optional.empty()
            : row.hasNumber() ? defaultNames(row) : words(row, ends);
    if (evidence.isEmpty() || (!row.hasNumber() && recurs(row, ends))) {
      return Candidate.only(plain);
    }
    List<Candidate> both = either(below(row), row, evidence.get(), "");
    // As an edge, the row would have a word for its weight.
    return row.width() > 2
            && !row.hasNumber()
            && TableSample.isNumeric(table.below(row), 2)
            && evidence.get().support() == Support.CLEAR
        ? both.subList(0, 1)
        : both;
  }

  private List<Candidate> named(Row header) {
    if (stated || !TableHeader.couldBeEdge(table.sample(), header, table.below(header))) {
      return Candidate.only(below(header));
    }
    String text = Slice.quoted(String.join(" ", header.cells())) + " could be a header or an edge";
    return either(below(header), header, new Candidate.Evidence(Support.PLAUSIBLE, text), "");
  }

  private List<Candidate> counted(Counts counts, Support support) {
    Reading reading = plain.with(counts.heading(table));
    String text =
        counts.isExact()
            ? "the first row counts the rest"
            : "the first row may declare %s edges, where the file has %s"
                .formatted(counts.edges(), counts.census().rows);
    Weights weights = table.source().weights;
    if (counts.last().width() == 1 && !counts.isExact()) {
      throw new Malformed(
          counts.last().line(), text + ", so it may be cut short; if it is whole, give --header");
    }
    if (counts.last().width() == 1) {
      return List.of(
          new Candidate(reading, support, HEADER, "--header", text, counts.last().line()));
    }
    boolean narrow = counts.last().width() < TableSample.usualWidth(reading.heading().rows());
    if (narrow && weights.fallback() != null && !counts.isExact()) {
      return Candidate.only(plain);
    }
    String cure =
        narrow && weights.fallback() == null && !weights.ignored() ? " --default-weight 1" : "";
    return either(reading, counts.last(), new Candidate.Evidence(support, text), cure);
  }

  /** pandas numbers the columns 0, 1, 2, which is also an edge that many lists begin with. */
  private Optional<Candidate.Evidence> defaultNames(Row row) throws IOException {
    List<Row> below = table.below(row);
    if (below.isEmpty() || row.line() != table.rows().get(0).line() || !row.countsFrom(0, 0)) {
      return Optional.empty();
    }
    ColumnSample sources = ColumnSample.of(below, 0, List.of());
    ColumnSample targets = ColumnSample.of(below, 1, List.of());
    // pandas writes every float with a point, which the first row lacks.
    List<String> floats =
        IntStream.range(0, row.width())
            .mapToObj(i -> ColumnSample.of(below, i, List.of()).cells())
            .filter(cells -> cells.stream().allMatch(cell -> cell.contains(".")))
            .flatMap(List::stream)
            .toList();
    boolean apart = !recurs(row, 0);
    boolean spaced = table.delimiter() == Fields.BLANKS;
    boolean lone =
        apart
            && sources.touching(targets) == 1
            && !sources.cells().contains("2")
            && !targets.cells().contains("2");
    boolean repeated =
        table.delimiter() == ','
            && below.size() > MANY_ROWS
            && below.stream()
                .anyMatch(edge -> edge.cell(0).equals("0") && edge.cell(1).equals("1"));
    Support support;
    if ((apart && (sources.isText() || !floats.isEmpty()))
        || (!spaced && floats.stream().anyMatch(cell -> cell.endsWith(".0")))) {
      support = Support.CLEAR;
    } else if (!spaced && (!floats.isEmpty() || lone || repeated)) {
      support = Support.PLAUSIBLE;
    } else if (apart || table.delimiter() == ',') {
      support = Support.UNLIKELY;
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new Candidate.Evidence(
            support, "the first row numbers the columns from 0, as pandas does"));
  }

  /** A row of unfamiliar words is a header if it differs in kind from the columns below it. */
  private Optional<Candidate.Evidence> words(Row row, int ends) {
    List<Row> below = table.below(row);
    if (below.isEmpty() || !TableHeader.isWords(table.sample(), row)) {
      return Optional.empty();
    }
    if (IntStream.range(0, row.width())
        .anyMatch(
            i ->
                (TableSample.isNumeric(below, i) || ColumnSample.of(below, i, List.of()).isDates())
                    && !ColumnSample.of(List.of(row), i, List.of()).isDates()
                    && ColumnSample.of(List.of(row), i, List.of()).isText())) {
      return Optional.of(
          new Candidate.Evidence(Support.CLEAR, "it has a word above a column of numbers"));
    }
    List<String> own = row.cells().subList(ends, ends + 2);
    List<String> names =
        below.stream().flatMap(edge -> Stream.of(edge.cell(ends), edge.cell(ends + 1))).toList();
    String stem = StringUtils.getCommonPrefix(own.get(0), own.get(1));
    // A1 and B1 may be names, where R's V1 and X1 are not.
    boolean paired =
        ColumnNames.pair(own) == 0
            && (stem.length() != 1 || stem.matches("[VX]"))
            && names.stream()
                .noneMatch(
                    name ->
                        name.startsWith(stem)
                            && (name.length() == own.get(0).length()
                                || (!stem.isEmpty() && hasDigit(name))));
    boolean familiar =
        own.stream().allMatch(ColumnNames::isOfVertices)
            && names.stream().noneMatch(ColumnNames::isOfVertices);
    Set<String> kinds = names.stream().map(FirstRow::kind).collect(Collectors.toSet());
    boolean differs =
        kinds.size() <= 2 && own.stream().map(FirstRow::kind).noneMatch(kinds::contains);
    if (paired || familiar || (differs && below.size() >= 3)) {
      return Optional.of(
          new Candidate.Evidence(
              Support.CLEAR, "its words differ in kind from the names below them"));
    }
    boolean alike = own.stream().allMatch(name -> name.length() == 1 || hasDigit(name)) && !differs;
    if (alike) {
      return Optional.empty();
    }
    boolean lone =
        (below.size() >= MANY_ROWS || differs)
            && table.isWhole()
            && table.delimiter() != Fields.BLANKS
            && ColumnSample.of(below, ends, List.of())
                    .touching(ColumnSample.of(below, ends + 1, List.of()))
                == 1;
    return Optional.of(
        new Candidate.Evidence(
            lone ? Support.PLAUSIBLE : Support.UNLIKELY,
            "the names in the first row do not occur again"));
  }

  /** Whether a name has digits, and its letter case. */
  private static String kind(String name) {
    String letters =
        name.equals(name.toLowerCase(Locale.ROOT))
            ? "lower"
            : name.equals(name.toUpperCase(Locale.ROOT)) ? "upper" : "mixed";
    return hasDigit(name) ? "digits" : letters;
  }

  private static boolean hasDigit(String name) {
    return name.chars().anyMatch(Character::isDigit);
  }

  /**
   * The first of the two neighbouring columns below a row that are most likely to hold the ends.
   */
  private int likelyEnds(Row row) {
    Reading reading = plain.with(Heading.of(table, row, List.of()));
    return EndPairs.rivals(reading, EndPairs.Pair.of(reading.column(0), reading.column(1))).stream()
        .filter(
            pair ->
                pair.target().index() == pair.source().index() + 1
                    && pair.target().index() < row.width())
        .map(pair -> pair.source().index())
        .findFirst()
        .orElse(0);
  }

  /** Whether a row's field in a column or the next stands in either of those again. */
  private boolean recurs(Row row, int column) throws IOException {
    Set<String> ends = new HashSet<>(List.of(row.cell(column), row.cell(column + 1)));
    Predicate<List<String>> touches = cells -> cells.stream().anyMatch(ends::contains);
    if (table.below(row).stream()
        .anyMatch(other -> touches.test(List.of(other.cell(column), other.cell(column + 1))))) {
      return true;
    }
    Slice field = new Slice();
    int[] left = {SEARCHED_ROWS};
    return !table.isWhole()
        && !table.scan(
            row.after(),
            fields ->
                !touches.test(
                        List.of(
                            fields.get(column, field).text(), fields.get(column + 1, field).text()))
                    && --left[0] > 0)
        && left[0] > 0;
  }

  private Reading below(Row header) {
    return plain.with(
        Heading.of(table, header, TableHeader.names(table.sample(), header, table.below(header))));
  }

  private List<Candidate> either(
      Reading header, Row row, Candidate.Evidence evidence, String cure) {
    return List.of(
        new Candidate(header, evidence.support(), HEADER, "--header", evidence.text(), row.line()),
        new Candidate(plain, Support.PLAUSIBLE, EDGE, "--no-header" + cure, "", row.line()));
  }
}
