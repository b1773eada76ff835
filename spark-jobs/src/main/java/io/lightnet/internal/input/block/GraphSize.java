package io.lightnet.internal.input.block;

import java.io.Serializable;

/**
 * A graph's size, as far as it is known.
 *
 * @param edges the distinct edges
 * @param entries the edges that loading has yet to sort, with repeats
 * @param directed whether the edges are known to keep their directions
 */
public record GraphSize(int vertices, long edges, long entries, boolean directed)
    implements Serializable {
  /** What a file without a header declares. */
  public static final GraphSize UNKNOWN = new GraphSize(0, 0, 0);

  /** The size of an undirected graph. */
  public GraphSize(int vertices, long edges, long entries) {
    this(vertices, edges, entries, false);
  }
}
