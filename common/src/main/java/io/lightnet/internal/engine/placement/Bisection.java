package io.lightnet.internal.engine.placement;

import io.lightnet.internal.graph.GraphPart;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Splits sets of cells in two with a small cut, by the moves of Fiduccia and Mattheyses. The first
 * pass begins with one side empty, and so grows it greedily from a single cell.
 */
final class Bisection {
  private static final byte LEFT = 0;
  private static final byte RIGHT = 1;
  private static final byte OUTSIDE = 2;

  private static final int STARTS = 3;
  private static final int MOST_PASSES = 4;

  /** A pass ends after this many moves that do not improve on its best state. */
  private static final int PATIENCE = 48;

  /** A side may miss its load by this share of the whole, or by half a cell. */
  private static final double TOLERANCE = 0.005;

  private final long[] loads;
  private final GraphPart links;
  private final byte[] sides;
  private final boolean[] locked;

  /** By how much the cut shrinks if a cell changes sides. */
  private final double[] gains;

  /** For each side its cells at the cut. An entry with an outdated gain is skipped. */
  private final List<PriorityQueue<Move>> queues =
      List.of(new PriorityQueue<>(), new PriorityQueue<>());

  private double cut;

  /** The left side's load, less what it should be. */
  private double excess;

  private double tolerance;

  private record Move(int cell, double gain) implements Comparable<Move> {
    @Override
    public int compareTo(Move other) {
      return gain != other.gain ? Double.compare(other.gain, gain) : cell - other.cell;
    }
  }

  Bisection(CellGraph graph) {
    loads = graph.loads();
    links = graph.links();
    sides = new byte[loads.length];
    locked = new boolean[loads.length];
    gains = new double[loads.length];
    Arrays.fill(sides, OUTSIDE);
  }

  /** Returns the two sides, of which the first has about the given share of the load. */
  int[][] split(int[] cells, double share) {
    double load = Arrays.stream(cells).mapToLong(cell -> loads[cell]).sum();
    tolerance = load * Math.max(TOLERANCE, 0.5 / Math.max(1, cells.length));
    int[][] best = {};
    double bestCost = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      putAllRight(cells);
      excess = -share * load;
      int first = start * (cells.length - 1) / (STARTS - 1);
      int passes = 0;
      while (passes < MOST_PASSES && improve(cells, first)) {
        passes++;
      }
      if (cost() < bestCost) {
        bestCost = cost();
        best = new int[][] {on(LEFT, cells), on(RIGHT, cells)};
      }
    }
    Arrays.stream(cells).forEach(cell -> sides[cell] = OUTSIDE);
    return best;
  }

  /** The cut, which is at most 1, unless the sides are out of balance. */
  private double cost() {
    return Math.abs(excess) <= tolerance ? cut : 1 + Math.abs(excess);
  }

  private int[] on(byte side, int[] cells) {
    return Arrays.stream(cells).filter(cell -> sides[cell] == side).toArray();
  }

  private void putAllRight(int[] cells) {
    for (int cell : cells) {
      sides[cell] = RIGHT;
    }
    for (int cell : cells) {
      gains[cell] = 0;
      for (int arc = links.firstArc(cell); arc < links.endArc(cell); arc++) {
        gains[cell] -= sides[links.neighbours()[arc]] == OUTSIDE ? 0 : links.weights()[arc];
      }
    }
    cut = 0;
  }

  /**
   * Moves cells off the heavier side, each at most once, and goes back to the best state on the
   * way. Where no cell at the cut is free, it takes the next from a given index on. Says if it
   * gained.
   */
  private boolean improve(int[] cells, int first) {
    queues.forEach(PriorityQueue::clear);
    for (int cell : cells) {
      locked[cell] = false;
      if (isAtCut(cell)) {
        enqueue(cell);
      }
    }
    IntArrayList moved = new IntArrayList();
    double best = cost();
    int kept = 0;
    for (int tried = 0; tried < cells.length && moved.size() < kept + PATIENCE; ) {
      byte heavier = excess > 0 ? LEFT : RIGHT;
      Move move = queues.get(heavier).poll();
      int cell = move != null ? move.cell : cells[(first + tried++) % cells.length];
      if (!locked[cell] && sides[cell] == heavier && (move == null || move.gain == gains[cell])) {
        locked[cell] = true;
        flip(cell);
        moved.add(cell);
        if (cost() < best) {
          best = cost();
          kept = moved.size();
        }
      }
    }
    while (moved.size() > kept) {
      flip(moved.popInt());
    }
    return kept > 0;
  }

  private boolean isAtCut(int cell) {
    for (int arc = links.firstArc(cell); arc < links.endArc(cell); arc++) {
      if (sides[links.neighbours()[arc]] == 1 - sides[cell]) {
        return true;
      }
    }
    return false;
  }

  private void flip(int cell) {
    excess += sides[cell] == LEFT ? -loads[cell] : loads[cell];
    sides[cell] = sides[cell] == LEFT ? RIGHT : LEFT;
    cut -= gains[cell];
    gains[cell] = -gains[cell];
    for (int arc = links.firstArc(cell); arc < links.endArc(cell); arc++) {
      int other = links.neighbours()[arc];
      if (sides[other] != OUTSIDE) {
        gains[other] += (sides[other] == sides[cell] ? -2 : 2) * links.weights()[arc];
        enqueue(other);
      }
    }
  }

  private void enqueue(int cell) {
    if (!locked[cell]) {
      queues.get(sides[cell]).add(new Move(cell, gains[cell]));
    }
  }
}
