package io.lightnet.internal.construction.nearadditive.paper;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.Flooding;
import io.lightnet.internal.protocol.ReverseReplay;
import io.lightnet.internal.protocol.SourceDetection;
import java.io.Serializable;
import java.util.List;

/**
 * One phase: popular clusters merge into superclusters, and each cluster that is left over settles,
 * with a shortest path to every centre within reach.
 *
 * @param index the paper's i
 * @param reach the hops within which two centres are close, the paper's delta_i
 * @param popularity the number of other close centres that makes one popular, the paper's deg_i
 * @param mostCentres bounds the centres of one component
 * @param levels the levels of the ruling set
 */
public record Phase(int index, int reach, int popularity, int mostCentres, int levels)
    implements Serializable {
  /** Runs phases in order, from a cluster for each vertex, and returns the spanner. */
  public static PortSet runAll(Network network, List<Phase> phases) {
    PortSet spanner = network.newPortSet();
    Flag everyVertex = network.newFlag();
    network.forEach(vertex -> vertex.set(everyVertex, true));
    Flag centres = everyVertex;
    for (Phase phase : phases) {
      try (Scope local = network.scope()) {
        centres = local.keep(phase.run(local, centres, spanner).rulers());
      }
    }
    return spanner;
  }

  /** Adds this phase's edges to the spanner. The rulers of the result are the next centres. */
  SuperclusteringStep run(Network network, Flag centres, PortSet spanner) {
    return index == 0
        ? runOnSingletons(network, centres, spanner)
        : runOnClusters(network, centres, spanner);
  }

  /** The entries that a vertex must keep: a popular centre's list is full, and it is on it. */
  public int listLength() {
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
    try (Scope local = network.scope()) {
      SourceDetection close = SourceDetection.of(local, reach, listLength(), null);
      close.run(network, centres);
      Flag popular = network.newFlag();
      network.forEach(
          centres, centre -> centre.set(popular, close.list(centre).size() > popularity));

      SuperclusteringStep merged =
          SuperclusteringStep.grow(network, this, centres, popular, spanner);

      enter(network, "interconnection");
      ReverseReplay replay = ReverseReplay.of(local, close);
      network.forEach(
          centres,
          centre -> {
            if (!merged.forest().covers(centre)) {
              replay.orderAll(centre);
            }
          });
      replay.buy(network, spanner);
      return merged;
    }
  }
}
