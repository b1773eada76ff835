package io.lightnet.internal.generate;

import io.lightnet.internal.graph.GraphPart;
import java.util.function.IntUnaryOperator;

/**
 * Long light paths under a hub n - 1, whose edges weigh n. The hop diameter is 2, while shortest
 * paths have a constant share of n hops, so the rounds show what a method saves on such paths.
 */
final class Fans {
  private Fans() {}

  /** The path 0, 1, ..., n - 2 of unit edges. */
  static void plain(EdgeRange request, GraphPart.EdgeConsumer out) {
    withHub(request, out, u -> u + 1, u -> 1);
  }

  /**
   * Every 14 sqrt(n)-th edge of the path is a gap, which weighs twice that. No vertex's nearest few
   * of a sample of sqrt n lie across one.
   */
  static void gapped(EdgeRange request, GraphPart.EdgeConsumer out) {
    int spacing = (int) (14 * Math.sqrt(request.vertices()));
    withHub(request, out, u -> u + 1, u -> (u + 1) % spacing == 0 ? 2 * spacing : 1);
  }

  /**
   * Blocks of 10 sqrt(n) vertices: half of them are the leaves of a star, and the others a path
   * from its centre. The edge from a path's end to the next centre weighs 5 sqrt(n). So a centre's
   * nearest few of a sample are all leaves, and hide the way onward.
   */
  static void decoys(EdgeRange request, GraphPart.EdgeConsumer out) {
    withStars(request, out, (int) (5 * Math.sqrt(request.vertices())));
  }

  /**
   * As {@link #decoys}, with blocks of n^(4/5) vertices. A star so holds n^(3/10) of a sample of 2
   * sqrt n, and fills lists of n^(1/4) at every size.
   */
  static void stars(EdgeRange request, GraphPart.EdgeConsumer out) {
    withStars(request, out, 1 + (int) (StrictMath.pow(request.vertices(), 0.8) / 2));
  }

  private static void withStars(EdgeRange request, GraphPart.EdgeConsumer out, int half) {
    int block = 2 * half;
    withHub(
        request,
        out,
        u -> u % block < half ? u - u % block + half : (u + 1) % block == 0 ? u + 1 + half : u + 1,
        u -> (u + 1) % block == 0 ? half : 1);
  }

  /** Joins each vertex to the hub, and to its next one if that comes before the hub. */
  private static void withHub(
      EdgeRange request,
      GraphPart.EdgeConsumer out,
      IntUnaryOperator next,
      IntUnaryOperator weight) {
    int hub = request.vertices() - 1;
    for (int u = request.first(); u < Math.min(request.end(), hub); u++) {
      int v = next.applyAsInt(u);
      if (u < v && v < hub) {
        out.accept(u, v, weight.applyAsInt(u));
      }
      out.accept(u, hub, request.vertices());
    }
  }
}
