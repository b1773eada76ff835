package io.lightnet.internal.report;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.DisjointSets;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.PairSort;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A minimum spanning forest by Kruskal's rule: the yardstick of lightness, which shares no code
 * with the {@code mst} construction. The forest of two forests is the forest of all their edges, so
 * each partition contributes at most n - 1 edges. Ties may fall either way; the weights that occur
 * are the same.
 *
 * @param ends each edge's two ids, in the halves of a long
 * @param weights each edge's weight, ascending
 */
@DefaultSerializer(JavaSerializer.class)
record SpanningForest(int vertexCount, long[] ends, double[] weights) implements Serializable {
  private static final int SAMPLE_SIZE = 1024;

  /**
   * The forest of the edges that a part answers for. Edges are taken in ever larger batches of
   * ascending weight, so that most close a cycle before they would have to be sorted.
   */
  static SpanningForest of(GraphPart part) {
    Kruskal forest = new Kruskal(part.vertexCount());
    int[] nextArc = Arrays.copyOf(part.offsets(), part.size());
    double[] sample = new double[Math.min(SAMPLE_SIZE, part.arcCount())];
    Arrays.setAll(sample, i -> part.weights()[(int) ((long) i * part.arcCount() / sample.length)]);
    Arrays.sort(sample);
    long firstRank = 1 + (long) sample.length * part.vertexCount() / Math.max(1, part.arcCount());
    for (long rank = firstRank; rank < sample.length; rank *= 2) {
      forest.growUpTo(sample[(int) rank], part, nextArc);
    }
    forest.growUpTo(Double.POSITIVE_INFINITY, part, nextArc);
    return forest.finish();
  }

  /** The forest of this one's edges and another's. */
  SpanningForest merge(SpanningForest other) {
    Kruskal forest = new Kruskal(vertexCount);
    int theirs = 0;
    for (int ours = 0; ours < ends.length || theirs < other.ends.length; ) {
      if (theirs == other.ends.length
          || (ours < ends.length && weights[ours] <= other.weights[theirs])) {
        forest.offer(ends[ours], weights[ours]);
        ours++;
      } else {
        forest.offer(other.ends[theirs], other.weights[theirs]);
        theirs++;
      }
    }
    return forest.finish();
  }

  /** The number of trees, counting lone vertices. */
  int components() {
    return vertexCount - ends.length;
  }

  double weight() {
    ExactSum sum = new ExactSum();
    Arrays.stream(weights).forEach(sum::add);
    return sum.value().doubleValue();
  }

  private static final class Kruskal {
    private final int vertexCount;
    private final DisjointSets trees;

    private final LongArrayList ends = new LongArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    // The batch, and each vertex's tree before it.
    private final LongArrayList batch = new LongArrayList();
    private final LongArrayList weightBits = new LongArrayList();
    private int[] treeBefore = new int[0];

    Kruskal(int vertexCount) {
      this.vertexCount = vertexCount;
      trees = new DisjointSets(vertexCount);
    }

    /** Offers the arcs not yet seen, up to a weight. Those of exactly that weight need no sort. */
    void growUpTo(double limit, GraphPart part, int[] nextArc) {

      treeBefore = IntArrays.ensureCapacity(treeBefore, vertexCount);
      // A plain look-up for each arc overlaps its cache miss with the next, unlike a find.
      for (int vertex = 0; vertex < vertexCount; vertex++) {
        treeBefore[vertex] = trees.find(vertex);
      }
      IntArrayList tied = new IntArrayList();
      weightBits.clear();
      batch.clear();
      for (int u = part.first(); u < part.end(); u++) {
        int arc = gather(u, limit, part, nextArc[u - part.first()]);
        nextArc[u - part.first()] = arc;
        if (arc < part.endArc(u) && part.weights()[arc] == limit) {
          tied.add(u);
        }
      }
      PairSort.sort(weightBits.elements(), batch.elements(), batch.size());
      for (int i = 0; i < batch.size(); i++) {
        offer(batch.getLong(i), Double.longBitsToDouble(weightBits.getLong(i)));
      }
      tied.forEach(
          (int u) -> nextArc[u - part.first()] = offerTies(u, part, nextArc[u - part.first()]));
    }

    /**
     * Adds a vertex's arcs below a weight that join two trees to the batch; returns the next arc.
     */
    private int gather(int u, double limit, GraphPart part, int from) {
      int arc = from;
      for (; arc < part.endArc(u) && part.weights()[arc] < limit; arc++) {
        int v = part.neighbours()[arc];
        if (treeBefore[u] != treeBefore[v] && answersFor(u, v)) {
          weightBits.add(Double.doubleToRawLongBits(part.weights()[arc]));
          batch.add(pair(u, v));
        }
      }
      return arc;
    }

    /** Offers an arc and those of its weight, and returns the next arc. */
    private int offerTies(int u, GraphPart part, int from) {
      int arc = from;
      for (; arc < part.endArc(u) && part.weights()[arc] == part.weights()[from]; arc++) {
        if (answersFor(u, part.neighbours()[arc])) {
          offer(pair(u, part.neighbours()[arc]), part.weights()[arc]);
        }
      }
      return arc;
    }

    void offer(long pair, double weight) {
      if (trees.union((int) (pair >>> Integer.SIZE), (int) pair)) {
        ends.add(pair);
        weights.add(weight);
      }
    }

    SpanningForest finish() {
      return new SpanningForest(vertexCount, ends.toLongArray(), weights.toDoubleArray());
    }

    /** Picks one end of each edge, so that low and high ids get equal shares. */
    private static boolean answersFor(int u, int v) {
      return (u < v) == ((u + v) % 2 == 0);
    }

    private static long pair(int u, int v) {
      return (long) u << Integer.SIZE | v;
    }
  }
}
