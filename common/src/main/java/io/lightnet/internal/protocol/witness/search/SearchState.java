package io.lightnet.internal.protocol.witness.search;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.Var;
import java.io.Serializable;

/**
 * The variables of a {@link TwoSidedSearch}.
 *
 * @param visits the cells of a {@link SearchTable}
 * @param waiting what a vertex could not send in its turn, if anything
 * @param visited the vertices at which those two may be set
 * @param messages the steps of all searches so far that have reached a vertex
 */
record SearchState(Var<long[]> visits, Var<SendQueue> waiting, Flag visited, LongVar messages)
    implements Serializable {
  SearchState(Network network) {
    this(network.newVar(), network.newVar(), network.newFlag(), network.newLong(0));
  }

  /** Forgets the searches that have run, but not their number of messages. */
  void forget(Network network) {
    network.forEach(
        visited,
        vertex -> {
          vertex.set(visits, null);
          vertex.set(waiting, null);
          vertex.set(visited, false);
        });
  }
}
