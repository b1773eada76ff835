package io.lightnet.internal.protocol.witness.schedule;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A spanner that starts from each vertex's first edge, and gets all others through the {@link
 * WitnessFilter}. Its stretch is certain. Its size and weight have no proof, so the caller checks
 * them against its own theorem.
 *
 * @param edges the spanner, at both ends
 * @param firstEdges the forest that it started from, which is part of a minimum spanning forest
 * @param filter what made it
 * @param unit the weight of its heaviest edge
 */
public record FilteredSpanner(
    Plan plan, PortSet edges, PortSet firstEdges, WitnessFilter filter, double unit) {

  /** Aggregates are whole numbers, in which the heaviest kept edge is this. */
  private static final double FIXED_POINT = 0x1p28;

  /**
   * A vertex counts at most this many heaviest edges in the check's favour, so no sum overflows.
   */
  private static final double MOST_SPARE = 16;

  /**
   * What the filter has to know of the graph.
   *
   * @param order the edges' order
   * @param treeHeight the height of the tallest BFS tree
   */
  public record Plan(double stretch, EdgeOrder order, long treeHeight, long edgeCount) {
    /** Aggregates it. */
    public static Plan of(Network network, BfsTree bfs, double stretch) {
      network.phase("edge-order");
      long edgeCount = network.sum(Vertex::degree) / 2;
      double averageDegree = 2.0 * edgeCount / Math.max(1, network.vertexCount());
      EdgeOrder order = EdgeOrder.of(network, stretch, averageDegree);
      long height = (long) Math.max(0, network.max(vertex -> vertex.get(bfs.depth())));
      return new Plan(stretch, order, height, edgeCount);
    }
  }

  /** Estimates the bytes of the filter's state. */
  public static double bytes(int vertexCount, long edgeCount, double stretch) {
    // Fitted to the live heap. The less slack the stretch leaves, the longer are the sketches.
    double slack = Math.max(1, stretch - 1);
    return 380.0 * vertexCount + 32.0 * edgeCount / slack / slack;
  }

  /** Runs the filter, or returns null if that {@linkplain Slices#run gives up}. */
  public static @Nullable FilteredSpanner build(Network network, Plan plan) {
    EdgeOrder order = plan.order;
    PortSet kept = network.newPortSet();
    PortSet forest = network.newPortSet();
    keepFirstEdges(network, order, kept, forest);
    EdgeSet rest = EdgeSet.of(network, (v, port) -> order.owns(v, port) && !v.has(kept, port));
    double heaviest = network.max(rest.holders(), vertex -> heaviest(vertex, rest.ports()));

    RoundCaps caps = RoundCaps.of(plan.treeHeight, network.vertexCount(), plan.stretch);
    PartialSpanner spanner = new PartialSpanner(kept, plan.stretch, order);
    WitnessFilter filter = new WitnessFilter(network, spanner, caps, plan.edgeCount);
    if (!new Slices(network, filter).run(new Candidates(rest, spanner.scale()), heaviest)) {
      return null;
    }
    network.phase("closing-check");
    double unit = Math.max(Double.MIN_NORMAL, network.max(vertex -> heaviest(vertex, kept)));
    return new FilteredSpanner(plan, kept, forest, filter, unit);
  }

  /** Aggregates whether it has at most so many edges for each vertex. */
  public boolean isSparse(Network network, double edgesPerVertex) {
    PortSet kept = edges;
    double size = edgesPerVertex * network.vertexCount();
    return plan.edgeCount <= size || network.sum(vertex -> vertex.count(kept)) <= 2 * size;
  }

  /** Aggregates whether it weighs at most a factor times its edges in a set that both ends hold. */
  public boolean isLight(Network network, double factor, PortSet reference) {
    return isAtMost(network, edges, factor, reference);
  }

  /** Aggregates whether protocols that were cut off have cost it little weight. */
  public boolean hadTime(Network network) {
    double share = filter.caps().fixed() ? Tuning.MOST_TIMED_OUT_IF_FIXED : Tuning.MOST_TIMED_OUT;
    return isAtMost(network, filter.timedOut(), share, edges);
  }

  /** Adds each vertex's first edge to both sets, at both ends. */
  private static void keepFirstEdges(
      Network network, EdgeOrder order, PortSet kept, PortSet forest) {
    try (Scope local = network.scope()) {
      EdgeSet edges = EdgeSet.empty(local);
      network.forEach(
          vertex -> {
            if (vertex.degree() > 0) {
              edges.add(vertex, order.firstPort(vertex));
            }
          });
      edges.atBothEnds(
          network,
          (vertex, port) -> {
            vertex.add(kept, port);
            vertex.add(forest, port);
          });
    }
  }

  /** Aggregates whether the kept edges of one set weigh at most a factor times those of another. */
  private boolean isAtMost(Network network, PortSet some, double factor, PortSet others) {
    // The lambda is serialized, so it must capture these copies and not the whole record.
    PortSet kept = edges;
    double heaviest = unit;
    return network.sum(
            vertex -> {
              double own = weigh(vertex, some, kept, heaviest);
              double allowed =
                  Math.min(factor * weigh(vertex, others, kept, heaviest), own + MOST_SPARE);
              return (long) Math.ceil(FIXED_POINT * (own - allowed));
            })
        <= 0;
  }

  private static double weigh(Vertex vertex, PortSet ports, PortSet kept, double unit) {
    double sum = 0;
    for (int port = vertex.first(ports); port != NONE; port = vertex.next(ports, port)) {
      sum += vertex.has(kept, port) ? vertex.weight(port) / unit : 0;
    }
    return sum;
  }

  private static double heaviest(Vertex vertex, PortSet ports) {
    double weight = 0;
    for (int port = vertex.first(ports); port != NONE; port = vertex.next(ports, port)) {
      weight = vertex.weight(port);
    }
    return weight;
  }
}
