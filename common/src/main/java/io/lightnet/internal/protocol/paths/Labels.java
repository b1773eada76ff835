package io.lightnet.internal.protocol.paths;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one vertex knows of an exploration's sources. A label is a source, the length of a real path
 * from it, the port on which that path arrives, and a depth. The pair (distance, depth) falls
 * strictly along the ports, which keeps them free of cycles where edges weigh nothing.
 *
 * <p>A source is named by a number whose lower half is its id. Labels are numbered from 0.
 */
public final class Labels implements Serializable {
  /** No label. */
  public static final int ABSENT = -1;

  /** The bytes of a vertex's first label, with the object that holds it. */
  public static final int FIRST_BYTES = 112;

  /** The most bytes of each further label, with its room to grow and its entries in the indexes. */
  public static final int BYTES = 80;

  /** The port of a label that came over a hopset edge. */
  static final int JUMP = -2;

  private static final long serialVersionUID = 1;
  private static final int SHORT_LIST = 16;
  private static final int SOURCE = 0;
  private static final int DISTANCE = 1;
  private static final int DEPTH = 2;
  private static final int PORT_AND_FLAGS = 3;
  private static final int WIDTH = 4;
  private static final long UNSENT = 1;
  private static final long MARKED = 2;

  /** The rounds for which the vertex has held its unsent labels back. */
  int waited;

  /** The round of the running flood in which the vertex last took a label. */
  long lastNews;

  /** Whether the vertex has turned a source away for lack of room. */
  boolean crowded;

  private long[] cells = new long[WIDTH];
  private int size;
  private int unsent;
  private @Nullable Long2IntOpenHashMap index;

  /** In a long list, the unsent labels by the upper half of their distance, among stale entries. */
  private @Nullable LongHeapPriorityQueue queue;

  /** The sources that are yet to be sent in the running turn, the next one last. */
  private @Nullable LongArrayList turn;

  /** The number of labels. */
  public int size() {
    return size;
  }

  /** A label's source. */
  public long source(int label) {
    return cells[label * WIDTH + SOURCE];
  }

  /** A label's distance. */
  public double distance(int label) {
    return Double.longBitsToDouble(cells[label * WIDTH + DISTANCE]);
  }

  /** A label's port; {@link Vertex#NONE} at its source. */
  public int port(int label) {
    return (int) (cells[label * WIDTH + PORT_AND_FLAGS] >> Integer.SIZE);
  }

  /** The distance from a source; infinite if it has no label here. */
  public double distanceFrom(long source) {
    int label = find(source);
    return label == ABSENT ? Double.POSITIVE_INFINITY : distance(label);
  }

  long depth(int label) {
    return cells[label * WIDTH + DEPTH];
  }

  /** The label of the largest distance, in a list that has one. */
  int farthest() {
    int farthest = 0;
    for (int label = 1; label < size; label++) {
      farthest = distance(label) > distance(farthest) ? label : farthest;
    }
    return farthest;
  }

  int find(long source) {
    if (size <= SHORT_LIST) {
      int label = size - 1;
      while (label >= 0 && source(label) != source) {
        label--;
      }
      return label;
    }
    if (index == null) {
      index = new Long2IntOpenHashMap(size);
      for (int label = 0; label < size; label++) {
        index.put(source(label), label);
      }
    }
    return index.getOrDefault(source, ABSENT);
  }

  /** Overwrites a label, or appends one if its number is {@link #size}. It is not yet unsent. */
  void put(int label, long source, double distance, long depth, int port) {
    if (label < size) {
      markSent(label);
      index = source(label) == source ? index : null;
    } else {
      if (size * WIDTH == cells.length) {
        cells = Arrays.copyOf(cells, (size + 1 + size / 2) * WIDTH);
      }
      size++;
      if (index != null) {
        index.put(source, label);
      }
    }
    cells[label * WIDTH + SOURCE] = source;
    cells[label * WIDTH + DISTANCE] = Double.doubleToRawLongBits(distance);
    cells[label * WIDTH + DEPTH] = depth;
    cells[label * WIDTH + PORT_AND_FLAGS] = (long) port << Integer.SIZE;
  }

  /** Removes a label, whose number the last one takes. */
  void remove(int label) {
    markSent(label);
    size--;
    System.arraycopy(cells, size * WIDTH, cells, label * WIDTH, WIDTH);
    index = null;
    queue = null;
  }

  /** Notes that a label's path is wanted, and says whether that is news. */
  boolean mark(int label) {
    boolean news = !isMarked(label);
    cells[label * WIDTH + PORT_AND_FLAGS] |= MARKED;
    return news;
  }

  boolean isMarked(int label) {
    return has(label, MARKED);
  }

  void markUnsent(int label) {
    if (!isUnsent(label)) {
      cells[label * WIDTH + PORT_AND_FLAGS] |= UNSENT;
      unsent++;
      if (queue != null) {
        queue.enqueue(queueEntry(label));
      }
    }
  }

  void markSent(int label) {
    if (isUnsent(label)) {
      cells[label * WIDTH + PORT_AND_FLAGS] &= ~UNSENT;
      unsent--;
    }
  }

  boolean isUnsent(int label) {
    return has(label, UNSENT);
  }

  boolean hasUnsent() {
    return unsent > 0;
  }

  /** The nearest of the unsent labels, of which there must be one. */
  int nearestUnsent() {
    if (size <= SHORT_LIST) {
      int nearest = ABSENT;
      for (int label = 0; label < size; label++) {
        if (isUnsent(label) && (nearest == ABSENT || distance(label) < distance(nearest))) {
          nearest = label;
        }
      }
      return nearest;
    }
    if (queue == null || queue.size() > size + SHORT_LIST) {
      queue = new LongHeapPriorityQueue(unsent);
      for (int label = 0; label < size; label++) {
        if (isUnsent(label)) {
          queue.enqueue(queueEntry(label));
        }
      }
    }
    while (!isUnsent((int) queue.firstLong())) {
      queue.dequeueLong();
    }
    return (int) queue.firstLong();
  }

  /**
   * The unsent label whose turn it is, of which there must be one. A turn takes the labels that
   * wait at its start, nearest first. So one that keeps improving is sent once in a turn, and
   * cannot starve the others.
   */
  int nextInTurn(LabelRule rule) {
    for (; turn != null && !turn.isEmpty(); turn.popLong()) {
      int label = find(turn.topLong());
      if (label != ABSENT && isUnsent(label)) {
        return label;
      }
    }
    turn = null;
    int nearest = nearestUnsent();
    if (unsent > 1) {
      turn = new LongArrayList(unsent);
      for (int label = 0; label < size; label++) {
        if (label != nearest && isUnsent(label) && rule.passesOn(this, label)) {
          turn.add(source(label));
        }
      }
      turn.sort((a, b) -> Double.compare(distanceFrom(b), distanceFrom(a)));
      turn.add(source(nearest));
    }
    return nearest;
  }

  /** Notes that the label which was next, in turn or by distance, has been dealt with. */
  void pass(int label) {
    markSent(label);
    if (turn != null && !turn.isEmpty()) {
      turn.popLong();
    }
  }

  private long queueEntry(int label) {
    return (cells[label * WIDTH + DISTANCE] & (-1L << Integer.SIZE)) | label;
  }

  private boolean has(int label, long flag) {
    return (cells[label * WIDTH + PORT_AND_FLAGS] & flag) != 0;
  }
}
