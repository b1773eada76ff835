package io.lightnet.internal.engine.placement;

import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.GraphPartBuilder;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.graph.IdRanges;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The graph with each of its {@link Cells} contracted.
 *
 * @param loads the arcs in each cell
 * @param links the cells as vertices; an edge weighs the share of all arcs that run between its
 *     cells, as a sample has it
 * @param rangesCut the share of the sample that runs between two ranges of ids
 */
record CellGraph(long[] loads, GraphPart links, double rangesCut) {
  private static final double SAMPLED_ARCS_PER_CELL = 128;

  /** Builds it at the first partition, and returns null at the others. */
  static @Nullable CellGraph gather(Cells cells, Peers peers) {
    long sampled = 0;
    long leaving = 0;
    long[] ownLoads = new long[cells.count()];
    GraphPart part = cells.part();
    double fraction = SAMPLED_ARCS_PER_CELL * cells.count() / cells.arcs();
    for (int i = 0; i < part.size(); i++) {
      if (cells.cellOf(i) != Cells.NONE) {
        ownLoads[cells.cellOf(i)] += cells.degreeOf(i);
        if (Hashing.unit(Hashing.mix(2, part.first() + i)) < fraction) {
          sampled += cells.degreeOf(i);
          leaving += tellNeighbours(cells, i, peers);
        }
      }
    }
    WordBuffer[] arcs = peers.swap();
    for (long load : ownLoads) {
      peers.to(0).add(load);
    }
    for (WordBuffer batch : arcs) {
      keepLinks(cells, batch, peers.to(0));
    }
    long[] loads = new long[cells.count()];
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (WordBuffer batch : peers.swap()) {
      for (int i = 0; i < batch.size(); i++) {
        if (i < loads.length) {
          loads[i] += batch.array()[i];
        } else {
          counts.addTo(batch.array()[i], 1);
        }
      }
    }
    double sample = Math.max(1, peers.sum(sampled));
    double rangesCut = peers.sum(leaving) / sample;
    return peers.self() == 0
        ? new CellGraph(loads, links(loads.length, counts, sample), rangesCut)
        : null;
  }

  /** The share of the arcs that an assignment of cells to partitions cuts. */
  double cut(int[] partitions) {
    double[] cut = {0};
    links.forEachEdge((a, b, share) -> cut[0] += partitions[a] == partitions[b] ? 0 : share);
    return cut[0];
  }

  /** Sends a vertex's cell along its arcs, and returns how many of them leave its range. */
  private static int tellNeighbours(Cells cells, int index, Peers peers) {
    GraphPart part = cells.part();
    int leaving = 0;
    for (int arc = part.offsets()[index]; arc < part.offsets()[index + 1]; arc++) {
      int id = part.neighbours()[arc];
      peers.to(cells.ranges().partOf(id)).add((long) id << Integer.SIZE | cells.cellOf(index));
      leaving += part.holds(id) ? 0 : 1;
    }
    return leaving;
  }

  private static void keepLinks(Cells cells, WordBuffer arcs, WordBuffer links) {
    for (int i = 0; i < arcs.size(); i++) {
      int here = cells.cellOf((int) (arcs.array()[i] >>> Integer.SIZE) - cells.part().first());
      int there = (int) arcs.array()[i];
      if (here != there) {
        links.add((long) Math.min(here, there) << Integer.SIZE | Math.max(here, there));
      }
    }
  }

  private static GraphPart links(int cells, Long2IntOpenHashMap counts, double sample) {
    return GraphPartBuilder.build(
        new IdRanges(cells, 1),
        0,
        edges ->
            counts
                .long2IntEntrySet()
                .fastForEach(
                    link -> {
                      long ends = link.getLongKey();
                      edges.accept(
                          (int) (ends >>> Integer.SIZE), (int) ends, link.getIntValue() / sample);
                    }));
  }
}
