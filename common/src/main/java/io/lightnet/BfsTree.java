package io.lightnet;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import java.io.Serializable;

/**
 * A leader in each component and a breadth-first tree from it. An {@link Algorithm} that uses
 * aggregates, or runs a protocol until it is quiet, grows one first: the vertices synchronize over
 * it, and its height is what that costs.
 */
public final class BfsTree implements Serializable {
  private static final long serialVersionUID = 1;

  private final io.lightnet.internal.protocol.BfsTree tree;

  private BfsTree(io.lightnet.internal.protocol.BfsTree tree) {
    this.tree = tree;
  }

  /** Elects the leaders and grows the trees, in counted rounds. */
  public static BfsTree grow(Network network) {
    return new BfsTree(io.lightnet.internal.protocol.BfsTree.grow(network));
  }

  /** The id of each vertex's leader. */
  public IntVar leader() {
    return tree.leader();
  }

  /** Each vertex's hops from its leader. */
  public IntVar depth() {
    return tree.depth();
  }

  /** The height of the tallest tree, which every vertex knows. */
  public long height() {
    return tree.height();
  }

  /** Each vertex's port to its parent; {@link io.lightnet.congest.Vertex#NONE} at a leader. */
  public IntVar parent() {
    return tree.forest().parent();
  }

  /** Each vertex's ports to its children. */
  public PortSet children() {
    return tree.forest().children();
  }
}
