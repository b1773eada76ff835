package io.lightnet.internal.protocol.mst;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.protocol.Upcast;
import io.lightnet.internal.sync.Synchronizer;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The minimum spanning forest under the order (weight, smaller id, larger id).
 *
 * <p>Source: Elkin, Filtser and Neiman, section 3.1. First come the base {@link Fragments}. Then
 * Boruvka phases merge them into ever larger groups: each base fragment upcasts one candidate edge
 * over the BFS tree, and the leader decides. Nothing is random. Cost: O(sqrt n + D) rounds, times
 * logarithms.
 *
 * @param edges the forest's edges, at both ends
 * @param fragments its base fragments
 */
public record Mst(PortSet edges, Fragments fragments) implements Serializable {
  /** The bytes for each edge while the forest is built: a label at either end. */
  public static final double EDGE_BYTES = 2 * Integer.BYTES;

  /** Estimates the bytes of state, with or without a tour. */
  public static double bytes(int vertexCount, long edgeCount) {
    // The most is needed where every vertex is a fragment of its own to the end.
    return 270.0 * vertexCount + EDGE_BYTES * edgeCount;
  }

  /** Builds the forest. */
  public static Mst build(Network network, BfsTree bfs) {
    try (Scope local = network.scope()) {
      LightestEdges lightest = new LightestEdges(local, Ports.all(local));
      Fragments fragments = Fragments.grow(network, lightest);
      Mst mst = new Mst(Ports.copy(network, fragments.edges()), fragments);
      IntVar group = local.newInt(NONE);
      Flag unfinished = local.newFlag();
      network.forEach(vertex -> vertex.set(group, vertex.get(fragments.label())));
      do {
        mst.mergeGroups(network, bfs, lightest, group, unfinished);
      } while (Synchronizer.of(network).announce(leader -> leader.is(unfinished) ? 1 : 0) > 0);
      return mst;
    }
  }

  /** One Boruvka phase. A leader ends it as unfinished if its component still has two groups. */
  private void mergeGroups(
      Network network, BfsTree bfs, LightestEdges lightest, IntVar group, Flag unfinished) {
    Forest base = fragments.forest();
    lightest.find(network, base, group, Integer.MAX_VALUE);
    try (Scope local = network.scope()) {
      Flag told = local.newFlag();
      LongVar verdict = local.newLong(0);
      Upcast.<Candidate>run(
              local,
              bfs.forest(),
              fragments.count(),
              (vertex, out) -> {
                if (base.isRoot(vertex)) {
                  out.accept(Candidate.of(vertex, group, lightest));
                }
              },
              Candidate::read)
          .answer(
              network,
              (leader, candidates) -> {
                List<Verdict> verdicts = merge(candidates);
                leader.set(
                    unfinished, verdicts.stream().map(Verdict::group).distinct().count() > 1);
                return verdicts;
              },
              Verdict::read,
              (root, answer) -> {
                root.set(told, true);
                root.set(verdict, answer.word());
              });
      lightest.tell(network, base, told, verdict);
      lightest.take(network, owner -> Verdict.connects(owner.get(verdict)), edges);
      network.forEach(vertex -> vertex.set(group, Verdict.groupIn(vertex.get(verdict))));
    }
  }

  /** Tells every vertex the weight of its component's tree. */
  public DoubleVar weigh(Network network, BfsTree bfs) {
    DoubleVar weight = network.newDouble(0);
    network.forEach(
        vertex -> {
          for (int port = vertex.first(edges); port != NONE; port = vertex.next(edges, port)) {
            if (vertex.id() < vertex.neighbour(port)) {
              vertex.set(weight, vertex.get(weight) + vertex.weight(port));
            }
          }
        });
    TreeValues.foldUp(network, bfs.forest(), weight, Double::sum);
    TreeValues.copyDown(network, bfs.forest(), weight);
    return weight;
  }

  /** The leader's Boruvka phase: every group takes the lightest candidate of its fragments. */
  private static List<Verdict> merge(List<Candidate> candidates) {
    Map<Integer, Candidate> lightest = new TreeMap<>();
    for (Candidate candidate : candidates) {
      if (candidate.target != NONE) {
        lightest.merge(candidate.group, candidate, Candidate::lighter);
      }
    }
    Int2IntOpenHashMap mergedInto = new Int2IntOpenHashMap();
    for (Candidate edge : lightest.values()) {
      int from = representative(mergedInto, edge.group);
      int to = representative(mergedInto, edge.target);
      if (from != to) {
        mergedInto.put(from, to);
      }
    }
    return candidates.stream()
        .map(
            own ->
                new Verdict(
                    own.key,
                    representative(mergedInto, own.group),
                    own.equals(lightest.get(own.group))))
        .toList();
  }

  private static int representative(Int2IntOpenHashMap mergedInto, int group) {
    int at = group;
    while (mergedInto.containsKey(at)) {
      int next = mergedInto.get(at);
      mergedInto.put(at, mergedInto.getOrDefault(next, next));
      at = next;
    }
    return at;
  }

  /** A base fragment's lightest edge out of its group; the key is the fragment. */
  private record Candidate(long key, int group, double weight, long ends, int target)
      implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField FRAGMENT = TYPE.longField();
    private static final IntField GROUP = TYPE.intField();
    private static final DoubleField WEIGHT = TYPE.doubleField();
    private static final LongField ENDS = TYPE.longField();
    private static final IntField TARGET = TYPE.intField();

    static Candidate of(Vertex root, IntVar group, LightestEdges edge) {
      return new Candidate(
          root.id(),
          root.get(group),
          root.get(edge.weight),
          root.get(edge.ends),
          root.get(edge.target));
    }

    static Candidate read(Inbox in) {
      return new Candidate(
          in.get(FRAGMENT), in.get(GROUP), in.get(WEIGHT), in.get(ENDS), in.get(TARGET));
    }

    Candidate lighter(Candidate other) {
      return LightestEdges.precedes(weight, ends, other.weight, other.ends) ? this : other;
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex
          .send(port, TYPE)
          .set(FRAGMENT, key)
          .set(GROUP, group)
          .set(WEIGHT, weight)
          .set(ENDS, ends)
          .set(TARGET, target);
    }
  }

  /** A base fragment's new group, and whether its candidate is taken. */
  private record Verdict(long key, int group, boolean connects) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField FRAGMENT = TYPE.longField();
    private static final IntField GROUP = TYPE.intField();
    private static final IntField CONNECTS = TYPE.intField();

    static Verdict read(Inbox in) {
      return new Verdict(in.get(FRAGMENT), in.get(GROUP), in.get(CONNECTS) != 0);
    }

    /** The verdict in the one word that a fragment passes down its tree. */
    long word() {
      return 2L * group + (connects ? 1 : 0);
    }

    static int groupIn(long word) {
      return (int) (word / 2);
    }

    static boolean connects(long word) {
      return word % 2 == 1;
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(FRAGMENT, key).set(GROUP, group).set(CONNECTS, connects ? 1 : 0);
    }
  }
}
