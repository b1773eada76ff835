package io.lightnet.internal.protocol.witness;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.Lengths;
import java.io.Serializable;

/**
 * The exact test, for the few edges that no sketch settles: two bounded searches in the spanner,
 * one from each end. Where they meet on a short enough path, the news retraces the holder's search.
 *
 * <p>The holder's search goes one edge beyond a middle distance, and the far end's covers the rest
 * of the limit, so they meet on every path within the limit. A vertex passes on one search a round.
 *
 * <p>On an expander a search reaches about sqrt n vertices. So that the work stays near-linear,
 * each vertex has an allowance of searches for the whole run, beyond which it turns them away.
 *
 * @param spent the searches that count against a vertex's allowance
 */
record Searches(
    PartialSpanner spanner, int allowance, IntVar spent, Var<SearchTable> prints, Flag visited)
    implements Serializable {
  /** The allowances of all vertices together; small graphs never reach theirs. */
  private static final double TOTAL_ALLOWANCE = 0x1p26;

  private static final int LEAST_ALLOWANCE = 128;
  private static final double HUB_DEGREE = 16;

  /** The last bit of a search's name, set for the far end's search. */
  private static final long FAR = 1;

  private static final MessageType STEP = new MessageType(0);
  private static final LongField SEARCH = STEP.longField();
  private static final DoubleField DISTANCE = STEP.doubleField();
  private static final DoubleField LIMIT = STEP.doubleField();
  private static final MessageType MET = new MessageType(1);
  private static final LongField SUCCESS = MET.longField();

  Searches(Network network, PartialSpanner spanner) {
    this(
        spanner,
        (int) Math.max(LEAST_ALLOWANCE, TOTAL_ALLOWANCE / network.vertexCount()),
        network.newInt(0),
        network.newVar(),
        network.newFlag());
  }

  /** Drops the edges, each held at one end, whose searches meet; says whether all had the time. */
  boolean dropWitnessed(Network network, EdgeSet edges) {
    boolean finished = network.runAtMost(new Search(this, edges), spanner.roundCap());
    network.forEach(
        visited,
        vertex -> {
          vertex.set(prints, null);
          vertex.set(visited, false);
        });
    return finished;
  }

  void release(Network network) {
    network.release(spent, prints, visited);
  }

  /** Books a search against a vertex's allowance, if any is left. A hub's is larger. */
  private boolean serve(Vertex vertex) {
    int served = vertex.get(spent);
    if (served >= allowance && served >= allowance * Math.sqrt(vertex.degree() / HUB_DEGREE)) {
      return false;
    }
    vertex.set(spent, served + 1);
    return true;
  }

  private record Search(Searches searches, EdgeSet edges) implements Protocol {
    @Override
    public Flag starters() {
      return edges.holders();
    }

    @Override
    public void start(Vertex vertex) {
      SearchTable prints = visit(vertex);
      for (int port = edges.first(vertex); port != NONE; port = edges.next(vertex, port)) {
        long search = (long) vertex.id() << Integer.SIZE | (long) port << 1;
        double limit = searches.spanner.limit(vertex, port);
        prints.put(search, 0, NONE);
        prints.addErrand(search, limit);
        vertex.send(port, STEP).set(SEARCH, search | FAR).set(DISTANCE, 0).set(LIMIT, limit);
      }
      runErrand(vertex, prints);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      SearchTable prints = visit(vertex);
      while (inbox.next()) {
        if (inbox.is(MET)) {
          succeed(prints, inbox.get(SUCCESS));
        } else {
          arrive(vertex, prints, inbox);
        }
      }
      runErrand(vertex, prints);
    }

    private void arrive(Vertex vertex, SearchTable prints, Inbox step) {
      long search = step.get(SEARCH);
      double distance = step.get(DISTANCE);
      double limit = step.get(LIMIT);
      int earlier = prints.find(search);
      if (earlier != SearchTable.ABSENT && prints.distance(earlier) <= distance) {
        return;
      }
      int opposite = prints.find(search ^ FAR);
      double rest = opposite == SearchTable.ABSENT ? limit : prints.distance(opposite);
      boolean meets = opposite != SearchTable.ABSENT && Lengths.plus(distance, rest) <= limit;
      if (rest == SearchTable.ENDED || !(meets || distance == 0 || searches.serve(vertex))) {
        return;
      }
      prints.put(search, distance, step.port());
      if (meets) {
        succeed(prints, search & ~FAR);
      } else if (distance <= reach(search, limit, true)) {
        prints.addErrand(search, limit);
      }
    }

    private static void succeed(SearchTable prints, long search) {
      if (prints.end(search)) {
        prints.addErrand(search, SearchTable.ENDED);
      }
    }

    /** Works off errands until one takes a message. */
    private void runErrand(Vertex vertex, SearchTable prints) {
      for (boolean sent = false; !sent && prints.hasErrand(); prints.removeErrand()) {
        long search = prints.errandSearch();
        int print = prints.find(search);
        if (prints.errandLimit() != SearchTable.ENDED) {
          sent = prints.distance(print) != SearchTable.ENDED && passOn(vertex, prints, print);
        } else if (prints.port(print) == NONE) {
          edges.remove(vertex, (int) search >>> 1);
        } else {
          vertex.send(prints.port(print), MET).set(SUCCESS, search);
          sent = true;
        }
      }
      if (prints.hasErrand()) {
        vertex.stayAwake();
      }
    }

    private boolean passOn(Vertex vertex, SearchTable prints, int print) {
      PartialSpanner spanner = searches.spanner;
      long search = prints.errandSearch();
      double limit = prints.errandLimit();
      boolean sent = false;
      for (int port = spanner.first(vertex); port != NONE; port = spanner.next(vertex, port)) {
        double there = Lengths.plus(prints.distance(print), vertex.weight(port));
        if (there > reach(search, limit, false)) {
          break;
        } else if (port != prints.port(print)) {
          vertex.send(port, STEP).set(SEARCH, search).set(DISTANCE, there).set(LIMIT, limit);
          sent = true;
        }
      }
      return sent;
    }

    /** How far from its origin a search may be when it leaves a vertex, or arrives at one. */
    private double reach(long search, double limit, boolean leaving) {
      // Short of half the limit by half an edge, which evens out the holder's extra step.
      double middle = limit * Math.max(0.375, 0.5 - 0.5 / searches.spanner.stretch());
      if ((search & FAR) != 0) {
        return limit - middle;
      }
      return leaving ? middle : limit;
    }

    private SearchTable visit(Vertex vertex) {
      vertex.set(searches.visited, true);
      return vertex.getOrCreate(searches.prints, SearchTable::new);
    }
  }
}
