package io.lightnet.internal.construction.spanner.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.spanner.paper.ClassFilter;
import io.lightnet.internal.construction.spanner.paper.GlobalSpanner;
import io.lightnet.internal.construction.spanner.paper.Parameters;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Candidates;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.mst.MstAndTour;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.schedule.Slices;
import io.lightnet.internal.protocol.witness.schedule.WitnessFilter;

/**
 * The light spanner without an MST or a tour. It starts from each vertex's first edge, sends all
 * others through the {@link WitnessFilter}, and then checks that the result is within the theorem.
 * If not, the paper's {@link GlobalSpanner} runs, with the filter before each step.
 *
 * @param order the edges' order
 * @param treeHeight the height of the tallest BFS tree
 * @param edgeCount the graph's edges
 */
public record LocalSpanner(
    Parameters parameters, EdgeOrder order, long treeHeight, long edgeCount) {

  /** Aggregates are whole numbers, in which the heaviest kept edge is this. */
  private static final double FIXED_POINT = 0x1p28;

  /**
   * A vertex counts at most this many heaviest edges in the check's favour, so no sum overflows.
   */
  private static final double MOST_SPARE = 16;

  /** Builds the spanner. */
  public static Outcome build(Network network, BfsTree bfs, Parameters parameters) {
    int k = parameters.k();
    return buildWithin(
        network, bfs, parameters, k * StrictMath.pow(network.vertexCount(), 1.0 / k));
  }

  /** The same, where the closing check allows this lightness, and as many edges for each vertex. */
  public static Outcome buildWithin(
      Network network, BfsTree bfs, Parameters parameters, double lightness) {
    network.phase("edge-order");
    long edgeCount = network.sum(Vertex::degree) / 2;
    double averageDegree = 2.0 * edgeCount / Math.max(1, network.vertexCount());
    EdgeOrder order = EdgeOrder.of(network, parameters.stretch(), averageDegree);
    long height = (long) Math.max(0, network.max(vertex -> vertex.get(bfs.depth())));
    LocalSpanner method = new LocalSpanner(parameters, order, height, edgeCount);
    try (Scope attempt = network.scope()) {
      PortSet kept = attempt.newPortSet();
      if (method.span(attempt, kept, lightness)) {
        return parameters.outcome(attempt.keep(kept), 0).withFact("fallback", 0);
      }
    }
    return GlobalSpanner.build(
            network, bfs, parameters, trees -> method.filterAlong(network, trees))
        .withFact("fallback", 1);
  }

  /** The filter for the paper's method, whose spanner so far is the MST. */
  private ClassFilter filterAlong(Network network, MstAndTour trees) {
    PartialSpanner spanner =
        new PartialSpanner(trees.mst().edges(), parameters.stretch(), order, trees.tour());
    RoundCaps caps = RoundCaps.untilQuiet(treeHeight, network.vertexCount());
    return new Slices(network, new WitnessFilter(network, spanner, caps, edgeCount))::runWithin;
  }

  /**
   * Fills a set with a spanner. Returns false if it cannot show that this is within a lightness and
   * the size that goes with it, or if protocols that were cut off may have cost it real weight.
   */
  private boolean span(Network network, PortSet kept, double lightness) {
    // A lambda is serialized, so it must capture this copy and not the whole record.
    EdgeOrder ranks = order;
    PortSet forest = network.newPortSet();
    keepFirstEdges(network, kept, forest);
    EdgeSet rest = EdgeSet.of(network, (v, port) -> ranks.owns(v, port) && !v.has(kept, port));
    double heaviest = network.max(rest.holders(), vertex -> heaviest(vertex, rest.ports()));

    RoundCaps caps = RoundCaps.of(treeHeight, network.vertexCount(), parameters.stretch());
    PartialSpanner spanner = new PartialSpanner(kept, parameters.stretch(), order);
    WitnessFilter filter = new WitnessFilter(network, spanner, caps, edgeCount);
    if (!new Slices(network, filter).run(new Candidates(rest, spanner.scale()), heaviest)) {
      return false;
    }

    network.phase("closing-check");
    double unit = Math.max(Double.MIN_NORMAL, network.max(vertex -> heaviest(vertex, kept)));

    double size = lightness * network.vertexCount();
    double timedOut = caps.fixed() ? Tuning.MOST_TIMED_OUT_IF_FIXED : Tuning.MOST_TIMED_OUT;
    return (edgeCount <= size || network.sum(vertex -> vertex.count(kept)) <= 2 * size)
        && isAtMost(network, kept, lightness, forest, kept, unit)
        && isAtMost(network, filter.timedOut(), timedOut, kept, kept, unit);
  }

  /** Adds each vertex's first edge to both sets, at both ends. */
  private void keepFirstEdges(Network network, PortSet kept, PortSet forest) {
    EdgeOrder ranks = order;
    try (Scope local = network.scope()) {
      EdgeSet edges = EdgeSet.empty(local);
      network.forEach(
          vertex -> {
            if (vertex.degree() > 0) {
              edges.add(vertex, ranks.firstPort(vertex));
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
  private static boolean isAtMost(
      Network network, PortSet some, double factor, PortSet others, PortSet kept, double unit) {
    return network.sum(
            vertex -> {
              double own = weigh(vertex, some, kept, unit);
              double allowed =
                  Math.min(factor * weigh(vertex, others, kept, unit), own + MOST_SPARE);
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
