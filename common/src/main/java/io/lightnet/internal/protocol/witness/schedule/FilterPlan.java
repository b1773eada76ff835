package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.WeightUnit;

/**
 * What a run of the filter is to do.
 *
 * @param bound the most edges for each vertex, and the highest lightness
 */
record FilterPlan(
    GraphProfile graph,
    double stretch,
    EdgeOrder order,
    WeightUnit unit,
    Effort effort,
    double bound) {

  /** Aggregates what it needs, and draws the order. */
  static FilterPlan of(Network network, double stretch, Effort effort, double bound) {
    GraphProfile graph = GraphProfile.of(network);
    return new FilterPlan(
        graph, stretch, EdgeOrder.of(network, graph, stretch), graph.unit(), effort, bound);
  }

  FilterPlan withUnit(WeightUnit other) {
    return new FilterPlan(graph, stretch, order, other, effort, bound);
  }

  /** The spanner so far, given its edges at both ends. */
  PartialSpanner spanner(PortSet edges) {
    return new PartialSpanner(edges, stretch, order, unit);
  }
}
