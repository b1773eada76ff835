package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Source;
import io.lightnet.internal.input.table.TableSample.Row;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Head;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A file of rows, before it is known what they mean.
 *
 * @param marks the characters that begin a comment
 * @param namedHeader the row with the usual names of two ends, or with those of --columns
 */
record TableFile(
    Source source,
    TableSample sample,
    Preamble preamble,
    String marks,
    @Nullable Row namedHeader,
    Head head) {

  /** Whether the sample holds every row. */
  boolean isWhole() {
    return head.isWholeFile();
  }

  /** The same rows, as another source has them read. */
  TableFile with(Source other) {
    return new TableFile(other, sample, preamble, marks, namedHeader, head);
  }

  InputOptions options() {
    return source.options;
  }

  char delimiter() {
    return sample.delimiter();
  }

  /** The first rows, without Excel's line {@code sep=}. */
  List<Row> rows() {
    return sample.rows().subList(hasHint() ? 1 : 0, sample.rows().size());
  }

  /** Where those rows begin. */
  Body start() {
    return hasHint() ? sample.rows().get(0).after() : Body.WHOLE_FILE;
  }

  List<Row> below(Row header) {
    return rows().stream().filter(row -> row.line() > header.line()).toList();
  }

  /** The line of the first row. */
  long firstLine() {
    return rows().get(0).line();
  }

  /** The refusal of a table that has no reading, given what was seen in it. */
  Malformed unsupported(String seen) {
    return new Malformed(
        firstLine(),
        seen
            + ". This layout is not supported; save the graph with one edge in each row of a CSV file");
  }

  /** Whether the rows end in NetworkX's dictionaries. */
  boolean hasDictionaries() {
    return !rows().isEmpty() && rows().get(0).hasDictionary();
  }

  /** Whether a comment shows that a known program wrote this list of edges. */
  boolean isDeclared() {
    return !preamble.equals(Preamble.NONE);
  }

  /** How the table is read, but for its columns. */
  Description description(String format, boolean header) {
    String name =
        switch (delimiter()) {
          case '\t' -> "tab";
          case ' ' -> "space";
          case ',' -> "comma";
          case ';' -> "semicolon";
          default -> String.valueOf(delimiter());
        };
    return new Description(format, name, header, null, null, null);
  }

  /**
   * Shows a visitor the rows of the whole file from some place on, and says whether it let all
   * pass.
   */
  boolean scan(Body from, Predicate<Fields> visitor) throws IOException {
    Fields fields = new Fields(delimiter());
    Slice text = new Slice();
    try (Lines lines = source.file.lines(source.hadoop, from.offset())) {
      try {
        while (lines.next()) {
          if (marks.indexOf(text.set(lines.line()).trim().at(0)) < 0) {
            fields.split(lines);
            if (fields.filledCount() > 0 && !visitor.test(fields)) {
              return false;
            }
          }
        }
      } catch (Malformed e) {
        throw e.in(source.file.label(), from.linesBefore() + lines.number());
      }
    }
    return true;
  }

  private boolean hasHint() {
    return !sample.rows().isEmpty() && sample.rows().get(0).cell(0).equalsIgnoreCase("sep=");
  }
}
