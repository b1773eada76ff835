package io.lightnet.internal.construction.greedy;

import io.lightnet.internal.graph.DisjointSets;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.LocalityOrder;
import io.lightnet.internal.graph.SortedEdges;
import java.util.List;

/**
 * The greedy spanner: takes the edges in the order (weight, smaller id, larger id), and keeps one
 * if the spanner so far has no path of at most the stretch times its weight.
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

  private final double stretch;
  private final int[] placeOf;
  private final DisjointSets components;
  private final PathTest paths;
  private final EdgeList kept = new EdgeList();
  private Adjacency spanner;

  /** The input's parts, wherever they are kept. */
  public interface Parts {
    /** Joins {@link EdgeLayout#sample} of every part. */
    SortedEdges sample(double fraction);

    /** Joins {@link Batch#survivors} of every part. */
    SortedEdges survivors(Batch batch);
  }

  private GreedySpanner(VertexOrder places, double stretch) {
    this.stretch = stretch;
    placeOf = places.placeOf();
    components = new DisjointSets(placeOf.length);
    spanner = Adjacency.empty(placeOf.length);
    paths = new PathTest(spanner);
  }

  /** Builds the spanner of a whole graph on the calling thread. */
  public static GraphPart of(GraphPart graph, double stretch) {
    VertexOrder places = VertexOrder.of(List.of(LocalityOrder.of(graph)));
    EdgeLayout sources = EdgeLayout.of(graph, places);
    Parts whole =
        new Parts() {
          @Override
          public SortedEdges sample(double fraction) {
            return sources.sample(places, fraction);
          }

          @Override
          public SortedEdges survivors(Batch batch) {
            return batch.survivors(sources, places);
          }
        };
    return of(whole, places, graph.arcCount() / 2, stretch).toGraph(graph.vertexCount());
  }

  /** Builds the spanner, holding nothing but it and one batch's survivors. */
  public static EdgeList of(Parts parts, VertexOrder places, long edgeCount, double stretch) {
    GreedySpanner greedy = new GreedySpanner(places, stretch);
    double n = Math.max(MARKS_PER_VERTEX_COUNT, places.idAt().length);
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
      SortedEdges survivors = parts.survivors(new Batch(greedy.spanner, stretch, after, upTo));
      greedy.settle(survivors);
      after = upTo;
      // Survivors are the sequential part, so batches grow only as they thin out.
      size = Math.max(n / 2, size * Math.min(2, n / 8 / (survivors.size() + 1)));
    }
    return greedy.kept;
  }

  private void settle(SortedEdges survivors) {
    int[] room = new int[placeOf.length];
    for (int edge = 0; edge < survivors.size(); edge++) {
      room[placeOf[survivors.u(edge)]]++;
      room[placeOf[survivors.v(edge)]]++;
    }
    spanner = spanner.withRoom(room);
    paths.use(spanner);
    for (int edge = 0; edge < survivors.size(); edge++) {
      int u = placeOf[survivors.u(edge)];
      int v = placeOf[survivors.v(edge)];
      double weight = survivors.weight(edge);
      if (components.union(u, v) || !hasPath(u, v, Batch.limit(stretch, weight))) {
        spanner.add(u, v, weight);
        spanner.add(v, u, weight);
        kept.accept(survivors.u(edge), survivors.v(edge), weight);
      }
    }
  }

  private boolean hasPath(int u, int v, double limit) {
    paths.from(u, limit);
    return paths.reaches(v, limit);
  }
}
