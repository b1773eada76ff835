package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import java.io.Serializable;

/** A cluster node's part in its star's vote. */
final class Vote implements Serializable {
  private static final long serialVersionUID = 1;

  /** The group for which the star votes. */
  int choice = NONE;

  /** The rank of the best offer that a leaf has reported to its centre. */
  long reported;

  /** Whether an offer has changed since the cluster node last looked. */
  boolean unsettled;
}
