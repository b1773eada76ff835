package io.lightnet.internal.protocol.partition;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.Ports;
import io.lightnet.internal.protocol.RulerForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The balanced partitioning lemma: cuts weighted trees into edge-disjoint subtrees that weigh at
 * least a bound B and less than 2B, and one lighter subtree at most for each tree. A subtree's root
 * may be a member of another subtree.
 *
 * <p>Source: Grossman and Parter, lemma 9. Cost: twice the trees' height in rounds. No vertex may
 * weigh more than B.
 *
 * <p>Each child sends up less than B. Its parent packs children into a bundle, and makes the bundle
 * a subtree as soon as it weighs B. The parent joins the last bundle itself, and either cuts that
 * off or sends it up.
 */
public record BalancedPartition(
    EdgeDisjointTrees<SuperclusterNode> trees, Local.LongValue weight, int bound)
    implements Serializable {
  private static final MessageType REST = new MessageType(0);
  private static final LongField WEIGHT = REST.longField();
  private static final IntField MEMBERS = REST.intField();
  private static final IntField LEADER = REST.intField();
  private static final MessageType CUT = new MessageType(1);
  private static final MessageType SUBTREE = new MessageType(0);
  private static final IntField NAME = SUBTREE.intField();
  private static final IntField SIZE = SUBTREE.intField();

  /**
   * Grows a breadth-first tree of bounded depth round each ruler, over the given edges or, if they
   * are null, over all. It takes {@code depth + 1} rounds.
   */
  public static EdgeDisjointTrees<SuperclusterNode> cells(
      Network network, Flag rulers, int depth, @Nullable PortSet edges) {
    try (Scope local = network.scope()) {
      RulerForest rulerForest = RulerForest.grow(local, rulers, depth, edges);
      PortSet children = rulerForest.forest(network).children();
      EdgeDisjointTrees<SuperclusterNode> cells =
          new EdgeDisjointTrees<>(
              network.newVar(), network.newVar(), network.newFlag(), children, depth);
      network.forEach(
          vertex -> {
            if (rulerForest.covers(vertex)) {
              SuperclusterNode branch = new SuperclusterNode(Ports.toArray(vertex, children));
              branch.parent = vertex.get(rulerForest.parent());
              cells.set(vertex, List.of(branch));
            }
          });
      return cells;
    }
  }

  /**
   * Cuts the trees in place. Afterwards each branch's count is the number of its subtree's members
   * of positive weight, and its name is the largest id among them.
   */
  public void run(Network network) {
    trees.convergecast(network, this::absorb, this::finish);
    network.forEach(trees.holders(), this::adoptBundles);
    trees.broadcast(
        network,
        (vertex, branch, port) ->
            vertex.send(port, SUBTREE).set(NAME, branch.name).set(SIZE, branch.count),
        (vertex, branch, parent) -> {
          branch.name = parent.get(NAME);
          branch.count = parent.get(SIZE);
        });
  }

  private void absorb(Vertex vertex, SuperclusterNode branch, Inbox child) {
    if (child.is(CUT)) {
      vertex.remove(trees.children(), child.port());
      return;
    }
    Packing packing = packing(branch);
    packing.children.add(child.port());
    packing.add(child.get(WEIGHT), child.get(MEMBERS), child.get(LEADER));
    if (packing.weight >= bound) {
      packing.closeBundle();
    }
  }

  private void finish(Vertex vertex, SuperclusterNode branch) {
    Packing packing = packing(branch);
    long own = branch.equals(trees.first(vertex)) ? weight.at(vertex) : 0;
    if (own > 0) {
      packing.add(own, 1, vertex.id());
    }
    packing.describe(branch);
    if (branch.isRoot()) {
      return;
    }
    if (packing.weight >= bound) {
      vertex.send(branch.parent, CUT);
      branch.parent = NONE;
    } else {
      vertex
          .send(branch.parent, REST)
          .set(WEIGHT, packing.weight)
          .set(MEMBERS, packing.members)
          .set(LEADER, packing.leader);
    }
  }

  private void adoptBundles(Vertex vertex) {
    List<SuperclusterNode> branches = new ArrayList<>();
    for (SuperclusterNode branch : trees.at(vertex)) {
      if (branches.isEmpty() || branch.ports.length > 0) {
        branches.add(branch);
      }
      branches.addAll(packing(branch).bundles);
      branch.packing = null;
    }
    trees.set(vertex, branches);
  }

  private static Packing packing(SuperclusterNode branch) {
    if (branch.packing == null) {
      branch.packing = new Packing();
    }
    return branch.packing;
  }

  /** The bundles that a branch has closed, and the one that it is filling. */
  static final class Packing implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<SuperclusterNode> bundles = new ArrayList<>();
    private final IntArrayList children = new IntArrayList();
    private long weight;
    private int members;
    private int leader = NONE;

    private void add(long moreWeight, int moreMembers, int theirLeader) {
      weight += moreWeight;
      members += moreMembers;
      leader = Math.max(leader, theirLeader);
    }

    private void describe(SuperclusterNode branch) {
      branch.ports = children.toIntArray();
      branch.name = leader;
      branch.count = members;
    }

    private void closeBundle() {
      SuperclusterNode bundle = new SuperclusterNode(new int[0]);
      describe(bundle);
      bundles.add(bundle);
      children.clear();
      weight = 0;
      members = 0;
      leader = NONE;
    }
  }
}
