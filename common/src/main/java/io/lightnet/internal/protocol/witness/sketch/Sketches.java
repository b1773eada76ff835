package io.lightnet.internal.protocol.witness.sketch;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Bits;
import io.lightnet.internal.protocol.witness.Effort;
import io.lightnet.internal.protocol.witness.GraphProfile;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.sync.WordsMessage;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Objects;

/**
 * Every vertex's {@link Sketch} of its distances in the spanner, within a radius that grows with
 * the weights. The spanner only grows, so an entry stays true, and sketches are never rebuilt.
 *
 * @param landmarkClass each vertex's class as a landmark, of which a higher one is better
 * @param stale the vertices with entries that their neighbours have yet to hear
 * @param heldBack no more than the least radius at which a vertex has more to tell
 */
public record Sketches(
    PartialSpanner spanner,
    Sketch format,
    IntVar landmarkClass,
    Var<long[]> cells,
    Flag stale,
    DoubleVar heldBack)
    implements Serializable {

  private static final WordsMessage NEWS = WordsMessage.of(0, WordsMessage.SIZE);

  /** Most news is short, and a short message is quicker to move. */
  private static final WordsMessage SHORT_NEWS = WordsMessage.of(1, 2);

  /**
   * Gives each vertex a sketch that holds itself.
   *
   * @param moreLists whether to add the {@link Tuning#SHARED_LISTS}
   */
  public static Sketches start(
      Network network,
      PartialSpanner spanner,
      GraphProfile graph,
      boolean moreLists,
      Effort effort) {
    Sketches sketches =
        new Sketches(
            spanner,
            new Sketch(
                listBits(graph, spanner.stretch(), moreLists, effort),
                effort == Effort.HIGH ? Tuning.LIST_LENGTH_AT_HIGH_EFFORT : Tuning.LIST_LENGTH),
            network.newInt(0),
            network.newVar(),
            network.newFlag(),
            network.newDouble(0));
    double ordinaryDegree = Tuning.ORDINARY_DEGREE * graph.averageDegree();
    network.forEach(
        vertex -> {
          int own =
              Math.max(classOf(vertex.degree(), ordinaryDegree), sketches.earnedClass(vertex));
          vertex.set(sketches.landmarkClass, own);
          vertex.set(
              sketches.cells,
              sketches.format.offer(sketches.format.empty(), sketches.self(vertex)));
          vertex.set(sketches.heldBack, vertex.degree() > 0 ? spanner.length(vertex, 0) : 0);
        });
    return sketches;
  }

  /** The base-2 logarithm of the number of lists that a graph needs. */
  static int listBits(GraphProfile graph, double stretch, boolean moreLists, Effort effort) {
    int n = graph.vertexCount();
    // The less slack, the fewer landmarks lie on a witness. An edge pays for at most one list.
    double slack = Math.max(1, stretch - 1);
    double lists = Tuning.LEAST_LISTS + graph.averageDegree() / slack / slack;
    if (moreLists) {
      lists += Math.min(Math.sqrt(n) / 4, Tuning.SHARED_LISTS / Math.max(1, n));
    }
    if (graph.hasManyTies()) {
      // The first vertices of a slice then take whole stars, and are the landmarks that count.
      lists = Math.min(lists, Tuning.MOST_LISTS_FOR_TIES);
    }
    // A hub that stays one in the spanner stops every search, so witnesses through it must be found
    // here.
    lists =
        Math.max(
            lists, Math.min(Tuning.MOST_LISTS_FOR_HUBS, graph.tiedHubs() / Tuning.HUBS_PER_LIST));
    lists = Math.max(lists, effort == Effort.HIGH ? Tuning.LISTS_AT_HIGH_EFFORT : 0);
    // A swap of two sketches takes about a round for each list.
    lists = Math.min(lists, Math.min(n, RoundCaps.longestRun(n)));
    return Bits.width((long) Math.max(0, lists - 1));
  }

  long[] at(Vertex vertex) {
    return Objects.requireNonNull(vertex.get(cells));
  }

  /** A vertex's entry for itself. */
  long self(Vertex vertex) {
    return format.entryOf(vertex.id(), vertex.get(landmarkClass));
  }

  /**
   * Makes each vertex whose degree in the spanner has about doubled a new and better landmark. A
   * search stops at a vertex with many edges, so the witnesses through it must be found here. In a
   * dense regular graph, nothing but the spanner tells which vertices those are.
   */
  public void promote(Network network) {
    network.forEach(
        stale,
        vertex -> {
          int earned = earnedClass(vertex);
          if (earned >= vertex.get(landmarkClass) + Tuning.LEAST_PROMOTION) {
            vertex.set(landmarkClass, earned);
            vertex.set(cells, format.offer(at(vertex), self(vertex)));
          }
        });
  }

  private int earnedClass(Vertex vertex) {
    return vertex.degree() <= Tuning.ORDINARY_SPANNER_DEGREE
        ? 0
        : classOf(vertex.count(spanner.edges()), Tuning.ORDINARY_SPANNER_DEGREE);
  }

  private static int classOf(int degree, double ordinary) {
    double above = degree > ordinary ? StrictMath.log(degree / ordinary) : 0;
    return (int) Math.min(Sketch.TOP_CLASS, Tuning.LANDMARK_CLASSES * above);
  }

  /** Has a vertex that gained an edge take in the other end's entries, which it has heard. */
  public void join(Vertex vertex, int port, LongArrayList heard, double radius) {
    long[] own = at(vertex);
    for (int i = 0; i < heard.size(); i++) {
      long entry = Sketch.across(heard.getLong(i), spanner.length(vertex, port));
      if (Sketch.distance(entry) <= radius) {
        own = format.offer(own, entry);
      }
    }
    vertex.set(cells, own);
    vertex.set(stale, true);
    vertex.set(heldBack, Math.min(vertex.get(heldBack), radius));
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
          if (vertex.get(heldBack) > radius) {
            return;
          }
          double heaviest = 0;
          int port = spanner.first(vertex);
          for (;
              port != NONE && spanner.length(vertex, port) <= radius;
              port = spanner.next(vertex, port)) {
            heaviest = spanner.length(vertex, port);
          }
          vertex.set(
              heldBack, port == NONE ? Double.POSITIVE_INFINITY : spanner.length(vertex, port));
          double told = earlier - heaviest;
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
        double weight = sketches.spanner.length(vertex, inbox.port());
        WordsMessage news = inbox.is(NEWS.type()) ? NEWS : SHORT_NEWS;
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
        long[] news = new long[WordsMessage.SIZE];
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
      double nearestBeyond = Double.POSITIVE_INFINITY;
      boolean sent = false;
      int count = size;
      int port = spanner.first(vertex);
      for (; port != NONE && count > 0; port = spanner.next(vertex, port)) {
        int within = 0;
        double length = spanner.length(vertex, port);
        for (int i = 0; i < count; i++) {
          double there = Sketch.distance(news[i]) + length;
          if (there <= radius) {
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
