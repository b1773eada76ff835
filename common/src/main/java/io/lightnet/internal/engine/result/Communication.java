package io.lightnet.internal.engine.result;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a run cost beyond the totals of its {@link RoundCount}.
 *
 * @param bandwidth the bits of a message in the network whose rounds were counted
 * @param barriers how the vertices synchronized
 * @param bits all that was sent: each message's words and its tag
 * @param tree null if the vertices grew none
 * @param busiest null if no message was sent
 * @param phases the same phases as the count has, with their rounds by kind
 */
public record Communication(
    int bandwidth,
    Barriers barriers,
    long bits,
    @Nullable Tree tree,
    @Nullable Busiest busiest,
    Timeline timeline,
    List<PhaseRounds> phases)
    implements Serializable {

  /** Whether the messages that carry aggregates and ends are among those that were counted. */
  public enum Barriers {
    /** No: their rounds were charged, and no message was sent. */
    CHARGED,
    /** Yes. */
    SIMULATED,
    /** There were none. */
    NONE;

    /** The word in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What the trees show of the largest hop diameter of a component.
   *
   * @param height that of the last tree, over which barriers ran
   * @param diameterAtLeast null without a tree that is known to be breadth-first
   * @param diameterAtMost null without trees in all components
   */
  public record Tree(long height, @Nullable Long diameterAtLeast, @Nullable Long diameterAtMost)
      implements Serializable {}

  /**
   * The edge that carried the most messages in one direction, and the vertex that sent the most. Of
   * equal ones, those with the smallest ids.
   */
  public record Busiest(int source, int target, long onEdge, int vertex, long fromVertex)
      implements Serializable {}

  /** The messages in consecutive intervals of so many rounds each. */
  public record Timeline(long roundsPerInterval, List<Long> messages) implements Serializable {}

  /** The rounds of a phase. */
  public record PhaseRounds(
      String name, long active, long idle, long synchronization, long messages)
      implements Serializable {
    /** All three kinds. */
    public long rounds() {
      return active + idle + synchronization;
    }
  }
}
