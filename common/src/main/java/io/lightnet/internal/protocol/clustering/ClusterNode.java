package io.lightnet.internal.protocol.clustering;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.protocol.partition.TreeNode;
import org.jspecify.annotations.Nullable;

/**
 * A vertex's part in one graph that is being clustered, and its node in its cluster's tree. When
 * many edge-disjoint graphs are clustered side by side, a vertex has a cluster node in each of its
 * own.
 *
 * <p>What joins or leaves a cluster as a whole is a star. Where single vertices are clustered, each
 * is the centre of a star without leaves.
 */
public final class ClusterNode extends TreeNode {
  private static final long serialVersionUID = 1;

  /** A leaf's port to the centre of its star; {@link Vertex#NONE} at the centre. */
  public final int home;

  /**
   * Whether the cluster node is in a cluster. All edges of a cluster node that is not are taken
   * care of.
   */
  public boolean clustered;

  /** The name of the cluster's group: its supercluster, or else the cluster itself. */
  public int group = NONE;

  /** Whether the group has other clusters too. */
  public boolean grouped;

  /** The port towards the group that marked the star in the last {@link Selection}, if one did. */
  int way = NONE;

  /** The star's vote while a selection runs. */
  @Nullable Vote vote;

  public ClusterNode(int[] ports, int home) {
    super(ports);
    this.home = home;
  }

  @Override
  public boolean leads() {
    return isRoot() && !grouped;
  }

  /** Whether this is the centre of a cluster that shares its group with others. */
  public boolean isGroupedCentre() {
    return clustered && isRoot() && grouped;
  }

  public boolean isLeaf() {
    return home != NONE;
  }

  /** Whether the last selection gives this cluster node a cluster on the next level. */
  public boolean stays() {
    return successful || way != NONE;
  }

  /** Puts the cluster node into a cluster that is a group by itself. */
  public void enter(int cluster) {
    clustered = true;
    name = cluster;
    group = cluster;
  }

  Vote vote() {
    if (vote == null) {
      vote = new Vote();
    }
    return vote;
  }
}
