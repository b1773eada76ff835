package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.block.NumberSet;
import io.lightnet.internal.input.block.SplitSummary;
import io.lightnet.internal.input.reader.EdgeColumns;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.TableLayout.Comments;
import io.lightnet.internal.input.table.TableLayout.Lookalike;
import io.lightnet.internal.input.table.TableLayout.Weighting;
import io.lightnet.internal.input.text.Lines;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/**
 * Edge lists, CSV and TSV. Splits are read as if none began inside a quoted field. If one did, the
 * split before it finds out, and the file is read again by one task.
 */
public final class TableReader extends LineReader {
  private static final long serialVersionUID = 1;

  static final TableLayout RESULT =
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
          NumberSpellings.DISTINCT,
          List.of(),
          null,
          false);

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

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    out.declare(0, preamble.vertices());
    if (counted.size() > 0) {
      out.declare(counted.select(0), counted.size());
    }
    RowParser parser = new RowParser(layout, weights, out);
    PlainRows plain = PlainRows.of(layout, weights);
    while (lines.next()) {
      if ((plain == null || !plain.read(lines.line(), out))
          && parser.read(lines)
          && lines.offset() > split.end) {
        out.log().askForWholeFile();
      }
    }
    if (isWhole(split)) {
      parser.totals.judge(out, plain == null ? 0 : plain.sum());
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

  /** Reads a split again for some rows, given the numbers from 0 of their edges and loops. */
  public void pick(Split split, Configuration hadoop, BitSet entries, Consumer<PickedRow> rows)
      throws IOException {
    EdgeBuffer out = new EdgeBuffer(false, share -> {});
    RowParser parser = new RowParser(layout, weights, out);
    withLines(
        split,
        hadoop,
        out,
        lines -> {
          while (out.entryCount() < entries.length() && lines.next()) {
            int entry = out.entryCount();
            parser.read(lines);
            if (out.entryCount() > entry && entries.previousSetBit(out.entryCount() - 1) >= entry) {
              rows.accept(parser.at(lines.line()));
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
}
