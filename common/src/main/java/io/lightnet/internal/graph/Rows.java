package io.lightnet.internal.graph;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows that label vertices, in ascending order of their first column, the vertex.
 *
 * @param columns what the cells mean; empty where a construction labels nothing
 * @param cells the rows one after another, with reals as their bits
 */
public record Rows(List<Column> columns, long[] cells) implements Serializable {
  /** No columns and no rows. */
  public static final Rows NONE = new Rows(List.of(), new long[0]);

  /** How a cell is read. */
  public enum Kind {
    /** An id, written out as the vertex's name; -1 means none and is written as an empty field. */
    VERTEX,
    /** A whole number. */
    INTEGER,
    /** A double. */
    REAL
  }

  /** A column's name and kind. */
  public record Column(String name, Kind kind) implements Serializable {}

  /** Joins the rows of consecutive parts, given in order. */
  public static Rows join(List<Rows> parts) {
    long[] cells = parts.stream().flatMapToLong(part -> Arrays.stream(part.cells)).toArray();
    return new Rows(parts.get(0).columns, cells);
  }

  /** The number of rows. */
  public int size() {
    return columns.isEmpty() ? 0 : cells.length / columns.size();
  }

  /** Whether there is exactly one row for each vertex of a part, so that a row has its index. */
  public boolean labelEachOf(GraphPart part) {
    return size() == part.size()
        && IntStream.range(0, size()).allMatch(row -> vertex(row, 0) == part.first() + row);
  }

  /** For each index of a part its first row, and then the number of rows. */
  public int[] offsetsIn(GraphPart part) {
    int[] offsets = new int[part.size() + 1];
    for (int row = 0; row < size(); row++) {
      offsets[vertex(row, 0) - part.first() + 1]++;
    }
    for (int index = 0; index < part.size(); index++) {
      offsets[index + 1] += offsets[index];
    }
    return offsets;
  }

  /** Reads a cell of whole numbers. */
  public long integer(int row, int column) {
    return cells[row * columns.size() + column];
  }

  /** Reads a cell of vertices. */
  public int vertex(int row, int column) {
    return (int) integer(row, column);
  }

  /** Reads a cell of reals. */
  public double real(int row, int column) {
    return Double.longBitsToDouble(integer(row, column));
  }
}
