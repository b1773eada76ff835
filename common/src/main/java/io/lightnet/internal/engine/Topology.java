package io.lightnet.internal.engine;

import io.lightnet.BadInputException;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.lightnet.internal.graph.LocalityOrder;

/**
 * A partition's vertices in the order of their places in memory, with the address of each port's
 * other end: partition, place and port in one word.
 */
final class Topology {
  static final int PORT_BITS = 26;
  static final int PORT_MASK = (1 << PORT_BITS) - 1;
  private static final int PLACE_BITS = 26;
  private static final int MAX_PARTITIONS = 1 << (Long.SIZE - PORT_BITS - PLACE_BITS);

  final GraphPart part;
  final int[] idAt;
  final int[] placeOf;
  final int[] firstArc;
  final int[] neighbours;
  final double[] weights;
  final long[] addresses;
  final int maxDegree;

  /** Lays a part out, and learns from the peers where its neighbours lie. */
  Topology(GraphPart part, Peers peers) {
    this.part = part;
    idAt = LocalityOrder.of(part);
    placeOf = new int[part.size()];
    firstArc = new int[part.size() + 1];
    neighbours = new int[part.arcCount()];
    weights = new double[part.arcCount()];
    addresses = new long[part.arcCount()];
    int widest = 0;
    for (int place = 0; place < idAt.length; place++) {
      int from = part.firstArc(idAt[place]);
      int degree = part.endArc(idAt[place]) - from;
      placeOf[idAt[place] - part.first()] = place;
      System.arraycopy(part.neighbours(), from, neighbours, firstArc[place], degree);
      System.arraycopy(part.weights(), from, weights, firstArc[place], degree);
      firstArc[place + 1] = firstArc[place] + degree;
      widest = Math.max(widest, degree);
    }
    maxDegree = widest;
    if (widest > PORT_MASK || part.size() > 1 << PLACE_BITS || peers.count() > MAX_PARTITIONS) {
      throw new BadInputException(
          "the limits are 2^26 edges at a vertex, 2^26 vertices in a partition and "
              + MAX_PARTITIONS
              + " partitions");
    }
    connect(peers);
  }

  static int partition(long address) {
    return (int) (address >>> (PORT_BITS + PLACE_BITS));
  }

  static int place(long address) {
    return (int) (address >>> PORT_BITS) & ((1 << PLACE_BITS) - 1);
  }

  static int port(long address) {
    return (int) address & PORT_MASK;
  }

  private static long address(int partition, int place, int port) {
    return (((long) partition << PLACE_BITS) | place) << PORT_BITS | port;
  }

  private void connect(Peers peers) {
    IdRanges ranges = new IdRanges(part.vertexCount(), peers.count());
    int self = peers.self();
    for (int place = 0; place < idAt.length; place++) {
      int id = idAt[place];
      for (int arc = firstArc[place]; arc < firstArc[place + 1]; arc++) {
        int neighbour = neighbours[arc];
        long here = address(self, place, arc - firstArc[place]);
        if (!part.holds(neighbour)) {
          WordBuffer batch = peers.to(ranges.partOf(neighbour));
          batch.add((long) neighbour << Integer.SIZE | id);
          batch.add(Double.doubleToRawLongBits(weights[arc]));
          batch.add(here);
        } else if (id < neighbour) {
          int there = placeOf[neighbour - part.first()];
          int back = findArc(there, id, weights[arc]);
          addresses[back] = here;
          addresses[arc] = address(self, there, back - firstArc[there]);
        }
      }
    }
    for (WordBuffer batch : peers.swap()) {
      for (int i = 0; i < batch.size; i += 3) {
        int place = placeOf[(int) (batch.array[i] >>> Integer.SIZE) - part.first()];
        double weight = Double.longBitsToDouble(batch.array[i + 1]);
        addresses[findArc(place, (int) batch.array[i], weight)] = batch.array[i + 2];
      }
    }
    peers.trim();
  }

  private int findArc(int place, int neighbour, double weight) {
    int low = firstArc[place];
    int high = firstArc[place + 1] - 1;
    while (low <= high) {
      int arc = (low + high) >>> 1;
      if (neighbours[arc] == neighbour) {
        return arc;
      } else if (weights[arc] < weight || (weights[arc] == weight && neighbours[arc] < neighbour)) {
        low = arc + 1;
      } else {
        high = arc - 1;
      }
    }
    throw new IllegalStateException("edge " + neighbour + " - " + idAt[place] + " has one end");
  }
}
