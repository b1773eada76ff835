package io.lightnet.internal.protocol.paths;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.PortQueues;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a subgraph the paths between an exploration's sources: each source follows the ports of
 * the smaller sources that reached it, and walks that meet go on as one.
 *
 * <p>With a skeleton no walk passes a skeleton vertex, so none is long. The leader learns which
 * skeleton vertex follows which, and tells those from which a walk must go on.
 */
record Connections(Exploration exploration, @Nullable Skeleton skeleton, PortSet subgraph)
    implements Serializable {
  void add(Network network, Flag sources) {
    ItemRouter.<Walk>run(
        network,
        sources,
        (vertex, out) -> {
          Labels own = exploration.at(vertex);
          for (int label = 0; label < own.size(); label++) {
            if (own.source(label) < vertex.id() && own.mark(label)) {
              out.accept(Walk.towards(own.source(label)));
            }
          }
        },
        Walk::read,
        this::step);
    if (skeleton != null) {
      markSkeleton(network, skeleton);
      ItemRouter.<Walk>run(
          network,
          skeleton.members(),
          (member, out) -> {
            Labels own = exploration.at(member);
            for (int label = 0; label < own.size(); label++) {
              if (own.isMarked(label)) {
                out.accept(Walk.towards(own.source(label)));
              }
            }
          },
          Walk::read,
          this::step);
    }
  }

  private void step(Vertex vertex, Walk walk, int from, PortQueues<Walk> onward) {
    Labels own = exploration.at(vertex);
    int label = own.find(walk.source);
    if (from != NONE) {
      vertex.add(subgraph, from);
      if (!own.mark(label) || (skeleton != null && vertex.is(skeleton.members()))) {
        return;
      }
    }
    if (own.port(label) != NONE) {
      vertex.add(subgraph, own.port(label));
      onward.put(own.port(label), walk);
    }
  }

  /** Marks each skeleton vertex that lies between a marked one and its source. */
  private void markSkeleton(Network network, Skeleton sample) {
    try (Scope local = network.scope()) {
      Var<ArrayList<Walk>> ended = local.newVar();
      ItemRouter.<Walk>run(
          network,
          sample.members(),
          (member, out) -> {
            Labels own = exploration.at(member);
            for (int label = 0; label < own.size(); label++) {
              int source = PairKeys.second(own.source(label));
              out.accept(
                  new Walk(
                      PairKeys.of(member.id(), source), source, member.id(), own.isMarked(label)));
            }
          },
          Walk::read,
          (vertex, walk, from, onward) -> {
            Labels own = exploration.at(vertex);
            int port = own.port(own.find(walk.source));
            if (from != NONE && vertex.is(sample.members())) {
              ArrayList<Walk> list = vertex.getOrCreate(ended, ArrayList::new);
              list.add(
                  new Walk(
                      PairKeys.of(vertex.id(), list.size()), walk.source, walk.start, walk.marked));
            } else if (port != NONE) {
              onward.put(port, walk);
            }
          });
      sample.<Walk, Walk>consult(
          network,
          (member, out) -> member.getOrCreate(ended, ArrayList::new).forEach(out),
          Walk::read,
          (leader, walks) -> wanted(walks),
          Walk::read,
          (member, walk) -> exploration.at(member).mark(exploration.at(member).find(walk.source)));
    }
  }

  /** The walks between skeleton vertices that are marked, or that continue a marked one. */
  private static List<Walk> wanted(List<Walk> walks) {
    Map<Long, Walk> unmarked = new HashMap<>();
    List<Walk> wanted = new ArrayList<>();
    for (Walk walk : walks) {
      if (walk.marked) {
        wanted.add(walk);
      } else {
        unmarked.put(PairKeys.of(walk.start, walk.source), walk);
      }
    }
    for (int i = 0; i < wanted.size(); i++) {
      Walk next =
          unmarked.remove(PairKeys.of(PairKeys.first(wanted.get(i).key), wanted.get(i).source));
      if (next != null) {
        wanted.add(next);
      }
    }
    return wanted;
  }

  /** A walk towards a source; between skeleton vertices, with its start and that one's mark. */
  private record Walk(long key, int source, int start, boolean marked) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField KEY = TYPE.longField();
    private static final IntField SOURCE = TYPE.intField();
    private static final IntField START = TYPE.intField();
    private static final IntField MARKED = TYPE.intField();

    static Walk towards(long source) {
      return new Walk(source, PairKeys.second(source), NONE, true);
    }

    static Walk read(Inbox in) {
      return new Walk(in.get(KEY), in.get(SOURCE), in.get(START), in.get(MARKED) != 0);
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex
          .send(port, TYPE)
          .set(KEY, key)
          .set(SOURCE, source)
          .set(START, start)
          .set(MARKED, marked ? 1 : 0);
    }
  }
}
