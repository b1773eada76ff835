package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.EdgeSet;
import java.io.Serializable;

/**
 * Keeps parallel edges from entering the spanner together. Each edge floods a claim a short way
 * from both of its ends, and waits if both ends hear of a lighter one, which may soon be its
 * witness.
 *
 * @param weight the weight of the lightest claim that a vertex has heard
 * @param lot that claim's place among equal weights, which also names its edge
 * @param range the distance that it may still travel
 */
record LocalElection(
    PartialSpanner spanner, DoubleVar weight, LongVar lot, DoubleVar range, Flag reached)
    implements Serializable {
  /** A claim travels this part of its edge's slack, the stretch less one, from either end. */
  private static final double RANGE_OF_SLACK = 0.43;

  private static final MessageType CLAIM = new MessageType(0);
  private static final DoubleField WEIGHT = CLAIM.doubleField();
  private static final LongField LOT = CLAIM.longField();
  private static final DoubleField RANGE = CLAIM.doubleField();
  private static final MessageType HEARD = new MessageType(1);
  private static final LongField WINNER = HEARD.longField();

  LocalElection(Network network, PartialSpanner spanner) {
    this(
        spanner,
        network.newDouble(Double.POSITIVE_INFINITY),
        network.newLong(0),
        network.newDouble(0),
        network.newFlag());
  }

  /** Moves the edges that should wait, each held at one end, to another set. */
  void defer(Network network, EdgeSet edges, EdgeSet deferred) {
    network.runAtMost(new Flood(this, edges), spanner.roundCap());
    network.exchange(
        "Rivals.verdict",
        edges.holders(),
        holder -> {
          edges.forEach(holder, (v, port) -> v.send(port, HEARD).set(WINNER, v.get(lot)));
          edges.removeAll(holder);
        },
        (vertex, inbox) -> {
          while (inbox.next()) {
            long own = lotOf(vertex, inbox.port());
            boolean beaten = inbox.get(WINNER) != own && vertex.get(lot) != own;
            (beaten ? deferred : edges).add(vertex, inbox.port());
          }
        });
    network.forEach(
        reached,
        vertex -> {
          vertex.set(weight, Double.POSITIVE_INFINITY);
          vertex.set(reached, false);
        });
  }

  void release(Network network) {
    network.release(weight, lot, range, reached);
  }

  private static long lotOf(Vertex vertex, int port) {
    long low = Math.min(vertex.id(), vertex.neighbour(port));
    return Hashing.mix(0, low << Integer.SIZE | Math.max(vertex.id(), vertex.neighbour(port)));
  }

  /** Keeps a claim if it beats the one held, or is the same with more range. */
  private boolean hear(Vertex vertex, double claimWeight, long claimLot, double claimRange) {
    boolean better;
    if (claimWeight != vertex.get(weight)) {
      better = claimWeight < vertex.get(weight);
    } else {
      better =
          claimLot != vertex.get(lot) ? claimLot < vertex.get(lot) : claimRange > vertex.get(range);
    }
    if (better) {
      vertex.set(weight, claimWeight);
      vertex.set(lot, claimLot);
      vertex.set(range, claimRange);
      vertex.set(reached, true);
    }
    return better;
  }

  private void passOn(Vertex vertex) {
    for (int port = spanner.first(vertex); port != NONE; port = spanner.next(vertex, port)) {
      double left = vertex.get(range) - vertex.weight(port);
      if (left >= 0) {
        vertex
            .send(port, CLAIM)
            .set(WEIGHT, vertex.get(weight))
            .set(LOT, vertex.get(lot))
            .set(RANGE, left);
      }
    }
  }

  private record Flood(LocalElection rivals, EdgeSet edges) implements Protocol {
    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
        double weight = vertex.weight(port);
        long lot = lotOf(vertex, port);
        double range = RANGE_OF_SLACK * (rivals.spanner.stretch() - 1) * weight;
        rivals.hear(vertex, weight, lot, range);
        vertex.send(port, CLAIM).set(WEIGHT, weight).set(LOT, lot).set(RANGE, range);
      }
      rivals.passOn(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      boolean news = false;
      while (inbox.next()) {
        news |= rivals.hear(vertex, inbox.get(WEIGHT), inbox.get(LOT), inbox.get(RANGE));
      }
      if (news) {
        rivals.passOn(vertex);
      }
    }
  }
}
