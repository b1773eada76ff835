package io.lightnet.internal.protocol.mst;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.BadInputException;
import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The preorder tour of the MST, with children in order of id: every vertex learns the index and the
 * time of each of its visits.
 *
 * <p>Source: Elkin, Filtser and Neiman, lemma 2. Cost: O(sqrt n + D) rounds, times logarithms.
 *
 * <p>Times are whole ticks. A tick is a power of two near 2^-60 of the tour's length, and an edge
 * takes its weight rounded up to ticks. So sums are exact in any order, and a difference of times
 * is never less than the walk between them.
 *
 * <p>A vertex's visits are numbered from 0 in the tour's order. It has one for each child, on which
 * the tour leaves for that child, and a last one, on which the tour leaves for the parent.
 *
 * @param tree the rooted MST
 * @param length the length of the component's tour, twice the weight of its MST
 * @param table for each visit its index, its time and the port on which the tour arrives
 */
public record EulerTour(FragmentTree tree, DoubleVar length, Var<long[]> table)
    implements Serializable {
  private static final int TICK_BITS = 60;
  private static final int INDEX = 0;
  private static final int TIME = 1;
  private static final int ARRIVAL = 2;
  private static final int WIDTH = 3;

  private static final MessageType SPAN = new MessageType(0);
  private static final LongField HOPS = SPAN.longField();
  private static final LongField TICKS = SPAN.longField();

  /** Tours each component, from {@code root} if it lies there and from the leader if not. */
  public static EulerTour of(Network network, BfsTree bfs, Mst mst, int root) {
    FragmentTree tree = FragmentTree.root(network, bfs, mst.edges(), mst.fragments(), root);
    EulerTour tour = new EulerTour(tree, mst.weigh(network, bfs), network.newVar());
    try (Scope local = network.scope()) {
      LongVar hops = local.newLong(0);
      LongVar ticks = local.newLong(0);

      // Section 3.2: the length of the tour from a vertex's parent through its subtree and back.
      network.forEach(vertex -> tour.measureParentEdge(vertex, hops, ticks));
      tree.sumUp(network, hops);
      tree.sumUp(network, ticks);

      // Section 3.3: visits relative to a vertex's first, then the first visits themselves.
      network.runExactly(new Offsets(tour, hops, ticks), 2);
      tree.sumDown(network, hops);
      tree.sumDown(network, ticks);
      network.forEach(vertex -> tour.shift(vertex, vertex.get(hops), vertex.get(ticks)));
      return tour;
    }
  }

  /** The number of a vertex's visits. */
  public int visits(Vertex vertex) {
    return rows(vertex).length / WIDTH;
  }

  /** A visit's position in the tour, from 0. */
  public long index(Vertex vertex, int visit) {
    return rows(vertex)[visit * WIDTH + INDEX];
  }

  /** A visit's time, in ticks. */
  public long time(Vertex vertex, int visit) {
    return rows(vertex)[visit * WIDTH + TIME];
  }

  /** The port on which the tour arrives for a visit; none for the root's first. */
  public int arrival(Vertex vertex, int visit) {
    return (int) rows(vertex)[visit * WIDTH + ARRIVAL];
  }

  /** The port on which the tour leaves after a visit; none after the root's last. */
  public int departure(Vertex vertex, int visit) {
    return arrival(vertex, (visit + 1) % visits(vertex));
  }

  /** The length of a tick in this vertex's component. */
  public double tick(Vertex vertex) {
    int exponent = Math.getExponent(vertex.get(length)) - TICK_BITS;
    return Math.max(Double.MIN_VALUE, Math.scalb(1.0, exponent));
  }

  /** No fewer than the ticks of the whole tour, whatever was rounded in its length or its edges. */
  public long lapTicks(Vertex vertex) {
    long n = vertex.vertexCount();
    return (long) (vertex.get(length) / tick(vertex) * (1 + 0x1p-51 * n)) + 2 * n;
  }

  /** The ticks that the tour takes for one of a vertex's MST edges. */
  public long ticks(Vertex vertex, int port) {
    double weight = vertex.weight(port);
    return Math.max(weight > 0 ? 1 : 0, (long) Math.ceil(weight / tick(vertex)));
  }

  private long[] rows(Vertex vertex) {
    return Objects.requireNonNull(vertex.get(table));
  }

  private void measureParentEdge(Vertex vertex, LongVar hops, LongVar ticks) {
    vertex.set(length, 2 * vertex.get(length));
    if (Double.isInfinite(vertex.get(length))) {
      throw new BadInputException(
          "the weights are too large: twice the spanning tree's weight overflows; scale them down");
    }
    int parent = vertex.get(tree.whole().parent());
    long[] rows = new long[WIDTH * (1 + vertex.count(tree.whole().children()))];
    rows[ARRIVAL] = parent;
    vertex.set(table, rows);
    if (parent != NONE) {
      vertex.set(hops, 2);
      vertex.set(ticks, 2 * ticks(vertex, parent));
    }
  }

  private void shift(Vertex vertex, long firstIndex, long firstTime) {
    long[] rows = rows(vertex);
    for (int row = 0; row < rows.length; row += WIDTH) {
      rows[row + INDEX] += firstIndex;
      rows[row + TIME] += firstTime;
    }
  }

  /**
   * Children report their tours' lengths, and learn their offsets from the parent's first visit.
   */
  private record Offsets(EulerTour tour, LongVar hops, LongVar ticks) implements Protocol {
    @Override
    public void start(Vertex vertex) {
      int parent = tour.arrival(vertex, 0);
      if (parent != NONE) {
        vertex.send(parent, SPAN).set(HOPS, vertex.get(hops)).set(TICKS, vertex.get(ticks));
      }
      vertex.set(hops, 0);
      vertex.set(ticks, 0);
    }

    @Override
    public void receive(Vertex vertex, Inbox inbox) {
      if (vertex.round() == 1) {
        lineUp(vertex, inbox);
      } else if (inbox.next()) {
        vertex.set(hops, inbox.get(HOPS));
        vertex.set(ticks, inbox.get(TICKS));
      }
    }

    private void lineUp(Vertex vertex, Inbox inbox) {
      record Child(int id, int port, long hops, long ticks) {}
      List<Child> children = new ArrayList<>();
      while (inbox.next()) {
        int port = inbox.port();
        children.add(new Child(vertex.neighbour(port), port, inbox.get(HOPS), inbox.get(TICKS)));
      }
      children.sort(Comparator.comparingInt(Child::id));
      long[] rows = tour.rows(vertex);
      int row = 0;
      for (Child child : children) {
        long index = rows[row + INDEX];
        long time = rows[row + TIME];
        long arrival = time + tour.ticks(vertex, child.port);
        vertex.send(child.port, SPAN).set(HOPS, index + 1).set(TICKS, arrival);
        row += WIDTH;
        rows[row + INDEX] = index + child.hops;
        rows[row + TIME] = time + child.ticks;
        rows[row + ARRIVAL] = child.port;
      }
    }
  }
}
