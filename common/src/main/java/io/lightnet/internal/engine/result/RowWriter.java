package io.lightnet.internal.engine.result;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/** Collects the cells of vertex rows, and holds each to its column's kind. */
public final class RowWriter {
  private final List<Rows.Column> columns;
  private final LongArrayList cells = new LongArrayList();

  /** Starts an empty table. */
  public RowWriter(List<Rows.Column> columns) {
    this.columns = columns;
  }

  /** Appends a vertex's id, or -1 for none. */
  public RowWriter vertex(int id) {
    return append(Rows.Kind.VERTEX, id);
  }

  /** Appends a whole number. */
  public RowWriter integer(long value) {
    return append(Rows.Kind.INTEGER, value);
  }

  /** Appends a real number. */
  public RowWriter real(double value) {
    return append(Rows.Kind.REAL, Double.doubleToLongBits(value));
  }

  /** The rows so far. */
  public Rows rows() {
    return new Rows(columns, cells.toLongArray());
  }

  /** Moves the cells so far into a batch, after their number. */
  public void moveTo(WordBuffer batch) {
    batch.add(cells.size());
    int at = batch.extend(cells.size());
    cells.getElements(0, batch.array, at, cells.size());
    cells.clear();
  }

  private RowWriter append(Rows.Kind kind, long cell) {
    Rows.Column column = columns.get(cells.size() % columns.size());
    if (column.kind() != kind) {
      throw new IllegalStateException("column " + column + " cannot take a cell of kind " + kind);
    }
    cells.add(cell);
    return this;
  }
}
