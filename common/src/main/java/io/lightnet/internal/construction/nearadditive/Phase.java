package io.lightnet.internal.construction.nearadditive;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.ReverseReplay;
import io.lightnet.internal.protocol.SourceDetection;
import java.io.Serializable;

/**
 * One phase of {@link NearAdditive}: popular clusters merge into superclusters, and each cluster
 * that is left over settles, with a shortest path to every centre within reach.
 *
 * @param index the paper's i
 * @param reach the hops within which two centres are close, the paper's delta_i
 * @param popularity the number of other close centres that makes one popular, the paper's deg_i
 * @param mostCentres bounds the centres of one component
 * @param levels the levels of the ruling set
 */
record Phase(int index, int reach, int popularity, int mostCentres, int levels)
    implements Serializable {
  /** Adds this phase's edges to the spanner. The rulers of the result are the next centres. */
  SuperclusteringStep run(Network network, Flag centres, PortSet spanner) {
    return index == 0
        ? runOnSingletons(network, centres, spanner)
        : runOnClusters(network, centres, spanner);
  }

  /** The entries that a vertex must keep: a popular centre's list is full, and it is on it. */
  int listLength() {
    return index == 0 ? 0 : (int) Math.min(popularity + 1L, mostCentres);
  }

  /** Whether a component has enough centres for one to be popular; never in the last phase. */
  boolean merges() {
    return mostCentres > popularity;
  }

  /** Books the following rounds under a step of this phase. */
  void enter(Network network, String step) {
    network.phase(step + "-" + index);
  }

  /** Every vertex is a centre and the reach is 1, so the close centres are the neighbours. */
  private SuperclusteringStep runOnSingletons(Network network, Flag centres, PortSet spanner) {
    Flag popular = network.newFlag();
    network.forEach(vertex -> vertex.set(popular, vertex.degree() >= popularity));
    SuperclusteringStep merged = SuperclusteringStep.grow(network, this, centres, popular, spanner);
    network.forEach(
        vertex -> {
          if (!merged.forest().covers(vertex)) {
            Flooding.toAll(vertex, null, port -> vertex.add(spanner, port));
          }
        });
    return merged;
  }

  private SuperclusteringStep runOnClusters(Network network, Flag centres, PortSet spanner) {
    enter(network, "detection");
    SourceDetection close = SourceDetection.of(network, reach, listLength(), null);
    close.run(network, centres);
    Flag popular = network.newFlag();
    network.forEach(centres, centre -> centre.set(popular, close.list(centre).size() > popularity));

    SuperclusteringStep merged = SuperclusteringStep.grow(network, this, centres, popular, spanner);

    enter(network, "interconnection");
    ReverseReplay replay = ReverseReplay.of(network, close);
    network.forEach(
        centres,
        centre -> {
          if (!merged.forest().covers(centre)) {
            replay.orderAll(centre);
          }
        });
    replay.buy(network, spanner);
    close.release(network);
    return merged;
  }
}
