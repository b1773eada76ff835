package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.DoubtfulNames;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.TableLayout.Comments;
import io.lightnet.internal.input.table.TableLayout.Lookalike;
import io.lightnet.internal.input.table.TableLayout.Weighting;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** One task's cursor over the rows of a table of edges. */
final class RowParser implements TableReader.PickedRow {
  private final TableLayout layout;
  private final Weights weights;
  private final EdgeBuffer out;
  private final EdgeColumns columns;
  private final Fields delimited;
  private final Fields spaced = new Fields(Fields.BLANKS);
  private final String trailingMarks;
  private final Slice text = new Slice();
  private final Slice field = new Slice();
  final TotalsRow totals = new TotalsRow();
  private Fields fields;
  private boolean notedNumbers;
  private boolean notedLoneEnd;
  private boolean onlyNumbers;

  RowParser(TableLayout layout, Weights weights, EdgeBuffer out) {
    this.layout = layout;
    this.weights = weights;
    this.out = out;
    columns = layout.columns();
    delimited = new Fields(layout.delimiter());
    fields = delimited;
    trailingMarks =
        layout.delimiter() == Fields.BLANKS && layout.header().isEmpty()
            ? layout.comments().marks()
            : "";
    onlyNumbers = layout.numbered();
  }

  /** The row that was read last, given all of its text. */
  TableReader.PickedRow at(Slice whole) {
    text.set(whole);
    return this;
  }

  /** Reads the row that begins in the current line, and says whether it took further lines. */
  boolean read(Lines lines) throws IOException {
    fields = delimited;
    if (layout.comments().isMark(text.set(lines.line()).trim().at(0)) && isComment()) {
      out.declare(0, Preamble.declaredVertices(text));
      return false;
    }
    fields.split(lines);
    if (fields.count() < 3
        && layout.numbered()
        && layout.delimiter() == '\t'
        && !fields.spansLines()
        && text.indexOf(' ') >= 0
        && isSpacedNumbers()) {
      fields = spaced;
    }
    int width = widthBeforeComment(fields, trailingMarks, field);
    if (width > 0 && !repeatsHeader()) {
      checkWidth(width, lines.line());
      add(width, lines.line());
    }
    return fields.spansLines();
  }

  private void add(int width, Slice line) {
    if (isEmpty(columns.source()) != isEmpty(columns.target())
        && fields.count() > Math.max(columns.source(), columns.target())
        && (layout.weighting() != Weighting.COLUMN
            || Weights.isBlank(fields.get(columns.weight(), field)))) {
      out.vertex(isEmpty(columns.source()) ? key(1) : key(0));
      if (!notedLoneEnd) {
        notedLoneEnd = true;
        out.log()
            .note(
                "Warning: a row with one end and no weight was read as a vertex without that edge.");
      }
      return;
    }
    int u = key(0);
    int v = key(1);
    TableLayout.Costs costs = layout.costs();
    if (costs == null) {
      double weight = weight(width, line);
      out.edge(u, v, weight);
      totals.add(u, v, weight, out);
    } else {
      addIfOpen(u, v, costs.forward());
      if (!Weights.isBlank(fields.get(costs.reverse(), field))) {
        addIfOpen(v, u, costs.reverse());
      }
    }
  }

  private void addIfOpen(int from, int to, int column) {
    if (fields.get(column, field).at(0) == '-' && DecimalMark.roughValue(field.text()) < 0) {
      out.vertex(from);
      out.vertex(to);
    } else {
      out.edge(from, to, layout.decimalMark().parse(field, weights));
    }
  }

  /** Only a result has a vertex whose name is empty. */
  private boolean isEmpty(int column) {
    return fields.get(column, field).isEmpty()
        && !(fields.isQuoted(column) && layout.equals(TableReader.RESULT));
  }

  @Override
  public String text() {
    return text.text();
  }

  @Override
  public List<String> cells() {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < widthBeforeComment(fields, trailingMarks, field); i++) {
      cells.add(fields.get(i, field).text());
    }
    boolean dictionary =
        layout.weighting() == Weighting.DICTIONARY
            || layout.weighting() == Weighting.DICTIONARY_WITHOUT;
    // A dictionary is one cell, whatever delimiters it holds.
    return dictionary && cells.size() > 3 && !fields.isQuoted(2)
        ? List.of(
            cells.get(0), cells.get(1), text().substring(text().indexOf(cells.get(2))).strip())
        : cells;
  }

  /** In a list of numbers, spaces may stand where other lines have tabs. */
  private boolean isSpacedNumbers() throws IOException {
    return spaced.trySplit(text)
        && spaced.get(0, field).digits() >= 0
        && spaced.get(1, field).digits() >= 0;
  }

  private boolean isComment() throws IOException {
    Comments comments = layout.comments();
    if (comments.lookalike() == Lookalike.COMMENT || !isShapedLikeRow()) {
      return true;
    }
    if (comments.lookalike() == Lookalike.REFUSED) {
      throw new Malformed(
          text.quoted()
              + " could be a comment or an edge; give --comments '#%' or --comments none");
    }
    boolean comment = comments.lookalike() == Lookalike.NOTED_COMMENT;
    out.log()
        .note(
            comment
                ? "Rows that begin with # or % were passed over; --comments none reads them."
                : "Rows that begin with # or % were read; --comments '#%' passes over them.");
    return comment;
  }

  private boolean isShapedLikeRow() throws IOException {
    boolean spacedMark = text.at(1) <= ' ' || layout.comments().isMark(text.at(1));
    if (spacedMark || !fields.trySplit(text)) {
      return false;
    }
    int width = fields.filledCount();
    if (width <= Math.max(columns.source(), columns.target()) || width > layout.mostFields()) {
      return false;
    }
    return switch (layout.weighting()) {
      case COLUMN ->
          DecimalMark.isNumber(fields.get(columns.weight(), field).text())
              || (width == 2 && (weights.ignored() || weights.fallback() != null));
      case NONE -> true;
      case NONE_SO_FAR -> width == 2 || !layout.header().isEmpty();
      case DICTIONARY, DICTIONARY_WITHOUT -> fields.get(2, field).at(0) == '{';
    };
  }

  /** Files that were joined end to end have their header again. */
  private boolean repeatsHeader() {
    List<String> header = layout.header();
    if (header.isEmpty() || fields.get(columns.source(), field).digits() >= 0) {
      return false;
    }
    for (int i = 0; i < header.size(); i++) {
      if (!fields.get(i, field).text().equals(header.get(i))) {
        return false;
      }
    }
    out.log().note("Repeats of the header were passed over.");
    return true;
  }

  private void checkWidth(int width, Slice line) {
    String ifLists =
        layout.mayBeLists()
            ? "; give --format adjlist if rows list a vertex and its neighbours"
            : "";
    if (width == 1 && fields.count() == 1) {
      throw new Malformed("expected two vertices, but found " + line.quoted() + ifLists);
    }
    boolean tooMany = width > layout.mostFields();
    if (tooMany || fields.count() < layout.leastFields()) {
      String usual = layout.header().isEmpty() ? "other rows have at most " : "the header has ";
      throw new Malformed(
          String.format(
              "%s has %s fields, but %s%s; %s",
              line.quoted(),
              tooMany ? width : fields.count(),
              usual,
              layout.mostFields(),
              tooMany
                  ? "quote a field that holds the delimiter, or see --delimiter and --columns"
                      + ifLists
                  : "it may be cut short, and if it is not, give --columns"));
    }
  }

  /** The key of the source, which is end 0, or of the target. */
  private int key(int end) {
    int column = end == 0 ? columns.source() : columns.target();
    if (isEmpty(column)) {
      boolean total = DoubtfulNames.isTotal(fields.get(0, field).text());
      throw new Malformed(
          "the vertex in column "
              + (column + 1)
              + " is missing"
              + (total ? "; if this is a row of totals, remove it" : ""));
    }
    if (!layout.prefixes().isEmpty()) {
      return out.key(layout.prefixes().get(end) + field.text());
    }
    long plain = field.canonicalNumber();
    if (plain >= 0) {
      return out.key(plain);
    }
    OptionalLong number = layout.spellings().value(field);
    if (number.isPresent()) {
      if (layout.spellings() == NumberSpellings.FLOATS) {
        out.log()
            .note(
                "Among names that are plain numbers, those such as 1e+05 and 7.0 were read as 100000 and 7; --no-numeric-names keeps them apart.");
      }
      return out.key(number.getAsLong());
    }
    int key = out.key(field);
    if (key < 0 && onlyNumbers && Character.isLetter(field.at(0))) {
      onlyNumbers = false;
      out.log().note("Among vertices that are numbers, " + field.quoted() + " was read as a name.");
    }
    return key;
  }

  private double weight(int width, Slice line) {
    return switch (layout.weighting()) {
      case COLUMN -> width <= columns.weight() ? weights.missing() : columnWeight();
      case NONE -> weights.unstated();
      case NONE_SO_FAR ->
          width <= columns.weight() || Weights.isBlank(fields.get(columns.weight(), field))
              ? weights.unstated()
              : unexpected(field);
      case DICTIONARY, DICTIONARY_WITHOUT -> dictionaryWeight(line);
    };
  }

  private double columnWeight() {
    fields.get(columns.weight(), field);
    try {
      return layout.decimalMark().parse(field.trim(), weights);
    } catch (Malformed e) {
      boolean words =
          layout.header().isEmpty() && Character.isLetter(field.at(0)) && !Weights.isBlank(field);
      throw words
          ? new Malformed(e.reason() + "; for other layouts see --header and --columns")
          : e;
    }
  }

  private double dictionaryWeight(Slice line) {
    if (weights.ignored()) {
      return 1;
    }
    Map<String, String> entries = Dictionaries.entries(line.text());
    String weight = entries.get(layout.attribute());
    if (layout.weighting() == Weighting.DICTIONARY) {
      return weight == null ? weights.missing() : weights.parse(Slice.of(weight));
    }
    if (weight == null
        && !notedNumbers
        && entries.values().stream().anyMatch(DecimalMark::isNumber)) {
      notedNumbers = true;
      out.log().note("No attribute was taken for the weight, though some hold numbers.");
    }
    return weight == null ? weights.unstated() : unexpected(Slice.of(weight));
  }

  private double unexpected(Slice weight) {
    throw new Malformed(
        "this line has the weight "
            + weight.quoted()
            + ", but the first lines have none; give --default-weight W or --unweighted");
  }

  /** The number of filled fields before one, past the two ends, that begins with a mark. */
  static int widthBeforeComment(Fields fields, String marks, Slice scratch) {
    int width = fields.filledCount();
    for (int i = 2; i < width && !marks.isEmpty(); i++) {
      if (!fields.isQuoted(i) && marks.indexOf(fields.get(i, scratch).at(0)) >= 0) {
        return i;
      }
    }
    return width;
  }
}
