package io.lightnet.internal.verify;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks rows of (vertex, ruler, hops): each vertex names a nearest ruler within the radius, the
 * result's edges lead there, and rulers keep their separation.
 *
 * <p>It needs no search. If hops fall by one along some edge towards each vertex's ruler, and by no
 * more along any edge, they are the distances to the nearest ruler. A shortest path between the two
 * closest rulers then has an edge whose ends name different rulers and whose hops show its length.
 */
public record RulingSetVerifier(long separation, long radius) implements Verifier {
  /** The measure of the most hops from a vertex to its ruler. */
  public static final String COVERING_RADIUS = "coveringRadius";

  private static final int RULER = 1;
  private static final int HOPS = 2;

  @Override
  public boolean needsWholeGraph() {
    return false;
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    GraphPart share = evidence.share();
    Rows rows = evidence.rows();
    if (!rows.labelEachOf(share.vertexCount())) {
      return Finding.violated("the result does not have exactly one row for each vertex");
    }
    long farthest = 0;
    for (int vertex = share.first(); vertex < share.end(); vertex++) {
      Finding wrong = checkCover(evidence.subgraph(), rows, vertex);
      wrong = wrong != null ? wrong : checkNeighbours(share, rows, vertex);
      if (wrong != null) {
        return wrong;
      }
      farthest = Math.max(farthest, rows.integer(vertex, HOPS));
    }
    return new Finding(true, share.size(), Map.of(COVERING_RADIUS, (double) farthest), null);
  }

  private @Nullable Finding checkCover(GraphPart forest, Rows rows, int vertex) {
    int ruler = rows.vertex(vertex, RULER);
    long hops = rows.integer(vertex, HOPS);
    if (ruler < 0 || hops < 0 || hops > radius) {
      return Finding.violated("vertex {} has no ruler within " + radius + " hops", vertex);
    }
    boolean leadsThere =
        hops == 0
            ? ruler == vertex
            : IntStream.range(forest.firstArc(vertex), forest.endArc(vertex))
                .map(arc -> forest.neighbours()[arc])
                .anyMatch(u -> rows.vertex(u, RULER) == ruler && rows.integer(u, HOPS) == hops - 1);
    return leadsThere
        ? null
        : Finding.violated("vertex {} has no path of " + hops + " hops to {}", vertex, ruler);
  }

  private @Nullable Finding checkNeighbours(GraphPart share, Rows rows, int vertex) {
    int ruler = rows.vertex(vertex, RULER);
    long hops = rows.integer(vertex, HOPS);
    for (int arc = share.firstArc(vertex); arc < share.endArc(vertex); arc++) {
      int other = rows.vertex(share.neighbours()[arc], RULER);
      long toOther = 1 + rows.integer(share.neighbours()[arc], HOPS);
      if (other < 0) {
        continue; // The neighbour's own check reports it.
      }
      if (toOther < hops) {
        return Finding.violated("vertex {} is nearer to {} than its row says", vertex, other);
      }
      if (other != ruler && hops + toOther < separation) {
        return Finding.violated(
            "rulers {} and {} are fewer than " + separation + " hops apart", ruler, other);
      }
    }
    return null;
  }
}
