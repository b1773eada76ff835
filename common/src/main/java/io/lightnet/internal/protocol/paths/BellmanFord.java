package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.TreeValues;
import org.jspecify.annotations.Nullable;

/**
 * Bellman-Ford, pipelined: in each round a vertex announces the nearest of its unsent labels. A
 * burst may end before that label has settled, so there the labels are sent in turn.
 *
 * <p>Paths of few hops outrun the shortest ones, so that plain Bellman-Ford corrects a label many
 * times. Given a pace, a label waits until the round's number times the pace reaches its distance,
 * and labels settle nearly in Dijkstra's order. No wait is longer than {@link #PATIENCE} rounds, so
 * the rounds still follow the hops of shortest paths.
 *
 * <p>No one pace suits weights of many orders of magnitude. At a vertex with such weights, a label
 * waits sqrt n rounds for each factor of e by which its last edge has raised its distance, so that
 * the long ways over light edges overtake it. Along a path those factors multiply to its length in
 * paces, so its waits come to O(sqrt n log n) rounds for weights within poly(n) of each other.
 *
 * @param pace the distance that the flood should advance in a round; null means no waiting
 * @param lastWait the round from which no label waits
 * @param lastRound the last round with a message; vertices that have more to say stay busy
 */
record BellmanFord(Exploration exploration, @Nullable DoubleVar pace, long lastWait, long lastRound)
    implements Protocol {
  private static final int PATIENCE = 16;

  /**
   * A vertex has wide weights if its heaviest edge is above so many paces. Roads, meshes and
   * uniform weights stay below, and there the plain pace takes fewer rounds.
   */
  private static final double WIDE = 0x1p16;

  private static final double PACE_IN_LIGHTEST_EDGES = 2;

  private static final MessageType LABEL = new MessageType(0);
  private static final LongField SOURCE = LABEL.longField();
  private static final DoubleField DISTANCE = LABEL.doubleField();
  private static final LongField DEPTH = LABEL.longField();

  /** Tells each vertex a pace, from the geometric mean of its component's lightest edges. */
  static DoubleVar measurePace(Network network, BfsTree bfs) {
    DoubleVar pace = network.newDouble(0);
    try (Scope local = network.scope()) {
      LongVar count = local.newLong(0);
      network.forEach(
          vertex -> {
            for (int port = 0; port < vertex.degree() && vertex.get(count) == 0; port++) {
              if (vertex.weight(port) > 0) {
                vertex.set(pace, StrictMath.log(vertex.weight(port)));
                vertex.set(count, 1);
              }
            }
          });
      Forest forest = bfs.forest();
      TreeValues.foldUp(network, forest, pace, Double::sum);
      TreeValues.sumUp(network, forest, count);
      network.forEach(
          vertex -> {
            if (forest.isRoot(vertex)) {
              double mean = StrictMath.exp(vertex.get(pace) / Math.max(1, vertex.get(count)));
              vertex.set(pace, PACE_IN_LIGHTEST_EDGES * mean);
            }
          });
      TreeValues.copyDown(network, forest, pace);
      return pace;
    }
  }

  /** A flood that runs to its end, at its pace throughout. */
  static BellmanFord whole(Exploration exploration, @Nullable DoubleVar pace) {
    return new BellmanFord(exploration, pace, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** A flood of at most some rounds, of which waiting wastes no more than sqrt n. */
  static BellmanFord burst(Exploration exploration, @Nullable DoubleVar pace, int n, long rounds) {
    return new BellmanFord(exploration, pace, (long) Math.sqrt(n), rounds);
  }

  @Override
  public Flag starters() {
    return exploration.busy();
  }

  @Override
  public void start(Vertex vertex) {
    Labels own = exploration.at(vertex);
    own.lastNews = 0;
    announceOne(vertex, own);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    Labels own = exploration.at(vertex);
    while (inbox.next()) {
      if (exploration.offer(
          own, inbox.get(SOURCE), inbox.get(DISTANCE), inbox.get(DEPTH), inbox.port())) {
        own.lastNews = vertex.round();
      }
    }
    announceOne(vertex, own);
  }

  private void announceOne(Vertex vertex, Labels own) {
    boolean running = vertex.round() < lastRound;
    boolean done = !running;
    long next = 0;
    while (!done && own.hasUnsent()) {
      int label =
          lastRound == Long.MAX_VALUE ? own.nearestUnsent() : own.nextInTurn(exploration.rule());
      next = heldUntil(vertex, own, label);
      if (next > vertex.round()) {
        done = true;
      } else {
        own.pass(label);
        done = exploration.rule().passesOn(own, label) && announce(vertex, own, label);
      }
    }
    vertex.set(exploration.busy(), own.hasUnsent());
    if (!own.hasUnsent()) {
      own.waited = 0;
    } else if (running) {
      vertex.wakeAt(Math.max(vertex.round() + 1, Math.min(next, lastRound)));
    }
  }

  /** The round in which to look at a label again; no later than this one if it need not wait. */
  private long heldUntil(Vertex vertex, Labels own, int label) {
    long round = vertex.round();
    if (pace == null || round >= lastWait || own.distance(label) == 0) {
      return round;
    }
    double step = vertex.get(pace) * exploration.metric().discount();
    if (vertex.weight(vertex.degree() - 1) > WIDE * vertex.get(pace)) {
      return Math.min(lastWait, heldAmongWideWeights(vertex, own, label, step));
    }
    if (own.waited < PATIENCE && own.distance(label) > round * step) {
      own.waited++;
      return round + 1;
    }
    return round;
  }

  private long heldAmongWideWeights(Vertex vertex, Labels own, int label, double step) {
    double distance = own.distance(label);
    int port = own.port(label);
    double before = distance - (port < 0 ? 0 : exploration.metric().length(vertex, port));
    double growth =
        StrictMath.log(distance) - StrictMath.log(Math.max(before, step + Double.MIN_VALUE));
    long period = 1 + (long) Math.sqrt(vertex.vertexCount());
    // An alarm cannot be taken back, so a far one would hold the run up for a label long replaced.
    return Math.min(
        own.lastNews + (long) (period * growth), (vertex.round() / period + 1) * period);
  }

  /** Sends a label to the neighbours within the radius, and says whether there were any. */
  private boolean announce(Vertex vertex, Labels own, int label) {
    Metric metric = exploration.metric();
    double radius = exploration.radius();
    double here = own.distance(label);
    long source = own.source(label);
    long depth = own.depth(label) + 1;
    int back = own.port(label);
    boolean sent = false;
    for (int port = metric.next(vertex, NONE); port != NONE; port = metric.next(vertex, port)) {
      double there = here + metric.length(vertex, port);
      if (there <= radius && port != back) {
        vertex.send(port, LABEL).set(SOURCE, source).set(DISTANCE, there).set(DEPTH, depth);
        sent = true;
      } else if (here + metric.discount() * vertex.weight(port) > radius) {
        break;
      }
    }
    return sent;
  }
}
