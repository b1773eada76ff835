package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.NumberSet;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.Split;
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
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/**
 * Edge lists, CSV and TSV. Splits are read as if none began inside a quoted field. If one did, the
 * split before it finds out, and the file is read again by one task.
 */
public final class TableReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final String IF_LISTS =
      "; if rows list a vertex and its neighbours, give --format adjlist";
  private static final TableLayout RESULT =
      new TableLayout(
          '\t',
          new EdgeColumns(0, 1, 2),
          List.of(),
          0,
          3,
          Weighting.COLUMN,
          "",
          DecimalMark.POINT,
          new Comments("#%", Lookalike.COMMENT),
          false,
          NumberSpellings.DISTINCT);

  private final TableLayout layout;
  private final Preamble preamble;
  private final NumberSet counted;
  private final Weights weights;

  TableReader(
      Body body, TableLayout layout, Preamble preamble, NumberSet counted, Weights weights) {
    super(body);
    this.layout = layout;
    this.preamble = preamble;
    this.counted = counted;
    this.weights = weights;
  }

  /** The reader of the TSV files in a result folder. */
  public static TableReader ofResult(Weights weights) {
    return new TableReader(Body.WHOLE_FILE, RESULT, Preamble.NONE, NumberSet.EMPTY, weights);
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

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    out.declare(0, preamble.vertices());
    if (counted.size() > 0) {
      out.declare(counted.select(0), counted.size());
    }
    RowParser parser = new RowParser(out);
    PlainRows plain = preamble.bipartite() ? null : PlainRows.of(layout, weights);
    while (lines.next()) {
      if ((plain == null || !plain.read(lines.line(), out))
          && parser.read(lines)
          && lines.offset() > split.end) {
        out.log().askForWholeFile();
      }
    }
  }

  /** A row, until the next one is read. */
  public interface PickedRow {
    /** The row as it is written. */
    String text();

    /** Its fields, without quotes. */
    List<String> cells();
  }

  /** What stands between fields. */
  public char delimiter() {
    return layout.delimiter();
  }

  /** The names of the columns, or none. */
  public List<String> header() {
    return layout.header();
  }

  /**
   * Reads a split again for some rows, which are numbered from 0 among those that hold an edge or a
   * loop.
   */
  public void pick(Split split, Configuration hadoop, BitSet entries, Consumer<PickedRow> rows)
      throws IOException {
    EdgeBuffer out = new EdgeBuffer(false, share -> {});
    RowParser parser = new RowParser(out);
    withLines(
        split,
        hadoop,
        out,
        lines -> {
          while (out.entryCount() < entries.length() && lines.next()) {
            int entry = out.entryCount();
            parser.read(lines);
            if (out.entryCount() > entry && entries.get(entry)) {
              parser.text.set(lines.line());
              rows.accept(parser);
            }
          }
        });
  }

  @Override
  public Optional<List<Split>> again(List<Split> splits, List<SplitSummary> found) {
    return found.stream()
        .map(SplitSummary::log)
        .filter(log -> log.problem() != null || log.needsWholeFile())
        .findFirst()
        .filter(log -> log.problem() == null)
        .map(log -> List.of(Split.whole(splits.get(0).file, this)));
  }

  @Override
  public void checkTotals(Totals found) {
    preamble.check(found.edgesInAllFiles());
  }

  /** One task's cursor over rows. */
  private final class RowParser implements PickedRow {
    private final EdgeBuffer out;
    private final EdgeColumns columns = layout.columns();
    private final Fields delimited = new Fields(layout.delimiter());
    private final Fields spaced = new Fields(Fields.BLANKS);
    private final String trailingMarks =
        layout.delimiter() == Fields.BLANKS && layout.header().isEmpty()
            ? layout.comments().marks()
            : "";
    private final Slice text = new Slice();
    private final Slice field = new Slice();
    private Fields fields = delimited;
    private boolean notedNumbers;
    private boolean onlyNumbers = layout.numbered();

    RowParser(EdgeBuffer out) {
      this.out = out;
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
        int u = key(columns.source(), "L");
        int v = key(columns.target(), "R");
        out.edge(u, v, weight(width, lines.line()));
      }
      return fields.spansLines();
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
      if (width == 1 && fields.count() == 1) {
        throw new Malformed("expected two vertices, but found " + line.quoted() + IF_LISTS);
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
                        + IF_LISTS
                    : "it may be cut short, and if it is not, give --columns"));
      }
    }

    private int key(int column, String side) {
      fields.get(column, field);
      if (field.isEmpty() && !(fields.isQuoted(column) && layout.equals(RESULT))) {
        throw new Malformed("the vertex in column " + (column + 1) + " is missing");
      }
      if (preamble.bipartite()) {
        return out.key(side + field.text());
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
        out.log()
            .note("Among vertices that are numbers, " + field.quoted() + " was read as a name.");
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
        boolean words = layout.header().isEmpty() && Character.isLetter(field.at(0));
        throw words
            ? new Malformed(e.reason() + ", and --header or --columns fits other layouts")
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
  }
}
