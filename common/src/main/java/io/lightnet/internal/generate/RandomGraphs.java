package io.lightnet.internal.generate;

import io.lightnet.internal.graph.GraphPart;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Graphs with independent edges, in time linear in their size by skipping over absent ones. */
final class RandomGraphs {
  /** Expected degrees fall with this power of the rank, which gives a tail of exponent 2.5. */
  private static final double DECAY = 2.0 / 3;

  /**
   * The share of a small world's edges that are long. Paths are then short, and triangles still
   * many.
   */
  private static final double REWIRED = 0.1;

  private RandomGraphs() {}

  static void uniform(EdgeRange request, GraphPart.EdgeConsumer out) {
    double probability = request.degree() / (request.vertices() - 1);
    emit(request, u -> u + 1, (u, v) -> probability, out);
  }

  static void powerLaw(EdgeRange request, GraphPart.EdgeConsumer out) {
    double[] share = new double[request.vertices()];
    Arrays.setAll(share, rank -> StrictMath.pow(rank + 1, -DECAY));
    double total = Arrays.stream(share).sum();
    double scale = request.degree() * request.vertices() / (total * total);
    emit(request, u -> u + 1, (u, v) -> scale * share[u] * share[v], out);
  }

  /** The smaller half of the ids is one side. */
  static void bipartite(EdgeRange request, GraphPart.EdgeConsumer out) {
    int n = request.vertices();
    int half = n / 2;
    double probability = request.degree() * n / (2.0 * half * (n - half));
    emit(request, u -> u < half ? half : n, (u, v) -> probability, out);
  }

  /**
   * Watts and Strogatz's model with independent edges: a ring on which each vertex is joined to the
   * nearest ones on both sides loses a share of its edges, and gains as many between other pairs.
   */
  static void smallWorld(EdgeRange request, GraphPart.EdgeConsumer out) {
    int n = request.vertices();
    int near = Math.min(n / 2, (int) Math.ceil(request.degree() / 2));
    double kept = (1 - REWIRED) * request.degree() / (2 * near);
    double probability = REWIRED * request.degree() / Math.max(1, n - 1 - 2 * near);
    for (int u = request.first(); u < request.end(); u++) {
      for (int v = u + 1; v < n; v++) {
        if (v - u > near && v < n - near + u) {
          v = n - near + u - 1; // The ring closes at its last ids.
        } else if (request.random(u, -v) < kept) {
          out.accept(u, v, 1);
        }
      }
      emit(
          new EdgeRange(n, request.degree(), request.key(), u, u + 1),
          a -> a + near + 1,
          (a, b) -> b < n - near + a ? probability : 0,
          (a, b, weight) -> out.accept(a, b, 1));
    }
  }

  /**
   * Miller and Hagberg's method; the probability must not grow with the larger end.
   *
   * @param firstEnd for each vertex, the first that it may be joined to
   */
  private static void emit(
      EdgeRange request, IntUnaryOperator firstEnd, Probability of, GraphPart.EdgeConsumer out) {
    for (int u = request.first(); u < request.end(); u++) {
      long draw = 0;
      int v = firstEnd.applyAsInt(u) - 1;
      double bound = v + 1 < request.vertices() ? Math.min(1, of.edge(u, v + 1)) : 0;
      while (bound > 0) {
        double skipped = StrictMath.log1p(-request.random(u, draw++)) / StrictMath.log1p(-bound);
        if (skipped >= request.vertices() - v - 1) {
          break;
        }
        v += 1 + (int) skipped;
        double probability = Math.min(1, of.edge(u, v));
        if (request.random(u, draw++) * bound < probability) {
          out.accept(u, v, 1 - request.random(u, draw++));
        }
        bound = probability;
      }
    }
  }

  private interface Probability {
    double edge(int u, int v);
  }
}
