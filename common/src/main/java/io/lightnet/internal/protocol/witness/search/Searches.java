package io.lightnet.internal.protocol.witness.search;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.RoundCaps;
import io.lightnet.internal.protocol.witness.Tuning;
import io.lightnet.internal.protocol.witness.Wave;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact test, for the few edges that no sketch settles: two bounded searches, one from each
 * end. Where they meet on a short enough path, a report retraces the owner's search.
 *
 * <p>A search runs in the spanner and over the open edges that come before its own. A path in the
 * spanner alone is a witness. A path over an open edge defers the edge to the next step. An edge
 * that finds neither is admitted.
 *
 * <p>The owner's search goes one edge beyond a middle distance, and the far end's covers the rest
 * of the limit, so they meet on every path within the limit. A vertex passes on one search a round,
 * and none that would exceed its {@link Tuning#FAN_OUT}: paths through such a vertex are left to
 * the sketches.
 *
 * @param open the edges under test, at both ends
 * @param timedOut the ports whose last search was cut off, or that were still deferred at the end
 * @param messages the steps of searches that have reached a vertex
 * @param paths the paths that an owner's searches have found
 * @param visits the cells of a {@link SearchTable}
 * @param waiting what a vertex could not send in its turn, if anything
 */
public record Searches(
    PartialSpanner spanner,
    EdgeSet open,
    PortSet timedOut,
    LongVar messages,
    IntVar paths,
    Var<long[]> visits,
    Var<SendQueue> waiting,
    Flag visited)
    implements Serializable {

  /** The last bit of a search's name, set for the far end's search. */
  private static final long FAR = 1;

  // A visit's marks. The last three are reports, each of which passes a vertex once.
  private static final int ORIGIN = 1;
  private static final int OVER_OPEN_EDGE = 2;
  private static final int WITNESS = 4;
  private static final int CONFLICT = 8;
  private static final int CUT_OFF = 16;

  /** The limit of a queued message that is a report. */
  private static final double REPORTING = -1;

  private static final MessageType STEP = new MessageType(0);
  private static final LongField SEARCH = STEP.longField();
  private static final DoubleField DISTANCE = STEP.doubleField();
  private static final DoubleField LIMIT = STEP.doubleField();
  private static final LongField KEY = STEP.longField();
  private static final IntField PATH = STEP.intField();
  private static final MessageType REPORT = new MessageType(1);
  private static final LongField SUBJECT = REPORT.longField();
  private static final IntField FINDING = REPORT.intField();

  /** Makes its variables. */
  public Searches(Network network, PartialSpanner spanner, EdgeSet open) {
    this(
        spanner,
        open,
        network.newPortSet(),
        network.newLong(0),
        network.newInt(0),
        network.newVar(),
        network.newVar(),
        network.newFlag());
  }

  /** Has the owner of each open edge drop it, defer it, or put it among the survivors. */
  public void run(
      Network network,
      RoundCaps caps,
      Wave wave,
      double share,
      EdgeSet survivors,
      EdgeSet deferred) {
    int rounds = caps.searchRounds();
    caps.run(network, new Search(this, wave, share, survivors, deferred, rounds), 2L * rounds);
    network.forEach(
        visited,
        vertex -> {
          vertex.set(visits, null);
          vertex.set(waiting, null);
          vertex.set(visited, false);
        });
  }

  /** Has a budget set its share for some steps, which takes three aggregates. */
  public void review(Network network, SearchBudget budget, long steps) {
    budget.review(
        network.sum(vertex -> vertex.get(messages)),
        network.sum(vertex -> vertex.get(paths)),
        open.count(network) / 2,
        steps);
  }

  private boolean isWithinQuota(Vertex vertex) {
    long own = Tuning.VERTEX_QUOTA + (long) Tuning.EDGE_QUOTA * vertex.degree();
    return (vertex.get(messages) - own) * vertex.vertexCount() < Tuning.SHARED_QUOTA;
  }

  private record Search(
      Searches searches, Wave wave, double share, EdgeSet survivors, EdgeSet deferred, int rounds)
      implements Protocol {
    @Override
    public Flag starters() {
      return searches.open.holders();
    }

    @Override
    public void start(Vertex vertex) {
      PartialSpanner spanner = searches.spanner;
      EdgeSet open = searches.open;
      SearchTable visits = new SearchTable(null);
      SendQueue queue = new SendQueue();
      for (int port = open.first(vertex); port != NONE; port = open.next(vertex, port)) {
        boolean owner = spanner.order().owns(vertex, port);
        vertex.remove(searches.timedOut, port);
        if (owner) {
          survivors.add(vertex, port);
        }
        if (Hashing.unit(Hashing.mix(0, EdgeOrder.hash(vertex, port))) < share) {
          long search = EdgeOrder.name(vertex, port) | (owner ? 0 : FAR);
          visits.put(search, 0, port, ORIGIN);
          queue.add(search, spanner.limit(vertex, port), wave.key(spanner, vertex, port));
        }
      }
      if (!queue.isEmpty()) {
        endTurn(vertex, visits, queue);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      SearchTable visits = new SearchTable(vertex.get(searches.visits));
      SendQueue queue = Objects.requireNonNullElseGet(vertex.get(searches.waiting), SendQueue::new);
      int steps = 0;
      while (inbox.next()) {
        if (inbox.is(REPORT)) {
          report(vertex, visits, queue, inbox.get(SUBJECT), inbox.get(FINDING));
        } else {
          arrive(vertex, visits, queue, inbox);
          steps++;
        }
      }
      vertex.set(searches.messages, vertex.get(searches.messages) + steps);
      endTurn(vertex, visits, queue);
    }

    private void endTurn(Vertex vertex, SearchTable visits, SendQueue queue) {
      sendQueued(vertex, visits, queue);
      vertex.set(searches.visited, true);
      update(vertex, searches.visits, visits.cells());
      update(vertex, searches.waiting, queue.isEmpty() ? null : queue);
    }

    /** Even an unchanged value, once written, is work for the garbage collector. */
    @SuppressWarnings("ReferenceEquality")
    private static <T> void update(Vertex vertex, Var<T> variable, @Nullable T value) {
      if (vertex.get(variable) != value) {
        vertex.set(variable, value);
      }
    }

    private void arrive(Vertex vertex, SearchTable visits, SendQueue queue, Inbox step) {
      long search = step.get(SEARCH);
      double distance = step.get(DISTANCE);
      double limit = step.get(LIMIT);
      int opposite = visits.find(search ^ FAR);
      int finding = 0;
      if (opposite != SearchTable.ABSENT
          && Lengths.plus(distance, visits.distance(opposite)) <= limit) {
        finding =
            ((step.get(PATH) | visits.marks(opposite)) & OVER_OPEN_EDGE) == 0 ? WITNESS : CONFLICT;
      }
      int earlier = visits.find(search);
      boolean first = earlier == SearchTable.ABSENT;
      if (first
          ? finding != 0 || searches.isWithinQuota(vertex)
          : distance < visits.distance(earlier)) {
        int reported = first ? 0 : visits.marks(earlier) & ~OVER_OPEN_EDGE;
        visits.put(search, distance, step.port(), reported | step.get(PATH));
        if (finding == 0 && distance <= reach(search, limit, true)) {
          queue.add(search, limit, step.get(KEY));
        }
      }
      if (finding != 0) {
        report(vertex, visits, queue, search & ~FAR, finding);
      }
    }

    /** Passes a finding on towards its search's origin, or acts on it there. */
    private void report(
        Vertex vertex, SearchTable visits, SendQueue queue, long search, int finding) {
      int visit = visits.find(search);
      int marks = visits.marks(visit);
      if ((marks & (finding | WITNESS)) != 0) {
        return;
      }
      visits.mark(visit, finding);
      int port = visits.port(visit);
      if ((marks & ORIGIN) == 0) {
        queue.add(search, REPORTING, finding);
      } else if (finding == CUT_OFF) {
        vertex.add(searches.timedOut, port);
      } else {
        vertex.set(searches.paths, vertex.get(searches.paths) + ((marks & CONFLICT) == 0 ? 1 : 0));
        survivors.remove(vertex, port);
        if (finding == WITNESS) {
          deferred.remove(vertex, port);
        } else {
          deferred.add(vertex, port);
        }
      }
    }

    /** Sends queued messages until one needs a port that is taken. */
    private void sendQueued(Vertex vertex, SearchTable visits, SendQueue queue) {
      if (vertex.round() == 2L * rounds) {
        return;
      }
      for (boolean sent = false; !queue.isEmpty(); queue.remove()) {
        int visit = visits.find(queue.search());
        boolean reporting = queue.limit() == REPORTING;
        if (reporting ? vertex.hasSent(visits.port(visit)) : sent && vertex.round() < rounds) {
          vertex.stayAwake();
          return;
        }
        if (reporting) {
          vertex
              .send(visits.port(visit), REPORT)
              .set(SUBJECT, queue.search())
              .set(FINDING, (int) queue.word());
          sent = true;
        } else if ((visits.marks(visit) & (WITNESS | CONFLICT)) == 0) {
          sent |= passOn(vertex, visits, queue, visit);
        }
      }
    }

    private boolean passOn(Vertex vertex, SearchTable visits, SendQueue queue, int visit) {
      long search = queue.search();
      double limit = queue.limit();
      long key = queue.word();
      double here = visits.distance(visit);
      double room = reach(search, limit, false) - here;
      PortSet kept = searches.spanner.edges();
      int ways = 0;
      int inSpanner = 0;
      int from = visits.port(visit);
      for (int p = onward(vertex, NONE, from, room, key);
          p != NONE;
          p = onward(vertex, p, from, room, key)) {
        ways++;
        inSpanner += vertex.has(kept, p) ? 1 : 0;
        if (inSpanner > Tuning.FAN_OUT || ways > Tuning.OPEN_FAN_OUT) {
          return false;
        }
      }
      if (ways == 0) {
        return false;
      }
      if (vertex.round() >= rounds) {
        report(vertex, visits, queue, search, CUT_OFF);
        return false;
      }
      int path = visits.marks(visit) & OVER_OPEN_EDGE;
      for (int p = NONE; ways > 0; ways--) {
        p = onward(vertex, p, from, room, key);
        vertex
            .send(p, STEP)
            .set(SEARCH, search)
            .set(DISTANCE, Lengths.plus(here, vertex.weight(p)))
            .set(LIMIT, limit)
            .set(KEY, key)
            .set(PATH, vertex.has(kept, p) ? path : OVER_OPEN_EDGE);
      }
      return true;
    }

    /** The next port after a given one on which a search may leave. */
    private int onward(Vertex vertex, int after, int from, double room, long key) {
      PartialSpanner spanner = searches.spanner;
      int kept = spanner.next(vertex, after);
      kept = kept == from ? spanner.next(vertex, kept) : kept;
      if (vertex.is(searches.open.holders())) {
        int port = searches.open.next(vertex, after);
        for (;
            port != NONE && (kept == NONE || port < kept);
            port = searches.open.next(vertex, port)) {
          if (port != from && wave.key(spanner, vertex, port) < key) {
            return vertex.weight(port) <= room ? port : NONE;
          }
        }
      }
      return kept != NONE && vertex.weight(kept) <= room ? kept : NONE;
    }

    /** How far from its origin a search may be when it leaves a vertex, or arrives at one. */
    private double reach(long search, double limit, boolean leaving) {
      // Short of half the limit by half an edge, which evens out the owner's extra step.
      double middle = limit * Math.max(Tuning.LEAST_MIDDLE, 0.5 - 0.5 / searches.spanner.stretch());
      if ((search & FAR) != 0) {
        return limit - middle;
      }
      return leaving ? middle : limit;
    }
  }
}
