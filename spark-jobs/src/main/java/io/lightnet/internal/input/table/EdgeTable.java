package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.reader.AttributedEdges;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.table.TableLayout.Comments;
import io.lightnet.internal.input.table.TableLayout.Lookalike;
import io.lightnet.internal.input.table.TableLayout.Weighting;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the settled reading of a table of edges into its reader, and tells the user what that
 * leaves out.
 */
final class EdgeTable {
  private static final int MANY_ROWS = 10;

  private final TableFile table;
  private final Reading reading;
  private final Source source;
  private final Heading heading;
  private final List<String> names;
  private final List<Row> rows;
  private final EdgeColumns columns;
  private final boolean chosen;
  private final TableLayout.@Nullable Costs costs;

  EdgeTable(TableFile table, Reading reading) {
    this.table = table;
    this.reading = reading;
    source = table.source();
    heading = reading.heading();
    names = heading.names();
    rows = heading.rows();
    columns = reading.columns();
    chosen = source.options.columns() != null;
    costs = costs();
  }

  TableReader reader(String format) {
    if (!rows.isEmpty()
        && names.isEmpty()
        && rows.stream().allMatch(row -> row.fields() == 1 && !row.text().isEmpty())) {
      String text = rows.get(0).text().strip();
      String cure =
          text.matches("[(\\[].*")
              ? "an edge stands without brackets"
              : "see --delimiter and --format";
      throw new Malformed(
          rows.get(0).line(),
          "expected two vertices, but found " + Slice.quoted(text) + "; " + cure);
    }
    Weighting weighting = weighting();
    boolean weighted =
        !source.weights.ignored()
            && weighting == Weighting.COLUMN
            && columns.weight()
                < Math.max(heading.width(), rows.stream().mapToInt(Row::width).max().orElse(0));
    Description how = table.description(format, heading.line() > 0);
    source.describe(
        reading.attribute() != null
            ? how.withColumns("1", "2", reading.attribute())
            : columns.withWeight(weighted ? columns.weight() : ColumnNames.NONE).addTo(how, names));
    noteLayout();
    if (!source.weights.ignored() && !chosen) {
      if (table.hasDictionaries()) {
        noteKeys();
      } else {
        noteColumns(weighted);
      }
    }
    TableLayout layout = layout(weighting);
    boolean prose = table.delimiter() == Fields.BLANKS && weighting != Weighting.COLUMN;
    Body body =
        heading.line() == 0 && !rows.isEmpty() && (prose || layout.numbered())
            ? rows.get(0).from()
            : heading.body();
    return new TableReader(body, layout, table.preamble(), heading.vertices(), source.weights);
  }

  private Weighting weighting() {
    boolean lenient = source.weights.ignored() || source.weights.fallback() != null;
    if (table.hasDictionaries()) {
      return reading.attribute() != null || (lenient && !chosen)
          ? Weighting.DICTIONARY
          : chosen ? Weighting.NONE : Weighting.DICTIONARY_WITHOUT;
    }
    if (columns.weight() == ColumnNames.NONE) {
      return Weighting.NONE;
    }
    ColumnSample weights = reading.column(columns.weight());
    boolean present =
        !names.isEmpty() || rows.stream().allMatch(row -> row.fields() > columns.weight());
    if (present && !rows.isEmpty() && (table.isWhole() || !lenient || !weights.isEmpty())) {
      source.weightsAreEmpty(weights.isEmpty(), EdgeColumns.title(columns.weight(), names));
    }
    // A third field that is no number is a bad line, not a sign that the others lack weights.
    boolean any =
        present
            ? !weights.isEmpty()
            : (chosen || heading.width() > 2 || rows.stream().anyMatch(row -> row.isNumber(2)));
    return any || lenient || rows.isEmpty() ? Weighting.COLUMN : Weighting.NONE_SO_FAR;
  }

  private TableLayout layout(Weighting weighting) {
    char delimiter = table.delimiter();
    boolean numbered =
        !rows.isEmpty()
            && rows.stream()
                .allMatch(row -> row.isNumber(columns.source()) && row.isNumber(columns.target()));
    Lookalike lookalike;
    if (source.options.comments() != null) {
      lookalike = Lookalike.COMMENT;
    } else if (numbered) {
      lookalike = Lookalike.NOTED_COMMENT;
    } else {
      boolean spaced = delimiter == Fields.BLANKS || delimiter == '\t';
      lookalike = spaced && names.isEmpty() ? Lookalike.REFUSED : Lookalike.ROW;
    }
    boolean inComment =
        table.sample().comments().stream().anyMatch(row -> row.line() == heading.line());
    // A row that ends before its weight is refused for that, and --default-weight can mend it.
    int least = !chosen && !inComment && columns.weight() < names.size() - 1 ? names.size() : 0;
    boolean open = chosen || table.preamble().konect() || table.hasDictionaries();
    int most =
        !names.isEmpty() ? names.size() : open ? Limits.COLUMNS : Math.max(3, heading.width());
    List<String> written = rows.stream().map(row -> row.cell(columns.weight())).toList();
    return new TableLayout(
        delimiter,
        columns,
        names,
        least,
        most,
        weighting,
        Objects.requireNonNullElse(reading.attribute(), "weight"),
        DecimalMark.of(source.options.decimalMark(), written, delimiter),
        new Comments(table.marks(), lookalike),
        numbered,
        NumberSpellings.of(reading),
        prefixes(),
        costs,
        ListStyle.isPlausible(table));
  }

  /** Where the two ends are numbered apart, equal numbers must not become one vertex. */
  private List<String> prefixes() {
    if (table.preamble().bipartite()) {
      source.notes.accept("The two sides are numbered separately, so names begin with L and R.");
      return List.of("L", "R");
    }
    ColumnSample from = reading.column(columns.source());
    ColumnSample to = reading.column(columns.target());
    List<String> spaces =
        Stream.of(from, to).map(end -> ColumnNames.idSpace(end.name()) + ":").toList();
    boolean unseen = from.isNumeric() && to.isNumeric() && (source.isPart || !table.isWhole());
    boolean apart = !spaces.get(0).equals(spaces.get(1)) && (unseen || from.shared(to) > 0);
    if (!spaces.equals(List.of(":", ":"))) {
      source.assumptions.put(
          "give all vertices ids of one space", apart ? "two id spaces" : "one id space");
    }
    if (apart) {
      source.notes.accept(
          "The ends have two id spaces, so names begin with " + String.join(" and ", spaces) + ".");
    }
    return apart ? spaces : List.of();
  }

  /** A column that was chosen counts alone, unless that would lose directions or fail. */
  private TableLayout.@Nullable Costs costs() {
    int forward = source.weights.ignored() ? ColumnNames.find(names, "cost") : columns.weight();
    if (forward == ColumnNames.NONE || forward >= names.size()) {
      return null;
    }
    String name = names.get(forward);
    int reverse =
        ColumnNames.find(
            names, name.equals("cost") && names.contains("rcost") ? "rcost" : "reverse_" + name);
    if (reverse == ColumnNames.NONE || !reading.column(reverse).isNumeric()) {
      return null;
    }
    boolean closes =
        IntStream.of(forward, reverse)
            .mapToObj(reading::column)
            .flatMapToDouble(column -> Arrays.stream(column.numbers()))
            .anyMatch(cost -> cost < 0);
    if (chosen && !closes && !source.options.preparation().directed()) {
      return null;
    }
    source.notes.accept(
        "The way back has its weight in "
            + EdgeColumns.title(reverse, names)
            + ", and a negative weight closes that direction.");
    return new TableLayout.Costs(forward, reverse);
  }

  private void noteLayout() {
    if (!names.isEmpty() && rows.size() + 1 < table.rows().size()) {
      source.notes.accept(
          "What stands above the header in line " + heading.line() + " was taken for a title.");
    }
    boolean usual =
        names.size() == (columns.weight() == ColumnNames.NONE ? 2 : 3)
            && ColumnNames.source(names) != ColumnNames.NONE
            && (columns.weight() == ColumnNames.NONE
                || ColumnNames.isWeight(names.get(columns.weight())));
    boolean plain =
        reading.hasPlainEnds()
            && columns.weight() == 2
            && (heading.width() <= 3 || source.weights.ignored());
    if (!chosen && !table.hasDictionaries() && !(names.isEmpty() ? plain : usual)) {
      source.notes.accept(columns.describe(names));
    }
  }

  private void noteColumns(boolean weighted) {
    List<String> unread =
        WeightColumn.others(reading)
            .filter(
                column ->
                    column.index() != columns.weight()
                        && (costs == null || column.index() != costs.reverse())
                        && column.isNumeric()
                        && (names.isEmpty() || !ColumnNames.isIndex(column.name())))
            .limit(Limits.READINGS_SHOWN)
            .map(ColumnSample::title)
            .toList();
    if (!unread.isEmpty()) {
      source.notes.accept("The numbers in " + String.join(", ", unread) + " were not read.");
    }
    if (!weighted && table.isWhole() && !names.isEmpty()) {
      WeightColumn.others(reading)
          .filter(
              column ->
                  column.index() != columns.weight()
                      && column.isEmpty()
                      && !ColumnNames.isLabel(column.name()))
          .limit(1)
          .forEach(
              column ->
                  source.notes.accept(source.weights.emptyWarning("column " + column.title())));
    }
    if (!weighted || table.preamble().vertices() > 0) {
      return;
    }
    ColumnSample weights = reading.column(columns.weight());
    boolean counts = weights.countsRows() && weights.size() >= MANY_ROWS;
    if (!ColumnNames.isWeight(weights.name())
        && (weights.isUnixTime()
            || weights.isCompactDates()
            || ColumnNames.areYears(weights.numbers())
            || counts)) {
      source.notes.accept(
          "Warning: the weights in %s look like %s; if they are, --unweighted takes every weight as 1."
              .formatted(
                  weights.title(),
                  counts ? "row numbers" : weights.isUnixTime() ? "Unix timestamps" : "dates"));
    }
  }

  private void noteKeys() {
    String key = reading.attribute();
    AttributedEdges.notesOn(key, Dictionaries.numericKeys(table)).forEach(source.notes);
  }
}
