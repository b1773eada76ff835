package io.lightnet.internal.construction.doubling;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.paths.Exploration;
import io.lightnet.internal.protocol.paths.LabelRule;
import io.lightnet.internal.protocol.paths.Labels;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.Paths;

/**
 * The tuned step for one scale. The net and the explorations run in the spanner so far, so every
 * label is a path in it. An edge is dropped if the way through the net point of one of its ends is
 * within the stretch. The other edges join the spanner in waves, each a larger random sample, and
 * the labels are corrected after each wave.
 *
 * <p>One edge between the cells of two net points has all others between them dropped. So a pair of
 * cells gets O(1) edges in expectation, where the paper gives it a path, and the paper's bounds
 * hold.
 *
 * @param edges the edges that are still open, each at one of its ends
 */
record Landmarks(Net net, Exploration searches, EdgeSet edges, double stretch) implements Protocol {
  /** Each wave samples at least 2 to this power times the share of the one before. */
  private static final int GROWTH_BITS = 2;

  private static final MessageType CELL = new MessageType(0);
  private static final IntField POINT = CELL.intField();
  private static final DoubleField DISTANCE = CELL.doubleField();

  /**
   * A scale of weights.
   *
   * @param heaviest the largest weight
   * @param covering the covering radius of its net
   */
  record Scale(double stretch, double heaviest, double covering) {}

  /** Spans and empties a set of edges, and says whether every vertex had room for its labels. */
  static boolean span(
      Network network, Paths graph, EdgeSet edges, PortSet spanner, Scale scale, int capacity) {
    network.phase("nets");
    Paths paths = graph.in(Metric.of(spanner));
    double separation = scale.covering / DoublingSpanner.NET_SLACK;
    Net net = Net.build(network, paths, v -> v.is(edges.holders()), separation, scale.covering);
    network.phase("explorations");
    Exploration searches =
        paths.explore(new LabelRule.Every(capacity), scale.stretch * scale.heaviest);
    network.forEach(net.points(), searches::start);
    paths.spread(searches);

    network.phase("waves");
    edges.forEach(
        network,
        (vertex, port) -> {
          if (vertex.id() > vertex.neighbour(port)) {
            edges.remove(vertex, port);
          }
        });
    Landmarks landmarks = new Landmarks(net, searches, edges, scale.stretch);
    EdgeSet wave = EdgeSet.empty(network);
    int exponent = Integer.MIN_VALUE;
    for (long left = landmarks.dropSpanned(network); left > 0; ) {
      exponent = Math.max(exponent + GROWTH_BITS, Math.getExponent(2.0 / left));
      double share = Math.scalb(1.0, exponent);
      edges.moveTo(network, wave, (vertex, port) -> vertex.random(port) < share);
      wave.atBothEnds(
          network,
          (vertex, port) -> {
            vertex.add(spanner, port);
            searches.repeat(vertex);
          });
      wave.clear(network);
      if (share >= 1) {
        break;
      }
      paths.correct(searches);
      left = landmarks.dropSpanned(network);
    }
    boolean roomy = !network.any(searches::isCrowded);
    wave.release(network);
    searches.release(network);
    net.release(network);
    paths.release();
    return roomy;
  }

  @Override
  public Flag starters() {
    return edges.holders();
  }

  @Override
  public void start(Vertex vertex) {
    edges.forEach(vertex, this::nameCell);
    edges.removeAll(vertex);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    Labels own = searches.at(vertex);
    while (inbox.next()) {
      double detour = Lengths.plus(own.distanceFrom(inbox.get(POINT)), inbox.get(DISTANCE));
      if (detour <= Lengths.limit(stretch, vertex.weight(inbox.port()))) {
        continue;
      }
      if (vertex.round() == 1) {
        nameCell(vertex, inbox.port());
      } else {
        edges.add(vertex, inbox.port());
      }
    }
  }

  /** Each end in turn tries the other's net point. Returns the number of edges that stay open. */
  private long dropSpanned(Network network) {
    network.runExactly(this, 2);
    return edges.count(network);
  }

  private void nameCell(Vertex vertex, int port) {
    vertex.send(port, CELL).set(POINT, net.point(vertex)).set(DISTANCE, net.distance(vertex));
  }
}
