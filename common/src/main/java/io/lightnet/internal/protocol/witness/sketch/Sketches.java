package io.lightnet.internal.protocol.witness.sketch;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Objects;

/**
 * Every vertex's {@link Sketch} of its distances in the spanner, within a radius that grows with
 * the weights. The spanner only grows, so an entry stays true, and sketches are never rebuilt.
 *
 * @param ordinaryDegree up to this, degree does not make a vertex a better landmark
 * @param stale the vertices with entries that their neighbours have yet to hear
 * @param heldBack no more than the least radius at which a vertex has more to tell
 */
public record Sketches(
    PartialSpanner spanner,
    Sketch format,
    double ordinaryDegree,
    Var<long[]> cells,
    Flag stale,
    DoubleVar heldBack)
    implements Serializable {

  private static final EntryMessage NEWS = EntryMessage.of(0, EntryMessage.SIZE);

  /** Most news is short, and a short message is quicker to move. */
  private static final EntryMessage SHORT_NEWS = EntryMessage.of(1, 2);

  /** Gives each vertex a sketch that holds itself. */
  public static Sketches start(Network network, PartialSpanner spanner, RoundCaps caps) {
    double averageDegree = spanner.order().averageDegree();

    long hubs = spanner.order().tiedHubs();
    Sketches sketches =
        new Sketches(
            spanner,
            new Sketch(
                listBits(
                    network.vertexCount(), averageDegree, spanner.stretch(), hubs, !caps.fixed())),
            Tuning.ORDINARY_DEGREE * averageDegree,
            network.newVar(),
            network.newFlag(),
            network.newDouble(0));
    network.forEach(
        vertex -> {
          vertex.set(
              sketches.cells,
              sketches.format.offer(sketches.format.empty(), sketches.self(vertex)));
          vertex.set(sketches.heldBack, vertex.degree() > 0 ? vertex.weight(0) : 0);
        });
    return sketches;
  }

  /** The base-2 logarithm of the number of lists that a graph needs. */
  static int listBits(int n, double averageDegree, double stretch, long hubs, boolean untilQuiet) {
    // The less slack, the fewer landmarks lie on a witness. An edge pays for at most one list.
    double slack = Math.max(1, stretch - 1);
    double lists = Tuning.LEAST_LISTS + averageDegree / slack / slack;
    if (untilQuiet) {
      lists += Math.min(Math.sqrt(n) / 4, Tuning.SHARED_LISTS / Math.max(1, n));
    }
    // A hub that stays one in the spanner stops every search, so witnesses through it must be found
    // here.
    lists = Math.max(lists, Math.min(Tuning.MOST_LISTS_FOR_HUBS, hubs / Tuning.HUBS_PER_LIST));
    // A swap of two sketches takes about a round for each list.
    lists = Math.min(lists, Math.min(n, RoundCaps.longestRun(n)));
    return Bits.width((long) Math.max(0, lists - 1));
  }

  long[] at(Vertex vertex) {
    return Objects.requireNonNull(vertex.get(cells));
  }

  /** A vertex's entry for itself. */
  long self(Vertex vertex) {
    double above =
        vertex.degree() > ordinaryDegree ? StrictMath.log(vertex.degree() / ordinaryDegree) : 0;
    int landmarkClass =
        (int) Math.max(0, Math.min(Sketch.TOP_CLASS, Tuning.LANDMARK_CLASSES * above));
    return format.entryOf(vertex.id(), landmarkClass);
  }

  /** Has a vertex that gained an edge take in the other end's entries, which it has heard. */
  public void join(Vertex vertex, int port, LongArrayList heard, double radius) {
    double reach = spanner.length(vertex, radius);
    long[] own = at(vertex);
    for (int i = 0; i < heard.size(); i++) {
      long entry = Sketch.across(heard.getLong(i), vertex.weight(port));
      if (Sketch.distance(entry) <= reach) {
        own = format.offer(own, entry);
      }
    }
    vertex.set(cells, own);
    vertex.set(stale, true);
    vertex.set(heldBack, Math.min(vertex.get(heldBack), reach));
  }

  /** Has a vertex that gained an edge tell its whole sketch again. */
  public void retell(Vertex vertex) {
    long[] own = at(vertex);
    for (int at = Sketch.FIRST; at < Sketch.end(own); at++) {
      Sketch.markUnsent(own, at);
    }
    vertex.set(stale, true);
  }

  /** Releases the entries that an earlier radius held back. */
  public void widen(Network network, double earlier, double radius) {
    network.forEach(
        vertex -> {
          double reach = spanner.length(vertex, radius);
          if (vertex.get(heldBack) > reach) {
            return;
          }
          double heaviest = 0;
          int port = spanner.first(vertex);
          for (; port != NONE && vertex.weight(port) <= reach; port = spanner.next(vertex, port)) {
            heaviest = vertex.weight(port);
          }
          vertex.set(heldBack, port == NONE ? Double.POSITIVE_INFINITY : vertex.weight(port));
          double told = spanner.length(vertex, earlier) - heaviest;
          long[] own = at(vertex);
          for (int at = Sketch.FIRST; at < Sketch.end(own); at++) {
            if (Sketch.distance(own[at]) > told) {
              Sketch.markUnsent(own, at);
            }
          }
          vertex.set(stale, Sketch.hasUnsent(own));
        });
  }

  /** Spreads what is new. What is left when the rounds are up waits for the next call. */
  public void update(Network network, RoundCaps caps, double radius) {
    caps.run(network, new Spread(this, radius, caps.sketchRounds()), caps.sketchRounds());
  }

  /** Each round a vertex passes six unsent entries on. */
  private record Spread(Sketches sketches, double radius, int rounds) implements Protocol {
    @Override
    public Flag starters() {
      return sketches.stale;
    }

    @Override
    public void start(Vertex vertex) {
      passOn(vertex, sketches.at(vertex), NONE);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      long[] before = sketches.at(vertex);
      long[] own = before;

      int senders = vertex.is(sketches.stale) ? 1 : 0;
      int source = NONE;
      while (inbox.next()) {
        source = ++senders == 1 ? inbox.port() : NONE;
        double weight = vertex.weight(inbox.port());
        EntryMessage news = inbox.is(NEWS.type()) ? NEWS : SHORT_NEWS;
        long entry = news.get(inbox, 0);
        for (int i = 1; entry != 0; entry = news.get(inbox, i++)) {
          own = sketches.format.offer(own, Sketch.across(entry, weight));
        }
      }
      if (own != before) {
        vertex.set(sketches.cells, own);
      }
      passOn(vertex, own, source);
    }

    private void passOn(Vertex vertex, long[] own, int source) {
      boolean sent = false;
      while (!sent && vertex.round() < rounds && Sketch.hasUnsent(own)) {
        long[] news = new long[EntryMessage.SIZE];
        int count = 0;
        do {
          news[count++] = Sketch.takeUnsent(own);
        } while (count < news.length && Sketch.hasUnsent(own));
        sent = send(vertex, news, count, source);
      }
      boolean more = Sketch.hasUnsent(own);
      vertex.set(sketches.stale, more);
      if (more && vertex.round() + 1 < rounds) {
        vertex.stayAwake();
      }
    }

    /** Sends each neighbour what stays within reach, unless all the news came from there. */
    private boolean send(Vertex vertex, long[] news, int size, int source) {
      PartialSpanner spanner = sketches.spanner;
      double reach = spanner.length(vertex, radius);
      double nearestBeyond = Double.POSITIVE_INFINITY;
      boolean sent = false;
      int count = size;
      int port = spanner.first(vertex);
      for (; port != NONE && count > 0; port = spanner.next(vertex, port)) {
        int within = 0;
        for (int i = 0; i < count; i++) {
          double there = Sketch.distance(news[i]) + vertex.weight(port);
          if (there <= reach) {
            news[within++] = news[i];
          } else {
            nearestBeyond = Math.min(nearestBeyond, there);
          }
        }
        count = within;
        if (count > 0 && port != source) {
          (count <= SHORT_NEWS.words().size() ? SHORT_NEWS : NEWS)
              .send(vertex, port, news, 0, count);
          sent = true;
        }
      }
      if (nearestBeyond < vertex.get(sketches.heldBack)) {
        vertex.set(sketches.heldBack, nearestBeyond);
      }
      return sent;
    }
  }
}
