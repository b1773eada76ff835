package io.lightnet.internal.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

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
 */
@DefaultSerializer(JavaSerializer.class)
public record GraphPart(
    int vertexCount, int first, int[] offsets, int[] neighbours, double[] weights)
    implements Serializable {

  /** Joins consecutive parts, given in order. */
  public static GraphPart join(List<GraphPart> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int[] offsets = new int[parts.stream().mapToInt(GraphPart::size).sum() + 1];
    int arcs = Math.toIntExact(parts.stream().mapToLong(GraphPart::arcCount).sum());
    int[] neighbours = new int[arcs];
    double[] weights = new double[arcs];
    int vertex = 0;
    for (GraphPart part : parts) {
      int base = offsets[vertex];
      System.arraycopy(part.neighbours, 0, neighbours, base, part.arcCount());
      System.arraycopy(part.weights, 0, weights, base, part.arcCount());
      for (int i = 1; i <= part.size(); i++) {
        offsets[++vertex] = base + part.offsets[i];
      }
    }
    GraphPart head = parts.get(0);
    return new GraphPart(head.vertexCount, head.first, offsets, neighbours, weights);
  }

  /** Copies one of the given ranges, which must lie within this part. */
  public GraphPart slice(IdRanges ranges, int part) {
    int from = ranges.first(part) - first;
    int[] sliced = new int[ranges.size(part) + 1];
    Arrays.setAll(sliced, i -> offsets[from + i] - offsets[from]);
    int end = offsets[from + ranges.size(part)];
    return new GraphPart(
        vertexCount,
        first + from,
        sliced,
        Arrays.copyOfRange(neighbours, offsets[from], end),
        Arrays.copyOfRange(weights, offsets[from], end));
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

  /** The part with only some of its arcs, given a bit for each. */
  public GraphPart withArcs(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    GraphPart kept =
        new GraphPart(vertexCount, first, new int[size() + 1], new int[count], new double[count]);
    for (int i = 0; i < size(); i++) {
      copyList(bits, kept, i);
    }
    return kept;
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

  /** Takes an edge. */
  @FunctionalInterface
  public interface EdgeConsumer {
    /** Takes the edge between two ids. */
    void accept(int u, int v, double weight);
  }
}
