package io.lightnet.internal.verify.parts;

import java.util.Arrays;

/** A binary heap of vertices by distance. A vertex may stand in it several times. */
public final class DistanceHeap {
  private double[] keys = new double[64];
  private int[] vertices = new int[64];
  private int size;

  /** Whether it has no entry. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The least distance; infinity if it is empty. */
  public double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  /** The vertex of the least distance. */
  public int first() {
    return vertices[0];
  }

  /** Drops all entries. */
  public void clear() {
    size = 0;
  }

  /** Adds an entry. */
  public void add(int vertex, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    int hole = size++;
    for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
      move((hole - 1) / 2, hole);
    }
    keys[hole] = key;
    vertices[hole] = vertex;
  }

  /** Drops the first entry. */
  public void removeFirst() {
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[size]) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    move(size, hole);
  }

  private void move(int from, int to) {
    keys[to] = keys[from];
    vertices[to] = vertices[from];
  }
}
