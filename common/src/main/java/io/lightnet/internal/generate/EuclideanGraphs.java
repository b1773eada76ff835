package io.lightnet.internal.generate;

import io.lightnet.internal.graph.GraphPart;
import java.util.Arrays;

/** Graphs on random points in the unit square, weighted by distance. */
final class EuclideanGraphs {
  private final int side;
  private final int[] cellStart;
  private final double[] xs;
  private final double[] ys;

  /** Draws the points, and numbers them cell by cell of a grid with the given side. */
  private EuclideanGraphs(EdgeRange request, int side) {
    int n = request.vertices();
    this.side = side;
    cellStart = new int[side * side + 1];
    xs = new double[n];
    ys = new double[n];
    for (int i = 0; i < n; i++) {
      cellStart[cell(request.random(i, 0), request.random(i, 1)) + 1]++;
    }
    Arrays.parallelPrefix(cellStart, Integer::sum);
    int[] next = cellStart.clone();
    for (int i = 0; i < n; i++) {
      double x = request.random(i, 0);
      double y = request.random(i, 1);
      int id = next[cell(x, y)]++;
      xs[id] = x;
      ys[id] = y;
    }
  }

  static void geometric(EdgeRange request, GraphPart.EdgeConsumer out) {
    double radius = Math.sqrt(request.degree() / (Math.PI * request.vertices()));
    int side = (int) Math.max(1, Math.min(1 / radius, Math.sqrt(request.vertices())));
    new EuclideanGraphs(request, side).join(request, radius, out);
  }

  static void complete(EdgeRange request, GraphPart.EdgeConsumer out) {
    new EuclideanGraphs(request, 1).join(request, Double.POSITIVE_INFINITY, out);
  }

  private void join(EdgeRange request, double radius, GraphPart.EdgeConsumer out) {
    for (int u = request.first(); u < request.end(); u++) {
      int left = Math.max(0, band(xs[u]) - 1);
      int right = Math.min(side - 1, band(xs[u]) + 1);
      for (int row = band(ys[u]); row <= Math.min(side - 1, band(ys[u]) + 1); row++) {
        int end = cellStart[row * side + right + 1];
        for (int v = Math.max(u + 1, cellStart[row * side + left]); v < end; v++) {
          double dx = xs[u] - xs[v];
          double dy = ys[u] - ys[v];
          double distance = Math.sqrt(dx * dx + dy * dy);
          if (distance <= radius) {
            out.accept(u, v, distance);
          }
        }
      }
    }
  }

  private int cell(double x, double y) {
    return band(y) * side + band(x);
  }

  private int band(double coordinate) {
    return Math.min(side - 1, (int) (coordinate * side));
  }
}
