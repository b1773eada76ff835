package io.lightnet.internal.construction.spanner;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.witness.Candidates;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.Pace;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.Slices;
import io.lightnet.internal.protocol.witness.WitnessFilter;
import org.jspecify.annotations.Nullable;

/**
 * The light spanner without an MST or a tour. It starts from each vertex's first edge, sends all
 * others through the {@link WitnessFilter}, and then checks that the result is within the theorem.
 *
 * @param order the edges' order
 * @param treeHeight the height of the tallest BFS tree
 * @param edgeCount the graph's edges
 */
record LocalSpanner(EdgeOrder order, long treeHeight, long edgeCount) {
  /** The share of the weight that may have been admitted for lack of time. */
  private static final double DOUBT_IF_PATIENT = 0.02;

  /** The same on a fixed schedule, where the global method takes some twenty times the rounds. */
  private static final double DOUBT_IF_FIXED = 0.25;

  /** Aggregates are whole numbers, in which the heaviest kept edge is this. */
  private static final double FIXED_POINT = 0x1p28;

  /**
   * A vertex counts at most this many heaviest edges in the check's favour, so no sum overflows.
   */
  private static final double MOST_SPARE = 16;

  /** Learns what both this method and the global one need to know of a graph. */
  static LocalSpanner survey(Network network, BfsTree bfs, double stretch) {
    network.phase("edge-order");
    long edgeCount = network.sum(Vertex::degree) / 2;
    return new LocalSpanner(
        EdgeOrder.of(network, stretch, 2.0 * edgeCount / Math.max(1, network.vertexCount())),
        (long) Math.max(0, network.max(vertex -> vertex.get(bfs.depth()))),
        edgeCount);
  }

  /** Prepares the filter for the global method, whose spanner so far holds the tour's tree. */
  Slices filterAlong(Network network, EulerTour tour, PortSet kept, double stretch) {
    PartialSpanner spanner = new PartialSpanner(kept, stretch, order, tour);
    Pace pace = Pace.patient(treeHeight, network.vertexCount());
    return new Slices(network, new WitnessFilter(network, spanner, pace, edgeCount));
  }

  /**
   * Returns a spanner, or null if it cannot show that it has at most the given lightness and that
   * many edges a vertex, or if protocols that were cut off may have cost it real weight.
   */
  @Nullable PortSet build(Network network, double stretch, double bound) {
    EdgeOrder ranks = order;
    PortSet kept = network.newPortSet();
    PortSet forest = network.newPortSet();
    keepFirstEdges(network, kept, forest);
    EdgeSet rest = EdgeSet.of(network, (v, port) -> ranks.owns(v, port) && !v.has(kept, port));
    double heaviest = network.max(rest.holders(), vertex -> heaviest(vertex, rest.ports()));

    Pace pace = Pace.of(treeHeight, network.vertexCount(), stretch);
    PartialSpanner spanner = new PartialSpanner(kept, stretch, order, null);
    WitnessFilter filter = new WitnessFilter(network, spanner, pace, edgeCount);
    boolean fit = new Slices(network, filter).run(new Candidates(rest, null), heaviest);
    if (fit) {
      network.phase("closing-check");
      double unit = Math.max(Double.MIN_NORMAL, network.max(vertex -> heaviest(vertex, kept)));
      double doubt = pace.fixed() ? DOUBT_IF_FIXED : DOUBT_IF_PATIENT;
      double most = bound * network.vertexCount();
      fit =
          (edgeCount <= most || network.sum(vertex -> vertex.count(kept)) <= 2 * most)
              && isAtMost(network, kept, bound, forest, kept, unit)
              && isAtMost(network, filter.unsure(), doubt, kept, kept, unit);
    }
    filter.release();
    rest.release(network);
    network.release(forest);
    if (!fit) {
      network.release(kept);
    }
    return fit ? kept : null;
  }

  private void keepFirstEdges(Network network, PortSet kept, PortSet forest) {
    EdgeOrder ranks = order;
    EdgeSet edges = EdgeSet.empty(network);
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
    edges.release(network);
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
