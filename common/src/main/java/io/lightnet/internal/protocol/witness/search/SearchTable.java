package io.lightnet.internal.protocol.witness.search;

import io.lightnet.internal.graph.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For one turn, a view on the array that holds a <i>visit</i> for each search that has passed a
 * vertex. Most vertices see few, which stand in a list; more stand in a hash table. There, the two
 * searches of one edge, whose names differ in the last bit, lie in one chain.
 */
final class SearchTable {
  /** No visit. */
  static final int ABSENT = -1;

  // A row. Its first cell holds the search's name plus one, so that 0 means free.
  private static final int DISTANCE = 1;
  private static final int PORT_AND_MARKS = 2;
  private static final int WIDTH = 3;

  /** The index of the first row. The cell before it counts the visits. */
  private static final int FIRST = 1;

  private static final int LONGEST_LIST = 8;

  private long[] cells;

  /** Takes the {@link #cells} of an earlier turn, if there was one. */
  SearchTable(long @Nullable [] cells) {
    this.cells = cells == null ? new long[FIRST + WIDTH] : cells;
  }

  long[] cells() {
    return cells;
  }

  /** A search's visit, which is valid until the next {@link #put}. */
  int find(long search) {
    int row = rowFor(search);
    return row == cells.length || cells[row] == 0 ? ABSENT : row;
  }

  /** Notes a search's shortest arrival so far, with its port and some bits for the caller's use. */
  void put(long search, double distance, int port, int marks) {
    int row = find(search);
    if (row == ABSENT) {
      makeRoom();
      cells[0]++;
      row = rowFor(search);
    }
    cells[row] = search + 1;
    cells[row + DISTANCE] = Double.doubleToRawLongBits(distance);
    cells[row + PORT_AND_MARKS] = (long) port << Integer.SIZE | marks;
  }

  double distance(int visit) {
    return Double.longBitsToDouble(cells[visit + DISTANCE]);
  }

  int port(int visit) {
    return (int) (cells[visit + PORT_AND_MARKS] >> Integer.SIZE);
  }

  int marks(int visit) {
    return (int) cells[visit + PORT_AND_MARKS];
  }

  void mark(int visit, int marks) {
    cells[visit + PORT_AND_MARKS] |= marks;
  }

  private int rows() {
    return cells.length / WIDTH;
  }

  /** The row that holds a search, or the free row where it belongs, or the end of a full list. */
  private int rowFor(long search) {
    int row = FIRST;
    if (rows() <= LONGEST_LIST) {
      while (row < cells.length && cells[row] != 0 && cells[row] != search + 1) {
        row += WIDTH;
      }
      return row;
    }
    long hash = Hashing.mix(0, search >>> 1) >>> Integer.SIZE;
    row += (int) ((hash * rows()) >>> Integer.SIZE) * WIDTH;
    while (cells[row] != 0 && cells[row] != search + 1) {
      row = row + WIDTH == cells.length ? FIRST : row + WIDTH;
    }
    return row;
  }

  private void makeRoom() {
    long[] old = cells;
    if (old[0] == rows() && rows() < LONGEST_LIST) {
      cells = Arrays.copyOf(old, FIRST + 2 * rows() * WIDTH);
    } else if (old[0] >= LONGEST_LIST && 4 * (old[0] + 1) > 3L * rows()) {
      cells = new long[FIRST + 2 * rows() * WIDTH];
      cells[0] = old[0];
      for (int row = FIRST; row < old.length; row += WIDTH) {
        if (old[row] != 0) {
          System.arraycopy(old, row, cells, rowFor(old[row] - 1), WIDTH);
        }
      }
    }
  }
}
