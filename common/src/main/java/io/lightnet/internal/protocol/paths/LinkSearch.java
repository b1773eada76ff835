package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Bellman-Ford from each skeleton vertex to the next ones, which finds the links that labels come
 * by. A skeleton vertex announces what it holds at the start, and keeps what reaches it for the
 * next search. So every label carries the skeleton vertex that it left last, and its way since.
 *
 * <p>A vertex sends in batches, each with the labels that it took since it began the last one. With
 * at most w labels at a vertex, a hop so takes fewer than 2w rounds.
 *
 * @param backlogs what each vertex has yet to send or, in the skeleton, to report
 * @param longest the most hops of a way by which each vertex has taken a label
 * @param period batches begin in the multiples of this round. With w, the hops go in lock step
 * @param lastRound the last round with a message; vertices that have more to say stay busy
 */
record LinkSearch(
    Exploration exploration,
    Flag skeleton,
    Var<Backlog> backlogs,
    LongVar longest,
    int period,
    long lastRound)
    implements Protocol {
  /** The bytes of an empty backlog. */
  static final int FIRST_BYTES = 240;

  /** The most bytes that a label adds to it, once in the batch and once in the news. */
  static final int BYTES = 170;

  private static final MessageType LABEL = new MessageType(0);
  private static final LongField SOURCE = LABEL.longField();
  private static final DoubleField DISTANCE = LABEL.doubleField();
  private static final IntField ORIGIN = LABEL.intField();
  private static final DoubleField LENGTH = LABEL.doubleField();
  private static final LongField HOPS = LABEL.longField();

  /**
   * A label, with the last part of its path.
   *
   * @param origin the skeleton vertex at which that part began; none if it began elsewhere
   * @param port the one on which it arrived
   */
  private record Way(long source, double distance, int origin, double length, long hops, int port)
      implements Serializable {}

  /** One vertex's running batch, and the news for its next one by source. */
  static final class Backlog implements Serializable {
    private static final long serialVersionUID = 1;
    private final ArrayDeque<Way> batch = new ArrayDeque<>(1);
    private final Long2ObjectLinkedOpenHashMap<Way> news = new Long2ObjectLinkedOpenHashMap<>(1);

    /** Hands over the news that the vertex still holds, and forgets all of it. */
    private void takeNews(Labels own, Consumer<Way> out) {
      while (!news.isEmpty()) {
        Way way = news.removeFirst();
        if (own.distanceFrom(way.source) == way.distance) {
          out.accept(way);
        }
      }
    }
  }

  /** Hands over the links by which a skeleton vertex got the labels that it has not announced. */
  void takeLinks(Vertex member, Consumer<HopsetLinks.Link> out) {
    Map<Integer, Double> shortest = new TreeMap<>();
    member
        .getOrCreate(backlogs, Backlog::new)
        .takeNews(exploration.at(member), way -> shortest.merge(way.origin, way.length, Math::min));
    shortest.remove(NONE);
    shortest.forEach(
        (origin, length) -> out.accept(new HopsetLinks.Link(member.id(), origin, length)));
  }

  @Override
  public Flag starters() {
    return exploration.busy();
  }

  @Override
  public void start(Vertex vertex) {
    Labels own = exploration.at(vertex);
    Backlog backlog = vertex.getOrCreate(backlogs, Backlog::new);
    int origin = vertex.is(skeleton) ? vertex.id() : NONE;
    for (int label = 0; label < own.size(); label++) {
      if (own.isUnsent(label)) {
        own.markSent(label);
        long source = own.source(label);
        backlog.news.put(source, new Way(source, own.distance(label), origin, 0, 0, NONE));
      }
    }
    announceOne(vertex, own, backlog);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    Labels own = exploration.at(vertex);
    while (inbox.next()) {
      long source = inbox.get(SOURCE);
      double distance = inbox.get(DISTANCE);
      if (exploration.offer(own, source, distance, 0, inbox.port())) {
        Way way =
            new Way(
                source,
                distance,
                inbox.get(ORIGIN),
                inbox.get(LENGTH),
                inbox.get(HOPS),
                inbox.port());
        vertex.getOrCreate(backlogs, Backlog::new).news.put(source, way);
        vertex.set(longest, Math.max(vertex.get(longest), way.hops));
        if (!vertex.is(skeleton)) {
          own.markSent(own.find(source));
        }
      }
    }
    Backlog backlog = vertex.get(backlogs);
    if (backlog != null) {
      announceOne(vertex, own, backlog);
    }
  }

  private void announceOne(Vertex vertex, Labels own, Backlog backlog) {
    long round = vertex.round();
    boolean relays = !vertex.is(skeleton);
    if (round < lastRound) {
      if (backlog.batch.isEmpty() && (relays ? round % period == 0 : round == 0)) {
        backlog.takeNews(own, backlog.batch::add);
      }
      if (!backlog.batch.isEmpty()) {
        announce(vertex, backlog.batch.remove());
      }
      if (!backlog.batch.isEmpty()) {
        vertex.stayAwake();
      } else if (relays && !backlog.news.isEmpty()) {
        vertex.wakeAt(Math.min(lastRound, (round / period + 1) * period));
      }
    }
    boolean idle = backlog.batch.isEmpty() && backlog.news.isEmpty();
    vertex.set(exploration.busy(), !idle);
    vertex.set(backlogs, idle ? null : backlog);
  }

  private void announce(Vertex vertex, Way way) {
    Metric metric = exploration.metric();
    for (int port = metric.next(vertex, NONE); port != NONE; port = metric.next(vertex, port)) {
      double edge = metric.length(vertex, port);
      if (way.distance + edge <= exploration.radius() && port != way.port) {
        vertex
            .send(port, LABEL)
            .set(SOURCE, way.source)
            .set(DISTANCE, way.distance + edge)
            .set(ORIGIN, way.origin)
            .set(LENGTH, way.length + edge)
            .set(HOPS, way.hops + 1);
      }
    }
  }
}
