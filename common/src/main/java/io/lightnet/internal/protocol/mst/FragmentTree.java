package io.lightnet.internal.protocol.mst;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.Forest;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.TreeValues;
import io.lightnet.internal.protocol.Upcast;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A rooted spanning forest that is cut into base fragments. However deep it is, sums over subtrees
 * and over root paths take O(sqrt n + D) rounds: the fragments work side by side, and the leader
 * does the part that spans the tree of fragments.
 *
 * <p>Source: Elkin, Filtser and Neiman, sections 3.1 to 3.3. The paper broadcasts the tree of
 * fragments to everyone; here the leader answers each fragment's root alone.
 *
 * @param whole the rooted forest
 * @param local its fragments, each rooted at its vertex nearest to the root
 * @param parentFragment at a fragment's root, the root of the fragment above, if there is one
 */
public record FragmentTree(BfsTree bfs, Forest whole, Fragments local, IntVar parentFragment)
    implements Serializable {
  private static final MessageType VALUE = new MessageType(0);
  private static final LongField AMOUNT = VALUE.longField();

  /**
   * Roots a forest at a vertex, and each tree without that vertex at its leader.
   *
   * @param edges a spanning tree of every component, at both ends
   * @param fragments its base fragments, which are rooted anew
   * @param root an id, or {@link Vertex#NONE}
   */
  public static FragmentTree root(
      Network network, BfsTree bfs, PortSet edges, Fragments fragments, int root) {
    Forest whole = Forest.ofSingletons(network);
    Fragments rooted = FragmentRoots.choose(network, bfs, fragments, edges, root, whole.parent());
    FragmentTree tree = new FragmentTree(bfs, whole, rooted, network.newInt(NONE));
    network.forEach(
        vertex -> {
          Forest top = fragments.forest().isRoot(vertex) ? tree.whole : fragments.forest();
          tree.whole.attach(vertex, vertex.get(top.parent()), edges);
        });
    network.exchange(
        "FragmentTree.parents",
        null,
        vertex -> tree.tellFragmentsBelow(vertex, vertex.get(fragments.label())),
        (vertex, inbox) -> {
          inbox.next();
          vertex.set(tree.parentFragment, (int) inbox.get(AMOUNT));
        });
    return tree;
  }

  /** Replaces each vertex's value by the sum over its subtree. */
  public void sumUp(Network network, LongVar value) {
    try (Scope scope = network.scope()) {
      LongVar total = scope.newLong(0);
      network.forEach(vertex -> vertex.set(total, vertex.get(value)));
      TreeValues.sumUp(network, local.forest(), total);
      consultLeader(network, total, (leader, shares) -> Share.sumUp(shares));
      network.exchange(
          "FragmentTree.totals",
          null,
          vertex -> {
            if (vertex.get(parentFragment) != NONE) {
              vertex.send(vertex.get(whole.parent()), VALUE).set(AMOUNT, vertex.get(total));
            }
          },
          (vertex, inbox) -> {
            while (inbox.next()) {
              vertex.set(value, vertex.get(value) + inbox.get(AMOUNT));
            }
          });
      TreeValues.sumUp(network, local.forest(), value);
    }
  }

  /** Replaces each vertex's value by the sum over its path to the root. */
  public void sumDown(Network network, LongVar value) {
    try (Scope scope = network.scope()) {
      LongVar shift = scope.newLong(0);
      TreeValues.sumDown(network, local.forest(), value);
      network.exchange(
          "FragmentTree.shifts",
          null,
          vertex -> tellFragmentsBelow(vertex, vertex.get(value)),
          (vertex, inbox) -> {
            inbox.next();
            vertex.set(shift, inbox.get(AMOUNT));
          });
      consultLeader(network, shift, (leader, shares) -> Share.sumDown(shares));
      TreeValues.copyDown(network, local.forest(), shift);
      network.forEach(vertex -> vertex.set(value, vertex.get(value) + vertex.get(shift)));
    }
  }

  private void tellFragmentsBelow(Vertex vertex, long amount) {
    PortSet children = whole.children();
    for (int port = vertex.first(children); port != NONE; port = vertex.next(children, port)) {
      if (!vertex.has(local.edges(), port)) {
        vertex.send(port, VALUE).set(AMOUNT, amount);
      }
    }
  }

  private void consultLeader(Network network, LongVar value, Upcast.Decision<Share, Share> sums) {
    try (Scope scope = network.scope()) {
      Upcast.<Share>run(
              scope,
              bfs.forest(),
              local.count(),
              (vertex, out) -> {
                if (local.forest().isRoot(vertex)) {
                  out.accept(new Share(vertex.id(), vertex.get(parentFragment), vertex.get(value)));
                }
              },
              Share::read)
          .answer(network, sums, Share::read, (root, share) -> root.set(value, share.amount));
    }
  }

  /** A fragment's number; the key is the fragment. */
  private record Share(long key, long parent, long amount) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField FRAGMENT = TYPE.longField();
    private static final LongField PARENT = TYPE.longField();
    private static final LongField SHARE = TYPE.longField();

    static Share read(Inbox in) {
      return new Share(in.get(FRAGMENT), in.get(PARENT), in.get(SHARE));
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(FRAGMENT, key).set(PARENT, parent).set(SHARE, amount);
    }

    static List<Share> sumUp(List<Share> shares) {
      List<Share> order = parentsFirst(shares);
      Collections.reverse(order);
      Map<Long, Long> below = new HashMap<>();
      order.replaceAll(
          share -> {
            long total = share.amount + below.getOrDefault(share.key, 0L);
            below.merge(share.parent, total, Long::sum);
            return new Share(share.key, share.parent, total);
          });
      return order;
    }

    static List<Share> sumDown(List<Share> shares) {
      List<Share> order = parentsFirst(shares);
      Map<Long, Long> totals = new HashMap<>();
      order.replaceAll(
          share -> {
            long total = share.amount + totals.getOrDefault(share.parent, 0L);
            totals.put(share.key, total);
            return new Share(share.key, share.parent, total);
          });
      return order;
    }

    private static List<Share> parentsFirst(List<Share> shares) {
      Map<Long, List<Share>> below = shares.stream().collect(Collectors.groupingBy(Share::parent));
      List<Share> order = new ArrayList<>(below.getOrDefault((long) NONE, List.of()));
      for (int i = 0; i < order.size(); i++) {
        order.addAll(below.getOrDefault(order.get(i).key, List.of()));
      }
      return order;
    }
  }
}
