package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.paths.HopsetLinks.Link;
import java.io.Serializable;
import java.util.TreeSet;

/**
 * A path-reporting hopset: each skeleton vertex is linked with the k nearest ones that it reaches
 * without passing another, for k near n^(1/4). Chains of such links give its exact distances to its
 * k nearest of all, and reach any distance along a path with few branches. The leader knows the
 * links, and the vertices on a link's path know their ports towards both of its ends.
 *
 * @param lists each vertex's labels from skeleton vertices
 */
record Hopset(HopsetLinks links, Exploration lists) implements Serializable {
  /** With fewer neighbours, the links along a long path often leave a gap. */
  private static final int FEWEST_NEIGHBOURS = 8;

  /** The number of skeleton vertices that each vertex finds, a member itself included. */
  static int listLength(int vertexCount) {
    return 1 + Math.max(FEWEST_NEIGHBOURS, (int) Math.sqrt(Math.sqrt(vertexCount)) / 2);
  }

  /** Builds the hopset, given the most hops between skeleton vertices on a shortest path. */
  static Hopset build(Network network, BfsTree bfs, Metric metric, DoubleVar pace, long hops) {
    Skeleton skeleton = Skeleton.sample(network, bfs);
    LabelRule.NearestFew rule = new LabelRule.NearestFew(listLength(network.vertexCount()));
    Exploration lists =
        new Exploration(metric, rule, Double.MAX_VALUE, 0, network.newVar(), network.newFlag());
    Hopset hopset = new Hopset(new HopsetLinks(skeleton, network.newVar()), lists);
    network.forEach(skeleton.members(), lists::start);
    // A way round the skeleton can be long, but the labels that matter are there after these hops.
    int n = network.vertexCount();
    network.runUntilQuiet(BellmanFord.burst(lists, pace, n, 2L * rule.width(n) * hops));

    try (Scope local = network.scope()) {
      Var<TreeSet<Integer>> partners = local.newVar();
      hopset.introduce(network, rule, partners);
      hopset.links.add(
          network,
          (member, out) -> {
            for (int partner : member.getOrCreate(partners, TreeSet::new)) {
              out.accept(new Link(member.id(), partner, lists.at(member).distanceFrom(partner)));
            }
          },
          false);
      return hopset;
    }
  }

  /** The port towards a link's end, at a vertex on its path. */
  int portTowards(Vertex vertex, int end) {
    Labels list = lists.at(vertex);
    return list.port(list.find(end));
  }

  /**
   * Each member walks to its nearest ones and leaves its own label on the way, for the way back.
   */
  private void introduce(
      Network network, LabelRule.NearestFew rule, Var<TreeSet<Integer>> partners) {
    ItemRouter.<Link>run(
        network,
        links.skeleton().members(),
        (member, out) -> {
          Labels list = lists.at(member);
          for (int label = 0; label < list.size(); label++) {
            int partner = PairKeys.second(list.source(label));
            if (partner != member.id() && rule.isNear(list, label)) {
              member.getOrCreate(partners, TreeSet::new).add(partner);
              out.accept(new Link(partner, member.id(), 0));
            }
          }
        },
        Link::read,
        (vertex, walk, from, onward) -> {
          Labels list = lists.at(vertex);
          if (walk.length() < list.distanceFrom(walk.from())) {
            int label = list.find(walk.from());
            list.put(
                label == Labels.ABSENT ? list.size() : label, walk.from(), walk.length(), 0, from);
          }
          if (vertex.id() == walk.to()) {
            vertex.getOrCreate(partners, TreeSet::new).add(walk.from());
          } else {
            int port = portTowards(vertex, walk.to());
            double length = list.distanceFrom(walk.from()) + lists.metric().length(vertex, port);
            onward.put(port, new Link(walk.to(), walk.from(), Math.min(length, Double.MAX_VALUE)));
          }
        });
  }
}
