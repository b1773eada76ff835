package io.lightnet.internal.engine;

import io.lightnet.congest.Network;
import io.lightnet.internal.engine.result.Outcome;
import java.io.Serializable;

/** Deterministic code that runs protocols in order: all that an engine knows of a construction. */
@FunctionalInterface
public interface Algorithm extends Serializable {
  /** Runs on a network, and says where in the vertices' state the result stands. */
  Outcome build(Network network);
}
