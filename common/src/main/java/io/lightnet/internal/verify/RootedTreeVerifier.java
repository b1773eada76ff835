package io.lightnet.internal.verify;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.graph.Diagnostic;
import io.lightnet.internal.graph.ExactSum;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.verify.parts.Boruvka;
import io.lightnet.internal.verify.parts.Distances;
import io.lightnet.internal.verify.parts.Homes;
import io.lightnet.internal.verify.parts.Neighbourhood;
import io.lightnet.internal.verify.parts.SpanningForest;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks a forest with a row of (vertex, distance, parent) for each vertex: that the rows describe
 * its edges, that the distances are those in the forest, and that they are within a stretch of
 * those in the graph.
 *
 * @param root a vertex that must be a root, or -1
 * @param spanning whether every component has a tree; if not, only the root's has
 * @param lightness the most weight, as a multiple of the minimum spanning forest's
 */
public record RootedTreeVerifier(int root, double stretch, boolean spanning, double lightness)
    implements Verifier {
  private static final int DISTANCE = 1;
  private static final int PARENT = 2;

  /** Stretch and weight are named only for a forest that has nothing wrong at any vertex. */
  private static final long AFTER_VERTICES = 1L << Integer.SIZE;

  /** Checks the paths from one root. */
  public static RootedTreeVerifier ofPaths(int root, double stretch) {
    return new RootedTreeVerifier(root, stretch, false, Double.POSITIVE_INFINITY);
  }

  /** Checks a shallow-light tree in every component. */
  public static RootedTreeVerifier ofSpanningForest(int root, double stretch, double lightness) {
    return new RootedTreeVerifier(root, stretch, true, lightness);
  }

  @Override
  public Finding check(Evidence evidence) {
    Homes homes = evidence.homes();
    GraphPart graph = evidence.graph();
    Rows rows = evidence.rows();
    if (evidence.lacksOneRowEach()) {
      return Finding.violated("there must be one row for each vertex");
    }
    Breach breach = new Breach(homes);
    if (graph.holds(root) && rows.vertex(root - graph.first(), PARENT) != NONE) {
      breach.at(-1, "the root {} has a parent", root);
    }
    // With no other edges than those to parents, what a root reaches is a tree.
    Neighbourhood.visitAll(evidence.subgraph(), rows, homes, vertex -> checkEdges(vertex, breach));
    if (breach.anywhere()) {
      return breach.finding();
    }
    int[] roots =
        IntStream.range(graph.first(), graph.end())
            .filter(v -> spanning ? rows.vertex(v - graph.first(), PARENT) == NONE : v == root)
            .toArray();
    if (spanning) {
      SpanningForest lightest = SpanningForest.of(graph, homes);
      checkOneRootEach(roots, lightest.trees(), homes, breach);
      if (breach.anywhere()) {
        return breach.finding();
      }
      checkWeight(evidence, lightest.weight(), breach);
    }
    double worst = checkDistances(evidence, roots, breach);
    Diagnostic violation = breach.anywhere() ? breach.finding().violation() : null;
    return new Finding(
        true, graph.size(), Map.of(Finding.STRETCH, worst, Finding.ADDITIVE, 0.0), violation);
  }

  private static void checkEdges(Neighbourhood vertex, Breach breach) {
    int u = vertex.id();
    for (int port = 0; port < vertex.degree(); port++) {
      int v = vertex.neighbour(port);
      if (vertex.vertex(Neighbourhood.SELF, 0, PARENT) != v
          && vertex.vertex(port, 0, PARENT) != u) {
        breach.at(u, "neither end of edge {} - {} is the other's parent", u, v);
      }
    }
  }

  private static void checkOneRootEach(
      int[] roots, Boruvka components, Homes homes, Breach breach) {
    int[] firstRoot = new int[homes.size()];
    Arrays.fill(firstRoot, Integer.MAX_VALUE);
    homes.peers().stream(
        roots.length,
        i -> {
          int component = components.of(roots[i]);
          homes.to(component).add((long) component << Integer.SIZE | roots[i]);
          return 1;
        },
        (sender, words, end) -> {
          for (int at = 0; at < end; at++) {
            int component = (int) (words[at] >>> Integer.SIZE) - homes.first();
            int later = Math.max(firstRoot[component], (int) words[at]);
            firstRoot[component] = Math.min(firstRoot[component], (int) words[at]);
            if (later != Integer.MAX_VALUE) {
              breach.at(later, "{} is a second root in its component", later);
            }
          }
        });
  }

  private void checkWeight(Evidence evidence, double mstWeight, Breach breach) {
    ExactSum own = new ExactSum();
    evidence.subgraph().forEachEdge((u, v, weight) -> own.add(weight));
    double weight = evidence.homes().sum(own);
    double limit = lightness * mstWeight;
    if (weight > limit * (1 + TOLERANCE)) {
      breach.at(
          AFTER_VERTICES + Integer.MAX_VALUE, "the forest weighs " + weight + ", above " + limit);
    }
  }

  /** Holds the rows against the distances in the forest, and those against the graph's. */
  private double checkDistances(Evidence evidence, int[] roots, Breach breach) {
    GraphPart forest = evidence.subgraph();
    Rows rows = evidence.rows();
    double[] depth = Distances.from(forest, evidence.homes(), roots);
    double[] shortest = Distances.from(evidence.graph(), evidence.homes(), roots);
    double worst = 1;
    int worstVertex = NONE;
    for (int index = 0; index < depth.length; index++) {
      int v = forest.first() + index;
      double claimed = rows.real(index, DISTANCE);
      if (Double.isFinite(depth[index])) {
        if (!(Math.abs(claimed - depth[index]) <= TOLERANCE * depth[index])) {
          breach.at(v, "the distance of {} is " + depth[index] + " in the tree, not " + claimed, v);
        } else if (depth[index] / shortest[index] > worst) {
          worst = depth[index] / shortest[index];
          worstVertex = v;
        }
      } else if (Double.isFinite(shortest[index])) {
        breach.at(v, "{} and the root of its component are not in one tree", v);
      } else if (spanning
          || forest.degree(v) > 0
          || rows.vertex(index, PARENT) != NONE
          || claimed != depth[index]) {
        breach.at(v, "{} has no path to a root", v);
      }
    }
    if (worst == evidence.homes().max(worst) && worst > stretch * (1 + TOLERANCE)) {
      String how = "is stretched by " + worst + ", above " + stretch;
      breach.at(
          AFTER_VERTICES + worstVertex, "the distance of {} from its root " + how, worstVertex);
    }
    return worst;
  }
}
