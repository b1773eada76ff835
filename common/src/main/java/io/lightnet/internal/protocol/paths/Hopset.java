package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.PipelineItem;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * A path-reporting hopset: each skeleton vertex is linked with the k nearest ones that it reaches
 * without passing another, for k near n^(1/4). Chains of such links give its exact distances to its
 * k nearest of all, and reach any distance along a path with few branches. The leader knows the
 * links, and the vertices on a link's path know their ports towards both of its ends.
 *
 * @param lists each vertex's labels from skeleton vertices
 * @param links at a leader, the links by the id at which they start
 */
record Hopset(
    Skeleton skeleton, Exploration lists, Var<Int2ObjectOpenHashMap<ArrayList<Link>>> links)
    implements Serializable {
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
    Hopset hopset = new Hopset(skeleton, lists, network.newVar());
    network.forEach(skeleton.members(), lists::start);
    // A way round the skeleton can be long, but the labels that matter settle one rank at a time.
    network.runUntilQuiet(
        BellmanFord.burst(lists, pace, network.vertexCount(), (rule.count() + 1) * hops));

    try (Scope local = network.scope()) {
      Var<TreeSet<Integer>> partners = local.newVar();
      hopset.introduce(network, rule, partners);
      skeleton.<Link, Link>consult(
          network,
          (member, out) -> {
            for (int partner : member.getOrCreate(partners, TreeSet::new)) {
              out.accept(new Link(member.id(), partner, lists.at(member).distanceFrom(partner)));
            }
          },
          Link::read,
          (leader, all) -> {
            Int2ObjectOpenHashMap<ArrayList<Link>> known = hopset.linksAt(leader);
            all.forEach(
                link -> known.computeIfAbsent(link.from, id -> new ArrayList<>()).add(link));
            return List.of();
          },
          Link::read,
          (member, link) -> {});
      return hopset;
    }
  }

  Int2ObjectOpenHashMap<ArrayList<Link>> linksAt(Vertex leader) {
    return leader.getOrCreate(links, Int2ObjectOpenHashMap::new);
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
        skeleton.members(),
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
          if (walk.length < list.distanceFrom(walk.from)) {
            int label = list.find(walk.from);
            list.put(label == Labels.ABSENT ? list.size() : label, walk.from, walk.length, 0, from);
          }
          if (vertex.id() == walk.to) {
            vertex.getOrCreate(partners, TreeSet::new).add(walk.from);
          } else {
            int port = portTowards(vertex, walk.to);
            double length = list.distanceFrom(walk.from) + lists.metric().length(vertex, port);
            onward.put(port, new Link(walk.to, walk.from, Math.min(length, Double.MAX_VALUE)));
          }
        });
  }

  /** A hopset edge in one direction, or the part of it that has been walked. */
  record Link(int to, int from, double length) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final IntField TO = TYPE.intField();
    private static final IntField FROM = TYPE.intField();
    private static final DoubleField LENGTH = TYPE.doubleField();

    static Link read(Inbox in) {
      return new Link(in.get(TO), in.get(FROM), in.get(LENGTH));
    }

    @Override
    public long key() {
      return PairKeys.of(to, from);
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(TO, to).set(FROM, from).set(LENGTH, length);
    }
  }
}
