package io.lightnet.internal.protocol;

import static io.lightnet.congest.Vertex.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one vertex knows of its nearest sources: for each, the lightest of the shortest paths heard
 * of. Entries are ranked by (hops, source), and a full list drops its last. An entry is named by a
 * number below {@link #size}, which stays the same while its rank changes.
 */
public final class ProximityList implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to this size, a scan from the newest entry finds a source as fast as a hash table. */
  private static final int SCANNED = 128;

  /** Below this size a list triples its room, to save copies; from there on, it saves memory. */
  private static final int TRIPLED = 32;

  // An entry's cells. RANKED belongs to the rank with the entry's number, and names its holder.
  private static final int RANKED = 0;
  private static final int HOPS = 1;
  private static final int PARENT = 2;
  private static final int ARRIVAL = 3;
  private static final int MARKS = 4;

  /** The mark of an entry that was sent. Each port's mark follows it. */
  private static final int SENT = 0;

  private final int capacity;
  private final int stride;
  private int[] sources = new int[0];
  private int[] cells = new int[0];
  private double @Nullable [] weights;
  private @Nullable Int2IntOpenHashMap index;
  private int size;

  /** Every entry of a lower rank was sent. */
  private int firstUnsent;

  ProximityList(int capacity, int degree, boolean weighted) {
    this.capacity = capacity;
    stride = MARKS + degree / Integer.SIZE + 1;
    weights = weighted ? new double[0] : null;
  }

  /** Estimates the bytes of all lists of a graph, when each holds the given number of entries. */
  public static double bytes(int vertexCount, long edgeCount, double entries, boolean weighted) {
    double entry = 4 * (MARKS + 2) + (weighted ? 8 : 0) + (entries > SCANNED ? 22 : 0);
    return vertexCount * (120 + entries * entry) + entries * edgeCount / 4;
  }

  /** The number of entries. */
  public int size() {
    return size;
  }

  /** The entry of a rank; rank 0 is the nearest source. */
  public int ranked(int rank) {
    return cells[rank * stride + RANKED];
  }

  /** The entry of a source, or {@code NONE}. */
  public int find(int source) {
    if (index != null) {
      return index.getOrDefault(source, NONE);
    }
    for (int entry = size - 1; entry >= 0; entry--) {
      if (sources[entry] == source) {
        return entry;
      }
    }
    return NONE;
  }

  /** An entry's source. */
  public int source(int entry) {
    return sources[entry];
  }

  /** The number of edges on an entry's path. */
  public int hops(int entry) {
    return cells[entry * stride + HOPS];
  }

  /** The weight of an entry's path; 0 in a search without weights. */
  public double weight(int entry) {
    return weights == null ? 0 : weights[entry];
  }

  /** The port at which an entry's path begins; {@code NONE} at the source itself. */
  public int parent(int entry) {
    return cells[entry * stride + PARENT];
  }

  /** The round in which the parent sent an entry. */
  int arrival(int entry) {
    return cells[entry * stride + ARRIVAL];
  }

  /** Takes a path if it is shorter than the one held, or as short and strictly lighter. */
  void offer(int source, int hops, double weight, int port, int round) {
    int entry = find(source);
    boolean better = true;
    if (entry == NONE) {
      if (size == capacity && !precedes(hops, source, ranked(size - 1))) {
        return;
      }
      entry = admit(source);
      promote(entry, size - 1, hops);
    } else if (hops < hops(entry)) {
      promote(entry, rankOf(entry), hops);
    } else if (hops == hops(entry) && weight < weight(entry)) {
      cells[entry * stride + MARKS] &= ~(1 << SENT);
      firstUnsent = Math.min(firstUnsent, rankOf(entry));
    } else {
      better = false;
    }
    if (better) {
      cells[entry * stride + PARENT] = port;
      cells[entry * stride + ARRIVAL] = round;
      if (weights != null) {
        weights[entry] = weight;
      }
    }
    if (port != NONE && hops - 1 <= hops(entry)) {
      mark(entry, 1 + port);
    }
  }

  /** The first entry by rank that was not sent since it last changed, or {@code NONE}. */
  int nextUnsent() {
    while (firstUnsent < size && isMarked(ranked(firstUnsent), SENT)) {
      firstUnsent++;
    }
    return firstUnsent < size ? ranked(firstUnsent) : NONE;
  }

  void markSent(int entry) {
    mark(entry, SENT);
  }

  /**
   * Whether a neighbour has shown that it is no farther from an entry's source than this vertex.
   */
  boolean isUselessTo(int entry, int port) {
    return isMarked(entry, 1 + port);
  }

  /** Gives a new source the entry of the last rank, which is a new one if there is room. */
  private int admit(int source) {
    if (size < capacity) {
      if (size == sources.length) {
        grow();
      }
      cells[size * stride + RANKED] = size;
      size++;
    } else if (index != null) {
      index.remove(sources[ranked(size - 1)]);
    }
    int entry = ranked(size - 1);
    sources[entry] = source;
    if (index != null) {
      index.put(source, entry);
    } else if (size > SCANNED) {
      index = new Int2IntOpenHashMap();
      for (int known = 0; known < size; known++) {
        index.put(sources[known], known);
      }
    }
    return entry;
  }

  private void grow() {
    int room = (int) Math.min(capacity, size < TRIPLED ? Math.max(2, 3 * size) : size + size / 2L);
    sources = Arrays.copyOf(sources, room);
    cells = Arrays.copyOf(cells, Math.multiplyExact(room, stride));
    weights = weights == null ? null : Arrays.copyOf(weights, room);
  }

  /** Gives an entry fewer hops, forgets its marks, and moves it forward from its rank. */
  private void promote(int entry, int oldRank, int hops) {
    cells[entry * stride + HOPS] = hops;
    Arrays.fill(cells, entry * stride + MARKS, (entry + 1) * stride, 0);
    int rank = oldRank;
    for (; rank > 0 && precedes(hops, sources[entry], ranked(rank - 1)); rank--) {
      cells[rank * stride + RANKED] = ranked(rank - 1);
    }
    cells[rank * stride + RANKED] = entry;
    firstUnsent = Math.min(firstUnsent, rank);
  }

  private int rankOf(int entry) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (precedes(hops(entry), sources[entry], ranked(middle))) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    return low;
  }

  private boolean precedes(int hops, int source, int entry) {
    return hops < hops(entry) || (hops == hops(entry) && source < sources[entry]);
  }

  private void mark(int entry, int mark) {
    cells[entry * stride + MARKS + mark / Integer.SIZE] |= 1 << mark;
  }

  private boolean isMarked(int entry, int mark) {
    return (cells[entry * stride + MARKS + mark / Integer.SIZE] & (1 << mark)) != 0;
  }
}
