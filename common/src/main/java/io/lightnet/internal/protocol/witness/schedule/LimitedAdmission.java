package io.lightnet.internal.protocol.witness.schedule;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.internal.protocol.EdgeSet;
import io.lightnet.internal.protocol.SizeLimit;

/** Holds what the filter admits from one set of edges within a size limit, in each component. */
final class LimitedAdmission implements Admission {
  private final Network network;
  private final SizeLimit limit;
  private final IntVar admitted;
  private final EdgeSet turnedAway;

  /** No fewer than the edges admitted in all components together. */
  private double atMost;

  private boolean anyTurnedAway;

  LimitedAdmission(Network network, SizeLimit limit) {
    this.network = network;
    this.limit = limit;
    this.admitted = network.newInt(0);
    this.turnedAway = EdgeSet.empty(network);
  }

  /** Takes a wave away from each component that has no room for it. */
  @Override
  public void turnAwayExcess(EdgeSet wave) {
    IntVar count = admitted;
    Local.LongValue withWave = vertex -> (long) vertex.get(count) + vertex.count(wave.ports());
    atMost += (double) wave.count(network);
    // Each count is dearer than the one before, and only made if that one exceeds the limit.
    if (atMost > limit.edges()) {
      atMost = network.sum(withWave);
    }
    if (atMost > limit.edges()) {
      try (Scope local = network.scope()) {
        Flag over = limit.exceeded(local, withWave);
        wave.moveTo(network, turnedAway, (vertex, port) -> vertex.is(over));
        anyTurnedAway |= network.count(over) > 0;
      }
    }
    wave.forEach(network, (vertex, port) -> vertex.set(count, vertex.get(count) + 1));
  }

  /**
   * Gives the edges that were turned away to both of their ends, and says whether there are any.
   */
  boolean returnExcess(EdgeSet rest) {
    if (anyTurnedAway) {
      turnedAway.atBothEnds(network, rest::add);
    }

    return anyTurnedAway;
  }
}
