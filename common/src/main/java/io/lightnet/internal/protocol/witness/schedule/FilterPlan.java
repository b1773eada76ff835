package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.WeightUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a run of the filter is to do.
 *
 * @param bound the most edges for each vertex, and the highest lightness, of what is not required
 * @param required the edges to start from, at both ends, if there are any
 */
record FilterPlan(
    GraphProfile graph,
    double stretch,
    EdgeOrder order,
    WeightUnit unit,
    Effort effort,
    double bound,
    @Nullable PortSet required) {

  /** Aggregates what it needs, and draws the order. */
  static FilterPlan of(
      Network network, double stretch, Effort effort, double bound, @Nullable PortSet required) {
    GraphProfile graph = GraphProfile.of(network);
    return new FilterPlan(
        graph,
        stretch,
        EdgeOrder.of(network, graph, stretch),
        graph.unit(),
        effort,
        bound,
        required);
  }

  FilterPlan withUnit(WeightUnit other) {
    return new FilterPlan(graph, stretch, order, other, effort, bound, required);
  }

  /** The spanner so far, given its edges at both ends. */
  PartialSpanner spanner(PortSet edges) {
    return new PartialSpanner(edges, stretch, order, unit);
  }
}
