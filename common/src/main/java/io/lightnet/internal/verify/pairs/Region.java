package io.lightnet.internal.verify.pairs;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.engine.transport.PackedLists;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.verify.parts.Homes;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/**
 * A partition's cache of some of a graph's adjacency lists, in bounded memory. A list that is
 * wanted comes with the next {@link #fetch}.
 */
final class Region extends SlotLists {
  /**
   * A slot's id, bounds, hash entry and two searches' labels take 56 bytes, and arrays grow by
   * half.
   */
  private static final int SLOT_BYTES = 84;

  private static final int ARC_BYTES = 18;

  /** Beyond this share of the room, fetching what is sure to fit would take many small steps. */
  private static final double NEARLY_FULL = 0.9;

  /** A hash table has at most 2^30 entries, and wants half of them free. */
  private static final int MOST_ENTRIES = 1 << 29;

  // In place of a list's first arc.
  private static final int ABSENT = -1;
  private static final int WANTED = -2;

  private final GraphPart graph;
  private final IntPredicate leftOut;
  private final Homes homes;
  private final long room;
  private final Int2IntOpenHashMap slots = new Int2IntOpenHashMap();
  private final IntArrayList ids = new IntArrayList();
  private final IntArrayList wanted = new IntArrayList();

  private int arcs;
  private boolean full;

  /** Makes an empty cache of at most so many bytes. A vertex that is left out has an empty list. */
  Region(GraphPart graph, IntPredicate leftOut, Homes homes, long room) {
    this.graph = graph;
    this.leftOut = leftOut;
    this.homes = homes;
    this.room = room;
    slots.defaultReturnValue(ABSENT);
  }

  /** The bytes of so many vertices with so many arcs in all. */
  static long bytesFor(long vertices, long arcs) {
    return SLOT_BYTES * vertices + ARC_BYTES * arcs;
  }

  @Override
  int slotOf(int id) {
    int slot = slots.putIfAbsent(id, ids.size());
    if (slot == ABSENT) {
      slot = ids.size();
      ids.add(id);
      bounds = IntArrays.grow(bounds, 2 * ids.size());
      bounds[2 * slot] = ABSENT;
    }
    return slot;
  }

  @Override
  int slotCount() {
    return ids.size();
  }

  @Override
  void want(int slot) {
    if (bounds[2 * slot] == ABSENT) {
      bounds[2 * slot] = WANTED;
      wanted.add(slot);
    }
  }

  /** Whether a wanted list has found no room since the last {@link #clear}. */
  boolean isFull() {
    return full;
  }

  void clear() {
    slots.clear();
    ids.clear();
    wanted.clear();
    arcs = 0;
    full = false;
  }

  /**
   * Fetches the wanted lists, together with the peers. While half of the room is free, it also
   * fetches so many further layers of their neighbours.
   */
  void fetch(int layers) {
    int layer = 0;
    int layerStart = arcs;
    while (homes.any(!wanted.isEmpty())) {
      long bytes = layer == 0 ? room : room / 2;
      boolean moved = fetchWithin(bytes);
      if (!wanted.isEmpty() && (!moved || bytesFor(ids.size(), arcs) > NEARLY_FULL * bytes)) {
        full |= layer == 0;
        wanted.forEach((int slot) -> bounds[2 * slot] = ABSENT);
        wanted.clear();
        layer = layers;
      } else if (wanted.isEmpty() && layer < layers) {
        layer++;
        for (; layerStart < arcs; layerStart++) {
          want(neighbours[layerStart]);
        }
      }
    }
  }

  /** Fetches the first wanted lists, as far as they are sure to fit, and says whether any did. */
  private boolean fetchWithin(long bytes) {
    int[] degrees = new int[wanted.size()];
    homes.lookUp(
        wanted.size(),
        i -> ids.getInt(wanted.getInt(i)),
        index -> leftOut.test(graph.first() + index) ? 0 : graph.degree(graph.first() + index),
        (i, degree) -> degrees[i] = (int) degree);
    int fitting = 0;
    long more = 0;
    for (; fitting < degrees.length && fits(more + degrees[fitting], bytes); fitting++) {
      more += degrees[fitting];
      bounds[2 * wanted.getInt(fitting)] = 0;
      bounds[2 * wanted.getInt(fitting) + 1] = 0;
    }
    neighbours = IntArrays.grow(neighbours, (int) (arcs + more));
    weights = DoubleArrays.grow(weights, (int) (arcs + more));
    homes.ask(
        fitting,
        i -> degrees[i] == 0 ? NONE : ids.getInt(wanted.getInt(i)),
        i -> PackedLists.words(degrees[i]),
        (id, words) -> PackedLists.write(graph, id, words),
        (i, words, at) -> store(wanted.getInt(i), degrees[i], words, at));
    wanted.removeElements(0, fitting);
    return fitting > 0;
  }

  /** Whether further arcs fit, even if each of them leads to a new slot. */
  private boolean fits(long more, long bytes) {
    long slotsAtMost = Math.min(graph.vertexCount(), ids.size() + more);
    return bytesFor(slotsAtMost, arcs + more) <= bytes
        && Math.max(slotsAtMost, arcs + more) < MOST_ENTRIES;
  }

  private int store(int slot, int degree, long[] words, int at) {
    int after = PackedLists.read(words, at, neighbours, weights, arcs);
    bounds[2 * slot] = arcs;
    bounds[2 * slot + 1] = arcs + degree;
    for (int end = arcs + degree; arcs < end; arcs++) {
      neighbours[arcs] = slotOf(neighbours[arcs]);
    }
    return after;
  }
}
