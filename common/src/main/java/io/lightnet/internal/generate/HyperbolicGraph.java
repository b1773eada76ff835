package io.lightnet.internal.generate;

import io.lightnet.internal.graph.GraphPart;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The threshold model of Krioukov et al.: random points in a hyperbolic disk, joined if they are no
 * farther apart than its radius. Degrees follow a power law, and triangles are many.
 *
 * <p>Ids go outward from the centre. They fall into bands of 1, 2, 4, ... vertices, each sorted by
 * angle, so a vertex looks only at a window of each band.
 */
final class HyperbolicGraph {
  /** The density grows with e to this times the radius, which gives degrees the exponent 2.5. */
  private static final double ALPHA = 0.75;

  /** The rings over which the expected degree is summed. With these it is off by under 1%. */
  private static final int RINGS = 128;

  /** A disk so large gives no edge among any number of vertices that can be generated. */
  private static final double MOST_RADIUS = 100;

  final double coshOfRadius;

  /** By id, e to the distance from the centre. */
  final double[] heights;

  /** By id, the angle as a share of a turn. */
  final double[] angles;

  /** The ids, with each band in the order of its angles. */
  private final int[] byAngle;

  HyperbolicGraph(EdgeRange request) {
    int n = request.vertices();
    double radius = radiusFor(request.degree() / Math.max(1, n - 1));
    coshOfRadius = StrictMath.cosh(radius);
    double span = StrictMath.cosh(ALPHA * radius) - 1;
    heights = new double[n];
    Arrays.setAll(
        heights,
        i -> {
          double cosh = 1 + span * request.random(i, 0);
          return StrictMath.pow(cosh + Math.sqrt(cosh * cosh - 1), 1 / ALPHA);
        });
    Arrays.sort(heights);
    angles = new double[n];
    Arrays.setAll(angles, id -> request.random(id, 1));
    byAngle = IntStream.range(0, n).toArray();
    for (int first = 0; first < n; first = endOfBand(first)) {
      IntArrays.mergeSort(
          byAngle, first, endOfBand(first), (u, v) -> Double.compare(angles[u], angles[v]));
    }
  }

  static void emit(EdgeRange request, GraphPart.EdgeConsumer out) {
    HyperbolicGraph graph = new HyperbolicGraph(request);
    for (int u = request.first(); u < request.end(); u++) {
      for (int first = Integer.highestOneBit(u + 2) - 1;
          first < request.vertices();
          first = graph.endOfBand(first)) {
        graph.join(u, first, out);
      }
    }
  }

  private int endOfBand(int first) {
    return (int) Math.min(heights.length, 2L * first + 1);
  }

  /** Joins a vertex to its larger neighbours in a band. The innermost of them reaches farthest. */
  private void join(int u, int first, GraphPart.EdgeConsumer out) {
    int size = endOfBand(first) - first;
    double window = reach(heights[u], heights[Math.max(u, first)], coshOfRadius);
    double from = (angles[u] - window + 1) % 1;
    int start = first;
    for (int end = first + size; start < end; ) {
      int middle = (start + end) >>> 1;
      if (angles[byAngle[middle]] < from) {
        start = middle + 1;
      } else {
        end = middle;
      }
    }
    for (int i = 0; i < size; i++) {
      int v = byAngle[first + (start - first + i) % size];
      double gap = Math.abs(angles[u] - angles[v]);
      double apart = Math.min(gap, 1 - gap);
      if (apart > window) {
        return;
      }
      if (v > u && apart <= reach(heights[u], heights[v], coshOfRadius)) {
        out.accept(u, v, 1);
      }
    }
  }

  /**
   * The largest angle, as a share of a turn, at which two heights are joined. This is the law of
   * cosines with half angles, which stays exact for tiny ones.
   */
  private static double reach(double a, double b, double coshOfRadius) {
    double sineSquared = (2 * coshOfRadius - a / b - b / a) / ((a - 1 / a) * (b - 1 / b));
    return sineSquared < 1 ? StrictMath.asin(Math.sqrt(Math.max(0, sineSquared))) / Math.PI : 0.5;
  }

  /** The radius at which two points are joined with a probability, by bisection. */
  private static double radiusFor(double probability) {
    double low = 0;
    double high = MOST_RADIUS;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (probabilityAt(middle) > probability) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double probabilityAt(double radius) {
    double step = radius / RINGS;
    double[] heights = new double[RINGS];
    Arrays.setAll(heights, ring -> StrictMath.exp((ring + 0.5) * step));
    double[] shares = new double[RINGS];
    Arrays.setAll(shares, ring -> StrictMath.sinh(ALPHA * (ring + 0.5) * step));
    double total = Arrays.stream(shares).sum();
    double coshOfRadius = StrictMath.cosh(radius);
    double sum = 0;
    for (int i = 0; i < RINGS; i++) {
      for (int j = 0; j < RINGS; j++) {
        sum += shares[i] * shares[j] * 2 * reach(heights[i], heights[j], coshOfRadius);
      }
    }
    return sum / (total * total);
  }
}
