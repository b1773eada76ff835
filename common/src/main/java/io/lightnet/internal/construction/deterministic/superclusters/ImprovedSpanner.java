package io.lightnet.internal.construction.deterministic.superclusters;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.construction.deterministic.Thresholds;
import io.lightnet.internal.construction.deterministic.bipartite.BipartiteGraphs;
import io.lightnet.internal.construction.deterministic.naive.ClusterNode;
import io.lightnet.internal.construction.deterministic.naive.Clustering;
import io.lightnet.internal.construction.deterministic.naive.Links;
import io.lightnet.internal.construction.deterministic.naive.NaiveSpanner;
import io.lightnet.internal.construction.deterministic.naive.Selection;
import io.lightnet.internal.construction.deterministic.partition.EdgeDisjointTrees;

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

  /** Adds a spanner of some edges, which both ends hold, and frees their set. */
  public void run(Network network, PortSet edges, PortSet spanner) {
    Clustering clustering = Clustering.ofVertices(network, edges, spanner);
    if (scale.k() == 1 || (depth > 0 && scale.size() <= SMALL)) {
      enter(network, "naive");
      new NaiveSpanner(scale).run(network, clustering, 1);
      return;
    }
    LowExpansionStep handOver =
        new LowExpansionStep(BipartiteGraphs.empty(network, spanner), network.newPortSet());
    enter(network, "first superclustering");
    for (int stage = 1; stage <= scale.half(); stage++) {
      clustering = new Superclusters(scale).grow(network, clustering, stage, idBits, handOver);
    }
    for (int i = 1; i <= scale.half(); i++) {
      clustering = phase(network, clustering, i, handOver);
    }
    finish(network, clustering, handOver);
  }

  /** Makes the superclustering of level i from that of level i - 1. */
  public Clustering phase(
      Network network, Clustering clustering, int i, LowExpansionStep handOver) {
    enter(network, "selection");
    int threshold = scale.power(scale.half() + 1);
    Links links = Links.choose(network, clustering);
    Selection.run(network, links, threshold, scale.size() / threshold);

    enter(network, "low expansion");
    EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
    handOver.run(
        network,
        links,
        vertex -> !clusters.first(vertex).stays(),
        LowExpansionStep.Low.OPPOSITE_LEAVER);
    links.release(network);

    enter(network, "high expansion");
    return new Superclusters(scale).regroup(network, clustering.advance(network), i);
  }

  /**
   * Runs the remaining phases naively, and then spans what all phases handed over. A vertex leaves
   * only once, so one call of the recursion serves them all.
   */
  public void finish(Network network, Clustering clustering, LowExpansionStep handOver) {
    enter(network, "naive");
    new NaiveSpanner(scale).run(network, clustering, scale.half() + 1);

    enter(network, "bipartite");
    int largest = 2 * scale.power(scale.half()) - 1;
    handOver.bipartite().span(network, scale.k(), largest);

    new ImprovedSpanner(Thresholds.of(largest, scale.k()), idBits, depth + 1)
        .run(network, handOver.inner(), clustering.spanner());
  }

  private void enter(Network network, String phase) {
    network.phase(depth == 0 ? phase : "recursion " + depth + ": " + phase);
  }
}
