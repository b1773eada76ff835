package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.SelectionCounts;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import io.lightnet.internal.protocol.partition.TreeNode;
import java.util.List;

/**
 * Selects the groups whose clusters go on to the next level. A group is successful when it has at
 * least {@code threshold} links from unmarked stars and is a local maximum, which is when all of
 * them vote for it. It then marks them. Degrees are compared after rounding down to a power of two.
 * In the end every other group is below the threshold.
 *
 * <p>Source: Grossman and Parter, step (SI) of sections 4.1 and 4.4. Cost: two {@link
 * SelectionSchedule}s for each group that could be successful, and one more. Only changes are sent,
 * so the cycles after the last success are idle.
 */
public record Selection(Links links, Voting voting, SelectionSchedule cycle, int threshold)
    implements Protocol {
  /**
   * Counts the links, and sets {@link TreeNode#successful} and {@link ClusterNode#way}.
   *
   * @param successes a bound on the number of successful groups in one connected graph
   */
  public static void run(Network network, Links links, int threshold, long successes) {
    links.count(network);
    SelectionSchedule cycle = SelectionSchedule.of(links.clustering());
    try (Scope local = network.scope()) {
      Voting voting = new Voting(links, cycle, local.newPortInts(SelectionCounts.LOW));
      network.runExactly(
          new Selection(links, voting, cycle, threshold),
          Math.multiplyExact(2 * successes + 1, cycle.length()));
    }
  }

  @Override
  public void start(Vertex vertex) {
    boolean runs = false;
    for (SuperclusterNode branch : superclusters().at(vertex)) {
      runs |= enter(branch);
    }
    for (ClusterNode clusterNode : clusters().at(vertex)) {
      runs |= clusterNode.clustered && enter(clusterNode);
    }
    if (runs) {
      act(vertex);
    }
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    while (inbox.next()) {
      int port = inbox.port();
      if (SelectionMessages.SUPERCLUSTER.carries(inbox)) {
        SelectionMessages.SUPERCLUSTER.read(inbox, superclusters().at(vertex, port));
        continue;
      }
      ClusterNode clusterNode = clusters().at(vertex, port);
      if (SelectionMessages.CLUSTER.carries(inbox)) {
        SelectionMessages.CLUSTER.read(inbox, clusterNode);
      } else if (inbox.is(SelectionMessages.LINK.change)) {
        SelectionMessages.LINK.read(inbox, clusterNode);
        if (inbox.get(SelectionMessages.LINK.lost) > 0) {
          vertex.remove(links.incoming(), port);
        }
      } else {
        voting.read(vertex, clusterNode, inbox);
      }
    }
    act(vertex);
  }

  private boolean enter(TreeNode node) {
    boolean high = node.leads() && node.count >= threshold;
    if (high) {
      node.tally().changed = true;
    }
    return high;
  }

  private void act(Vertex vertex) {
    List<SuperclusterNode> branches = superclusters().at(vertex);
    for (int i = 0; i < branches.size(); i++) {
      passDown(vertex, branches.get(i), i == 0);
    }
    List<ClusterNode> clusterNodes = clusters().at(vertex);
    for (int i = 0; i < clusterNodes.size(); i++) {
      ClusterNode clusterNode = clusterNodes.get(i);
      passDown(vertex, clusterNode);
      voting.settle(vertex, clusterNode);
      passUp(vertex, clusterNode, SelectionMessages.CLUSTER, 0);
    }
    for (int i = 0; i < branches.size(); i++) {
      passUp(vertex, branches.get(i), SelectionMessages.SUPERCLUSTER, cycle.changesAtCentres());
    }
  }

  private void passDown(Vertex vertex, SuperclusterNode branch, boolean member) {
    int news = takeNews(vertex, branch, 0);
    if (news != NONE) {
      superclusters()
          .forEachChild(
              vertex, branch, port -> SelectionMessages.SUPERCLUSTER.sendNews(vertex, port, news));
      ClusterNode clusterNode = clusters().first(vertex);
      if (member && clusterNode.isGroupedCentre()) {
        clusterNode.tally().news = news;
      }
    }
  }

  private void passDown(Vertex vertex, ClusterNode clusterNode) {
    int news = takeNews(vertex, clusterNode, cycle.newsAtCentres());
    if (news != NONE) {
      for (int port : clusterNode.ports) {
        if (vertex.has(links.incoming(), port)) {
          SelectionMessages.LINK.sendNews(vertex, port, news);
        } else if (vertex.has(clusters().children(), port)) {
          SelectionMessages.CLUSTER.sendNews(vertex, port, news);
        }
      }
    }
  }

  /** The announcement that a node must pass on now, or {@link Vertex#NONE}. */
  private int takeNews(Vertex vertex, TreeNode node, long earliest) {
    SelectionCounts tally = node.tally;
    if (tally == null) {
      return NONE;
    }
    if (tally.changed && node.leads() && cycle.begins(vertex)) {
      tally.decide(node.count, threshold);
    }
    int news = tally.news;
    if (news == NONE || !cycle.reached(vertex, earliest)) {
      return NONE;
    }
    tally.news = NONE;
    node.successful = news == SelectionCounts.SUCCESS;
    return news;
  }

  private void passUp(Vertex vertex, TreeNode node, SelectionMessages messages, long earliest) {
    SelectionCounts tally = node.tally;
    if (tally == null || !tally.changed) {
      return;
    }
    if (node.leads()) {
      cycle.wakeAtNext(vertex);
    } else if (node.isRoot()) {
      superclusters().first(vertex).tally().add(tally.lost, tally.votes);
      tally.clear();
    } else if (cycle.reached(vertex, earliest)) {
      messages.sendChange(vertex, node.parent, tally.lost, tally.votes);
      tally.clear();
    }
  }

  private EdgeDisjointTrees<ClusterNode> clusters() {
    return links.clustering().clusters();
  }

  private EdgeDisjointTrees<SuperclusterNode> superclusters() {
    return links.clustering().superclusters();
  }
}
