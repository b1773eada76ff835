package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.mst.EulerTour;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;

/**
 * Witnesses along the Euler tour, which cost O(1) rounds however many hops they have.
 *
 * @param times for each port that this end owns and has compared, the tour's first time at the
 *     other end; else -1
 */
public record TourComparison(PartialSpanner spanner, EulerTour tour, PortLongs times)
    implements Serializable {
  private static final MessageType OWNER = new MessageType(0);
  private static final LongField FIRST = OWNER.longField();
  private static final LongField LAST = OWNER.longField();
  private static final MessageType FAR_END = new MessageType(1);
  private static final LongField TIME = FAR_END.longField();

  /** Makes its variables. */
  public TourComparison(Network network, PartialSpanner spanner, EulerTour tour) {
    this(spanner, tour, network.newPortLongs(-1));
  }

  /** Drops those of the owners' edges whose ends the tour passes within a short time. */
  public void dropWitnessed(Network network, EdgeSet edges) {
    network.runExactly(new Comparison(this, edges), 2);
  }

  /**
   * Has each owner thin its edges, all of which it has compared: one of them and a stretch of the
   * tour can witness another. It sweeps along the tour, and picks covers that reach far ahead.
   */
  public void deferCovered(Network network, EdgeSet edges, Covers covers, EdgeSet deferred) {
    network.forEach(
        edges.holders(),
        vertex -> {
          IntArrayList ports = new IntArrayList();
          edges.forEach(vertex, (owner, port) -> ports.add(port));
          for (int port = spanner.first(vertex); port != NONE; port = spanner.next(vertex, port)) {
            if (vertex.get(times, port) >= 0) {
              ports.add(port);
            }
          }
          ports.sort((a, b) -> Long.compare(vertex.get(times, a), vertex.get(times, b)));
          int[] coverOf = sweep(vertex, ports);
          for (int i = 0; i < coverOf.length; i++) {
            int port = ports.getInt(i);
            if (coverOf[i] != port) {
              covers.note(vertex, port, coverOf[i]);
              edges.remove(vertex, port);
              deferred.add(vertex, port);
            }
          }
        });
  }

  /** Returns each port's cover, which is the port itself if it has none. */
  private int[] sweep(Vertex vertex, IntArrayList ports) {
    int[] coverOf = new int[ports.size()];
    int cover = NONE;
    for (int i = 0; i < ports.size(); i++) {
      int port = ports.getInt(i);
      if (vertex.has(spanner.edges(), port)) {
        cover = port;
      } else if (cover == NONE || !covers(vertex, cover, port)) {
        cover = port;
        for (int j = i + 1; j < ports.size() && !vertex.has(spanner.edges(), cover); j++) {
          if (!covers(vertex, ports.getInt(j), port)) {
            break;
          }
          cover = ports.getInt(j);
        }
      }
      coverOf[i] = cover;
    }
    return coverOf;
  }

  private boolean covers(Vertex vertex, int cover, int port) {
    long ticks = Math.abs(vertex.get(times, cover) - vertex.get(times, port));
    double walk = ticks < 1L << 53 ? ticks : Math.nextUp((double) ticks);
    return Lengths.plus(vertex.weight(cover), walk * tour.tick(vertex)) <= limit(vertex, port);
  }

  /** The tour measures in weights, whatever the spanner's unit. */
  private double limit(Vertex vertex, int port) {
    return Lengths.tolerantLimit(spanner.stretch(), vertex.weight(port));
  }

  private long lastTime(Vertex vertex) {
    return tour.time(vertex, tour.visits(vertex) - 1);
  }

  private record Comparison(TourComparison test, EdgeSet edges) implements Protocol {
    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      long first = test.tour.time(vertex, 0);
      long last = test.lastTime(vertex);
      for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
        vertex.send(port, OWNER).set(FIRST, first).set(LAST, last);
      }
      edges.removeAll(vertex);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      long first = test.tour.time(vertex, 0);
      long last = test.lastTime(vertex);
      double tick = test.tour.tick(vertex);
      long lap = test.tour.lapTicks(vertex);
      while (inbox.next()) {
        if (inbox.is(FAR_END)) {
          vertex.set(test.times, inbox.port(), inbox.get(TIME));
          edges.add(vertex, inbox.port());
          continue;
        }
        long ownerFirst = inbox.get(FIRST);
        long ownerLast = inbox.get(LAST);
        long roundTheEnd = lap - Math.max(last - ownerFirst, ownerLast - first);
        long walk =
            Math.min(
                roundTheEnd, Math.min(gap(ownerFirst, first, last), gap(ownerLast, first, last)));
        if (walk > (long) (test.limit(vertex, inbox.port()) / tick)) {
          vertex.send(inbox.port(), FAR_END).set(TIME, first);
        }
      }
    }

    private static long gap(long time, long first, long last) {
      return Math.min(Math.abs(time - first), Math.abs(time - last));
    }
  }
}
