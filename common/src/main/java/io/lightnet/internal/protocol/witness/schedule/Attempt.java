package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.WeightUnit;
import io.lightnet.internal.protocol.witness.search.Audit;
import org.jspecify.annotations.Nullable;

/**
 * One run of the filter, with what the closing check has learned about it.
 *
 * @param edges its spanner, at both ends
 * @param details those of the audit, if they can decide anything
 */
record Attempt(
    FilterPlan plan,
    PortSet edges,
    SpannerSize size,
    double searchedShare,
    double needlessShare,
    Audit.Details details) {

  /** Runs the filter from each vertex's first edge, given the height of the BFS tree. */
  static Attempt first(Network network, FilterPlan plan, long treeHeight) {
    PortSet edges = network.newPortSet();
    try (Scope local = network.scope()) {
      PortSet chosen = local.newPortSet();
      EdgeOrder order = plan.order();
      network.forEach(
          vertex -> {
            if (vertex.degree() > 0) {
              vertex.add(chosen, order.firstPort(vertex));
            }
          });
      Ports.addAtBothEnds(network, chosen, edges);
    }
    RoundCaps caps = RoundCaps.of(treeHeight, network.vertexCount(), plan.stretch());
    return run(network, plan, edges, null, caps);
  }

  /** Runs it again from the MST, in the unit of the weights at which witnesses were missed. */
  Attempt repeat(Network network, MstAndTour trees) {
    double missed = details.heaviestNeedless();
    return run(
        network,
        missed > 0 && plan.graph().allowsUnits()
            ? plan.withUnit(WeightUnit.forTiesAt(missed))
            : plan,
        Ports.copy(network, trees.mst().edges()),
        trees.tour(),
        RoundCaps.longest(trees.bfs().height(), network.vertexCount()));
  }

  private static Attempt run(
      Network network, FilterPlan plan, PortSet edges, @Nullable EulerTour tour, RoundCaps caps) {
    try (Scope local = network.scope()) {
      PortSet forest = Ports.copy(local, edges);
      PortSet required = plan.required();
      PortSet start = forest;
      if (required != null) {
        if (tour == null) {
          keepOnlyNeeded(local, plan.order(), required, edges);
        }
        Ports.addAll(local, required, edges);
        start = Ports.copy(local, edges);
      }
      WitnessFilter filter = new WitnessFilter(local, plan, edges, tour, caps);
      Slices slices = new Slices(local, filter, plan, caps);
      slices.run();

      network.phase("closing-check");
      SpannerSize size =
          SpannerSize.of(
              local,
              plan.graph(),
              required == null ? edges : added(local, edges, required),
              forest,
              filter.searches());
      Audit.Subject subject =
          new Audit.Subject(
              plan.spanner(start),
              filter.admitted(),
              filter.admittedIn(),
              size.unit(),
              size.weight());
      Audit audit = Audit.of(local, subject, slices.caps());
      boolean doubt =
          audit.needless() > Tuning.MOST_NEEDLESS
              || size.weight() > plan.bound() * size.startWeight();
      return new Attempt(
          plan,
          edges,
          size,
          slices.budget().searchedShare(size.offered()),
          audit.needless(),
          doubt && tour == null ? audit.details(local) : Audit.Details.UNASKED);
    }
  }

  /**
   * Leaves of the first edges those of the vertices without a required edge. Any other may have a
   * witness.
   */
  private static void keepOnlyNeeded(
      Network network, EdgeOrder order, PortSet required, PortSet firstEdges) {
    PortSet chosen = network.newPortSet();
    network.forEach(
        vertex -> {
          vertex.clear(firstEdges);
          if (vertex.degree() > 0 && vertex.first(required) == Vertex.NONE) {
            vertex.add(chosen, order.firstPort(vertex));
          }
        });
    Ports.addAtBothEnds(network, chosen, firstEdges);
  }

  private static PortSet added(Network network, PortSet edges, PortSet required) {
    return EdgeSet.of(
            network, (vertex, port) -> vertex.has(edges, port) && !vertex.has(required, port))
        .ports();
  }

  /**
   * Whether a second run would gain little: few witnesses were missed, or most of them for want of
   * a search, which the same budget would withhold again.
   */
  boolean isFinal() {
    return needlessShare <= Tuning.MOST_NEEDLESS
        || (searchedShare < Tuning.RATIONED && details.distant() < needlessShare / 2);
  }

  /**
   * Whether it is within the bound, by what is known of the MST without building it. That holds
   * each vertex's first edge, and is lighter than the spanner's own by at most the stretch.
   */
  boolean isKnownToBeWithinBound() {
    double ofSpanner = details.heaviestNeeded() / size.unit() / 2;
    return isWithinBound(Math.max(size.startWeight(), ofSpanner / plan.stretch()));
  }

  /** Aggregates whether it is within the bound, given the MST's edges. */
  boolean isWithinBound(Network network, PortSet mst) {
    return isWithinBound(size.weigh(network, mst));
  }

  private boolean isWithinBound(double mstWeight) {
    return size.edges() <= plan.bound() * plan.graph().vertexCount()
        && size.weight() <= plan.bound() * mstWeight;
  }

  boolean isLighterThan(Attempt other) {
    return size.weight() * (size.unit() / other.size.unit()) < other.size.weight();
  }

  /** Makes it the result, which outlives the scope that it ran in. */
  FilteredSpanner keep(Scope scope, boolean restarted) {
    return new FilteredSpanner(scope.keep(edges), restarted, searchedShare, needlessShare);
  }
}
