package io.lightnet.internal.engine.placement;

import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.LocalityOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The partition of each cell, by recursive bisection.
 *
 * <p>The smallest cut is not the fastest: a wave that passes over the graph would keep one
 * partition busy at a time. So while the cut stays small, the graph is halved into ever more
 * regions, and every partition gets a piece of each.
 *
 * @param partitions each cell's partition
 * @param ranks each cell's position in an order in which neighbours lie close
 */
record CellAssignment(int[] partitions, int[] ranks) {
  /** The share of the arcs that further regions may cut. */
  private static final double SMALL_CUT = 0.025;

  /** A larger cut must be this much below that of the ranges of ids, to pay for the move. */
  private static final double LEAST_GAIN = 0.8;

  private static final double MOST_IMBALANCE = 1.1;
  private static final int LEAST_CELLS_IN_PIECE = 16;
  private static final int MOST_REGIONS = 64;

  /**
   * Has the first partition decide and tell the others. Returns null if ranges of ids are better.
   */
  static @Nullable CellAssignment of(Cells cells, Peers peers) {
    CellGraph graph = CellGraph.gather(cells, peers);
    CellAssignment own = graph == null ? null : of(graph, peers.count());
    for (int peer = 0; own != null && peer < peers.count(); peer++) {
      for (int cell = 0; cell < cells.count(); cell++) {
        peers.to(peer).add((long) own.partitions[cell] << Integer.SIZE | own.ranks[cell]);
      }
    }
    WordBuffer told = peers.swap()[0];
    long[] words = Arrays.copyOf(told.array(), told.size());
    return words.length == 0
        ? null
        : new CellAssignment(
            Arrays.stream(words).mapToInt(word -> (int) (word >>> Integer.SIZE)).toArray(),
            Arrays.stream(words).mapToInt(word -> (int) word).toArray());
  }

  private static @Nullable CellAssignment of(CellGraph graph, int parts) {
    int[] order = LocalityOrder.of(graph.links());
    int[] used = Arrays.stream(order).filter(cell -> graph.loads()[cell] > 0).toArray();
    Bisection bisection = new Bisection(graph);
    int[][] regions = {used};
    int[] best = deal(bisection, regions, parts, order.length);
    double cut = graph.cut(best);
    if (!isBalanced(graph, best, parts)
        || cut > Math.max(SMALL_CUT, LEAST_GAIN * graph.rangesCut())) {
      return null;
    }
    while (parts > 1
        && regions.length < MOST_REGIONS
        && 2L * regions.length * parts * LEAST_CELLS_IN_PIECE <= used.length) {
      regions =
          Arrays.stream(regions)
              .flatMap(region -> Arrays.stream(bisection.split(region, 0.5)))
              .toArray(int[][]::new);
      int[] finer = deal(bisection, regions, parts, order.length);
      if (graph.cut(finer) > SMALL_CUT || !isBalanced(graph, finer, parts)) {
        break;
      }
      best = finer;
    }
    return new CellAssignment(best, LocalityOrder.placesOf(order));
  }

  /** Divides each region among all partitions. */
  private static int[] deal(Bisection bisection, int[][] regions, int parts, int cells) {
    int[] partitions = new int[cells];
    for (int[] region : regions) {
      divide(bisection, region, 0, parts, partitions);
    }
    return partitions;
  }

  private static void divide(
      Bisection bisection, int[] cells, int first, int parts, int[] partitions) {
    if (parts == 1 || cells.length == 0) {
      Arrays.stream(cells).forEach(cell -> partitions[cell] = first);
      return;
    }
    int left = parts / 2;
    int[][] halves = bisection.split(cells, (double) left / parts);
    divide(bisection, halves[0], first, left, partitions);
    divide(bisection, halves[1], first + left, parts - left, partitions);
  }

  private static boolean isBalanced(CellGraph graph, int[] partitions, int parts) {
    long[] loads = new long[parts];
    IntStream.range(0, partitions.length)
        .forEach(cell -> loads[partitions[cell]] += graph.loads()[cell]);
    double most = MOST_IMBALANCE * Arrays.stream(loads).sum() / parts;
    return Arrays.stream(loads).allMatch(load -> load <= most);
  }
}
