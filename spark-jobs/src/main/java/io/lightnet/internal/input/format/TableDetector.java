package io.lightnet.internal.input.format;

import static io.lightnet.internal.input.format.ColumnNames.NONE;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.InputOptions;
import io.lightnet.internal.input.format.LineReader.Body;
import io.lightnet.internal.input.format.TableLayout.Comments;
import io.lightnet.internal.input.format.TableLayout.Lookalike;
import io.lightnet.internal.input.format.TableLayout.Weighting;
import io.lightnet.internal.input.format.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Works out the layout of an edge list or a CSV file from its first rows and the user's flags. */
final class TableDetector {
  private static final String DELIMITERS = "\t;|, ";
  private static final String MARKS = "#%";

  private final Source source;
  private final InputOptions options;
  private final Format format;
  private final String marks;

  TableDetector(Source source, Format format) {
    this.source = source;
    this.options = source.options;
    this.format = format;
    String stated = options.comments();
    this.marks = stated == null ? MARKS : stated.equalsIgnoreCase("none") ? "" : stated;
  }

  TableReader reader() throws IOException {
    Head head = source.head();
    Preamble preamble = marks.isEmpty() ? Preamble.NONE : Preamble.of(head);
    if (preamble.bipartite()) {
      source.notes.accept("The two sides are numbered separately, so names begin with L and R.");
    }
    List<TableSample> samples = new ArrayList<>();
    for (char delimiter : delimiters(head).toCharArray()) {
      samples.add(TableSample.of(head, delimiter, marks));
    }
    boolean mayHaveHeader = !Boolean.FALSE.equals(options.header());
    for (TableSample sample : mayHaveHeader ? samples : List.<TableSample>of()) {
      Optional<Row> header = TableHeader.byNames(sample, options.columns());
      if (header.isPresent()) {
        return withHeader(sample, header.get(), preamble);
      }
    }
    TableSample sample = likeliest(samples);
    Optional<Row> header = Optional.empty();
    if (mayHaveHeader) {
      boolean promised = options.header() != null || EdgeColumns.goesByName(options.columns());
      header =
          TableHeader.inComment(sample, options.columns())
              .or(() -> TableHeader.byNames(sample, null))
              .or(() -> TableHeader.byContrast(sample, promised));
    }
    return header.isPresent()
        ? withHeader(sample, header.get(), preamble)
        : withoutHeader(sample, preamble);
  }

  private String delimiters(Head head) {
    String stated = options.delimiter();
    if (stated == null) {
      String first = head.content().isEmpty() ? "" : head.content().get(0);
      if (first.matches("(?i)sep=[,;|]")) {
        return first.substring("sep=".length());
      }
      if (options.format() == null || format == Format.EDGE_LIST) {
        return DELIMITERS;
      }
      return format == Format.TSV ? "\t" : "\t;|,";
    }
    return switch (stated.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> "\t";
      case "space" -> " ";
      case "comma" -> ",";
      case "semicolon" -> ";";
      default -> {
        if (!stated.matches("[\\t -~&&[^\"]]")) {
          throw new BadInputException(
              "--delimiter is tab, space, comma, semicolon or one ASCII character, not " + stated);
        }
        yield stated;
      }
    };
  }

  /** Tabs, if most rows have one and some name is no number; else the delimiter that fits best. */
  private static TableSample likeliest(List<TableSample> samples) {
    TableSample first = samples.get(0);
    TableSample last = samples.get(samples.size() - 1);
    if (first.splitsMostRows() && !last.rows().stream().allMatch(Row::beginsWithNumbers)) {
      return first;
    }
    TableSample best =
        samples.stream().max(Comparator.comparingInt(TableSample::score)).orElseThrow();
    return best.score() == 0 ? last : best;
  }

  private TableReader withHeader(TableSample sample, Row header, Preamble preamble) {
    List<Row> rows = sample.rows().stream().filter(row -> row.line() > header.line()).toList();
    boolean commented = sample.comments().contains(header);
    if (options.header() == null && !EdgeColumns.goesByName(options.columns()) && !commented) {
      TableHeader.requireUnambiguous(sample, header, rows);
    }
    List<String> names = header.cells();
    String flag = options.columns();
    EdgeColumns columns;
    try {
      columns =
          flag != null
              ? EdgeColumns.chosen(flag, names)
              : EdgeColumns.detect(names, i -> TableSample.isNumeric(rows, i), source.weights);
    } catch (Malformed e) {
      throw new Malformed(header.line(), e.reason());
    }
    if (rows.size() + 1 < sample.rows().size()) {
      source.notes.accept(
          "What stands above the header in line " + header.line() + " was taken for a title.");
    }
    boolean usual =
        names.size() == (columns.weight() == NONE ? 2 : 3)
            && ColumnNames.source(names) != NONE
            && (columns.weight() == NONE || ColumnNames.isWeight(names.get(columns.weight())));
    if (flag == null && !usual) {
      source.notes.accept(columns.describe(names));
    }
    // A row that ends before its weight is refused for that, and --default-weight can mend it.
    int least = flag == null && columns.weight() < names.size() - 1 ? names.size() : 0;
    Weighting weighting = columns.weight() == NONE ? Weighting.NONE : Weighting.COLUMN;
    TableLayout layout = layout(sample, rows, columns, names, least, names.size(), weighting);
    return new TableReader(header.after(), layout, preamble, source.weights);
  }

  private TableReader withoutHeader(TableSample sample, Preamble preamble) {
    boolean hint =
        !sample.rows().isEmpty() && sample.rows().get(0).cell(0).equalsIgnoreCase("sep=");
    List<Row> rows = sample.rows().subList(hint ? 1 : 0, sample.rows().size());
    int width = TableSample.usualWidth(rows);
    String flag = options.columns();
    EdgeColumns columns = new EdgeColumns(0, 1, 2);
    Weighting weighting = weighting(sample, rows);
    int most = weighting == Weighting.COLUMN ? Math.max(3, width) : 3;
    if (flag != null) {
      columns = EdgeColumns.chosen(flag, List.of());
      weighting = columns.weight() == NONE ? Weighting.NONE : Weighting.COLUMN;
    } else if (weighting == Weighting.COLUMN && width > 3 && !source.weights.ignored()) {
      source.notes.accept(
          "The third of " + width + " columns was read as the weight; --columns chooses another.");
    } else if (width == 2
        && format == Format.CSV
        && options.header() == null
        && !rows.get(0).hasNumber()) {
      source.notes.accept("The first row was read as an edge; --header makes it a header.");
    }
    if (flag != null || preamble.konect() || (!rows.isEmpty() && rows.get(0).hasDictionary())) {
      most = Limits.COLUMNS;
    }
    TableLayout layout = layout(sample, rows, columns, List.of(), 0, most, weighting);
    Body body = hint ? sample.rows().get(0).after() : Body.WHOLE_FILE;
    boolean prose = sample.delimiter() == Fields.BLANKS && weighting != Weighting.COLUMN;
    if (!rows.isEmpty() && (prose || layout.numbered())) {
      body = rows.get(0).from();
    }

    return new TableReader(body, layout, preamble, source.weights);
  }

  private Weighting weighting(TableSample sample, List<Row> rows) {
    boolean lenient = source.weights.ignored() || source.weights.fallback() != null;
    if (sample.delimiter() == Fields.BLANKS && !rows.isEmpty() && rows.get(0).hasDictionary()) {
      boolean any =
          rows.stream()
              .anyMatch(row -> String.join(" ", row.cells()).matches(".*['\"]weight['\"].*"));
      return any || lenient ? Weighting.DICTIONARY : Weighting.DICTIONARY_WITHOUT;
    }
    // A third field that is no number is a bad line, not a sign that the others lack weights.
    boolean any =
        TableSample.usualWidth(rows) > 2 || rows.stream().anyMatch(row -> row.isNumber(2));
    return any || lenient || rows.isEmpty() ? Weighting.COLUMN : Weighting.NONE_SO_FAR;
  }

  private TableLayout layout(
      TableSample sample,
      List<Row> rows,
      EdgeColumns columns,
      List<String> names,
      int least,
      int most,
      Weighting weighting) {
    char delimiter = sample.delimiter();
    boolean numbered =
        !rows.isEmpty()
            && rows.stream()
                .allMatch(row -> row.isNumber(columns.source()) && row.isNumber(columns.target()));
    Lookalike lookalike;
    if (options.comments() != null) {
      lookalike = Lookalike.COMMENT;
    } else if (numbered) {
      lookalike = Lookalike.NOTED_COMMENT;
    } else {
      boolean spaced = delimiter == Fields.BLANKS || delimiter == '\t';
      lookalike = spaced && names.isEmpty() ? Lookalike.REFUSED : Lookalike.ROW;
    }
    List<String> written = rows.stream().map(row -> row.cell(columns.weight())).toList();
    return new TableLayout(
        delimiter,
        columns,
        names,
        least,
        most,
        weighting,
        DecimalMark.of(options.decimalMark(), written, delimiter),
        new Comments(marks, lookalike),
        numbered);
  }
}
