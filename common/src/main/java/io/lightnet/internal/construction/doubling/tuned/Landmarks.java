package io.lightnet.internal.construction.doubling.tuned;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.construction.doubling.paper.ScaleStep;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.paths.Exploration;
import io.lightnet.internal.protocol.paths.LabelRule;
import io.lightnet.internal.protocol.paths.Metric;
import io.lightnet.internal.protocol.paths.Net;
import io.lightnet.internal.protocol.paths.Paths;
import java.io.Serializable;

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
 * @param edges the edges that are still open, at both ends
 * @param farPoint the net point of each edge's other end
 * @param farDistance the bits of that end's distance from it
 */
public record Landmarks(
    Exploration searches, EdgeSet edges, double stretch, PortInts farPoint, PortLongs farDistance)
    implements Serializable {
  /** A sum counts open edges below this bit, and crowded vertices from it on. */
  private static final int CROWDED_BIT = 33;

  /** Each wave samples at least 2 to this power times the share of the one before. */
  private static final int GROWTH_BITS = 2;

  private static final MessageType CELL = new MessageType(0);
  private static final IntField POINT = CELL.intField();
  private static final DoubleField DISTANCE = CELL.doubleField();
  private static final MessageType SPANNED = new MessageType(0);

  /** The step that landmarks take. */
  public record Step(double epsilon) implements ScaleStep {
    @Override
    public double ratio() {
      return 1 + epsilon / 4;
    }

    @Override
    public boolean span(
        Scope local, Paths graph, EdgeSet edges, PortSet spanner, double scale, int capacity) {
      double stretch = 1 + epsilon;
      // Any edge of a scale, with four ways to net points, must be short enough for any other.
      double covering = (1 - 4 * RESERVE) * (stretch / ratio() - 1) / 4 * scale;
      local.phase("nets");
      Paths paths = graph.in(local, Metric.of(spanner));
      Net net = Net.build(local, paths, v -> v.is(edges.holders()), covering / NET_SLACK, covering);
      local.phase("explorations");
      Exploration searches = paths.explore(local, new LabelRule.Every(capacity), stretch * scale);
      local.forEach(net.points(), searches::start);
      Landmarks landmarks =
          new Landmarks(searches, edges, stretch, local.newPortInts(0), local.newPortLongs(0));
      landmarks.swapCells(local, net);
      return landmarks.admitInWaves(local, paths, spanner);
    }
  }

  /** Empties the set of edges, and says whether every vertex had room for its labels. */
  private boolean admitInWaves(Network network, Paths paths, PortSet spanner) {

    long tally = paths.spread(searches, this::tally);

    network.phase("waves");
    EdgeSet wave = EdgeSet.empty(network);
    int exponent = Integer.MIN_VALUE;
    while (open(tally) > 0) {
      exponent = Math.max(exponent + GROWTH_BITS, Math.getExponent(2.0 / open(tally)));
      dropSpanned(network);
      admit(network, Math.scalb(1.0, exponent), wave, spanner);
      if (exponent >= 0) {
        break;
      }
      tally = paths.correct(searches, this::tally);
    }
    edges.clear(network);

    return tally >>> CROWDED_BIT == 0;
  }

  private static long open(long tally) {
    return tally & ((1L << CROWDED_BIT) - 1);
  }

  private void swapCells(Network network, Net net) {
    network.exchange(
        "Landmarks.cells",
        edges.holders(),
        holder ->
            edges.forEach(
                holder,
                (v, port) ->
                    v.send(port, CELL).set(POINT, net.point(v)).set(DISTANCE, net.distance(v))),
        (vertex, inbox) -> {
          while (inbox.next()) {
            vertex.set(farPoint, inbox.port(), inbox.get(POINT));
            vertex.set(farDistance, inbox.port(), Double.doubleToLongBits(inbox.get(DISTANCE)));
          }
        });
  }

  /** Counts the edges for which their smaller end knows no way, and whether it is crowded. */
  private long tally(Vertex vertex) {
    long tally = searches.isCrowded(vertex) ? 1L << CROWDED_BIT : 0;
    for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
      tally += vertex.id() < vertex.neighbour(port) && !isSpanned(vertex, port) ? 1 : 0;
    }
    return tally;
  }

  private boolean isSpanned(Vertex vertex, int port) {
    if (!searches.hasReached(vertex)) {
      return false;
    }
    double toPoint = searches.at(vertex).distanceFrom(vertex.get(farPoint, port));
    double detour = Lengths.plus(toPoint, Double.longBitsToDouble(vertex.get(farDistance, port)));
    return detour <= Lengths.limit(stretch, vertex.weight(port));
  }

  /** Drops the edges for which either end knows a way. */
  private void dropSpanned(Network network) {
    network.exchange(
        "Landmarks.drop",
        edges.holders(),
        holder ->
            edges.forEach(
                holder,
                (vertex, port) -> {
                  if (isSpanned(vertex, port)) {
                    edges.remove(vertex, port);
                    vertex.send(port, SPANNED);
                  }
                }),
        (vertex, inbox) -> {
          while (inbox.next()) {
            edges.remove(vertex, inbox.port());
          }
        });
  }

  private void admit(Network network, double share, EdgeSet wave, PortSet spanner) {
    edges.moveTo(network, wave, (v, port) -> v.id() < v.neighbour(port) && v.random(port) < share);
    wave.atBothEnds(
        network,
        (vertex, port) -> {
          edges.remove(vertex, port);
          vertex.add(spanner, port);
          searches.repeat(vertex);
        });
    wave.clear(network);
  }
}
