package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.verify.parts.Neighbourhood;
import java.util.Map;
import java.util.stream.IntStream;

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
  public Finding check(Evidence evidence) {
    if (evidence.lacksOneRowEach()) {
      return Finding.violated("the result does not have exactly one row for each vertex");
    }
    Rows rows = evidence.rows();
    long[] kept = evidence.keptArcs();
    Breach breach = new Breach(evidence.homes());
    Neighbourhood.visitAll(
        evidence.graph(),
        rows,
        evidence.homes(),
        vertex -> {
          checkCover(vertex, kept, breach);
          checkNeighbours(vertex, breach);
        });
    long farthest =
        IntStream.range(0, rows.size()).mapToLong(row -> rows.integer(row, HOPS)).max().orElse(0);
    return breach.orElse(
        new Finding(true, rows.size(), Map.of(COVERING_RADIUS, (double) farthest), null));
  }

  private void checkCover(Neighbourhood vertex, long[] kept, Breach breach) {
    int v = vertex.id();
    int ruler = vertex.vertex(Neighbourhood.SELF, 0, RULER);
    long hops = vertex.integer(Neighbourhood.SELF, 0, HOPS);
    if (ruler < 0 || hops < 0 || hops > radius) {
      breach.at(v, "vertex {} has no ruler within " + radius + " hops", v);
      return;
    }
    boolean leadsThere = hops == 0 && ruler == v;
    for (int port = 0; port < vertex.degree() && hops > 0; port++) {
      leadsThere |=
          Bits.has(kept, vertex.arc(port))
              && vertex.vertex(port, 0, RULER) == ruler
              && vertex.integer(port, 0, HOPS) == hops - 1;
    }
    if (!leadsThere) {
      breach.at(v, "vertex {} has no path of " + hops + " hops to {}", v, ruler);
    }
  }

  private void checkNeighbours(Neighbourhood vertex, Breach breach) {
    int v = vertex.id();
    int ruler = vertex.vertex(Neighbourhood.SELF, 0, RULER);
    long hops = vertex.integer(Neighbourhood.SELF, 0, HOPS);
    for (int port = 0; port < vertex.degree(); port++) {
      int other = vertex.vertex(port, 0, RULER);
      long toOther = 1 + vertex.integer(port, 0, HOPS);
      if (other < 0) {
        continue; // The neighbour's own check reports it.
      }
      if (toOther < hops) {
        breach.at(v, "vertex {} is nearer to {} than its row says", v, other);
      } else if (other != ruler && hops + toOther < separation) {
        breach.at(v, "rulers {} and {} are fewer than " + separation + " hops apart", ruler, other);
      }
    }
  }
}
