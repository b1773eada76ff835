package io.lightnet.internal.construction.greedy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Decides whether a path within a limit exists, by Dijkstra's algorithm from both ends. Successive
 * targets of one source share its search, which grows about as much as all of theirs together.
 */
final class PathTest {
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** Each vertex's distance from the source and from the target, side by side. */
  private final double[] labels;

  private final Side source = new Side(0);
  private final Side target = new Side(1);
  private Adjacency graph;

  PathTest(Adjacency graph) {
    this.graph = graph;
    labels = new double[2 * graph.vertexCount()];
    Arrays.fill(labels, UNREACHED);
  }

  /** Goes on with another graph on the same vertices. */
  void use(Adjacency other) {
    graph = other;
  }

  /** Sets the source of the next tests, and the largest limit that any of them has. */
  void from(int vertex, double largestLimit) {
    source.restart(vertex, largestLimit);
    source.scanned = 0;
    target.scanned = 0;
  }

  /** Takes note that the graph has gained an edge from the source to a vertex. */
  void joined(int vertex, double weight) {
    if (weight < labels[2 * vertex]) {
      source.reach(vertex, weight);
    }
  }

  /** Whether a path from the source to a vertex is no longer than a finite limit. */
  boolean reaches(int vertex, double limit) {
    if (labels[2 * vertex] <= limit) {
      return true;
    }
    target.restart(vertex, limit);
    while (source.radius() + target.radius() <= limit) {
      if ((source.scanned <= target.scanned ? source : target).advance(limit)) {
        return true;
      }
    }
    return false;
  }

  /** One end's search, with a binary heap that keeps outdated entries. */
  private final class Side {
    private final int lane;
    private final IntArrayList reached = new IntArrayList();
    private double[] keys = new double[64];
    private int[] vertices = new int[64];
    private int size;
    private double horizon;
    private long scanned;

    Side(int lane) {
      this.lane = lane;
    }

    void restart(int vertex, double largestLimit) {
      for (int i = 0; i < reached.size(); i++) {
        labels[2 * reached.getInt(i) + lane] = UNREACHED;
      }
      reached.clear();
      size = 0;
      horizon = largestLimit;
      reach(vertex, 0);
    }

    double radius() {
      return size == 0 ? UNREACHED : keys[0];
    }

    /** Scans the nearest open vertex, and says whether that met the other side within the limit. */
    boolean advance(double limit) {
      int vertex = vertices[0];
      double here = keys[0];
      removeNearest();
      boolean met = false;
      if (here == labels[2 * vertex + lane]) {
        scanned++;
        for (int arc = graph.first(vertex); arc < graph.end(vertex); arc = Adjacency.next(arc)) {
          double there = here + graph.weight(arc);
          if (there > horizon) {
            break;
          }
          int next = graph.neighbour(arc);
          met |= there + labels[2 * next + 1 - lane] <= limit;
          if (there < labels[2 * next + lane]) {
            reach(next, there);
          }
        }
      }
      return met;
    }

    void reach(int vertex, double distance) {
      labels[2 * vertex + lane] = distance;
      reached.add(vertex);
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        vertices = Arrays.copyOf(vertices, 2 * size);
      }
      int at = size++;
      while (at > 0 && keys[(at - 1) >> 1] > distance) {
        at = fill(at, (at - 1) >> 1);
      }
      keys[at] = distance;
      vertices[at] = vertex;
    }

    private void removeNearest() {
      int last = --size;
      int at = 0;
      while (2 * at + 1 < last) {
        int left = 2 * at + 1;
        int nearer = left + 1 < last && keys[left + 1] < keys[left] ? left + 1 : left;
        if (keys[last] <= keys[nearer]) {
          break;
        }
        at = fill(at, nearer);
      }
      fill(at, last);
    }

    /** Fills a hole in the heap from another position, which becomes the hole. */
    private int fill(int hole, int from) {
      keys[hole] = keys[from];
      vertices[hole] = vertices[from];
      return from;
    }
  }
}
