package io.lightnet.internal.engine.counting;

import io.lightnet.internal.engine.result.Communication;
import org.jspecify.annotations.Nullable;

/**
 * What a run's trees show of the largest hop diameter D of a component. Trees of height h in all
 * components give D at most 2h, and breadth-first ones D at least h.
 */
final class DiameterBounds {
  private @Nullable Long atLeast;
  private @Nullable Long atMost;

  void breadthFirst(long height) {
    atLeast = atLeast == null ? height : Math.max(atLeast, height);
  }

  void spanning(long height) {
    atMost = atMost == null ? 2 * height : Math.min(atMost, 2 * height);
  }

  /** The bounds beside the height of the last tree, or null if that is negative for want of one. */
  Communication.@Nullable Tree withHeight(long height) {
    return height < 0 ? null : new Communication.Tree(height, atLeast, atMost);
  }
}
