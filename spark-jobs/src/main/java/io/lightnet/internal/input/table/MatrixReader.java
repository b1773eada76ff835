package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.LineReader;
import io.lightnet.internal.input.reader.LineReader.Body;
import io.lightnet.internal.input.reader.Split;
import io.lightnet.internal.input.reader.Weights;
import io.lightnet.internal.input.text.Fields;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Lines;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A matrix, in which a gap or infinity is no edge, and mostly a zero too. One task reads it. */
final class MatrixReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final Weights STRICT = new Weights(null, false);

  private final Layout layout;
  private final Weights weights;

  /** What the first field of a row is. */
  enum RowLabels {
    /** An entry. */
    NONE,
    /** The name of the next vertex. */
    NAMES,
    /** One of the labels above the columns, in any order. */
    MATCHED,
    /** Another spelling of the next column's label. */
    UNUSED,
    /** The name of a vertex of another kind than those above the columns. */
    OTHER_KIND
  }

  /**
   * How a matrix is written.
   *
   * @param labels those above the columns, or none
   * @param offset the fields before a row's entries
   * @param size the number of columns
   * @param detected whether no flag has said what a zero means
   */
  record Layout(
      RowSyntax syntax,
      List<String> labels,
      RowLabels rowLabels,
      int offset,
      int size,
      Shape shape,
      boolean detected)
      implements Serializable {}

  MatrixReader(Body body, Layout layout, Weights weights) {
    super(body);

    this.layout = layout;
    this.weights = weights;
  }

  static boolean isGap(Slice cell) {
    return Weights.isBlank(cell)
        || cell.is("-")
        || cell.is("inf")
        || cell.is("infinity")
        || (cell.at(0) >= 0x80 && cell.text().equals("∞"));
  }

  @Override
  protected boolean isParallel() {
    return false;
  }

  @Override
  protected void read(Split split, Lines lines, EdgeBuffer out) throws IOException {
    int size = layout.size;
    boolean twoMode = layout.shape == Shape.TWO_MODE;
    Fields fields = new Fields(layout.syntax.delimiter(), Limits.COLUMNS + layout.offset + 1);
    Slice field = new Slice();
    IntArrayList ends = new IntArrayList();
    DoubleArrayList found = new DoubleArrayList();
    MatrixZeros zeros = new MatrixZeros(size);
    List<String> names = new ArrayList<>(layout.labels);
    Set<String> seen = new HashSet<>(twoMode ? names : List.of());
    int rows = 0;
    int firstEntries = 1;
    boolean triangle = false;
    while (layout.syntax.nextRow(lines, field)) {
      fields.split(lines);
      if (fields.filledCount() == 0) {
        continue;
      }
      if (rows == 0) {
        firstEntries = Math.min(1, fields.filledCount() - layout.offset);
        triangle = fields.count() <= layout.offset + 1;
      }
      checkShape(rows, fields, rows + firstEntries);
      String label = fields.get(0, field).text();
      int row =
          layout.rowLabels == RowLabels.MATCHED
              ? names.indexOf(label)
              : twoMode ? size + rows : rows;
      if (layout.offset > 0 && (row < 0 || !seen.add(label))) {
        throw new Malformed(
            "the label "
                + field.quoted()
                + " is repeated"
                + (twoMode ? "" : ", or is none of those above the columns"));
      }
      if (twoMode || layout.rowLabels == RowLabels.NAMES) {
        names.add(label);
      }
      for (int column = 0; column + layout.offset < fields.filledCount(); column++) {
        double value = value(fields.get(column + layout.offset, field));
        if (column == row || Double.isNaN(value)) {
          continue;
        }
        if (layout.shape == Shape.MATRIX) {
          zeros.add(row, column, value);
        }
        if (value != 0 || layout.shape == Shape.DISTANCES) {
          ends.add(row);
          ends.add(column);
          found.add(weights.check(value));
        }
      }
      rows++;
    }
    if (rows < size && !twoMode) {
      throw Malformed.file(
          "the matrix has "
              + size
              + " columns and "
              + rows
              + " rows, so it is cut short or not square");
    }
    zeros.judge(layout.detected, out.log());
    int[] keys =
        IntStream.range(0, Math.max(size, names.size()))
            .map(i -> names.isEmpty() ? i : out.key(names.get(i)))
            .toArray();
    Arrays.stream(keys).forEach(out::vertex);
    out.undirected(twoMode || triangle);
    for (int i = 0; i < found.size(); i++) {
      out.edge(keys[ends.getInt(2 * i)], keys[ends.getInt(2 * i + 1)], found.getDouble(i));
    }
  }

  /** A row is full, or has the entries that it would have in a triangle. */
  private void checkShape(int row, Fields fields, int inTriangle) {
    int size = layout.size;
    int offset = layout.offset;
    if (row == size && layout.shape != Shape.TWO_MODE) {
      throw new Malformed("the matrix has more rows than its " + size + " columns");
    }
    boolean mayBeShort =
        fields.filledCount() == inTriangle + offset
            || (layout.rowLabels == RowLabels.MATCHED
                && layout.syntax.delimiter() != Fields.BLANKS);
    if (fields.filledCount() > size + offset || (fields.count() < size + offset && !mayBeShort)) {
      throw new Malformed(
          "the row has "
              + (fields.filledCount() - offset)
              + " entries, but the matrix has "
              + size
              + " columns");
    }
  }

  /** The number in a cell, or NaN for a gap. */
  private double value(Slice cell) {
    if (cell.is("0")) {
      return 0;
    }
    if (!Character.isDigit(cell.at(0)) && isGap(cell)) {
      return Double.NaN;
    }
    if (Double.isNaN(cell.number()) && !DecimalMark.isNumber(cell.text())) {
      throw new Malformed("the entry " + cell.quoted() + " of the matrix is not a number");
    }
    double value = layout.syntax.decimalMark().signed(cell, STRICT);
    if (value < 0 && !weights.ignored()) {
      // Many write -1 for no edge, so --unweighted would be bad advice.
      throw new Malformed(
          "the entry " + cell.quoted() + " is negative; in a matrix, 0 stands for no edge");
    }
    return value;
  }
}
