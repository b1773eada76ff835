package io.lightnet.internal.construction.deterministic.paper;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.protocol.clustering.BipartiteGraphs;
import io.lightnet.internal.protocol.clustering.ClusterNode;
import io.lightnet.internal.protocol.clustering.Clustering;
import io.lightnet.internal.protocol.clustering.Links;
import io.lightnet.internal.protocol.clustering.NaiveSpanner;
import io.lightnet.internal.protocol.clustering.Selection;
import io.lightnet.internal.protocol.clustering.Thresholds;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;

/**
 * A (2k-1)-spanner whose first k/2 phases select whole superclusters, which takes about sqrt(size)
 * times fewer steps than selecting clusters.
 *
 * <p>Source: Grossman and Parter, section 4.4.
 *
 * @param idBits the bits of an id; 0 means that ids lie below n
 * @param depth the depth of the recursion, 0 for the whole graph
 */
public record ImprovedSpanner(Thresholds scale, int idBits, int depth) {
  /** The recursion ends at this constant size, where the naive algorithm is the quicker one. */
  private static final int SMALL = 128;

  /** Adds a spanner of some edges, which both ends hold, and empties their set. */
  public void run(Network network, PortSet edges, PortSet spanner) {
    if (scale.k() == 1 || (depth > 0 && scale.size() <= SMALL)) {
      try (Scope local = network.scope()) {
        Clustering clustering = Clustering.ofVertices(local, edges, spanner);
        enter(network, "naive");
        new NaiveSpanner(scale).run(local, clustering, 1);
      }
      return;
    }
    try (Scope untilRecursion = network.scope()) {
      PortSet inner = untilRecursion.newPortSet();
      try (Scope local = network.scope()) {
        LowExpansionStep handOver =
            new LowExpansionStep(BipartiteGraphs.empty(local, spanner), inner);
        runPhases(network, edges, spanner, handOver);
        spanBipartite(local, handOver);
      }
      recurse(network, inner, spanner);
    }
  }

  /** The first half of the phases with superclusters, and the rest naively. */
  private void runPhases(
      Network network, PortSet edges, PortSet spanner, LowExpansionStep handOver) {
    try (Scope local = network.scope()) {
      Clustering clustering = Clustering.ofVertices(local, edges, spanner);
      enter(network, "first superclustering");
      for (int stage = 1; stage <= scale.half(); stage++) {
        clustering = new Superclusters(scale).grow(local, clustering, stage, idBits, handOver);
      }
      for (int i = 1; i <= scale.half(); i++) {
        clustering = phase(local, clustering, i, handOver);
      }
      enter(network, "naive");
      new NaiveSpanner(scale).run(local, clustering, scale.half() + 1);
    }
  }

  /** Makes the superclustering of level i from that of level i - 1. */
  public Clustering phase(
      Network network, Clustering clustering, int i, LowExpansionStep handOver) {
    enter(network, "selection");
    int threshold = scale.power(scale.half() + 1);
    try (Scope local = network.scope()) {
      Links links = Links.choose(local, clustering);
      Selection.run(network, links, threshold, scale.size() / threshold);

      enter(network, "low expansion");
      EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
      handOver.run(
          network,
          links,
          vertex -> !clusters.first(vertex).stays(),
          LowExpansionStep.Low.OPPOSITE_LEAVER);
    }

    enter(network, "high expansion");
    return new Superclusters(scale).regroup(network, clustering.advance(network), i);
  }

  /** Spans the bipartite graphs that all phases handed over. */
  public void spanBipartite(Network network, LowExpansionStep handOver) {
    enter(network, "bipartite");
    handOver.bipartite().span(network, scale.k(), largestGroup());
  }

  /** Spans the edges within groups. A vertex leaves only once, so one call serves all phases. */
  public void recurse(Network network, PortSet inner, PortSet spanner) {
    new ImprovedSpanner(Thresholds.of(largestGroup(), scale.k()), idBits, depth + 1)
        .run(network, inner, spanner);
  }

  private int largestGroup() {
    return 2 * scale.power(scale.half()) - 1;
  }

  private void enter(Network network, String phase) {
    network.phase(depth == 0 ? phase : "recursion " + depth + ": " + phase);
  }
}
