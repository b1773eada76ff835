package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import java.io.Serializable;
import java.util.Objects;

/**
 * Every vertex's {@link Sketch} of its distances in the spanner. The spanner only grows, so an
 * entry stays true, and the sketches are updated and never rebuilt. Each entry travels as one
 * message.
 *
 * @param stale the vertices with entries that their neighbours have yet to hear
 */
record Sketches(PartialSpanner spanner, Var<Sketch> sketch, Flag stale) implements Serializable {
  private static final MessageType ENTRY = new MessageType(0);
  private static final LongField LANDMARK = ENTRY.longField();
  private static final DoubleField DISTANCE = ENTRY.doubleField();

  Sketches(Network network, PartialSpanner spanner) {
    this(spanner, network.newVar(), network.newFlag());
  }

  /** Has a vertex tell its whole sketch again, for the sake of an edge that it just gained. */
  void noteNewEdge(Vertex vertex) {
    Sketch own = vertex.get(sketch);
    if (own != null) {
      own.resendBeyond(-1);
      vertex.set(stale, true);
    }
  }

  /** Starts the sketches, or releases the entries that an earlier radius held back. */
  void widen(Network network, double earlierRadius) {
    network.forEach(
        vertex -> {
          Sketch own = vertex.get(sketch);
          if (own == null) {
            vertex.getOrCreate(sketch, Sketch::new).offer(Sketch.landmark(vertex), 0);
          } else {
            double heaviest = 0;
            for (int port = spanner.first(vertex);
                port != NONE;
                port = spanner.next(vertex, port)) {
              heaviest = vertex.weight(port);
            }
            own.resendBeyond(earlierRadius * vertex.get(spanner.tour().length()) - heaviest);
          }
          vertex.set(stale, true);
        });
  }

  /** Spreads what is new, up to a radius that is a share of the tour's length. */
  void update(Network network, double radius) {
    network.runAtMost(new Spread(this, radius), spanner.roundCap());
  }

  /** Drops the edges, each held at one end, whose ends share a landmark on a short path. */
  void dropWitnessed(Network network, EdgeSet edges) {
    network.runExactly(new Comparison(this, edges), Comparison.ROUNDS);
  }

  void release(Network network) {
    network.release(sketch, stale);
  }

  private Sketch at(Vertex vertex) {
    return Objects.requireNonNull(vertex.get(sketch));
  }

  /** Each round a vertex passes on its unsent entry of lowest rank, which displaces the most. */
  private record Spread(Sketches sketches, double radius) implements Protocol {
    @Override
    public Flag starters() {
      return sketches.stale;
    }

    @Override
    public void start(Vertex vertex) {
      sendOne(vertex, sketches.at(vertex));
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      Sketch own = sketches.at(vertex);
      while (inbox.next()) {
        own.offer(inbox.get(LANDMARK), inbox.get(DISTANCE));
      }
      sendOne(vertex, own);
    }

    private void sendOne(Vertex vertex, Sketch own) {
      int entry = own.nextUnsent(0);
      for (boolean sent = false; !sent && entry != Sketch.ABSENT; entry = own.nextUnsent(entry)) {
        own.markSent(entry);
        sent = send(vertex, own.landmarkAt(entry), own.distanceAt(entry));
      }
      vertex.set(sketches.stale, entry != Sketch.ABSENT);
      if (entry != Sketch.ABSENT) {
        vertex.stayAwake();
      }
    }

    private boolean send(Vertex vertex, long landmark, double here) {
      PartialSpanner spanner = sketches.spanner;
      double reach = radius * vertex.get(spanner.tour().length());
      boolean sent = false;
      for (int port = spanner.first(vertex); port != NONE; port = spanner.next(vertex, port)) {
        double there = Lengths.plus(here, vertex.weight(port));
        if (there > reach) {
          break;
        }
        vertex.send(port, ENTRY).set(LANDMARK, landmark).set(DISTANCE, there);
        sent = true;
      }
      return sent;
    }
  }

  /**
   * The ends of an edge take turns to name the likeliest landmark of each list. An end that knows
   * the landmark at a short enough distance falls silent, and with that the edge is gone.
   */
  private record Comparison(Sketches sketches, EdgeSet edges) implements Protocol {
    static final int ROUNDS = 2 * Sketch.LISTS;

    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
        guess(vertex, port);
      }
      edges.removeAll(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      Sketch own = sketches.at(vertex);
      while (inbox.next()) {
        double path = Lengths.plus(inbox.get(DISTANCE), own.distanceTo(inbox.get(LANDMARK)));
        if (path <= sketches.spanner.limit(vertex, inbox.port())) {
          continue;
        }
        if (vertex.round() < ROUNDS) {
          guess(vertex, inbox.port());
        } else {
          edges.add(vertex, inbox.port());
        }
      }
    }

    private void guess(Vertex vertex, int port) {
      Sketch own = sketches.at(vertex);
      int list = (int) vertex.round() / 2;
      int entry = own.bestWithin(list, sketches.spanner.limit(vertex, port) / 2);
      Outgoing message = vertex.send(port, ENTRY).set(DISTANCE, Double.POSITIVE_INFINITY);
      if (entry != Sketch.ABSENT) {
        message.set(LANDMARK, own.landmarkAt(entry)).set(DISTANCE, own.distanceAt(entry));
      }
    }
  }
}
