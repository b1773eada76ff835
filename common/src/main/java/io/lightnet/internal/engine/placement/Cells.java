package io.lightnet.internal.engine.placement;

import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.IdRanges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Voronoi cells of random seeds, grown by one breadth-first search over all partitions. A partition
 * claims each vertex at most once, so the search sends far less than a word for each arc.
 */
final class Cells {
  /** The cell of a vertex without edges. */
  static final int NONE = -1;

  /** After this many levels, or when all cells stop growing, twice as many seeds take the rest. */
  static final int LEVELS = 64;

  // A cell has this many vertices, or neighbourhoods if those are large.
  private static final int USUAL_SIZE = 512;
  private static final int NEIGHBOURHOODS = 16;

  // Cells are smaller where a partition would get too few to be balanced, and larger beyond a
  // limit.
  private static final int CELLS_PER_PARTITION = 128;
  private static final int LEAST_SIZE = 4;
  private static final int MOST_CELLS = 1 << 15;

  /**
   * A vertex with this many times the average degree would join distant regions, so it grows none.
   */
  private static final int HUB_DEGREE = 32;

  /**
   * The second, third and fourth level are at most this many times as large as the one before in a
   * graph of four dimensions. A graph that grows faster is taken for an expander.
   */
  private static final double[] MOST_GROWTH = {8, 4.5, 3};

  private static final int PREFETCH = 32;

  private final GraphPart part;
  private final Peers peers;
  private final IdRanges ranges;
  private final long arcs;
  private final int[] cells;
  private final byte[] levels;

  /** A bit for each id that this partition has claimed. */
  private final long[] claimed;

  private final IntArrayList frontier = new IntArrayList();
  private int[] fresh = new int[0];
  private int count;

  /** Keeps the compiler from dropping the reads that fill the cache. */
  long checksum;

  private Cells(GraphPart part, Peers peers, long arcs) {
    this.part = part;
    this.peers = peers;
    this.arcs = arcs;
    ranges = new IdRanges(part.vertexCount(), peers.count());
    cells = new int[part.size()];
    levels = new byte[part.size()];
    claimed = Bits.none(part.vertexCount());
    Arrays.fill(cells, NONE);
  }

  /** Grows the cells of a graph with so many arcs, or returns null as soon as it expands. */
  static @Nullable Cells grow(GraphPart part, Peers peers, long arcs) {
    Cells cells = new Cells(part, peers, arcs);
    return cells.cover() ? cells : null;
  }

  GraphPart part() {
    return part;
  }

  IdRanges ranges() {
    return ranges;
  }

  /** The whole graph's arcs. */
  long arcs() {
    return arcs;
  }

  /** The number of cells, of which some may be empty. */
  int count() {
    return count;
  }

  /** The cell of the part's vertex with a given index. */
  int cellOf(int index) {
    return cells[index];
  }

  /** The hops from a vertex to its seed. */
  int levelOf(int index) {
    return levels[index];
  }

  int degreeOf(int index) {
    return part.offsets()[index + 1] - part.offsets()[index];
  }

  private boolean cover() {
    int n = part.vertexCount();
    double size = Math.max(USUAL_SIZE, (double) NEIGHBOURHOODS * arcs / n);
    double wanted = Math.max(n / size, (double) CELLS_PER_PARTITION * peers.count());
    wanted = Math.ceil(Math.min(wanted, Math.min(MOST_CELLS, (double) n / LEAST_SIZE)));
    // Later seeds can be as many as the vertices, so they share some spare cells.
    int spare = (int) wanted;
    for (double density = wanted / arcs; ; density *= 2) {
      boolean first = count == 0;
      long unreached = peers.sum(sow(density));
      if (unreached == 0) {
        return true;
      }
      if (first) {
        long[] seeds = peers.share(frontier.size());
        count = (int) Arrays.stream(seeds).sum() + spare;
        int next = spare + (int) Arrays.stream(seeds, 0, peers.self()).sum();
        for (int i = 0; i < frontier.size(); i++) {
          cells[frontier.getInt(i)] = next + i;
        }
      } else {
        frontier.forEach((int seed) -> cells[seed] = (part.first() + seed) % spare);
      }
      if (!spread(first)) {
        return false;
      }
    }
  }

  /** Makes seeds of some unreached vertices, by their degrees, and returns how many there were. */
  private int sow(double density) {
    frontier.clear();
    int unreached = 0;
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] == NONE && degreeOf(i) > 0) {
        unreached++;
        if (Hashing.unit(Hashing.mix(1, part.first() + i)) < density * degreeOf(i)) {
          frontier.add(i);
        }
      }
    }
    return unreached;
  }

  /** Grows the frontier level by level. If it is watched, returns false once it expands. */
  private boolean spread(boolean watched) {
    long before = 0;
    for (int level = 1; level < LEVELS; level++) {
      claimNeighbours();
      frontier.clear();
      for (WordBuffer claims : peers.swap()) {
        accept(claims, level);
      }
      long size = peers.sum(frontier.size());
      if (size == 0) {
        break;
      }
      if (watched
          && level >= 2
          && level - 2 < MOST_GROWTH.length
          && size > MOST_GROWTH[level - 2] * before) {
        return false;
      }
      before = size;
    }
    return true;
  }

  private void claimNeighbours() {
    long hub = HUB_DEGREE * (arcs / part.vertexCount() + 1);
    for (int from = 0; from < frontier.size(); from += PREFETCH) {
      int to = Math.min(frontier.size(), from + PREFETCH);
      for (int i = from; i < to; i++) {
        checksum += part.neighbours()[part.offsets()[frontier.getInt(i)]];
      }
      for (int i = from; i < to; i++) {
        if (degreeOf(frontier.getInt(i)) <= hub) {
          claimNeighbours(frontier.getInt(i));
        }
      }
    }
  }

  private void claimNeighbours(int index) {
    if (fresh.length < degreeOf(index)) {
      fresh = new int[2 * degreeOf(index)];
    }
    int found = 0;
    for (int arc = part.offsets()[index]; arc < part.offsets()[index + 1]; arc++) {
      // No branch here, since it could not be predicted.
      int id = part.neighbours()[arc];
      fresh[found] = id;
      found += (int) (~claimed[id >>> 6] >>> id) & 1;
      Bits.set(claimed, id);
    }
    for (int i = 0; i < found; i++) {
      peers.to(ranges.partOf(fresh[i])).add((long) fresh[i] << Integer.SIZE | cells[index]);
    }
  }

  private void accept(WordBuffer claims, int level) {
    for (int i = 0; i < claims.size(); i++) {
      int index = (int) (claims.array()[i] >>> Integer.SIZE) - part.first();
      if (cells[index] == NONE) {
        cells[index] = (int) claims.array()[i];
        levels[index] = (byte) level;
        frontier.add(index);
      }
    }
  }
}
