package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;

/**
 * The cheapest witness: the Euler tour passes both ends of an edge within a short time. One round;
 * an edge that stays changes hands.
 */
record TourComparison(PartialSpanner spanner, EdgeSet edges) implements Protocol {
  private static final MessageType TIMES = new MessageType(0);
  private static final LongField FIRST = TIMES.longField();
  private static final LongField LAST = TIMES.longField();

  /** Drops the witnessed edges of a set that holds each edge at one end. */
  static void dropWitnessed(Network network, PartialSpanner spanner, EdgeSet edges) {
    network.runExactly(new TourComparison(spanner, edges), 1);
  }

  @Override
  public Flag starters() {
    return edges.holders();
  }

  @Override
  public void start(Vertex vertex) {
    long first = spanner.tour().time(vertex, 0);
    long last = lastTime(vertex);
    for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
      vertex.send(port, TIMES).set(FIRST, first).set(LAST, last);
    }
    edges.removeAll(vertex);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    long first = spanner.tour().time(vertex, 0);
    long last = lastTime(vertex);
    double tick = spanner.tour().tick(vertex);
    while (inbox.next()) {
      long walk = Math.min(gap(inbox.get(FIRST), first, last), gap(inbox.get(LAST), first, last));
      if (walk > (long) (spanner.limit(vertex, inbox.port()) / tick)) {
        edges.add(vertex, inbox.port());
      }
    }
  }

  private long lastTime(Vertex vertex) {
    return spanner.tour().time(vertex, spanner.tour().visits(vertex) - 1);
  }

  private static long gap(long time, long first, long last) {
    return Math.min(Math.abs(time - first), Math.abs(time - last));
  }
}
