package io.lightnet.internal.protocol.partition;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.protocol.clustering.Selection;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A vertex's place in one of several edge-disjoint {@link EdgeDisjointTrees}. */
public class TreeNode implements Serializable {
  private static final long serialVersionUID = 1;

  /** The ports on which messages are meant for this node. Its children are among them. */
  public int[] ports;

  /** The port to the parent, or {@link Vertex#NONE} at the root. */
  public int parent = NONE;

  /** The tree's name, which is the id of one of its vertices. */
  public int name = NONE;

  /** The number that {@link EdgeDisjointTrees#sumUp} adds up. */
  public int count;

  /** The children from which a convergecast has yet to hear. */
  int waiting;

  /** Whether the node's group was successful in the last {@link Selection}. */
  public boolean successful;

  /** What passes through the node while a selection runs. */
  public @Nullable SelectionCounts tally;

  public TreeNode(int[] ports) {
    this.ports = ports;
  }

  public boolean isRoot() {
    return parent == NONE;
  }

  /** Whether this node decides for a whole group. */
  public boolean leads() {
    return isRoot();
  }

  public SelectionCounts tally() {
    if (tally == null) {
      tally = new SelectionCounts();
    }
    return tally;
  }
}
