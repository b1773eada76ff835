package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.PipelineItem;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * An exploration's steps over a hopset. A jump counts as n hops in a label's depth, which leaves
 * room for the depths of the vertices on its path.
 *
 * @param inflation if above 0, a jump is made longer by this share, and by the least amount too
 * @param taken at a skeleton vertex, the latest jump from each source
 * @param told at a skeleton vertex, its distance from each source as the leader knows it
 * @param copies at a leader, the labels of each skeleton vertex
 */
record HopsetSteps(
    HopsetLinks links,
    Exploration exploration,
    double inflation,
    Var<Long2ObjectOpenHashMap<Jump>> taken,
    Var<Long2DoubleOpenHashMap> told,
    Var<Int2ObjectOpenHashMap<Labels>> copies)
    implements Serializable {
  HopsetSteps(Network network, HopsetLinks links, Exploration exploration, double inflation) {
    this(links, exploration, inflation, network.newVar(), network.newVar(), network.newVar());
  }

  /**
   * The skeleton reports its new labels, and the leader returns what any chain of links improves.
   */
  void relax(Network network) {
    links
        .skeleton()
        .<Jump, Jump>consult(
            network, this::report, Jump::read, this::close, Jump::read, this::land);
  }

  /** Replaces each jump that a label still rests on by its path, so that every label has a port. */
  void reportPaths(Network network, Hopset hopset) {
    ItemRouter.<Jump>run(
        network,
        links.skeleton().members(),
        (member, out) -> {
          Labels own = exploration.at(member);
          for (int label = 0; label < own.size(); label++) {
            if (own.port(label) == Labels.JUMP) {
              out.accept(takenAt(member).get(own.source(label)));
            }
          }
        },
        Jump::read,
        (vertex, jump, from, onward) -> {
          if (vertex.id() != jump.via) {
            int port = hopset.portTowards(vertex, jump.via);
            double distance = jump.base + hopset.lists().at(vertex).distanceFrom(jump.via);
            adopt(vertex, jump, distance, port);
            onward.put(
                port,
                new Jump(jump.member, jump.source, jump.via, jump.base, distance, jump.depth - 1));
          }
        });
  }

  /** A member's labels as the leader knows them. */
  Labels copyAt(Vertex leader, int member) {
    return leader
        .getOrCreate(copies, Int2ObjectOpenHashMap::new)
        .computeIfAbsent(member, id -> new Labels());
  }

  private void report(Vertex member, Consumer<Jump> out) {
    Labels own = exploration.at(member);
    for (int label = 0; label < own.size(); label++) {
      if (toldAt(member).getOrDefault(own.source(label), -1) != own.distance(label)) {
        toldAt(member).put(own.source(label), own.distance(label));
        out.accept(
            new Jump(
                member.id(), own.source(label), NONE, 0, own.distance(label), own.depth(label)));
      }
    }
  }

  private Long2DoubleOpenHashMap toldAt(Vertex member) {
    return member.getOrCreate(told, () -> new Long2DoubleOpenHashMap(1));
  }

  /** Dijkstra's algorithm on the links, from the new labels, under the exploration's rule. */
  private List<Jump> close(Vertex leader, List<Jump> reports) {
    PriorityQueue<Jump> queue = new PriorityQueue<>(Comparator.comparingDouble(Jump::distance));
    for (Jump report : reports) {
      offerToCopy(leader, report);
      queue.add(report);
    }
    List<Jump> jumps = new ArrayList<>();
    while (!queue.isEmpty()) {
      Jump jump = queue.remove();
      if (jump.via != NONE) {
        if (!offerToCopy(leader, jump)) {
          continue;
        }
        jumps.add(jump);
      }
      long depth = jump.depth + leader.vertexCount();
      for (HopsetLinks.Link link : links.from(leader, jump.member)) {
        double sum = jump.distance + link.length();
        double distance = inflation > 0 ? Math.nextUp(sum + sum * inflation) : sum;
        if (distance <= exploration.radius()) {
          queue.add(new Jump(link.to(), jump.source, jump.member, jump.distance, distance, depth));
        }
      }
    }
    return jumps;
  }

  private boolean offerToCopy(Vertex leader, Jump jump) {
    Labels copy = copyAt(leader, jump.member);
    return exploration.offer(copy, jump.source, jump.distance, jump.depth, NONE);
  }

  private void land(Vertex member, Jump jump) {
    if (exploration.accept(member, jump.source, jump.distance, jump.depth, Labels.JUMP)) {
      takenAt(member).put(jump.source, jump);
      toldAt(member).put(jump.source, jump.distance);
    }
  }

  /** A vertex on a jump's path takes the path's label, unless its own is smaller. */
  private void adopt(Vertex vertex, Jump jump, double distance, int port) {
    Labels own = exploration.at(vertex);
    int rival = exploration.rule().rival(own, jump.source);
    if (rival == Labels.ABSENT) {
      own.put(own.size(), jump.source, distance, jump.depth, port);
    } else if (distance < own.distance(rival)
        || (distance == own.distance(rival) && jump.depth <= own.depth(rival))) {
      own.put(rival, jump.source, distance, jump.depth, port);
    }
  }

  private Long2ObjectOpenHashMap<Jump> takenAt(Vertex member) {
    return member.getOrCreate(taken, () -> new Long2ObjectOpenHashMap<>(1));
  }

  /**
   * A label for a skeleton vertex.
   *
   * @param via the other end of its link; none in a report of a label that the member holds
   * @param base the distance at that other end
   */
  record Jump(int member, long source, int via, double base, double distance, long depth)
      implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField MEMBER_AND_VIA = TYPE.longField();
    private static final LongField SOURCE = TYPE.longField();
    private static final DoubleField BASE = TYPE.doubleField();
    private static final DoubleField DISTANCE = TYPE.doubleField();
    private static final LongField DEPTH = TYPE.longField();

    static Jump read(Inbox in) {
      long ends = in.get(MEMBER_AND_VIA);
      return new Jump(
          PairKeys.first(ends),
          in.get(SOURCE),
          PairKeys.second(ends),
          in.get(BASE),
          in.get(DISTANCE),
          in.get(DEPTH));
    }

    @Override
    public long key() {
      return PairKeys.of(member, PairKeys.second(source));
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex
          .send(port, TYPE)
          .set(MEMBER_AND_VIA, PairKeys.of(member, via))
          .set(SOURCE, source)
          .set(BASE, base)
          .set(DISTANCE, distance)
          .set(DEPTH, depth);
    }
  }
}
