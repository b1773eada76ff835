package io.lightnet.internal.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.Consumer;

/** Turns loose edges into adjacency lists: drops loops and keeps the lightest of repeats. */
public final class GraphPartBuilder {

  private static final int SHORT_LIST = 40;

  /**
   * Until its list is merged, an arc has its neighbour above a bit that is set if it was listed
   * towards its own vertex.
   */
  private final int[] neighbours;

  private final double[] weights;

  /** The lengths of all merged arcs in a directed graph, and else those of the last list. */
  private double[] out = {};

  private double[] in = {};

  private long oneWay;
  private long twoWay;
  private long uneven;

  /** A part, and how the edges whose smaller end is in it were listed. */
  public record Listed(GraphPart part, DirectionCounts counts) {}

  private GraphPartBuilder(int arcs) {
    neighbours = new int[arcs];
    weights = new double[arcs];
  }

  /**
   * Builds one part of an undirected graph. {@code edges} is asked twice, and must offer every edge
   * with an end in the part, in either direction.
   */
  public static GraphPart build(IdRanges ranges, int part, Consumer<GraphPart.EdgeConsumer> edges) {
    return build(ranges, part, edges, false).part();
  }

  /**
   * The same for a graph that may be directed. An edge runs from u to v, or from v to u if its
   * weight has the sign bit set.
   */
  public static Listed build(
      IdRanges ranges, int part, Consumer<GraphPart.EdgeConsumer> edges, boolean directed) {
    int first = ranges.first(part);
    int end = ranges.first(part + 1);
    int[] offsets = new int[end - first + 1];
    edges.accept(arcsWithin(first, end, (u, v, weight) -> offsets[u - first + 1]++));
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = Math.addExact(offsets[i], offsets[i - 1]);
    }

    GraphPartBuilder arcs = new GraphPartBuilder(offsets[end - first]);
    int[] cursor = offsets.clone();
    edges.accept(
        arcsWithin(first, end, (u, v, weight) -> arcs.put(cursor[u - first]++, v, weight)));

    int kept = 0;
    for (int i = 0; i < end - first; i++) {
      int from = offsets[i];
      offsets[i] = kept;
      arcs.sort(from, cursor[i]);
      int base = directed ? 0 : -kept;
      kept = arcs.merge(from, cursor[i], kept, base);
      arcs.countDirections(first + i, offsets[i], kept, base);
    }
    offsets[end - first] = kept;
    boolean full = kept == arcs.neighbours.length;
    return new Listed(
        new GraphPart(
            ranges.vertexCount(),
            first,
            offsets,
            full ? arcs.neighbours : Arrays.copyOf(arcs.neighbours, kept),
            full ? arcs.weights : Arrays.copyOf(arcs.weights, kept),
            directed
                ? new Directions(Arrays.copyOf(arcs.out, kept), Arrays.copyOf(arcs.in, kept))
                : null,
            null),
        new DirectionCounts(arcs.oneWay, arcs.twoWay, arcs.uneven));
  }

  /** Hands on each end within a range, with its neighbour as {@link #neighbours} first holds it. */
  private static GraphPart.EdgeConsumer arcsWithin(int first, int end, GraphPart.EdgeConsumer arc) {
    return (u, v, weight) -> {
      int reversed = (int) (Double.doubleToRawLongBits(weight) >>> 63);
      if (u != v && u >= first && u < end) {
        arc.accept(u, v << 1 | reversed, Math.abs(weight));
      }
      if (u != v && v >= first && v < end) {
        arc.accept(v, u << 1 | (1 - reversed), Math.abs(weight));
      }
    };
  }

  private void put(int arc, int neighbour, double weight) {
    neighbours[arc] = neighbour;
    weights[arc] = weight;
  }

  private void sort(int from, int to) {
    if (to - from > SHORT_LIST) {
      it.unimi.dsi.fastutil.Arrays.quickSort(from, to, this::compare, this::swap);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      int neighbour = neighbours[i];
      double weight = weights[i];
      int j = i;
      while (j > from
          && (weights[j - 1] > weight
              || (weights[j - 1] == weight && neighbours[j - 1] > neighbour))) {
        put(j, neighbours[j - 1], weights[j - 1]);
        j--;
      }
      put(j, neighbour, weight);
    }
  }

  private int compare(int a, int b) {
    int byWeight = Double.compare(weights[a], weights[b]);
    return byWeight != 0 ? byWeight : Integer.compare(neighbours[a], neighbours[b]);
  }

  private void swap(int a, int b) {
    int neighbour = neighbours[a];
    double weight = weights[a];
    put(a, neighbours[b], weights[b]);
    put(b, neighbour, weight);
  }

  /**
   * Moves each neighbour's first arc down to {@code target}, notes its least length in each
   * direction at {@code base} plus its new place, and returns the new end.
   */
  private int merge(int from, int to, int target, int base) {
    Int2IntOpenHashMap seen = to - from > SHORT_LIST ? new Int2IntOpenHashMap(to - from) : null;
    out = DoubleArrays.grow(out, base + target + to - from);
    in = DoubleArrays.grow(in, out.length);
    int end = target;
    for (int arc = from; arc < to; arc++) {
      int neighbour = neighbours[arc] >>> 1;
      double[] lengths = (neighbours[arc] & 1) == 0 ? out : in;
      double weight = weights[arc];
      int merged = seen != null ? seen.getOrDefault(neighbour, end) : find(neighbour, target, end);
      if (merged == end) {
        if (seen != null) {
          seen.put(neighbour, end);
        }
        out[base + end] = Double.POSITIVE_INFINITY;
        in[base + end] = Double.POSITIVE_INFINITY;
        put(end++, neighbour, weight);
      }
      if (weight < lengths[base + merged]) {
        lengths[base + merged] = weight;
      }
    }
    return end;
  }

  /** A neighbour's arc in a range, or the range's end. */
  private int find(int neighbour, int from, int to) {
    int arc = from;
    while (arc < to && neighbours[arc] != neighbour) {
      arc++;
    }
    return arc;
  }

  /** Counts the edges of the list that was merged last, where its vertex is the smaller end. */
  private void countDirections(int id, int from, int to, int base) {
    for (int arc = from; arc < to; arc++) {
      int counted = (id - neighbours[arc]) >>> 31;
      double there = out[base + arc];
      double back = in[base + arc];
      if (there == Double.POSITIVE_INFINITY || back == Double.POSITIVE_INFINITY) {
        oneWay += counted;
      } else if (Directions.agree(there, back)) {
        twoWay += counted;
      } else {
        uneven += counted;
      }
    }
  }
}
