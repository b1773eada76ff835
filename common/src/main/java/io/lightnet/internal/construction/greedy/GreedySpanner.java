package io.lightnet.internal.construction.greedy;

import io.lightnet.internal.graph.DisjointSets;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Shards;
import io.lightnet.internal.graph.SortedEdges;
import java.util.function.DoubleConsumer;

/**
 * The greedy spanner: takes the edges by weight, with ties as the {@link VertexOrder} has them, and
 * keeps one if the spanner so far has no path of at most the stretch times its weight. It starts
 * from the edges that the input marks as required.
 *
 * <p>Source: Althoefer, Das, Dobkin, Joseph and Soares; see Elkin, Filtser and Neiman, section 1.1.
 *
 * <p>The order is cut into batches. The parts of the graph filter a batch side by side against the
 * spanner of the earlier batches; an edge that fails there would fail later too, as the spanner
 * only grows. The survivors are then settled one by one, so the result is exactly the sequential
 * one.
 */
public final class GreedySpanner {
  /** Batches end at sampled edges, about this many for each n edges. */
  private static final double MARKS_PER_VERTEX_COUNT = 256;

  private static final double MAX_MARKS = 1 << 16;

  /**
   * Required edges may be an earlier result, whose paths were summed in another order or by another
   * construction. So they may be too long by this share, which covers thousands of rounding errors.
   */
  private static final double ROUNDING = 0x1p-40;

  private final double stretch;
  private final VertexOrder order;
  private final DisjointSets components;
  private final PathTest paths;
  private final EdgeList kept = new EdgeList();
  private Adjacency spanner;

  /** The input's edges, wherever they are kept. */
  private record Parts(Shards<EdgeLayout> layouts, Shards.Shared<VertexOrder> places) {
    SortedEdges sample(double fraction) {
      // A task must hold the shared value alone, and not this record.
      Shards.Shared<VertexOrder> order = places;
      return SortedEdges.merge(layouts.collect(part -> part.sample(order.value(), fraction)));
    }

    SortedEdges survivors(Batch batch) {
      Shards.Shared<VertexOrder> order = places;
      try (Shards.Shared<Batch> shared = layouts.share(batch)) {
        return SortedEdges.merge(
            layouts.collect(part -> shared.value().survivors(part, order.value())));
      }
    }
  }

  private GreedySpanner(VertexOrder order, double stretch) {
    this.stretch = stretch;
    this.order = order;
    components = new DisjointSets(order.idAt().length);
    spanner = Adjacency.empty(order.idAt().length);
    paths = new PathTest(spanner);
  }

  /** Estimates the bytes of the input, its layout, the vertices' numbers and a sparse spanner. */
  static double bytesFor(int vertexCount, long edgeCount) {
    return (24.0 + 12) * edgeCount + 150.0 * vertexCount;
  }

  /**
   * Builds the spanner, holding nothing but it and one batch's survivors. After each batch it tells
   * what share of the edges is settled.
   */
  static EdgeList of(
      Shards<GraphPart> graph,
      long edgeCount,
      double stretch,
      boolean hubsFirst,
      DoubleConsumer shareDone) {
    VertexOrder order = VertexOrder.of(graph.collect(VertexOrder.Piece::of), hubsFirst);
    SortedEdges required = SortedEdges.merge(graph.collect(GreedySpanner::requiredIn));
    GreedySpanner greedy =
        new GreedySpanner(order, required.size() == 0 ? stretch : stretch * (1 + ROUNDING));
    greedy.startFrom(required);
    try (Shards.Shared<VertexOrder> places = graph.share(order);
        Shards<EdgeLayout> parts = graph.map(part -> EdgeLayout.of(part, places.value()))) {
      return greedy.run(new Parts(parts, places), edgeCount, shareDone);
    }
  }

  private static SortedEdges requiredIn(GraphPart part) {
    long[] required = part.required();
    return required == null ? SortedEdges.of(none -> {}) : SortedEdges.of(part.withArcs(required));
  }

  /** Takes edges between ids untested. */
  private void startFrom(SortedEdges edges) {
    makeRoom(edges, order.placeOf());
    for (int edge = 0; edge < edges.size(); edge++) {
      int u = order.placeOf()[edges.u(edge)];
      int v = order.placeOf()[edges.v(edge)];
      components.union(u, v);
      keep(u, v, edges.weight(edge));
    }
  }

  private EdgeList run(Parts parts, long edgeCount, DoubleConsumer shareDone) {
    double n = Math.max(MARKS_PER_VERTEX_COUNT, order.idAt().length);
    double fraction = Math.min(MARKS_PER_VERTEX_COUNT / n, MAX_MARKS / (edgeCount + 1));
    SortedEdges marks = parts.sample(fraction);
    Batch.Mark after = Batch.Mark.START;
    double size = n / 2;
    for (int next = -1; !after.equals(Batch.Mark.END); ) {
      next += (int) Math.min(MAX_MARKS, Math.ceil(size * fraction));
      Batch.Mark upTo =
          next < marks.size()
              ? new Batch.Mark(marks.weight(next), marks.u(next), marks.v(next))
              : Batch.Mark.END;
      SortedEdges survivors = parts.survivors(new Batch(spanner, stretch, after, upTo));
      settle(survivors);
      after = upTo;
      shareDone.accept(Math.min(1, (next + 1.0) / Math.max(1, marks.size())));
      // Survivors are the sequential part, so batches grow only as they thin out.
      size = Math.max(n / 2, size * Math.min(2, n / 8 / (survivors.size() + 1)));
    }
    return kept;
  }

  /** Reserves room for some edges, given the place of each number that their ends have. */
  private void makeRoom(SortedEdges edges, int[] placeOf) {
    int[] room = new int[placeOf.length];
    for (int edge = 0; edge < edges.size(); edge++) {
      room[placeOf[edges.u(edge)]]++;
      room[placeOf[edges.v(edge)]]++;
    }
    spanner = spanner.withRoom(room);
    paths.use(spanner);
  }

  private void settle(SortedEdges survivors) {
    makeRoom(survivors, order.placeOfRank());
    for (int from = 0; from < survivors.size(); ) {
      int endAtU = endOfStar(survivors, from, survivors.u(from));
      int endAtV = endOfStar(survivors, from, survivors.v(from));
      int to = Math.max(endAtU, endAtV);
      settleStar(survivors, from, to, to == endAtU ? survivors.u(from) : survivors.v(from));
      from = to;
    }
  }

  /** The first edge after a given one that does not touch a rank. */
  private static int endOfStar(SortedEdges edges, int from, int centre) {
    int to = from + 1;
    while (to < edges.size() && (edges.u(to) == centre || edges.v(to) == centre)) {
      to++;
    }
    return to;
  }

  /** Settles consecutive edges with a common end, which share the search from there. */
  private void settleStar(SortedEdges edges, int from, int to, int centre) {
    int u = order.placeOfRank()[centre];
    paths.from(u, Batch.limit(stretch, edges.weight(to - 1)));
    for (int edge = from; edge < to; edge++) {
      int v = order.placeOfRank()[edges.u(edge) == centre ? edges.v(edge) : edges.u(edge)];
      double weight = edges.weight(edge);
      if (components.union(u, v) || !paths.reaches(v, Batch.limit(stretch, weight))) {
        keep(u, v, weight);
        paths.joined(v, weight);
      }
    }
  }

  private void keep(int u, int v, double weight) {
    spanner.add(u, v, weight);
    spanner.add(v, u, weight);
    kept.accept(order.idAt()[u], order.idAt()[v], weight);
  }
}
