package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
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
 * @param taken at a skeleton vertex, the latest jump from each source
 * @param told at a skeleton vertex, its distance from each source as the leader knows it
 * @param copies at a leader, the labels of each skeleton vertex
 */
record HopsetSteps(
    Hopset hopset,
    Exploration exploration,
    Var<Long2ObjectOpenHashMap<Jump>> taken,
    Var<Long2DoubleOpenHashMap> told,
    Var<Int2ObjectOpenHashMap<Labels>> copies)
    implements Serializable {
  HopsetSteps(Network network, Hopset hopset, Exploration exploration) {
    this(hopset, exploration, network.newVar(), network.newVar(), network.newVar());
  }

  /**
   * The skeleton reports its new labels, and the leader returns what any chain of links improves.
   */
  void relax(Network network) {
    hopset
        .skeleton()
        .<Jump, Jump>consult(
            network, this::report, Jump::read, this::close, Jump::read, this::land);
  }

  /** Replaces each jump that a label still rests on by its path, so that every label has a port. */
  void reportPaths(Network network) {
    ItemRouter.<Jump>run(
        network,
        hopset.skeleton().members(),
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
            adopt(vertex, jump, port);
            onward.put(
                port, new Jump(jump.member, jump.source, jump.via, jump.base, jump.depth - 1));
          }
        });
  }

  private void report(Vertex member, Consumer<Jump> out) {
    Labels own = exploration.at(member);
    for (int label = 0; label < own.size(); label++) {
      if (toldAt(member).getOrDefault(own.source(label), -1) != own.distance(label)) {
        toldAt(member).put(own.source(label), own.distance(label));
        out.accept(
            new Jump(member.id(), own.source(label), NONE, own.distance(label), own.depth(label)));
      }
    }
  }

  private Long2DoubleOpenHashMap toldAt(Vertex member) {
    return member.getOrCreate(told, () -> new Long2DoubleOpenHashMap(1));
  }

  /** Dijkstra's algorithm on the links, from the new labels, under the exploration's rule. */
  private List<Jump> close(Vertex leader, List<Jump> reports) {
    record Reached(Jump jump, double distance) {}
    Int2ObjectOpenHashMap<Labels> known = leader.getOrCreate(copies, Int2ObjectOpenHashMap::new);
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    for (Jump report : reports) {
      Labels copy = known.computeIfAbsent(report.member, id -> new Labels());
      exploration.offer(copy, report.source, report.base, report.depth, NONE);
      queue.add(new Reached(report, report.base));
    }
    List<Jump> jumps = new ArrayList<>();
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      Jump jump = next.jump;
      if (jump.via != NONE) {
        Labels copy = known.computeIfAbsent(jump.member, id -> new Labels());
        if (!exploration.offer(copy, jump.source, next.distance, jump.depth, Labels.JUMP)) {
          continue;
        }
        jumps.add(jump);
      }
      long depth = jump.depth + leader.vertexCount();
      List<Hopset.Link> links = hopset.linksAt(leader).get(jump.member);
      for (Hopset.Link link : links == null ? List.<Hopset.Link>of() : links) {
        double distance = next.distance + link.length();
        if (distance <= exploration.radius()) {
          Jump onward = new Jump(link.to(), jump.source, jump.member, next.distance, depth);
          queue.add(new Reached(onward, distance));
        }
      }
    }
    return jumps;
  }

  private void land(Vertex member, Jump jump) {
    double distance = distanceAt(member, jump);
    if (exploration.accept(member, jump.source, distance, jump.depth, Labels.JUMP)) {
      takenAt(member).put(jump.source, jump);
      toldAt(member).put(jump.source, distance);
    }
  }

  /** A vertex on a jump's path takes the path's label, unless its own is smaller. */
  private void adopt(Vertex vertex, Jump jump, int port) {
    Labels own = exploration.at(vertex);
    double distance = distanceAt(vertex, jump);
    int rival = exploration.rule().rival(own, jump.source);
    if (rival == Labels.ABSENT) {
      own.put(own.size(), jump.source, distance, jump.depth, port);
    } else if (distance < own.distance(rival)
        || (distance == own.distance(rival) && jump.depth <= own.depth(rival))) {
      own.put(rival, jump.source, distance, jump.depth, port);
    }
  }

  private double distanceAt(Vertex vertex, Jump jump) {
    return jump.base + hopset.lists().at(vertex).distanceFrom(jump.via);
  }

  private Long2ObjectOpenHashMap<Jump> takenAt(Vertex member) {
    return member.getOrCreate(taken, () -> new Long2ObjectOpenHashMap<>(1));
  }

  /**
   * A label for a skeleton vertex.
   *
   * @param via the other end of its link; none in a report of a label that the member holds
   * @param base the distance at that other end, or in a report the member's own
   */
  record Jump(int member, long source, int via, double base, long depth) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final IntField MEMBER = TYPE.intField();
    private static final LongField SOURCE = TYPE.longField();
    private static final IntField VIA = TYPE.intField();
    private static final DoubleField BASE = TYPE.doubleField();
    private static final LongField DEPTH = TYPE.longField();

    static Jump read(Inbox in) {
      return new Jump(in.get(MEMBER), in.get(SOURCE), in.get(VIA), in.get(BASE), in.get(DEPTH));
    }

    @Override
    public long key() {
      return PairKeys.of(member, PairKeys.second(source));
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex
          .send(port, TYPE)
          .set(MEMBER, member)
          .set(SOURCE, source)
          .set(VIA, via)
          .set(BASE, base)
          .set(DEPTH, depth);
    }
  }
}
