package io.lightnet.internal.graph;

import java.io.Serializable;

/** Splits the ids 0 to n - 1 into consecutive ranges of nearly equal size; some may be empty. */
public record IdRanges(int vertexCount, int parts, int width) implements Serializable {
  /** Makes the ranges as narrow as they can be. */
  public IdRanges(int vertexCount, int parts) {
    this(vertexCount, parts, Math.max(0, vertexCount - 1) / parts + 1);
  }

  /** The first id of a part; for the part after the last, n. */
  public int first(int part) {
    return (int) Math.min(vertexCount, (long) part * width);
  }

  /** The number of ids in a part. */
  public int size(int part) {
    return first(part + 1) - first(part);
  }

  /** The part that holds an id. */
  public int partOf(int id) {
    return id / width;
  }
}
