package io.lightnet.internal.protocol.witness;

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
 * and a hub none: paths through hubs are left to the sketches.
 *
 * @param open the edges under test, at both ends
 * @param unsure the ports whose last search was cut off
 * @param messages the steps of searches that have reached a vertex
 * @param paths the paths that an owner's searches have found
 * @param prints the cells of a {@link SearchTable}
 * @param waiting the errands that are left after a vertex's turn, if any are
 */
record Searches(
    PartialSpanner spanner,
    EdgeSet open,
    PortSet unsure,
    LongVar messages,
    IntVar paths,
    Var<long[]> prints,
    Var<Errands> waiting,
    Flag visited)
    implements Serializable {
  // A vertex is a hub if a search would leave it on more edges of the spanner, or more in all.
  private static final int FAN_OUT = 24;
  private static final int OPEN_FAN_OUT = 256;

  // Whatever the budget, a vertex turns searches away after so many messages: some of its own,
  // some for each of its edges, and its part of a number that small graphs never reach.
  private static final int OWN_ALLOWANCE = 128;
  private static final int EDGE_ALLOWANCE = 4;
  private static final int SHARED_ALLOWANCE = 1 << 27;

  /** The last bit of a search's name, set for the far end's search. */
  private static final long FAR = 1;

  // A footprint's marks. The last three are reports, each of which passes a vertex once.
  private static final int ORIGIN = 1;
  private static final int OVER_OPEN_EDGE = 2;
  private static final int WITNESS = 4;
  private static final int CONFLICT = 8;
  private static final int CUT_OFF = 16;

  /** The limit of an errand that is a report. */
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

  Searches(Network network, PartialSpanner spanner, EdgeSet open, PortSet unsure) {
    this(
        spanner,
        open,
        unsure,
        network.newLong(0),
        network.newInt(0),
        network.newVar(),
        network.newVar(),
        network.newFlag());
  }

  /** Has the owner of each open edge drop it, defer it, or put it among the survivors. */
  void run(
      Network network, Pace pace, Wave wave, double share, EdgeSet survivors, EdgeSet deferred) {
    int rounds = pace.searchRounds();
    pace.run(network, new Search(this, wave, share, survivors, deferred, rounds), 2L * rounds);
    network.forEach(
        visited,
        vertex -> {
          vertex.set(prints, null);
          vertex.set(waiting, null);
          vertex.set(visited, false);
        });
  }

  void release(Network network) {
    network.release(messages, paths, prints, waiting, visited);
  }

  /** Has a budget set its share for some steps, which takes three aggregates. */
  void review(Network network, SearchBudget budget, long steps) {
    budget.review(
        network.sum(vertex -> vertex.get(messages)),
        network.sum(vertex -> vertex.get(paths)),
        open.count(network) / 2,
        steps);
  }

  private boolean hasAllowance(Vertex vertex) {
    long own = OWN_ALLOWANCE + (long) EDGE_ALLOWANCE * vertex.degree();
    return (vertex.get(messages) - own) * vertex.vertexCount() < SHARED_ALLOWANCE;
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
      SearchTable prints = new SearchTable(null);
      Errands errands = new Errands();
      for (int port = open.first(vertex); port != NONE; port = open.next(vertex, port)) {
        boolean owner = spanner.order().owns(vertex, port);
        vertex.remove(searches.unsure, port);
        if (owner) {
          survivors.add(vertex, port);
        }
        if (Hashing.unit(Hashing.mix(0, EdgeOrder.lot(vertex, port))) < share) {
          long search = EdgeOrder.name(vertex, port) | (owner ? 0 : FAR);
          prints.put(search, 0, port, ORIGIN);
          errands.add(search, spanner.limit(vertex, port), wave.key(spanner, vertex, port));
        }
      }
      if (!errands.isEmpty()) {
        endTurn(vertex, prints, errands);
      }
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      SearchTable prints = new SearchTable(vertex.get(searches.prints));
      Errands errands = Objects.requireNonNullElseGet(vertex.get(searches.waiting), Errands::new);
      int steps = 0;
      while (inbox.next()) {
        if (inbox.is(REPORT)) {
          report(vertex, prints, errands, inbox.get(SUBJECT), inbox.get(FINDING));
        } else {
          arrive(vertex, prints, errands, inbox);
          steps++;
        }
      }
      vertex.set(searches.messages, vertex.get(searches.messages) + steps);
      endTurn(vertex, prints, errands);
    }

    private void endTurn(Vertex vertex, SearchTable prints, Errands errands) {
      runErrands(vertex, prints, errands);
      vertex.set(searches.visited, true);
      update(vertex, searches.prints, prints.cells());
      update(vertex, searches.waiting, errands.isEmpty() ? null : errands);
    }

    /** Even an unchanged value, once written, is work for the garbage collector. */
    @SuppressWarnings("ReferenceEquality")
    private static <T> void update(Vertex vertex, Var<T> variable, @Nullable T value) {
      if (vertex.get(variable) != value) {
        vertex.set(variable, value);
      }
    }

    private void arrive(Vertex vertex, SearchTable prints, Errands errands, Inbox step) {
      long search = step.get(SEARCH);
      double distance = step.get(DISTANCE);
      double limit = step.get(LIMIT);
      int opposite = prints.find(search ^ FAR);
      int finding = 0;
      if (opposite != SearchTable.ABSENT
          && Lengths.plus(distance, prints.distance(opposite)) <= limit) {
        finding =
            ((step.get(PATH) | prints.marks(opposite)) & OVER_OPEN_EDGE) == 0 ? WITNESS : CONFLICT;
      }
      int earlier = prints.find(search);
      boolean first = earlier == SearchTable.ABSENT;
      if (first
          ? finding != 0 || searches.hasAllowance(vertex)
          : distance < prints.distance(earlier)) {
        int reported = first ? 0 : prints.marks(earlier) & ~OVER_OPEN_EDGE;
        prints.put(search, distance, step.port(), reported | step.get(PATH));
        if (finding == 0 && distance <= reach(search, limit, true)) {
          errands.add(search, limit, step.get(KEY));
        }
      }
      if (finding != 0) {
        report(vertex, prints, errands, search & ~FAR, finding);
      }
    }

    /** Passes a finding on towards its search's origin, or acts on it there. */
    private void report(
        Vertex vertex, SearchTable prints, Errands errands, long search, int finding) {
      int print = prints.find(search);
      int marks = prints.marks(print);
      if ((marks & (finding | WITNESS)) != 0) {
        return;
      }
      prints.mark(print, finding);
      int port = prints.port(print);
      if ((marks & ORIGIN) == 0) {
        errands.add(search, REPORTING, finding);
      } else if (finding == CUT_OFF) {
        vertex.add(searches.unsure, port);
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

    /** Works errands off until one needs a port that is taken. */
    private void runErrands(Vertex vertex, SearchTable prints, Errands errands) {
      if (vertex.round() == 2L * rounds) {
        return;
      }
      for (boolean sent = false; !errands.isEmpty(); errands.remove()) {
        int print = prints.find(errands.search());
        boolean reporting = errands.limit() == REPORTING;
        if (reporting ? vertex.hasSent(prints.port(print)) : sent && vertex.round() < rounds) {
          vertex.stayAwake();
          return;
        }
        if (reporting) {
          vertex
              .send(prints.port(print), REPORT)
              .set(SUBJECT, errands.search())
              .set(FINDING, (int) errands.word());
          sent = true;
        } else if ((prints.marks(print) & (WITNESS | CONFLICT)) == 0) {
          sent |= passOn(vertex, prints, errands, print);
        }
      }
    }

    private boolean passOn(Vertex vertex, SearchTable prints, Errands errands, int print) {
      long search = errands.search();
      double limit = errands.limit();
      long key = errands.word();
      double here = prints.distance(print);
      double room = reach(search, limit, false) - here;
      PortSet kept = searches.spanner.edges();
      int ways = 0;
      int inSpanner = 0;
      int from = prints.port(print);
      for (int p = onward(vertex, NONE, from, room, key);
          p != NONE;
          p = onward(vertex, p, from, room, key)) {
        ways++;
        inSpanner += vertex.has(kept, p) ? 1 : 0;
        if (inSpanner > FAN_OUT || ways > OPEN_FAN_OUT) {
          return false;
        }
      }
      if (ways == 0) {
        return false;
      }
      if (vertex.round() >= rounds) {
        report(vertex, prints, errands, search, CUT_OFF);
        return false;
      }
      int path = prints.marks(print) & OVER_OPEN_EDGE;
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
      double middle = limit * Math.max(0.375, 0.5 - 0.5 / searches.spanner.stretch());
      if ((search & FAR) != 0) {
        return limit - middle;
      }
      return leaving ? middle : limit;
    }
  }
}
