package io.lightnet.internal.input.table;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Head;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's delimiter, has its readings weighed, and makes the reader for the one that
 * remains.
 */
public final class TableDetector {
  private static final String DELIMITERS = "\t;|, ";
  private static final String MARKS = "#%";

  private TableDetector() {}

  /**
   * Makes a table's reader.
   *
   * @param format the name of the format that the flag or the file's ending gives
   * @param stated the shape, if that says it too
   */
  public static GraphReader open(Source source, String format, @Nullable Shape stated)
      throws IOException {
    TableFile table = table(source, format);
    Reading reading =
        Weighing.settle(
            table,
            List.of(
                (rows, plain) ->
                    stated != null ? Candidate.only(plain.with(stated)) : shapes(rows, plain),
                FirstRow::candidates,
                EndColumns::candidates,
                WeightColumn::candidates,
                NumberSpellings::candidates));
    if (reading.heading().names().isEmpty() && !table.rows().isEmpty() && stated == null) {
      EdgeColumns columns = reading.columns();
      source.assumptions.put(
          "give --format and --columns if the files are alike",
          reading.shape() == Shape.EDGES
              ? "ends in the columns " + (columns.source() + 1) + " and " + (columns.target() + 1)
              : "the format " + reading.shape().format);
    }
    return switch (reading.shape()) {
      case EDGES -> new EdgeTable(table, reading).reader(format);
      case MATRIX -> MatrixFrame.reader(table);
      case LISTS -> ListStyle.reader(table);
      case POINTS -> PointColumns.reader(table);
    };
  }

  private static List<Candidate> shapes(TableFile table, Reading plain) throws IOException {
    if (table.options().columns() != null || table.isDeclared() || table.rows().isEmpty()) {
      return Candidate.only(plain);
    }
    long line = table.rows().get(0).line();
    List<Candidate> candidates = new ArrayList<>();
    BiConsumer<Shape, Candidate.Evidence> offer =
        (shape, evidence) ->
            candidates.add(
                new Candidate(
                    plain.with(shape),
                    evidence.support(),
                    shape.meaning,
                    "--format " + shape.format,
                    evidence.text(),
                    line));
    MatrixFrame.evidence(table).ifPresent(evidence -> offer.accept(Shape.MATRIX, evidence));
    if (table.namedHeader() == null) {
      ListStyle.evidence(table).ifPresent(evidence -> offer.accept(Shape.LISTS, evidence));
    }
    // Fractions speak for points only where they are not the entries of a matrix.
    if (table.namedHeader() == null
        && candidates.stream().noneMatch(c -> c.support() == Support.CLEAR)) {
      PointColumns.evidence(table).ifPresent(evidence -> offer.accept(Shape.POINTS, evidence));
    }
    if (candidates.isEmpty()) {
      return Candidate.only(plain);
    }
    candidates.add(
        new Candidate(
            plain,
            Support.PLAUSIBLE,
            Shape.EDGES.meaning,
            "--format edgelist" + cureForUnevenRows(table),
            "",
            line));
    return candidates;
  }

  private static String cureForUnevenRows(TableFile table) {
    IntSummaryStatistics widths = table.rows().stream().mapToInt(Row::width).summaryStatistics();
    Weights weights = table.source().weights;
    boolean gaps =
        widths.getMin() < widths.getMax() && !weights.ignored() && weights.fallback() == null;
    return (widths.getMax() > Math.max(3, TableSample.usualWidth(table.rows()))
            ? " --columns 1,2,3"
            : "")
        + (gaps ? " --default-weight 1" : "");
  }

  private static TableFile table(Source source, String format) throws IOException {
    InputOptions options = source.options;
    String stated = options.comments();
    String marks = stated == null ? MARKS : stated.equalsIgnoreCase("none") ? "" : stated;
    Head head = source.head();
    Preamble preamble = marks.isEmpty() ? Preamble.NONE : Preamble.of(head);
    List<TableSample> samples = new ArrayList<>();
    for (char delimiter : delimiters(options, format, head).toCharArray()) {
      samples.add(TableSample.of(head, delimiter, marks));
    }
    for (TableSample sample :
        Boolean.FALSE.equals(options.header()) ? List.<TableSample>of() : samples) {
      Optional<Row> header = TableHeader.byNames(sample, options.columns());
      if (header.isPresent()) {
        return new TableFile(source, sample, preamble, marks, header.get(), head.isWholeFile());
      }
    }
    return new TableFile(source, likeliest(samples), preamble, marks, null, head.isWholeFile());
  }

  private static String delimiters(InputOptions options, String format, Head head) {
    String stated = options.delimiter();
    if (stated == null) {
      String first = head.content().isEmpty() ? "" : head.content().get(0);
      if (first.matches("(?i)sep=[,;|]")) {
        return first.substring("sep=".length());
      }
      return switch (options.format() == null ? "" : format) {
        case "tsv" -> "\t";
        case "csv" -> "\t;|,";
        default -> DELIMITERS;
      };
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
}
