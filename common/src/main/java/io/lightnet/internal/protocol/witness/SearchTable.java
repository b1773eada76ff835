package io.lightnet.internal.protocol.witness;

import io.lightnet.internal.graph.Hashing;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The searches that have passed one vertex, in a hash table, and its errands for them. The two
 * searches of one edge differ in the last bit of their names, and lie in one chain of the table, so
 * that an arrival costs one cache miss.
 */
final class SearchTable implements Serializable {
  /** No footprint. */
  static final int ABSENT = -1;

  private static final long serialVersionUID = 1;
  private static final long[] NOTHING = {};

  // A row of the table. Its first cell holds the search's name plus one, so that 0 means free.
  private static final int DISTANCE = 1;
  private static final int PORT_AND_MARKS = 2;
  private static final int WIDTH = 3;

  private static final int ERRAND_WIDTH = 3;

  private long[] table = new long[3 * WIDTH];
  private int size;

  /** A search and two words for each errand, oldest first. */
  private long[] errands = NOTHING;

  private int firstErrand;
  private int endOfErrands;

  /** A search's footprint, which is valid until the next {@link #put}. */
  int find(long search) {
    int row = rowFor(search);
    return table[row] == 0 ? ABSENT : row;
  }

  /** Notes a search's shortest arrival so far, with its port and some bits for the caller's use. */
  void put(long search, double distance, int port, int marks) {
    if (4 * WIDTH * (size + 1) > 3 * table.length) {
      grow();
    }
    int row = rowFor(search);
    size += table[row] == 0 ? 1 : 0;
    table[row] = search + 1;
    table[row + DISTANCE] = Double.doubleToRawLongBits(distance);
    table[row + PORT_AND_MARKS] = (long) port << Integer.SIZE | marks;
  }

  double distance(int print) {
    return Double.longBitsToDouble(table[print + DISTANCE]);
  }

  int port(int print) {
    return (int) (table[print + PORT_AND_MARKS] >> Integer.SIZE);
  }

  int marks(int print) {
    return (int) table[print + PORT_AND_MARKS];
  }

  void mark(int print, int marks) {
    table[print + PORT_AND_MARKS] |= marks;
  }

  void addErrand(long search, double limit, long word) {
    if (endOfErrands == errands.length) {
      int waiting = endOfErrands - firstErrand;
      errands = Arrays.copyOfRange(errands, firstErrand, firstErrand + 2 * waiting + ERRAND_WIDTH);
      firstErrand = 0;
      endOfErrands = waiting;
    }
    errands[endOfErrands++] = search;
    errands[endOfErrands++] = Double.doubleToRawLongBits(limit);
    errands[endOfErrands++] = word;
  }

  boolean hasErrand() {
    return firstErrand < endOfErrands;
  }

  long errandSearch() {
    return errands[firstErrand];
  }

  double errandLimit() {
    return Double.longBitsToDouble(errands[firstErrand + 1]);
  }

  long errandWord() {
    return errands[firstErrand + 2];
  }

  void removeErrand() {
    firstErrand += ERRAND_WIDTH;
    if (!hasErrand()) {
      firstErrand = 0;
      endOfErrands = 0;
    }
  }

  /** The row that holds a search, or the free row where it belongs. */
  private int rowFor(long search) {
    long hash = Hashing.mix(0, search >>> 1) >>> Integer.SIZE;
    int row = (int) ((hash * (table.length / WIDTH)) >>> Integer.SIZE) * WIDTH;
    while (table[row] != 0 && table[row] != search + 1) {
      row = row + WIDTH == table.length ? 0 : row + WIDTH;
    }
    return row;
  }

  private void grow() {
    long[] old = table;
    table = new long[3 * old.length];
    for (int row = 0; row < old.length; row += WIDTH) {
      if (old[row] != 0) {
        System.arraycopy(old, row, table, rowFor(old[row] - 1), WIDTH);
      }
    }
  }
}
