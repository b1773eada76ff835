package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.reader.LineReader;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** An adjacency matrix, in which a zero, a gap or infinity is no edge. One task reads it. */
final class MatrixReader extends LineReader {
  private static final long serialVersionUID = 1;
  private static final Weights STRICT = new Weights(null, false);

  private final RowSyntax syntax;
  private final String[] labels;
  private final RowLabels rowLabels;
  private final int size;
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
    UNUSED
  }

  MatrixReader(
      Body body,
      RowSyntax syntax,
      List<String> labels,
      RowLabels rowLabels,
      int size,
      Weights weights) {
    super(body);
    this.syntax = syntax;
    this.labels = labels.toArray(String[]::new);
    this.rowLabels = rowLabels;
    this.size = size;
    this.weights = weights;
  }

  static boolean isGap(Slice cell) {
    return Weights.isBlank(cell)
        || cell.is("-")
        || cell.is("nan")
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
    int offset = rowLabels == RowLabels.NONE ? 0 : 1;
    Fields fields = new Fields(syntax.delimiter(), Limits.COLUMNS + 2);
    Slice field = new Slice();
    IntArrayList ends = new IntArrayList();
    DoubleArrayList found = new DoubleArrayList();
    List<String> names = new ArrayList<>(List.of(labels));
    Set<String> seen = new HashSet<>();
    int rows = 0;
    while (syntax.nextRow(lines, field)) {
      fields.split(lines);
      if (fields.filledCount() == 0) {
        continue;
      }
      checkShape(rows, fields, offset);
      String label = fields.get(0, field).text();
      int row = rowLabels == RowLabels.MATCHED ? names.indexOf(label) : rows;
      if (offset > 0 && (row < 0 || !seen.add(label))) {
        throw new Malformed(
            "the label " + field.quoted() + " is repeated, or is none of those above the columns");
      }
      if (rowLabels == RowLabels.NAMES) {
        names.add(label);
      }
      for (int column = 0; column + offset < fields.filledCount(); column++) {
        double weight = weight(fields.get(column + offset, field));
        if (weight != 0 && column != row) {
          ends.add(row);
          ends.add(column);
          found.add(weight);
        }
      }
      rows++;
    }
    if (rows < size) {
      throw Malformed.file(
          "the matrix has "
              + size
              + " columns and "
              + rows
              + " rows, so it is cut short or not square");
    }
    int[] keys =
        IntStream.range(0, size).map(i -> names.isEmpty() ? i : out.key(names.get(i))).toArray();
    Arrays.stream(keys).forEach(out::vertex);
    for (int i = 0; i < found.size(); i++) {
      out.edge(keys[ends.getInt(2 * i)], keys[ends.getInt(2 * i + 1)], found.getDouble(i));
    }
  }

  private void checkShape(int row, Fields fields, int offset) {
    if (row == size) {
      throw new Malformed("the matrix has more rows than its " + size + " columns");
    }
    boolean mayBeShort =
        fields.filledCount() == row + 1 + offset
            || (rowLabels == RowLabels.MATCHED && syntax.delimiter() != Fields.BLANKS);
    if (fields.filledCount() > size + offset || (fields.count() < size + offset && !mayBeShort)) {
      throw new Malformed(
          "the row has "
              + (fields.filledCount() - offset)
              + " entries, but the matrix has "
              + size
              + " columns");
    }
  }

  /** The weight in a cell, or 0 for no edge. */
  private double weight(Slice cell) {
    if (cell.is("0") || (!Character.isDigit(cell.at(0)) && isGap(cell))) {
      return 0;
    }
    if (Double.isNaN(cell.number()) && !DecimalMark.isNumber(cell.text())) {
      throw new Malformed("the entry " + cell.quoted() + " of the matrix is not a number");
    }
    double value = syntax.decimalMark().signed(cell, STRICT);
    if (value < 0 && !weights.ignored()) {
      // Many write -1 for no edge, so --unweighted would be bad advice.
      throw new Malformed(
          "the entry " + cell.quoted() + " is negative; in a matrix, 0 stands for no edge");
    }
    return value == 0 ? 0 : weights.check(value);
  }
}
