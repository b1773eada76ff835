package io.lightnet.internal.protocol.witness;

import io.lightnet.internal.graph.Hashing;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The searches that have passed one vertex, in a hash table, and those that it has yet to pass on.
 * The two searches of one edge differ in the last bit of their names, and lie in one chain of the
 * table, so that an arrival costs one cache miss.
 */
final class SearchTable implements Serializable {
  /** No footprint. */
  static final int ABSENT = -1;

  /** The distance of a search that has succeeded. No later arrival can improve on it. */
  static final double ENDED = -1;

  private static final long serialVersionUID = 1;
  private static final long[] NOTHING = {};

  // A row of the table. Its first cell holds the search's name plus one, so that 0 means free.
  private static final int DISTANCE = 1;
  private static final int PORT = 2;
  private static final int WIDTH = 3;

  private long[] table = new long[2 * WIDTH];
  private int size;

  /** A search and its limit for each errand, oldest first. */
  private long[] errands = NOTHING;

  private int firstErrand;
  private int endOfErrands;

  /** A search's footprint, which is valid until the next {@link #put}. */
  int find(long search) {
    int row = rowFor(search);
    return table[row] == 0 ? ABSENT : row;
  }

  /** Notes a search's shortest arrival so far, and the port on which it came. */
  void put(long search, double distance, int port) {
    if (4 * WIDTH * (size + 1) > 3 * table.length) {
      grow();
    }
    int row = rowFor(search);
    size += table[row] == 0 ? 1 : 0;
    table[row] = search + 1;
    table[row + DISTANCE] = Double.doubleToRawLongBits(distance);
    table[row + PORT] = port;
  }

  double distance(int print) {
    return Double.longBitsToDouble(table[print + DISTANCE]);
  }

  /** The port on which the search came; none at its origin. */
  int port(int print) {
    return (int) table[print + PORT];
  }

  /** Ends a search here, and says whether it was still running. */
  boolean end(long search) {
    int print = find(search);
    boolean running = distance(print) != ENDED;
    table[print + DISTANCE] = Double.doubleToRawLongBits(ENDED);
    return running;
  }

  /** Queues a search to be passed on, or with the limit {@link #ENDED} its success. */
  void addErrand(long search, double limit) {
    if (endOfErrands == errands.length) {
      int waiting = endOfErrands - firstErrand;
      errands = Arrays.copyOfRange(errands, firstErrand, firstErrand + 2 * waiting + 2);
      firstErrand = 0;
      endOfErrands = waiting;
    }
    errands[endOfErrands++] = search;
    errands[endOfErrands++] = Double.doubleToRawLongBits(limit);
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

  void removeErrand() {
    firstErrand += 2;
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
