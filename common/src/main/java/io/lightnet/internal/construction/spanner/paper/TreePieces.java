package io.lightnet.internal.construction.spanner.paper;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.protocol.mst.EulerTour;
import io.lightnet.internal.protocol.sparse.Clusters;
import io.lightnet.internal.sync.Synchronizer;

/**
 * The clusters of a class within the lowest bucket, for remark 1: connected pieces of the MST. The
 * tree is cut wherever the depth passes a multiple of half the cluster's diameter, and wherever the
 * hops from the root pass a multiple of sqrt n. Both are shifted at random.
 *
 * <p>The ends of an edge of weight w are joined by tree edges of at most w, so a piece with an edge
 * to another is next to a cut one of those. A tree edge of weight x is cut with probability O(x /
 * (epsilon w)), and that sum over all classes with w at least x depends on epsilon alone. So O(n)
 * pieces have edges, over all classes together.
 *
 * @param ticks each vertex's depth in the MST
 * @param levels the same in edges
 * @param shifts random bits that a component shares
 * @param names the top vertex of each vertex's piece
 * @param starters those top vertices
 * @param height the most hops from there
 */
record TreePieces(
    EulerTour tour,
    LongVar ticks,
    LongVar levels,
    LongVar shifts,
    IntVar names,
    Flag starters,
    long height)
    implements Clusters.Routed, Protocol {
  private static final MessageType PIECE = new MessageType(0);
  private static final IntField TOP = PIECE.intField();

  /** Learns what all classes need. */
  static TreePieces prepare(Network network, EulerTour tour) {
    TreePieces pieces =
        new TreePieces(
            tour,
            network.newLong(0),
            network.newLong(0),
            network.newLong(0),
            network.newInt(NONE),
            network.newFlag(),
            (long) Math.sqrt(network.vertexCount()));
    network.forEach(
        vertex -> {
          int parent = tour.arrival(vertex, 0);
          vertex.set(pieces.ticks, parent == NONE ? 0 : tour.ticks(vertex, parent));
          vertex.set(pieces.levels, 1);
          vertex.set(pieces.shifts, vertex.randomBits(0));
        });
    tour.tree().sumDown(network, pieces.ticks);
    tour.tree().sumDown(network, pieces.levels);
    TreeValues.copyDown(network, tour.tree().bfs().forest(), pieces.shifts);
    return pieces;
  }

  /** Cuts the tree anew, into pieces whose diameter is at most a share of the tour's length. */
  void cut(Network network, double share) {
    network.forEach(
        vertex -> {
          int parent = tour.arrival(vertex, 0);
          long width = (long) (share / 2 * (vertex.get(tour.length()) / tour.tick(vertex)));
          long shift = Hashing.mix(vertex.get(shifts), Double.doubleToLongBits(share)) >>> 2;
          vertex.set(
              starters,
              parent == NONE
                  || (vertex.get(levels) + shift) % (height + 1) == 0
                  || (vertex.get(ticks) + shift) % Math.max(1, width) < tour.ticks(vertex, parent));
        });
    Synchronizer.of(network).runWithin(this, height);
  }

  @Override
  public void start(Vertex top) {
    join(top, top.id());
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    if (inbox.next() && !vertex.is(starters)) {
      join(vertex, inbox.get(TOP));
    }
  }

  private void join(Vertex vertex, int top) {
    vertex.set(names, top);
    if (vertex.round() < height) {
      Flooding.toAll(
          vertex, tour.tree().whole().children(), port -> vertex.send(port, PIECE).set(TOP, top));
    }
  }

  @Override
  public int name(Vertex vertex) {
    return vertex.get(names);
  }

  @Override
  public int next(Vertex vertex, long key) {
    return vertex.is(starters) ? NONE : tour.arrival(vertex, 0);
  }

  @Override
  public long hops() {
    return height;
  }

  @Override
  public long mostNeighbours() {
    return Integer.MAX_VALUE;
  }
}
