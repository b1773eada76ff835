package io.lightnet.internal.input.table;

import io.lightnet.BadInputException;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.GraphReader;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Head;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    Reading plain = Reading.plain(table);
    Reading reading =
        stated == null
            ? Weighing.settle(table, plain, Rules.QUESTIONS)
            : Weighing.settle(
                table, plain.with(stated), Rules.QUESTIONS.subList(1, Rules.QUESTIONS.size()));
    if (reading.heading().names().isEmpty() && !table.rows().isEmpty() && stated == null) {
      EdgeColumns columns = reading.columns();
      source.assumptions.put(
          "give --format and --columns if the files are alike",
          reading.shape() == Shape.EDGES
              ? "ends in the columns " + (columns.source() + 1) + " and " + (columns.target() + 1)
              : "the format " + reading.shape().format);
    }
    return reading.reader(table, format);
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
        return new TableFile(source, sample, preamble, marks, header.get(), head);
      }
    }
    return new TableFile(source, likeliest(samples), preamble, marks, null, head);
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
