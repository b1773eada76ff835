package io.lightnet.internal.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The adjacency lists of a range of ids in a simple, undirected graph. A part that holds every id
 * is a whole graph. Each edge stands at both of its ends, as two arcs, and a vertex's arcs are
 * sorted by (weight, neighbour). Nobody changes the arrays.
 *
 * @param vertexCount the number of vertices in the whole graph
 * @param first the first id of this part
 * @param offsets for each vertex of this part its first arc, and then the number of arcs
 * @param neighbours for each arc, the id at its other end
 * @param weights for each arc, its weight
 * @param directions the lengths along each edge in a directed graph, whose edges weigh the lesser
 *     of the two; else null
 * @param required a bit for each arc whose edge a result must have; null in all parts if none were
 *     named
 */
@DefaultSerializer(JavaSerializer.class)
public record GraphPart(
    int vertexCount,
    int first,
    int[] offsets,
    int[] neighbours,
    double[] weights,
    @Nullable Directions directions,
    long @Nullable [] required)
    implements Serializable {

  /** A part of an undirected graph in which no edge is required. */
  public GraphPart(int vertexCount, int first, int[] offsets, int[] neighbours, double[] weights) {
    this(vertexCount, first, offsets, neighbours, weights, null, null);
  }

  /** Joins consecutive parts, given in order. */
  public static GraphPart join(List<GraphPart> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int[] offsets = new int[parts.stream().mapToInt(GraphPart::size).sum() + 1];
    int arcs = Math.toIntExact(parts.stream().mapToLong(GraphPart::arcCount).sum());
    int[] neighbours = new int[arcs];
    double[] weights = new double[arcs];
    GraphPart head = parts.get(0);
    Directions directions = head.directions == null ? null : Directions.ofArcs(arcs);
    long[] required = head.required == null ? null : Bits.none(arcs);
    GraphPart whole =
        new GraphPart(
            head.vertexCount, head.first, offsets, neighbours, weights, directions, required);
    int vertex = 0;
    for (GraphPart part : parts) {
      int base = offsets[vertex];
      part.copyMarks(0, part.arcCount(), whole, base);
      System.arraycopy(part.neighbours, 0, neighbours, base, part.arcCount());
      System.arraycopy(part.weights, 0, weights, base, part.arcCount());
      for (int i = 1; i <= part.size(); i++) {
        offsets[++vertex] = base + part.offsets[i];
      }
    }
    return whole;
  }

  /** Copies one of the given ranges, which must lie within this part. */
  public GraphPart slice(IdRanges ranges, int part) {
    int from = ranges.first(part) - first;
    int[] sliced = new int[ranges.size(part) + 1];
    Arrays.setAll(sliced, i -> offsets[from + i] - offsets[from]);
    int end = offsets[from + ranges.size(part)];
    int arcs = end - offsets[from];
    GraphPart slice =
        new GraphPart(
            vertexCount,
            first + from,
            sliced,
            Arrays.copyOfRange(neighbours, offsets[from], end),
            Arrays.copyOfRange(weights, offsets[from], end),
            directions == null ? null : Directions.ofArcs(arcs),
            required == null ? null : Bits.none(arcs));
    copyMarks(offsets[from], arcs, slice, 0);
    return slice;
  }

  /** The number of vertices in this part. */
  public int size() {
    return offsets.length - 1;
  }

  /** The id after this part's last. */
  public int end() {
    return first + size();
  }

  /** Whether this part holds an id. */
  public boolean holds(int id) {
    return id >= first && id < end();
  }

  /** The number of arcs in this part. */
  public int arcCount() {
    return offsets[size()];
  }

  /** The number of edges whose smaller end is in this part. */
  public long edgeCount() {
    long[] edges = {0};
    forEachEdge((u, v, weight) -> edges[0]++);
    return edges[0];
  }

  /** The first arc of a vertex of this part. */
  public int firstArc(int id) {
    return offsets[id - first];
  }

  /** The arc after the last one of a vertex of this part. */
  public int endArc(int id) {
    return offsets[id - first + 1];
  }

  /** The number of arcs of a vertex of this part. */
  public int degree(int id) {
    return endArc(id) - firstArc(id);
  }

  /** The arc from a vertex of this part to a neighbour, if it has a weight; else -1. */
  public int findArc(int id, int neighbour, double weight) {
    int low = firstArc(id);
    int end = endArc(id);
    while (low < end) {
      int arc = (low + end) >>> 1;
      if (weights[arc] == weight && neighbours[arc] == neighbour) {
        return arc;
      } else if (weights[arc] < weight || (weights[arc] == weight && neighbours[arc] < neighbour)) {
        low = arc + 1;
      } else {
        end = arc;
      }
    }
    return -1;
  }

  /** The part with only some of its arcs, given a bit for each. */
  public GraphPart withArcs(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    GraphPart kept =
        new GraphPart(
            vertexCount,
            first,
            new int[size() + 1],
            new int[count],
            new double[count],
            directions == null ? null : Directions.ofArcs(count),
            required == null ? null : Bits.none(count));
    for (int i = 0; i < size(); i++) {
      copyList(bits, kept, i);
    }
    if (directions != null || required != null) {
      for (int to = 0, arc = -1; to < count; to++) {
        arc = Bits.next(bits, arc + 1, arcCount());
        copyMarks(arc, 1, kept, to);
      }
    }
    return kept;
  }

  /** The same lists with other directions and required edges. */
  public GraphPart withMarks(@Nullable Directions lengths, long @Nullable [] bits) {
    return new GraphPart(vertexCount, first, offsets, neighbours, weights, lengths, bits);
  }

  /** Copies the directions and the required bits of some arcs to a part that has room for them. */
  private void copyMarks(int from, int count, GraphPart target, int to) {
    if (directions != null && target.directions != null) {
      System.arraycopy(directions.out(), from, target.directions.out(), to, count);
      System.arraycopy(directions.in(), from, target.directions.in(), to, count);
    }
    for (int i = 0; required != null && target.required != null && i < count; i++) {
      if (Bits.has(required, from + i)) {
        Bits.set(target.required, to + i);
      }
    }
  }

  /** A bit for each arc that another part on the same ids has too, with the same weight. */
  public long[] arcsAlsoIn(GraphPart other) {
    long[] bits = Bits.none(arcCount());
    for (int u = first; u < end(); u++) {
      int theirs = other.firstArc(u);
      for (int arc = firstArc(u); arc < endArc(u) && theirs < other.endArc(u); ) {
        int order = Double.compare(weights[arc], other.weights[theirs]);
        order = order != 0 ? order : Integer.compare(neighbours[arc], other.neighbours[theirs]);
        if (order == 0) {
          Bits.set(bits, arc);
        }
        arc += order <= 0 ? 1 : 0;
        theirs += order >= 0 ? 1 : 0;
      }
    }
    return bits;
  }

  private void copyList(long[] bits, GraphPart kept, int index) {
    int to = kept.offsets[index];
    int end = offsets[index + 1];
    for (int from = offsets[index]; from < end; from += Long.SIZE) {
      for (long rest = Bits.word(bits, from, end); rest != 0; rest &= rest - 1) {
        int arc = from + Long.numberOfTrailingZeros(rest);
        kept.neighbours[to] = neighbours[arc];
        kept.weights[to++] = weights[arc];
      }
    }
    kept.offsets[index + 1] = to;
  }

  /** Visits each edge whose smaller end is in this part. */
  public void forEachEdge(EdgeConsumer consumer) {
    for (int id = first; id < end(); id++) {
      for (int arc = firstArc(id); arc < endArc(id); arc++) {
        if (id < neighbours[arc]) {
          consumer.accept(id, neighbours[arc], weights[arc]);
        }
      }
    }
  }

  /**
   * The weight under which an arc is a row of a table, or infinity if it is none. An undirected
   * edge is one row, from its smaller end. A directed graph has a row for each direction that an
   * edge runs in.
   */
  public double rowWeight(int id, int arc) {
    if (directions != null) {
      return directions.out()[arc];
    }
    return id < neighbours[arc] ? weights[arc] : Double.POSITIVE_INFINITY;
  }

  /** Visits the {@linkplain #rowWeight rows} that begin in this part. */
  public void forEachRow(EdgeConsumer consumer) {
    for (int id = first; id < end(); id++) {
      for (int arc = firstArc(id); arc < endArc(id); arc++) {
        double weight = rowWeight(id, arc);
        if (weight < Double.POSITIVE_INFINITY) {
          consumer.accept(id, neighbours[arc], weight);
        }
      }
    }
  }

  /** The number of those rows. */
  public long rowCount() {
    return directions == null
        ? edgeCount()
        : Arrays.stream(directions.out()).filter(Double::isFinite).count();
  }

  /** Takes an edge. */
  @FunctionalInterface
  public interface EdgeConsumer {
    /** Takes the edge between two ids. */
    void accept(int u, int v, double weight);
  }
}
