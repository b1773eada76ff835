package io.lightnet.internal.verify;

import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;

/**
 * Checks a net, given a row of (vertex, net point, distance) for each vertex. Each distance must be
 * that of a real path, and no edge may shorten one; so they are the distances from the net. The
 * nearest two net points are then joined by a path over an edge between two cells.
 *
 * @param covering the largest distance from the net
 * @param separation the distance that any two net points must exceed
 */
public record NetVerifier(double covering, double separation) implements Verifier {
  /** The measure of the largest distance from the net. */
  public static final String COVERING = "covering";

  /** The measure of the smallest distance between net points; absent if no two are connected. */
  public static final String SEPARATION = "separation";

  private static final double TOLERANCE = 1e-9;
  private static final int POINT = 1;
  private static final int DISTANCE = 2;

  @Override
  public boolean needsWholeGraph() {
    return true;
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    if (!evidence.isFirstShare()) {
      return Finding.NOTHING;
    }
    GraphPart graph = evidence.graph();
    Rows rows = evidence.rows();
    int n = graph.size();
    if (!rows.labelEachOf(n)) {
      return Finding.violated("there must be one row for each vertex");
    }
    double farthest = 0;
    for (int v = 0; v < n; v++) {
      int point = rows.vertex(v, POINT);
      double distance = rows.real(v, DISTANCE);
      if (point < 0 || rows.vertex(point, POINT) != point || rows.real(point, DISTANCE) != 0) {
        return Finding.violated("{} is assigned to no net point", v);
      } else if (!(distance <= covering * (1 + TOLERANCE))) {
        return Finding.violated("{} is " + distance + " from its net point, above " + covering, v);
      }
      farthest = Math.max(farthest, distance);
    }
    return checkPaths(graph, rows).merge(checkEdges(graph, rows, farthest));
  }

  private Finding checkEdges(GraphPart graph, Rows rows, double farthest) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int u = 0; u < graph.size(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.neighbours()[arc];
        double across = rows.real(u, DISTANCE) + graph.weights()[arc];
        if (across * (1 + TOLERANCE) < rows.real(v, DISTANCE)) {
          return Finding.violated("{} is nearer to {} than its row says", v, rows.vertex(u, POINT));
        } else if (rows.vertex(u, POINT) != rows.vertex(v, POINT)) {
          nearest = Math.min(nearest, across + rows.real(v, DISTANCE));
          if (nearest <= separation) {
            return Finding.violated(
                "the net points {} and {} are " + nearest + " apart, not above " + separation,
                rows.vertex(u, POINT),
                rows.vertex(v, POINT));
          }
        }
      }
    }
    Map<String, Double> measures = new TreeMap<>(Map.of(COVERING, farthest));
    if (Double.isFinite(nearest)) {
      measures.put(SEPARATION, nearest);
    }
    return new Finding(true, graph.size(), measures, null);
  }

  /** Looks for each vertex's path within its cell first, and then with Dijkstra's algorithm. */
  private static Finding checkPaths(GraphPart graph, Rows rows) {
    boolean[] confirmed = new boolean[graph.size()];
    for (int v = 0; v < graph.size(); v++) {
      if (rows.vertex(v, POINT) == v) {
        confirmFrom(v, graph, rows, confirmed);
      }
    }
    Frontier search = new Frontier(graph);
    int searched = -1;
    for (int v = 0; v < graph.size(); v++) {
      if (!confirmed[v]) {
        if (searched != rows.vertex(v, POINT)) {
          searched = rows.vertex(v, POINT);
          search.startAt(searched);
        }
        double limit = Math.min(rows.real(v, DISTANCE) * (1 + TOLERANCE), Double.MAX_VALUE);
        while (search.distanceTo(v) > limit && search.radius() <= limit) {
          search.advance(null);
        }
        if (search.distanceTo(v) > limit) {
          return Finding.violated("{} is farther from {} than its row says", v, searched);
        }
        confirmFrom(v, graph, rows, confirmed);
      }
    }
    return Finding.NOTHING;
  }

  private static void confirmFrom(int start, GraphPart graph, Rows rows, boolean[] confirmed) {
    confirmed[start] = true;
    IntArrayList stack = IntArrayList.of(start);
    while (!stack.isEmpty()) {
      int u = stack.popInt();
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.neighbours()[arc];
        if (!confirmed[v]
            && rows.vertex(v, POINT) == rows.vertex(u, POINT)
            && rows.real(u, DISTANCE) + graph.weights()[arc] <= rows.real(v, DISTANCE)) {
          confirmed[v] = true;
          stack.push(v);
        }
      }
    }
  }
}
