package io.lightnet.internal.construction.doubling.paper;

import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.paths.Paths;
import java.io.Serializable;

/** What spans the edges of one scale of weights within 1 + epsilon, given all lighter ones. */
public interface ScaleStep extends Serializable {
  /** The share of epsilon that is left to rounding and to a hopset's error. */
  double RESERVE = 0.001;

  /** A net's covering radius over its separation. */
  double NET_SLACK = 1.5;

  /** The slack in the stretch. */
  double epsilon();

  /** The ratio of one scale to the next smaller. */
  double ratio();

  /**
   * Spans and empties a set of edges, and says whether every vertex had room for its labels.
   *
   * @param scale the largest weight of the scale
   * @param capacity the labels that a vertex has room for
   */
  boolean span(
      Scope local, Paths paths, EdgeSet edges, PortSet spanner, double scale, int capacity);
}
