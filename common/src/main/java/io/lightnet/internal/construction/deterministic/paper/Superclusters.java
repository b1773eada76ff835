package io.lightnet.internal.construction.deterministic.paper;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.RulingSet;
import io.lightnet.internal.protocol.clustering.ClusterNode;
import io.lightnet.internal.protocol.clustering.Clustering;
import io.lightnet.internal.protocol.clustering.Links;
import io.lightnet.internal.protocol.clustering.Thresholds;
import io.lightnet.internal.protocol.partition.BalancedPartition;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Groups clusters into nice superclusters: with h = k/2 rounded down, a supercluster of several
 * clusters on level i has fewer than 2 size^((h-i)/k) clusters and 2 size^(h/k) vertices.
 *
 * <p>Source: Grossman and Parter, lemma 11 and step (SIV) of section 4.4. The paper only states the
 * lemma, so {@link #grow} is a reconstruction.
 */
public record Superclusters(Thresholds scale) {
  /**
   * Stage j of h on the way to the superclustering of level 0. It turns groups of about
   * size^((j-1)/k) vertices into groups of about size^(j/k). Groups with that many neighbours
   * compete in a ruling set; the rulers' cells are then large enough to be cut into new groups. A
   * vertex that no cell covers is in a group with few neighbours, and leaves.
   */
  public Clustering grow(
      Network network, Clustering clustering, int stage, int idBits, LowExpansionStep handOver) {
    int target = scale.power(stage);
    EdgeDisjointTrees<SuperclusterNode> cells =
        cells(network, clustering, target, idBits, handOver);
    EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
    clusters.forEach(
        network,
        (vertex, clusterNode) -> {
          clusterNode.clustered = vertex.is(cells.holders());
          vertex.set(clusters.holders(), clusterNode.clustered);
        });
    new BalancedPartition(cells, vertex -> 1, target).run(network);
    // Every vertex has weight now, so a group's size bounds its tree's height too.
    EdgeDisjointTrees<SuperclusterNode> trees =
        cells.withHeight(Math.min(cells.height(), 2 * target - 1));
    return group(network, clustering.under(network, trees), vertex -> true);
  }

  /** Grows the rulers' cells, and hands over the edges of the vertices that none covers. */
  private EdgeDisjointTrees<SuperclusterNode> cells(
      Network network, Clustering clustering, int target, int idBits, LowExpansionStep handOver) {
    try (Scope local = network.scope()) {
      Links links = Links.choose(local, clustering);
      links.count(network);
      Flag high = leadersWith(local, clustering, target);
      // A group's neighbours are within height + 1 hops of its leader, so no two rulers share one.
      long height = clustering.superclusters().height();
      long separation = Math.min(2 * height + 3, scale.size());
      RulingSet ruling =
          RulingSet.ofBits(network.vertexCount(), idBits, separation, rulingLevels())
              .over(clustering.live());
      Flag rulers = ruling.select(local, high);
      int depth = (int) Math.min(ruling.radius() + height, scale.size() - 1L);
      EdgeDisjointTrees<SuperclusterNode> cells =
          BalancedPartition.cells(network, rulers, depth, clustering.live());
      handOver.run(
          network, links, vertex -> !vertex.is(cells.holders()), LowExpansionStep.Low.AT_LEAVER);
      return cells;
    }
  }

  /** Regroups the clusters of level i within the trees of the successful superclusters. */
  Clustering regroup(Network network, Clustering clustering, int i) {
    if (i == scale.half()) {
      return group(
          network, clustering.under(network, EdgeDisjointTrees.empty(network, 0)), vertex -> false);
    }
    EdgeDisjointTrees<ClusterNode> clusters = clustering.clusters();
    EdgeDisjointTrees<SuperclusterNode> trees = clustering.superclusters();
    network.forEach(trees.holders(), vertex -> keepSuccessful(vertex, trees));
    clusters.forEach(network, (vertex, clusterNode) -> clusterNode.count = 1);
    clusters.sumUp(network);

    int vertices = scale.power(scale.half());
    Local.Test small =
        vertex ->
            clusters.first(vertex).isGroupedCentre() && clusters.first(vertex).count <= vertices;
    new BalancedPartition(trees, vertex -> small.at(vertex) ? 1 : 0, scale.power(scale.half() - i))
        .run(network);
    new BalancedPartition(
            trees, vertex -> small.at(vertex) ? clusters.first(vertex).count : 0, vertices)
        .run(network);
    return group(network, clustering, small);
  }

  /**
   * The fewest digits for which a ruling set has no more turns than a selection has steps, since
   * each digit adds to the trees' height. For k = 2 a selection has one step, and digits are bits.
   */
  private int rulingLevels() {
    int stepsExponent = scale.k() - scale.half() - 1;
    return stepsExponent == 0 ? Integer.SIZE : (scale.k() + stepsExponent - 1) / stepsExponent;
  }

  private static Flag leadersWith(Network network, Clustering clustering, int links) {
    Flag leaders = network.newFlag();
    network.forEach(
        clustering.clusters().holders(),
        vertex -> {
          ClusterNode clusterNode = clustering.clusters().first(vertex);
          boolean high = clusterNode.leads() && clusterNode.count >= links;
          for (SuperclusterNode branch : clustering.superclusters().at(vertex)) {
            high |= branch.leads() && branch.count >= links;
          }
          vertex.set(leaders, high);
        });
    return leaders;
  }

  /** A vertex that is left as the root of others' trees keeps an empty first branch. */
  private static void keepSuccessful(Vertex vertex, EdgeDisjointTrees<SuperclusterNode> trees) {
    List<SuperclusterNode> kept = new ArrayList<>();
    boolean any = false;
    for (SuperclusterNode branch : trees.at(vertex)) {
      any |= branch.successful;
      if (!branch.successful) {
        trees.detach(vertex, branch);
      }
      if (branch.successful || kept.isEmpty()) {
        kept.add(branch);
      }
      branch.successful = false;
      branch.tally = null;
    }
    trees.set(vertex, any ? kept : List.of());
  }

  /** Puts each cluster whose centre had weight into its subtree's group, and the rest alone. */
  private static Clustering group(Network network, Clustering clustering, Local.Test weighed) {
    EdgeDisjointTrees<SuperclusterNode> trees = clustering.superclusters();
    clustering
        .clusters()
        .forEach(
            network,
            (vertex, clusterNode) -> {
              if (clusterNode.isRoot()) {
                clusterNode.grouped = weighed.at(vertex) && trees.first(vertex).count > 1;
                clusterNode.group =
                    clusterNode.grouped ? trees.first(vertex).name : clusterNode.name;
              }
            });
    clustering.publishNames(network);
    return clustering;
  }
}
