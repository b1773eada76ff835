package io.lightnet.internal.construction.slt.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.Upcast;
import io.lightnet.internal.protocol.mst.EulerTour;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The break points of section 4.1. The tour is cut into intervals of sqrt n visits. Within each
 * interval a visit is a break point if the tour since the last one is longer than epsilon times its
 * distance from the root. The leader applies the same rule to the intervals' first visits.
 *
 * @param distance each vertex's distance from the root
 * @param epsilon the factor on that distance
 * @param interval the number of visits in an interval
 * @param chosen the vertices with a visit that is a break point
 */
public record BreakPoints(
    EulerTour tour, DoubleVar distance, double epsilon, int interval, Flag chosen)
    implements Protocol {
  private static final MessageType BATON = new MessageType(0);
  private static final LongField INDEX = BATON.longField();
  private static final LongField LAST_BREAK = BATON.longField();

  static Flag choose(
      Network network, BfsTree bfs, EulerTour tour, DoubleVar distance, double epsilon) {
    int interval = Math.max(1, (int) Math.ceil(Math.sqrt(network.vertexCount())));
    BreakPoints points = new BreakPoints(tour, distance, epsilon, interval, network.newFlag());
    network.runExactly(points, interval - 1);
    long intervals = 2L * network.vertexCount() / interval + 1;
    try (Scope local = network.scope()) {
      Upcast.<Head>run(local, bfs.forest(), intervals, points::emitHeads, Head::read)
          .answer(
              network,
              (leader, heads) -> sparsify(heads),
              Head::read,
              (vertex, head) -> vertex.set(points.chosen, true));
    }
    return points.chosen;
  }

  @Override
  public void start(Vertex vertex) {
    for (int visit = 0; visit < tour.visits(vertex); visit++) {
      if (tour.index(vertex, visit) % interval == 0) {
        passOn(vertex, visit, tour.time(vertex, visit));
      }
    }
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    while (inbox.next()) {
      int visit = visitWithIndex(vertex, inbox.get(INDEX));
      long time = tour.time(vertex, visit);
      boolean breaks = time - inbox.get(LAST_BREAK) > allowance(vertex);
      if (breaks) {
        vertex.set(chosen, true);
      }
      passOn(vertex, visit, breaks ? time : inbox.get(LAST_BREAK));
    }
  }

  private void passOn(Vertex vertex, int visit, long lastBreak) {
    long next = tour.index(vertex, visit) + 1;
    int port = tour.departure(vertex, visit);
    if (port != NONE && next % interval != 0) {
      vertex.send(port, BATON).set(INDEX, next).set(LAST_BREAK, lastBreak);
    }
  }

  /** The most ticks by which a vertex's visit may follow a break point. */
  private long allowance(Vertex vertex) {
    return (long) (epsilon * (vertex.get(distance) / tour.tick(vertex)));
  }

  private int visitWithIndex(Vertex vertex, long index) {
    int low = 0;
    int high = tour.visits(vertex) - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tour.index(vertex, middle) < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void emitHeads(Vertex vertex, Consumer<Head> out) {
    for (int visit = 0; visit < tour.visits(vertex); visit++) {
      if (tour.index(vertex, visit) % interval == 0) {
        out.accept(
            new Head(tour.index(vertex, visit), tour.time(vertex, visit), allowance(vertex)));
      }
    }
  }

  private static List<Head> sparsify(List<Head> heads) {
    List<Head> breaks = new ArrayList<>();
    long lastBreak = 0;
    for (Head head : heads) {
      if (head.time - lastBreak > head.allowance) {
        breaks.add(head);
        lastBreak = head.time;
      }
    }
    return breaks;
  }

  /** An interval's first visit; the key is its index. */
  private record Head(long key, long time, long allowance) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField VISIT = TYPE.longField();
    private static final LongField TIME = TYPE.longField();
    private static final LongField ALLOWANCE = TYPE.longField();

    static Head read(Inbox in) {
      return new Head(in.get(VISIT), in.get(TIME), in.get(ALLOWANCE));
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(VISIT, key).set(TIME, time).set(ALLOWANCE, allowance);
    }
  }
}
