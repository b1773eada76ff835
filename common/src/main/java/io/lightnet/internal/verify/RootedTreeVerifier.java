package io.lightnet.internal.verify;

import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.DisjointSets;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a forest with a row of (vertex, distance, parent) for each vertex: that the rows describe
 * its edges, that the distances are those in the forest, and that they are within a stretch of
 * those that Dijkstra's algorithm finds in the graph.
 *
 * @param root a vertex that must be a root, or -1
 * @param spanning whether every component has a tree; if not, only the root's has
 * @param lightness the most weight, as a multiple of the minimum spanning forest's
 */
public record RootedTreeVerifier(int root, double stretch, boolean spanning, double lightness)
    implements Verifier {
  private static final double TOLERANCE = 1e-9;
  private static final int NOBODY = -1;
  private static final int DISTANCE = 1;
  private static final int PARENT = 2;

  /** Checks the paths from one root. */
  public static RootedTreeVerifier ofPaths(int root, double stretch) {
    return new RootedTreeVerifier(root, stretch, false, Double.POSITIVE_INFINITY);
  }

  /** Checks a shallow-light tree in every component. */
  public static RootedTreeVerifier ofSpanningForest(int root, double stretch, double lightness) {
    return new RootedTreeVerifier(root, stretch, true, lightness);
  }

  @Override
  public boolean needsWholeGraph() {
    return true;
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    if (!evidence.isFirstShare()) {
      return Finding.NOTHING;
    }
    Rows rows = evidence.rows();
    GraphPart graph = evidence.graph();
    int n = graph.size();
    if (!rows.labelEachOf(n)) {
      return Finding.violated("there must be one row for each vertex");
    } else if (root != NOBODY && rows.vertex(root, PARENT) != NOBODY) {
      return Finding.violated("the root {} has a parent", root);
    }
    DisjointSets components = new DisjointSets(n);
    graph.forEachEdge((u, v, weight) -> components.union(u, v));
    boolean[] rooted = new boolean[n];
    Walk walk = new Walk(graph, evidence.subgraph(), rows);
    for (int v = 0; v < n && walk.violation == null; v++) {
      if (spanning ? rows.vertex(v, PARENT) == NOBODY : v == root) {
        if (rooted[components.find(v)]) {
          return Finding.violated("{} is a second root in its component", v);
        }
        rooted[components.find(v)] = true;
        walk.descend(v);
      }
    }
    if (walk.violation == null) {
      walk.violation = leftOver(graph, evidence.subgraph(), rows, walk);
    }
    if (walk.violation == null && walk.worst > stretch * (1 + TOLERANCE)) {
      String how = "is stretched by " + walk.worst + ", above " + stretch;
      walk.violation = Diagnostic.of("the distance of {} from its root " + how, walk.worstVertex);
    }
    if (walk.violation == null && Double.isFinite(lightness)) {
      double limit = lightness * MstWeight.of(graph);
      if (walk.weight > limit * (1 + TOLERANCE)) {
        walk.violation = Diagnostic.of("the forest weighs " + walk.weight + ", above " + limit);
      }
    }
    return new Finding(
        true, n, Map.of(Finding.STRETCH, walk.worst, Finding.ADDITIVE, 0.0), walk.violation);
  }

  /** Finds a vertex or an edge that the trees should hold and do not, or the reverse. */
  private @Nullable Diagnostic leftOver(GraphPart graph, GraphPart forest, Rows rows, Walk walk) {
    for (int u = 0; u < graph.size(); u++) {
      if (walk.rootOf[u] == NOBODY
          && (spanning
              || forest.endArc(u) > forest.firstArc(u)
              || rows.vertex(u, PARENT) != NOBODY
              || rows.real(u, DISTANCE) != Double.POSITIVE_INFINITY)) {
        return Diagnostic.of("{} has no path to a root", u);
      }
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (walk.rootOf[u] != walk.rootOf[graph.neighbours()[arc]]) {
          return Diagnostic.of(
              "the neighbours {} and {} are not in one tree", u, graph.neighbours()[arc]);
        }
      }
    }
    return null;
  }

  /** A walk down the trees, beside Dijkstra's algorithm from their roots. */
  private static final class Walk {
    final int[] rootOf;
    double weight;
    double worst = 1;
    int worstVertex;
    @Nullable Diagnostic violation;

    private final GraphPart forest;
    private final Rows rows;
    private final Frontier shortest;
    private final double[] depth;

    Walk(GraphPart graph, GraphPart forest, Rows rows) {
      this.forest = forest;
      this.rows = rows;
      shortest = new Frontier(graph);
      depth = new double[graph.size()];
      rootOf = new int[graph.size()];
      Arrays.fill(rootOf, NOBODY);
    }

    void descend(int top) {
      shortest.startAt(top);
      while (shortest.radius() < Double.POSITIVE_INFINITY) {
        shortest.advance(null);
      }
      rootOf[top] = top;
      IntArrayList stack = IntArrayList.of(top);
      while (!stack.isEmpty() && violation == null) {
        int u = stack.popInt();
        measure(u);
        for (int arc = forest.firstArc(u); arc < forest.endArc(u); arc++) {
          int v = forest.neighbours()[arc];
          if (rows.vertex(v, PARENT) == u && rootOf[v] == NOBODY) {
            rootOf[v] = top;
            depth[v] = depth[u] + forest.weights()[arc];
            weight += forest.weights()[arc];
            stack.push(v);
          } else if (rows.vertex(u, PARENT) != v) {
            violation = Diagnostic.of("neither end of edge {} - {} is the other's parent", u, v);
          }
        }
      }
    }

    private void measure(int vertex) {
      double claimed = rows.real(vertex, DISTANCE);
      if (!(Math.abs(claimed - depth[vertex]) <= TOLERANCE * depth[vertex])) {
        String how = "is " + depth[vertex] + " in the tree, not " + claimed;
        violation = Diagnostic.of("the distance of {} " + how, vertex);
      } else if (depth[vertex] > worst * shortest.distanceTo(vertex)) {
        worst = depth[vertex] / shortest.distanceTo(vertex);
        worstVertex = vertex;
      }
    }
  }
}
