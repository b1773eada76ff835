package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.table.TableLayout.Weighting;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Reads in one pass the rows that make up most large files: two numbers and perhaps a weight, with
 * one delimiter between them and nothing else. It leaves any other row to {@link TableReader}.
 */
final class PlainRows {
  private final char delimiter;
  private final char otherDelimiter;
  private final boolean weighted;
  private final Weights weights;
  private final Slice rest = new Slice();
  private double sum;

  private PlainRows(char delimiter, boolean weighted, Weights weights) {
    this.delimiter = delimiter;
    this.otherDelimiter = delimiter == Fields.BLANKS ? '\t' : delimiter;
    this.weighted = weighted;
    this.weights = weights;
  }

  /** Returns null if such a row would mean anything else in a layout. */
  static @Nullable PlainRows of(TableLayout layout, Weights weights) {
    boolean weighted = layout.weighting() == Weighting.COLUMN;
    boolean weightFits =
        weighted
            ? layout.columns().weight() == 2
                && !layout.decimalMark().isComma()
                && !weights.ignored()
            : layout.weighting() == Weighting.NONE || layout.weighting() == Weighting.NONE_SO_FAR;
    int width = weighted ? 3 : 2;
    boolean fits =
        weightFits
            && layout.prefixes().isEmpty()
            && layout.costs() == null
            && layout.columns().source() == 0
            && layout.columns().target() == 1
            && layout.leastFields() <= width
            && (weighted ? layout.mostFields() == width : layout.mostFields() >= width)
            && "\t ,;|".indexOf(layout.delimiter()) >= 0
            && layout.comments().marks().chars().noneMatch(Character::isDigit);
    return fits ? new PlainRows(layout.delimiter(), weighted, weights) : null;
  }

  /** Adds a line's edge, or says that it is no such row. */
  boolean read(Slice line, EdgeBuffer out) {
    long u = rest.set(line).takeCanonicalNumber(delimiter, otherDelimiter);
    long v =
        weighted ? rest.takeCanonicalNumber(delimiter, otherDelimiter) : rest.canonicalNumber();
    if (u < 0 || v < 0 || (weighted && (rest.at(0) < '0' || rest.at(0) > '9'))) {
      return false;
    }
    double weight = weighted ? rest.number() : weights.unstated();
    if (!Weights.isValid(weight)) {
      return false;
    }
    out.edge(out.key(u), out.key(v), weight);
    sum += weight;
    return true;
  }

  /** The weight of the rows that it has read. */
  double sum() {
    return sum;
  }
}
