package io.lightnet.internal.verify.parts;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fragments of Borůvka's algorithm. In a step every fragment joins the one at the other end of
 * its lightest edge, so log n steps leave the components. A fragment has the id of one of its
 * vertices, and that vertex's home speaks for it. Edges are ordered by weight and then by their
 * ends.
 */
public final class Boruvka {
  /** A partition remembers the best offer to so many fragments, and sends no worse one. */
  private static final int REMEMBERED = 1 << 12;

  /** The weight's bits where a fragment has no edge. Those of weights order as the weights do. */
  private static final long NO_EDGE = Long.MAX_VALUE;

  private final Homes homes;
  private final int first;

  /** For each vertex of this home, its fragment. */
  private final int[] fragmentOf;

  /** The same for every vertex of the graph, where that is no larger than a part; else null. */
  private final int @Nullable [] mirror;

  /** Makes each vertex of a graph a fragment. */
  public Boruvka(GraphPart graph, Homes homes) {
    this.homes = homes;
    first = homes.first();
    fragmentOf = ids(first, homes.size());
    long bytes = homes.sum(12L * graph.arcCount() + 4L * graph.size()) / homes.peers().count();
    mirror = 4L * graph.vertexCount() <= bytes ? ids(0, graph.vertexCount()) : null;
  }

  /** The fragment of a vertex of this home. */
  public int of(int id) {
    return fragmentOf[id - first];
  }

  /** For each index of this home, the vertices in the fragment of that id; 0 if there is none. */
  public int[] sizes() {
    int[] sizes = new int[fragmentOf.length];
    homes.peers().stream(
        fragmentOf.length,
        index -> {
          homes.to(fragmentOf[index]).add(fragmentOf[index]);
          return 1;
        },
        (sender, fragments, end) -> {
          for (int at = 0; at < end; at++) {
            sizes[(int) fragments[at] - first]++;
          }
        });
    return sizes;
  }

  /**
   * Joins each fragment along its lightest edge, and hands each such edge over once, in some
   * partition. Returns false if no fragment had one.
   */
  public boolean join(Lightest lightest, GraphPart.EdgeConsumer joined) {
    int[] joining = lightest.fragments();
    if (!homes.any(joining.length > 0)) {
      return false;
    }
    int[] above = ids(first, fragmentOf.length);
    homes.lookUp(
        joining.length,
        i -> lightest.beyond[joining[i]],
        index -> lightest.beyond[index],
        (i, answer) -> {
          int index = joining[i];
          // Of two fragments that chose each other, the smaller one stays.
          if (answer != first + index || lightest.beyond[index] < first + index) {
            above[index] = lightest.beyond[index];
            joined.accept(lightest.low(index), lightest.high(index), lightest.weight(index));
          }
        });
    jumpToRoots(above, IntArrayList.wrap(joining));
    if (mirror == null) {
      homes.lookUp(
          fragmentOf.length,
          index -> fragmentOf[index],
          index -> above[index],
          (index, root) -> fragmentOf[index] = (int) root);
    } else {
      renameEverywhere(joining, above, mirror);
    }
    return true;
  }

  /** Tells all partitions the new names of the fragments that have joined. */
  private void renameEverywhere(int[] joining, int[] above, int[] all) {
    Peers peers = homes.peers();
    peers.stream(
        joining.length,
        i -> {
          for (int peer = 0; peer < peers.count(); peer++) {
            peers.to(peer).add((long) (first + joining[i]) << Integer.SIZE | above[joining[i]]);
          }
          return peers.count();
        },
        (sender, words, end) -> {
          for (int at = 0; at < end; at++) {
            all[(int) (words[at] >>> Integer.SIZE)] = (int) words[at];
          }
        });
    for (int id = 0; id < all.length; id++) {
      all[id] = all[all[id]];
    }
    System.arraycopy(all, first, fragmentOf, 0, fragmentOf.length);
  }

  private static int[] ids(int first, int count) {
    int[] ids = new int[count];
    for (int index = 0; index < count; index++) {
      ids[index] = first + index;
    }
    return ids;
  }

  /** Doubles the pointers of some indexes until each leads to a root. */
  private void jumpToRoots(int[] above, IntArrayList indexes) {
    IntArrayList moving = indexes;
    while (homes.any(!moving.isEmpty())) {
      IntArrayList asked = moving;
      IntArrayList moved = new IntArrayList();
      homes.lookUp(
          asked.size(),
          i -> above[asked.getInt(i)],
          index -> above[index],
          (i, higher) -> {
            if (higher != above[asked.getInt(i)]) {
              above[asked.getInt(i)] = (int) higher;
              moved.add(asked.getInt(i));
            }
          });
      moving = moved;
    }
  }

  /** Follows one graph's lightest edges out of the fragments as those grow. */
  public Lightest lightestOf(GraphPart graph) {
    return new Lightest(graph);
  }

  /** The lightest edge out of each fragment that this home speaks for, by the index of its id. */
  public final class Lightest {
    private final GraphPart graph;

    /** For each vertex, its first arc that is not known to stay within its fragment. */
    private final int[] nextArc;

    private final long[] weightBits = new long[fragmentOf.length];
    private final long[] ends = new long[fragmentOf.length];

    /** The fragment at the edge's other end. */
    private final int[] beyond = new int[fragmentOf.length];

    private Lightest(GraphPart graph) {
      this.graph = graph;
      nextArc = Arrays.copyOf(graph.offsets(), graph.size());
    }

    /** Finds the edges for the fragments as they are now. */
    public Lightest find() {
      int[] across = mirror == null ? skipInnerArcs() : skipInnerArcs(mirror);
      Arrays.fill(weightBits, NO_EDGE);
      int[] offeredTo = new int[REMEMBERED];
      long[] offeredBits = new long[REMEMBERED];
      Arrays.fill(offeredTo, NONE);
      homes.peers().stream(
          across.length,
          index -> across[index] == NONE ? 0 : offer(index, across[index], offeredTo, offeredBits),
          this::hear);
      return this;
    }

    /** Whether there is such a fragment, with an edge that leaves it. */
    public boolean exists(int index) {
      return weightBits[index] != NO_EDGE;
    }

    private int[] fragments() {
      IntArrayList indexes = new IntArrayList();
      for (int index = 0; index < weightBits.length; index++) {
        if (exists(index)) {
          indexes.add(index);
        }
      }
      return indexes.toIntArray();
    }

    /** The edge's weight. */
    public double weight(int index) {
      return Double.longBitsToDouble(weightBits[index]);
    }

    /** The edge's smaller end. */
    public int low(int index) {
      return (int) (ends[index] >>> Integer.SIZE);
    }

    /** The edge's larger end. */
    public int high(int index) {
      return (int) ends[index];
    }

    /**
     * Moves each vertex on to its first arc out of its fragment, and returns the fragments that
     * those reach. A vertex asks about twice as many arcs each time, so it wastes at most half.
     */
    private int[] skipInnerArcs() {
      int[] across = new int[nextArc.length];
      Arrays.fill(across, NONE);
      IntPredicate isOpen =
          index -> across[index] == NONE && nextArc[index] < graph.offsets()[index + 1];
      int[] open = IntStream.range(0, nextArc.length).filter(isOpen).toArray();
      for (int doublings = 0; homes.any(open.length > 0); doublings++) {
        examine(open, doublings, across);
        open = Arrays.stream(open).filter(isOpen).toArray();
      }
      return across;
    }

    /** The same where all fragments are at hand. */
    private int[] skipInnerArcs(int[] all) {
      int[] across = new int[nextArc.length];
      for (int index = 0; index < across.length; index++) {
        across[index] = skipInnerArcs(index, all);
      }
      return across;
    }

    private int skipInnerArcs(int index, int[] all) {
      int[] neighbours = graph.neighbours();
      int own = fragmentOf[index];
      int end = graph.offsets()[index + 1];
      int arc = nextArc[index];
      while (arc < end && all[neighbours[arc]] == own) {
        arc++;
      }
      nextArc[index] = arc;
      return arc < end ? all[neighbours[arc]] : NONE;
    }

    private void examine(int[] open, int doublings, int[] across) {
      int[] from = Arrays.stream(open).map(index -> nextArc[index]).toArray();
      homes.lookUp(
          Math.multiplyExact(open.length, 1 << doublings),
          question -> {
            int i = question >>> doublings;
            int arc = from[i] + question - (i << doublings);
            return arc < graph.offsets()[open[i] + 1] ? graph.neighbours()[arc] : NONE;
          },
          index -> fragmentOf[index],
          (question, fragment) -> {
            int index = open[question >>> doublings];
            if (across[index] == NONE && fragment == fragmentOf[index]) {
              nextArc[index]++;
            } else if (across[index] == NONE) {
              across[index] = (int) fragment;
            }
          });
    }

    private int offer(int index, int other, int[] offeredTo, long[] offeredBits) {
      int fragment = fragmentOf[index];
      long bits = Double.doubleToRawLongBits(graph.weights()[nextArc[index]]);
      int slot = fragment & (REMEMBERED - 1);
      if (offeredTo[slot] == fragment && offeredBits[slot] < bits) {
        return 0;
      }
      offeredTo[slot] = fragment;
      offeredBits[slot] = bits;
      int u = first + index;
      int v = graph.neighbours()[nextArc[index]];
      WordBuffer batch = homes.to(fragment);
      batch.add((long) fragment << Integer.SIZE | other);
      batch.add(bits);
      batch.add((long) Math.min(u, v) << Integer.SIZE | Math.max(u, v));
      return 3;
    }

    private void hear(int sender, long[] words, int end) {
      for (int at = 0; at < end; at += 3) {
        int index = (int) (words[at] >>> Integer.SIZE) - first;
        long bits = words[at + 1];
        if (bits < weightBits[index]
            || (bits == weightBits[index] && words[at + 2] < ends[index])) {
          beyond[index] = (int) words[at];
          weightBits[index] = bits;
          ends[index] = words[at + 2];
        }
      }
    }
  }
}
