package io.lightnet.internal.construction.greedy;

import java.io.Serializable;

/**
 * The spanner so far, over the vertices' places, with room reserved for the edges that may come.
 *
 * @param bounds for each vertex, where its arcs begin and end in {@code arcs}
 * @param arcs a neighbour and a weight's bits for each arc, side by side for the cache's sake
 */
record Adjacency(int[] bounds, long[] arcs) implements Serializable {
  static Adjacency empty(int vertexCount) {
    return new Adjacency(new int[2 * vertexCount], new long[0]);
  }

  int vertexCount() {
    return bounds.length / 2;
  }

  /** Copies the graph, with room for the given number of further arcs at each vertex. */
  Adjacency withRoom(int[] room) {
    long cells = 0;
    for (int vertex = 0; vertex < room.length; vertex++) {
      cells += end(vertex) - first(vertex) + 2L * room[vertex];
    }
    Adjacency copy = new Adjacency(new int[bounds.length], new long[Math.toIntExact(cells)]);
    int at = 0;
    for (int vertex = 0; vertex < room.length; vertex++) {
      copy.bounds[2 * vertex] = at;
      for (int cell = first(vertex); cell < end(vertex); cell++) {
        copy.arcs[at++] = arcs[cell];
      }
      copy.bounds[2 * vertex + 1] = at;
      at += 2 * room[vertex];
    }
    return copy;
  }

  /** Adds an arc for which there is room, and keeps the list in ascending order of weight. */
  void add(int from, int to, double weight) {
    int end = end(from);
    int at = end;
    // Only a required edge can be heavier than one that comes after it.
    while (at > first(from) && weight(at - 2) > weight) {
      at -= 2;
    }
    System.arraycopy(arcs, at, arcs, next(at), end - at);
    arcs[at] = to;
    arcs[at + 1] = Double.doubleToRawLongBits(weight);
    bounds[2 * from + 1] = next(end);
  }

  int first(int vertex) {
    return bounds[2 * vertex];
  }

  int end(int vertex) {
    return bounds[2 * vertex + 1];
  }

  static int next(int arc) {
    return arc + 2;
  }

  int neighbour(int arc) {
    return (int) arcs[arc];
  }

  double weight(int arc) {
    return Double.longBitsToDouble(arcs[arc + 1]);
  }
}
