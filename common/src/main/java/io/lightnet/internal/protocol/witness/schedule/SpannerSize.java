package io.lightnet.internal.protocol.witness.schedule;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.search.Searches;
import io.lightnet.internal.sync.Aggregates;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * The size and weight of a spanner, without its required edges. Sums are whole numbers, so that
 * they do not depend on the order of adding.
 *
 * @param unit the weight in which the others are measured; no edge of the spanner is heavier
 * @param scale the whole number that the unit counts as
 * @param weight the spanner's, rounded up
 * @param startWeight that of the part of a minimum spanning forest that was known at the start,
 *     rounded down
 * @param offered the {@link Searches.Totals#offered} of its filter
 */
record SpannerSize(
    double unit, double scale, long edges, double weight, double startWeight, long offered) {

  /** A unit up to this many times the heaviest edge leaves the sums enough bits. */
  private static final double COARSEST = 1 << 10;

  /** Takes one aggregate, and a second if the graph's heaviest edges are too far from its own. */
  static SpannerSize of(
      Network network, GraphProfile graph, PortSet edges, PortSet start, Searches searches) {
    double scale = 0x1p61 / (graph.edgeCount() + 1);
    for (double next = graph.heaviest(); ; ) {
      double unit = Math.max(Double.MIN_VALUE, next);
      Aggregates all = new Aggregates();
      DoubleSupplier heaviest = all.max(null, vertex -> Ports.heaviest(vertex, edges));
      LongSupplier arcs = all.sum(null, vertex -> vertex.count(edges));
      LongSupplier weight = all.sum(null, v -> (long) Math.ceil(scale * weigh(v, edges, unit)));
      LongSupplier startWeight = all.sum(null, v -> (long) (scale * weigh(v, start, unit)));
      LongSupplier offered = searches.offered(all);
      all.run(network);
      next = heaviest.getAsDouble();
      if (next <= 0 || next >= unit / COARSEST) {
        return new SpannerSize(
            unit,
            scale,
            arcs.getAsLong() / 2,
            weight.getAsLong() / scale / 2,
            startWeight.getAsLong() / scale / 2,
            offered.getAsLong());
      }
    }
  }

  /** Aggregates the weight of a minimum spanning forest that both ends hold, rounded down. */
  double weigh(Network network, PortSet forest) {
    // The lambda is serialized, so it must capture these copies and not the whole record.
    double one = unit;
    double whole = scale;
    return network.sum(vertex -> (long) (whole * weigh(vertex, forest, one))) / scale / 2;
  }

  /**
   * A forest may have an edge above the unit where a required edge replaces it. That counts as the
   * unit, lest a sum overflow.
   */
  private static double weigh(Vertex vertex, PortSet ports, double unit) {
    double sum = 0;
    for (int port = vertex.first(ports); port != NONE; port = vertex.next(ports, port)) {
      sum += Math.min(1, vertex.weight(port) / unit);
    }
    return sum;
  }
}
