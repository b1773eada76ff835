package io.lightnet.internal.engine.placement;

import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.graph.GraphPart;
import java.util.Arrays;

/**
 * Where the vertices of one range of ids are to run. The graph is cut into small {@link Cells}, and
 * the first partition {@linkplain CellAssignment assigns} those. Where that finds no good cut,
 * partitions stay ranges of ids. Either way they get about equally many arcs.
 *
 * @param partitions each vertex's partition
 * @param keys a partition lays its vertices out by ascending key, and then by id
 */
public record Placement(int[] partitions, int[] keys) {
  /** A single partition with fewer arcs fits the cache in any order. */
  private static final int CACHED_ARCS = 1 << 15;

  /** Ranges of ids stay as they are up to this many times their share of the arcs. */
  private static final double EVEN_ENOUGH = 1.03;

  /** Places a part of {@code IdRanges}, together with the peers that hold the others. */
  public static Placement of(GraphPart part, Peers peers) {
    long[] arcs = peers.share(part.arcCount());
    long total = Arrays.stream(arcs).sum();
    Cells cells =
        total > (peers.count() == 1 ? CACHED_ARCS : 0) ? Cells.grow(part, peers, total) : null;
    CellAssignment assignment = cells == null ? null : CellAssignment.of(cells, peers);
    return cells == null || assignment == null
        ? byRanges(part, peers.self(), arcs)
        : byCells(cells, assignment, peers.self());
  }

  private static Placement byCells(Cells cells, CellAssignment assignment, int self) {
    int size = cells.part().size();
    Placement placement = new Placement(new int[size], new int[size]);
    for (int i = 0; i < size; i++) {
      int cell = cells.cellOf(i);
      placement.partitions[i] = cell == Cells.NONE ? self : assignment.partitions()[cell];
      placement.keys[i] =
          cell == Cells.NONE
              ? Integer.MAX_VALUE
              : assignment.ranks()[cell] * Cells.LEVELS + cells.levelOf(i);
    }
    return placement;
  }

  private static Placement byRanges(GraphPart part, int self, long[] arcs) {
    double share = Arrays.stream(arcs).sum() / (double) arcs.length;
    int[] partitions = new int[part.size()];
    if (Arrays.stream(arcs).allMatch(held -> held <= EVEN_ENOUGH * share)) {
      Arrays.fill(partitions, self);
    } else {
      long before = Arrays.stream(arcs, 0, self).sum();
      int[] offsets = part.offsets();
      for (int i = 0; i < partitions.length; i++) {
        double middle = before + offsets[i] / 2.0 + offsets[i + 1] / 2.0;
        partitions[i] = Math.min(arcs.length - 1, (int) (middle / share));
      }
    }
    return new Placement(partitions, new int[part.size()]);
  }
}
