package io.lightnet.algorithm;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Checks a result at each vertex, against its edges and the columns of their ends. The vertices are
 * checked side by side, in no order and in no counted round. A global property needs a column that
 * proves it: a forest, for one, is proved by each vertex's depth.
 */
@FunctionalInterface
public interface LocalVerifier extends Serializable {
  /**
   * Returns null if all is well at a vertex. Else it returns the rest of a sentence that begins
   * with the vertex's name, such as "has a neighbour of its own colour".
   */
  @Nullable String violationAt(Neighbourhood vertex);

  /** One vertex's cells in the columns of the {@link io.lightnet.Output}. */
  interface Cells {
    /** The vertex's id. */
    int id();

    /** The cell in a column of whole numbers or of ids. */
    long getLong(String column);

    /** The cell in a column of real numbers. */
    double getDouble(String column);
  }

  /** A vertex with its edges in the input, numbered as its ports were. */
  interface Neighbourhood extends Cells {
    /** The number of vertices, n. */
    int vertexCount();

    /** The number of ports. */
    int degree();

    /** The weight of a port's edge. */
    double weight(int port);

    /** Whether the result has a port's edge. */
    boolean keeps(int port);

    /** The vertex at the other end of a port. */
    Cells neighbour(int port);
  }
}
