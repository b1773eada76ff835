package io.lightnet.internal.protocol.witness.sketch;

import io.lightnet.internal.protocol.Lengths;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The format of a vertex's least-element lists, which are one array of sorted words. Every vertex
 * is a landmark in one list. A list keeps a landmark while no better one is known to be as near,
 * and of those only its few best.
 *
 * <p>From the top, an entry holds a landmark (37 bits: its list, its class by degree, and the rest
 * of its id, scrambled), a distance (the leading 25 bits of a double, rounded up), and whether the
 * neighbours have yet to hear of it. No entry is 0.
 *
 * @param listBits the base-2 logarithm of the number of lists
 * @param listLength the most landmarks in a list, besides one at distance 0
 */
record Sketch(int listBits, int listLength) implements Serializable {

  /**
   * The index of the first entry. The cell before it holds the {@link #end}, and above that an
   * index before which no entry is unsent.
   */
  static final int FIRST = 1;

  /** The highest class of a landmark. */
  static final int TOP_CLASS = 62;

  /**
   * Room for this many entries is made at once. Arrays that never grow stay in the vertices' order.
   */
  private static final int INITIAL_ENTRIES = 17;

  private static final int ID_BITS = 31;
  private static final int CLASS_BITS = 6;
  private static final int LANDMARK_SHIFT = 26;
  private static final int DROPPED_BITS = 38;
  private static final long UNSENT = 1;
  private static final long NO_RANK = Long.MAX_VALUE;
  private static final long DISTANCE = (1L << LANDMARK_SHIFT) - 1 - UNSENT;
  private static final long GOLDEN_RATIO = 0x9E3779B9L;

  /** The most entries that a sketch usually has. */
  int capacity(int vertexCount) {
    return (int) Math.min(vertexCount, ((long) listLength << listBits) + 1);
  }

  /** The entry for a vertex at distance 0. A higher class makes a better landmark. */
  long entryOf(int id, int landmarkClass) {
    int restBits = ID_BITS - listBits;
    long list = id & ((1L << listBits) - 1);
    long rest =
        ((id >>> listBits) * (GOLDEN_RATIO >>> (listBits + 1) | 1)) & ((1L << restBits) - 1);
    long landmark = (list << CLASS_BITS | (TOP_CLASS + 1 - landmarkClass)) << restBits | rest;
    return landmark << LANDMARK_SHIFT;
  }

  long[] empty() {
    long[] cells = new long[FIRST + capacity(INITIAL_ENTRIES)];
    setBounds(cells, FIRST, FIRST);
    return cells;
  }

  /** The index after the last entry. */
  static int end(long[] cells) {
    return (int) cells[0];
  }

  static long landmark(long entry) {
    return entry >>> LANDMARK_SHIFT;
  }

  static double distance(long entry) {
    return Double.longBitsToDouble((entry & DISTANCE) << (DROPPED_BITS - 1));
  }

  /** An entry as a neighbour across an edge of a given weight holds it. */
  static long across(long entry, double weight) {
    long bits = Double.doubleToRawLongBits(Lengths.plus(distance(entry), weight));
    long rounded = (bits + (1L << DROPPED_BITS) - 1) >>> DROPPED_BITS;
    return landmark(entry) << LANDMARK_SHIFT | rounded << 1;
  }

  /**
   * Copies the five entries with the best landmarks of any lists, of those farther than 0 and
   * within a radius, and returns their number. It is the hottest loop, so it has no branch to
   * mispredict.
   */
  int copyBest(long[] cells, double radius, long[] best) {
    long farthest = Double.doubleToRawLongBits(radius) >>> DROPPED_BITS << 1;
    long first = NO_RANK;
    long second = NO_RANK;
    long third = NO_RANK;
    long fourth = NO_RANK;
    long fifth = NO_RANK;
    for (int at = FIRST; at < end(cells); at++) {
      long distance = cells[at] & DISTANCE;
      long rank = rank(cells[at]) | noRankUnlessWithin(distance, farthest);
      fifth = min(fifth, max(fourth, rank));
      fourth = min(fourth, max(third, rank));
      third = min(third, max(second, rank));
      second = min(second, max(first, rank));
      first = min(first, rank);
    }
    int count = copy(first, best, 0);
    count = copy(second, best, count);
    count = copy(third, best, count);
    return copy(fifth, best, copy(fourth, best, count));
  }

  /**
   * Estimates the radius within which a vertex has about so many others, from a range of its
   * entries. A landmark's id is scrambled, so its place in its list's order is a random number, and
   * a ball holds as many of the foremost as its size says. The answer is infinity if the entries do
   * not reach that far.
   */
  double radiusOfBall(long[] entries, int from, int to, double size) {
    int lists = 1 << listBits;
    long rests = 1L << (ID_BITS - listBits);
    // Half of the lists have a landmark below this in a ball of that size.
    double foremost = rests * StrictMath.log(2) * lists / size;
    double[] nearest = new double[lists];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int at = from; at < to; at++) {
      if ((landmark(entries[at]) & (rests - 1)) < foremost) {
        int list = (int) (entries[at] >>> (Long.SIZE - 1 - listBits));
        nearest[list] = Math.min(nearest[list], distance(entries[at]));
      }
    }
    Arrays.sort(nearest);
    return nearest[(lists - 1) / 2];
  }

  /** The length of the known path to a vertex that holds the given entry, or infinity. */
  static double pathThrough(long[] cells, long entry) {
    int at = placeOf(cells, entry);
    return at < end(cells) && landmark(cells[at]) == landmark(entry)
        ? Lengths.plus(distance(cells[at]), distance(entry))
        : Double.POSITIVE_INFINITY;
  }

  /** Learns of a path to a landmark, and returns the array, or a larger one in its place. */
  long[] offer(long[] cells, long entry) {
    int end = end(cells);
    int at = placeOf(cells, entry);
    long distance = entry & DISTANCE;
    int first = at;
    while (first > FIRST && sameList(cells[first - 1], entry)) {
      first--;
    }
    boolean known = at < end && landmark(cells[at]) == landmark(entry);
    if ((known && (cells[at] & DISTANCE) <= distance)
        || (first < at && (cells[at - 1] & DISTANCE) <= distance)
        || at - first >= listLength) {
      return cells;
    }
    // The entries from `at` up to `beaten` give way to the new one.
    int beaten = at;
    while (beaten < end
        && sameList(cells[beaten], entry)
        && (cells[beaten] & DISTANCE) >= distance) {
      beaten++;
    }
    long[] result = cells;
    int last = first + listLength - 1;
    if (beaten == at
        && last < end
        && sameList(cells[last], entry)
        && (cells[last] & DISTANCE) > 0) {
      System.arraycopy(cells, at, cells, at + 1, last - at);
    } else if (beaten != at + 1) {
      result = beaten == at && end == cells.length ? Arrays.copyOf(cells, end + end / 2) : cells;
      System.arraycopy(result, beaten, result, at + 1, end - beaten);
      result[0] += at + 1L - beaten;
    }
    result[at] = entry;
    markUnsent(result, at);
    return result;
  }

  static void markUnsent(long[] cells, int at) {
    cells[at] |= UNSENT;
    setBounds(cells, Math.min(unsentFrom(cells), at), end(cells));
  }

  static boolean hasUnsent(long[] cells) {
    int at = unsentFrom(cells);
    while (at < end(cells) && (cells[at] & UNSENT) == 0) {
      at++;
    }
    setBounds(cells, at, end(cells));
    return at < end(cells);
  }

  /** Marks the entry that {@link #hasUnsent} found as sent, and returns it. */
  static long takeUnsent(long[] cells) {
    int at = unsentFrom(cells);
    cells[at] &= ~UNSENT;
    return cells[at];
  }

  /** Orders entries of any lists by their landmarks, best first, by moving the list to the end. */
  private long rank(long entry) {
    return entry << (listBits + 1) >>> 1 | entry >>> (Long.SIZE - 1 - listBits);
  }

  /**
   * 0 for a distance from 1 to the farthest, and else {@link #NO_RANK}: either difference is then
   * negative.
   */
  private static long noRankUnlessWithin(long distance, long farthest) {
    return ((distance - 1) | (farthest - distance)) >> 63 & NO_RANK;
  }

  /** Undoes {@link #rank}, and appends the entry unless there is none. */
  private int copy(long rank, long[] entries, int count) {
    entries[count] = rank >>> listBits | (rank << (Long.SIZE - 1 - listBits) & Long.MAX_VALUE);
    return rank == NO_RANK ? count : count + 1;
  }

  // Java 17 compiles Math.min and Math.max of longs to branches. These take no negative numbers.
  private static long min(long a, long b) {
    return b + ((a - b) & (a - b) >> 63);
  }

  private static long max(long a, long b) {
    return a - ((a - b) & (a - b) >> 63);
  }

  private static int unsentFrom(long[] cells) {
    return (int) (cells[0] >>> Integer.SIZE);
  }

  private static void setBounds(long[] cells, int unsentFrom, int end) {
    cells[0] = (long) unsentFrom << Integer.SIZE | end;
  }

  private boolean sameList(long a, long b) {
    return (a ^ b) >>> (Long.SIZE - 1 - listBits) == 0;
  }

  /** Where an entry's landmark stands, or would stand. */
  private static int placeOf(long[] cells, long entry) {
    long lowest = landmark(entry) << LANDMARK_SHIFT;
    int from = FIRST;
    int count = end(cells) - FIRST;
    for (; count > 1; count -= count >> 1) {
      from = cells[from + (count >> 1) - 1] < lowest ? from + (count >> 1) : from;
    }
    return count == 1 && cells[from] < lowest ? from + 1 : from;
  }
}
