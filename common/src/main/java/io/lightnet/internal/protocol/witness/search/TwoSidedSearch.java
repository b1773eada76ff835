package io.lightnet.internal.protocol.witness.search;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import io.lightnet.internal.protocol.witness.EdgeOrder;
import io.lightnet.internal.protocol.witness.PartialSpanner;
import io.lightnet.internal.protocol.witness.Tuning;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For some open edges, two bounded searches, one from each end. Where they meet on a path within
 * the edge's limit, a report retraces the owner's search.
 *
 * <p>A search runs in the spanner, and over the open edges that come before its own. It crosses an
 * edge whose middle is within half of the limit, so the two meet on every path within the limit. A
 * vertex passes on one search a round.
 *
 * @param open the edges that a later edge's search may cross, at both ends
 */
record TwoSidedSearch(
    PartialSpanner spanner, EdgeSet open, Purpose purpose, Limits limits, SearchState state)
    implements Protocol {

  /** A finding: a path in the spanner alone. */
  static final int WITNESS = 4;

  /** A finding: a path over an open edge. */
  static final int CONFLICT = 8;

  /** A finding: the search had further to go when its time was up. */
  static final int CUT_OFF = 16;

  // A visit's other marks. A finding is a mark too, since its report passes a vertex once.
  private static final int ORIGIN = 1;
  private static final int OVER_OPEN_EDGE = 2;

  private static final int FINDINGS = WITNESS | CONFLICT | CUT_OFF;

  // Above the marks is the share of the limit that a search covers, as a number in which 1 is
  // WHOLE.
  private static final int REACH_SHIFT = 5;
  private static final double WHOLE = 0x1p24;

  /** The last bit of a search's name, set for the far end's search. */
  private static final long FAR = 1;

  /** A search seldom leaves a vertex on more ports than this. */
  private static final int USUAL_WAYS = 4;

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

  /** Which edges are searched for, and what becomes of the findings. */
  interface Purpose extends Serializable {
    /** The vertices with an edge that may be searched for. */
    Flag starters();

    /** Whether an open edge is searched for. Both ends are asked, and must agree. */
    boolean begins(Vertex vertex, int port);

    /**
     * The share of an edge's limit that this end's search covers. Unless both shares add up to 1,
     * the searches may miss a path.
     */
    default double reach(Vertex vertex, int port, double limit) {
      return 0.5;
    }

    /** An open edge's place in the order, lowest first. */
    long key(Vertex vertex, int port);

    /** Takes a finding at the edge's owner, and whether it is the first path for its edge. */
    void found(Vertex vertex, int port, int finding, boolean first);
  }

  /**
   * Where searches stop short.
   *
   * @param rounds those for which searches advance; their reports get as many again
   * @param fanOut the most edges of the spanner on which a search may leave a vertex
   * @param openFanOut the same for all edges
   * @param quota a vertex turns searches away after so many messages, and a few for each port
   * @param reportsCutOff whether to report {@link #CUT_OFF}; reports then take as long as they need
   */
  record Limits(int rounds, int fanOut, int openFanOut, double quota, boolean reportsCutOff)
      implements Serializable {}

  @Override
  public Flag starters() {
    return purpose.starters();
  }

  @Override
  public void start(Vertex vertex) {
    SearchTable visits = new SearchTable(null);
    SendQueue queue = new SendQueue();
    for (int port = open.first(vertex); port != NONE; port = open.next(vertex, port)) {
      if (purpose.begins(vertex, port)) {
        boolean owner = spanner.order().owns(vertex, port);
        long search = EdgeOrder.name(vertex, port) | (owner ? 0 : FAR);
        double limit = spanner.limit(vertex, port);
        // An edge whose middle is just halfway is left to the far end, which has the lower degree.
        int reach = (int) Math.rint(purpose.reach(vertex, port, limit) * WHOLE) + (owner ? -1 : 1);
        visits.put(search, 0, port, Math.max(0, reach) << REACH_SHIFT | ORIGIN);
        queue.add(search, limit, purpose.key(vertex, port));
      }
    }
    if (!queue.isEmpty()) {
      endTurn(vertex, visits, queue);
    }
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    SearchTable visits = new SearchTable(vertex.get(state.visits()));
    SendQueue queue = Objects.requireNonNullElseGet(vertex.get(state.waiting()), SendQueue::new);
    int steps = 0;
    while (inbox.next()) {
      if (inbox.is(REPORT)) {
        report(vertex, visits, queue, inbox.get(SUBJECT), inbox.get(FINDING));
      } else {
        arrive(vertex, visits, queue, inbox);
        steps++;
      }
    }
    vertex.set(state.messages(), vertex.get(state.messages()) + steps);
    endTurn(vertex, visits, queue);
  }

  private void endTurn(Vertex vertex, SearchTable visits, SendQueue queue) {
    sendQueued(vertex, visits, queue);
    vertex.set(state.visited(), true);
    update(vertex, state.visits(), visits.cells());
    update(vertex, state.waiting(), queue.isEmpty() ? null : queue);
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
        && Lengths.barelyPlus(distance, visits.distance(opposite)) <= limit) {
      finding =
          ((step.get(PATH) | visits.marks(opposite)) & OVER_OPEN_EDGE) == 0 ? WITNESS : CONFLICT;
    }
    int earlier = visits.find(search);
    boolean first = earlier == SearchTable.ABSENT;
    if (first ? finding != 0 || isWithinQuota(vertex) : distance < visits.distance(earlier)) {
      int reported = first ? 0 : visits.marks(earlier) & FINDINGS;
      visits.put(search, distance, step.port(), reported | step.get(PATH));
      if (finding == 0 && canGoOn(vertex, reach(step.get(PATH), limit) - distance)) {
        queue.add(search, limit, step.get(KEY));
      }
    }
    if (finding != 0) {
      report(vertex, visits, queue, search & ~FAR, finding);
    }
  }

  private static double reach(int marks, double limit) {
    return (marks >> REACH_SHIFT) / WHOLE * limit;
  }

  /** Whether the middle of the lightest edge is within what is left of a search's reach. */
  private boolean canGoOn(Vertex vertex, double left) {
    return left >= 0 && spanner.length(vertex, 0) <= 2 * left;
  }

  private boolean isWithinQuota(Vertex vertex) {
    return vertex.get(state.messages()) - (long) Tuning.EDGE_QUOTA * vertex.degree() < limits.quota;
  }

  /** Passes a finding on towards the edge's owner, or acts on it there. */
  private void report(
      Vertex vertex, SearchTable visits, SendQueue queue, long search, int finding) {
    int visit = visits.find(search);
    int marks = visits.marks(visit);
    if ((marks & (finding | WITNESS)) != 0) {
      return;
    }
    visits.mark(visit, finding);
    if ((marks & ORIGIN) == 0 || (search & FAR) != 0) {
      queue.add(search, REPORTING, finding);
    } else {
      purpose.found(vertex, visits.port(visit), finding, (marks & CONFLICT) == 0);
    }
  }

  /** Sends queued messages until one needs a port that is taken. */
  private void sendQueued(Vertex vertex, SearchTable visits, SendQueue queue) {
    if (vertex.round() == 2L * limits.rounds && !limits.reportsCutOff) {
      return;
    }
    for (boolean sent = false; !queue.isEmpty(); queue.remove()) {
      int visit = visits.find(queue.search());
      boolean reporting = queue.limit() == REPORTING;
      if (reporting ? vertex.hasSent(visits.port(visit)) : sent && vertex.round() < limits.rounds) {
        vertex.stayAwake();
        return;
      }
      if (reporting) {
        // From the far end, a report crosses the edge itself.
        boolean atOrigin = (visits.marks(visit) & ORIGIN) != 0;
        vertex
            .send(visits.port(visit), REPORT)
            .set(SUBJECT, atOrigin ? queue.search() & ~FAR : queue.search())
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
    int path = visits.marks(visit) & ~(FINDINGS | ORIGIN);
    // The longest edge whose middle is within reach.
    double room = 2 * (reach(path, limit) - here);
    PortSet kept = spanner.edges();
    int from = visits.port(visit);
    int[] ports = new int[USUAL_WAYS];
    int ways = 0;
    int inSpanner = 0;
    for (int p = onward(vertex, NONE, from, room, key);
        p != NONE;
        p = onward(vertex, p, from, room, key)) {
      ports = IntArrays.grow(ports, ways + 1);
      ports[ways++] = p;
      inSpanner += vertex.has(kept, p) ? 1 : 0;
      if (inSpanner > limits.fanOut || ways > limits.openFanOut) {
        return false;
      }
    }
    if (ways == 0) {
      return false;
    }
    if (vertex.round() >= limits.rounds) {
      if (limits.reportsCutOff) {
        report(vertex, visits, queue, search, CUT_OFF);
      }
      return false;
    }
    for (int way = 0; way < ways; way++) {
      int p = ports[way];
      vertex
          .send(p, STEP)
          .set(SEARCH, search)
          .set(DISTANCE, Lengths.barelyPlus(here, spanner.length(vertex, p)))
          .set(LIMIT, limit)
          .set(KEY, key)
          .set(PATH, vertex.has(kept, p) ? path : path | OVER_OPEN_EDGE);
    }
    return true;
  }

  /** The next port after a given one on which a search may leave. */
  private int onward(Vertex vertex, int after, int from, double room, long key) {
    int kept = spanner.next(vertex, after);
    kept = kept == from ? spanner.next(vertex, kept) : kept;
    if (vertex.is(open.holders())) {
      int port = open.next(vertex, after);
      for (; port != NONE && (kept == NONE || port < kept); port = open.next(vertex, port)) {
        if (port != from && purpose.key(vertex, port) < key) {
          return spanner.length(vertex, port) <= room ? port : NONE;
        }
      }
    }
    return kept != NONE && spanner.length(vertex, kept) <= room ? kept : NONE;
  }
}
