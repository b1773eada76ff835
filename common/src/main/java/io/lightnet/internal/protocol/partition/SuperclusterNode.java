package io.lightnet.internal.protocol.partition;

import org.jspecify.annotations.Nullable;

/**
 * A node in the tree of a supercluster. A vertex's first branch is in the tree that the vertex is a
 * member of. Any further branch is the root of a tree that it only holds together.
 */
public final class SuperclusterNode extends TreeNode {
  private static final long serialVersionUID = 1;

  /** What the children have sent while a {@link BalancedPartition} runs. */
  BalancedPartition.@Nullable Packing packing;

  SuperclusterNode(int[] children) {
    super(children);
  }
}
