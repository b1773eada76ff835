package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.internal.protocol.EdgeSet;

/** Decides which of the edges that have no witness may join the spanner. */
@FunctionalInterface
interface Admission {
  /** Lets all of them join. */
  Admission UNLIMITED = wave -> {};

  /** Takes the edges that may not join out of a wave. */
  void turnAwayExcess(EdgeSet wave);
}
