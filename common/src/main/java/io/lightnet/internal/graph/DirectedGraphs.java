package io.lightnet.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Objects;

/**
 * Thins a directed graph with a construction for undirected ones. An edge is <i>two-way</i> if it
 * runs in both directions at one weight. A spanner of those, with all other arcs, keeps its stretch
 * along the directions: each arc that it lacks has a detour that is two-way itself.
 */
public final class DirectedGraphs {

  private DirectedGraphs() {}

  /** The undirected graph of the two-way edges. An undirected graph is all of itself. */
  public static GraphPart twoWay(GraphPart part) {
    Directions directions = part.directions();
    return directions == null
        ? part
        : part.withMarks(null, part.required()).withArcs(twoWayArcs(directions));
  }

  /**
   * A directed graph without those of its two-way edges that a subgraph of {@link #twoWay} lacks.
   */
  public static GraphPart thinnedTo(GraphPart part, GraphPart subgraph) {
    long[] kept = part.arcsAlsoIn(subgraph);
    long[] twoWay = twoWayArcs(Objects.requireNonNull(part.directions()));
    for (int arc = 0; arc < part.arcCount(); arc++) {
      if (!Bits.has(twoWay, arc)) {
        Bits.set(kept, arc);
      }
    }
    return part.withMarks(part.directions(), null).withArcs(kept);
  }

  /**
   * For each vertex the arcs that leave it, sorted as in any part. An undirected graph is all of
   * itself.
   */
  public static GraphPart leaving(GraphPart part) {
    Directions directions = part.directions();
    return directions == null ? part : lists(part, directions.out());
  }

  /** The same for the arcs that enter it. */
  public static GraphPart entering(GraphPart part) {
    Directions directions = part.directions();
    return directions == null ? part : lists(part, directions.in());
  }

  private static GraphPart lists(GraphPart part, double[] lengths) {
    int[] offsets = new int[part.size() + 1];
    IntArrayList arcs = new IntArrayList();
    IntComparator byLength =
        (a, b) ->
            lengths[a] != lengths[b]
                ? Double.compare(lengths[a], lengths[b])
                : Integer.compare(part.neighbours()[a], part.neighbours()[b]);
    for (int i = 0; i < part.size(); i++) {
      for (int arc = part.offsets()[i]; arc < part.offsets()[i + 1]; arc++) {
        if (lengths[arc] < Double.POSITIVE_INFINITY) {
          arcs.add(arc);
        }
      }
      offsets[i + 1] = arcs.size();
      IntArrays.quickSort(arcs.elements(), offsets[i], arcs.size(), byLength);
    }
    return new GraphPart(
        part.vertexCount(),
        part.first(),
        offsets,
        arcs.intStream().map(arc -> part.neighbours()[arc]).toArray(),
        arcs.intStream().mapToDouble(arc -> lengths[arc]).toArray());
  }

  private static long[] twoWayArcs(Directions directions) {
    long[] bits = Bits.none(directions.out().length);
    for (int arc = 0; arc < directions.out().length; arc++) {
      if (Directions.agree(directions.out()[arc], directions.in()[arc])) {
        Bits.set(bits, arc);
      }
    }
    return bits;
  }
}
