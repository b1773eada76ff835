package io.lightnet.internal.generate;

import io.lightnet.internal.graph.GraphPart;
import java.util.Arrays;

/** Graphs with independent edges, in time linear in their size by skipping over absent ones. */
final class RandomGraphs {
  /** Expected degrees fall with this power of the rank, which gives a tail of exponent 2.5. */
  private static final double DECAY = 2.0 / 3;

  private RandomGraphs() {}

  static void uniform(EdgeRange request, GraphPart.EdgeConsumer out) {
    double probability = request.degree() / (request.vertices() - 1);
    emit(request, (u, v) -> probability, out);
  }

  static void powerLaw(EdgeRange request, GraphPart.EdgeConsumer out) {
    double[] share = new double[request.vertices()];
    Arrays.setAll(share, rank -> StrictMath.pow(rank + 1, -DECAY));
    double total = Arrays.stream(share).sum();
    double scale = request.degree() * request.vertices() / (total * total);
    emit(request, (u, v) -> scale * share[u] * share[v], out);
  }

  /** Miller and Hagberg's method; the probability must not grow with the larger end. */
  private static void emit(EdgeRange request, Probability of, GraphPart.EdgeConsumer out) {
    for (int u = request.first(); u < Math.min(request.end(), request.vertices() - 1); u++) {
      long draw = 0;
      double bound = Math.min(1, of.edge(u, u + 1));
      for (int v = u; bound > 0; ) {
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
