package io.lightnet.internal.protocol.paths;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.PipelineItem;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What the leader knows of a hopset: pairs of skeleton vertices, each with the length of a real
 * path between them. It follows a whole chain of such links in one step.
 *
 * @param table at a leader, the links by the id at which they start
 */
record HopsetLinks(Skeleton skeleton, Var<Int2ObjectOpenHashMap<ArrayList<Link>>> table)
    implements Serializable {
  /**
   * Tells the leader the links that end at each member.
   *
   * @param bothWays whether it should add their reverses, since the other ends will not tell it
   */
  void add(Network network, PipelineItem.Source<Link> found, boolean bothWays) {
    skeleton.<Link, Link>consult(
        network,
        found,
        Link::read,
        (leader, links) -> {
          for (Link link : links) {
            from(leader, link.from).add(link);
            if (bothWays) {
              from(leader, link.to).add(new Link(link.from, link.to, link.length));
            }
          }
          return List.of();
        },
        Link::read,
        (member, link) -> {});
  }

  /** The links that start at a member. */
  List<Link> from(Vertex leader, int member) {
    return leader
        .getOrCreate(table, Int2ObjectOpenHashMap::new)
        .computeIfAbsent(member, id -> new ArrayList<>());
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
