package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.internal.graph.Bits;

/**
 * How long the filter's protocols may run. To cut one off only loses witnesses.
 *
 * @param barrier the rounds that it takes to look at the whole network
 * @param fixed whether protocols run on a fixed schedule, and not until they fall quiet
 * @param sketchRounds the most rounds for which sketches spread in one step
 * @param searchRounds the most rounds for which searches advance; their reports get as many again
 */
public record Pace(long barrier, boolean fixed, int sketchRounds, int searchRounds) {
  /** Up to this many rounds, a barrier costs less than a fixed schedule wastes. */
  private static final int CHEAP_BARRIER = 48;

  // A search's rounds on a fixed schedule. A witness has more hops, the more it may stretch.
  private static final int LEAST_HOPS = 14;
  private static final int HOPS_PER_STRETCH = 5;

  /** Short caps where barriers are dear, and else {@link #patient}. */
  public static Pace of(long treeHeight, int vertexCount, double stretch) {
    Pace patient = patient(treeHeight, vertexCount);
    if (patient.barrier <= CHEAP_BARRIER) {
      return patient;
    }
    int hops = (int) Math.min(patient.searchRounds, LEAST_HOPS + HOPS_PER_STRETCH * stretch);
    return new Pace(patient.barrier, true, hops / 2, hops);
  }

  /** Protocols run until they fall quiet, or for O(sqrt n log n) rounds. */
  public static Pace patient(long treeHeight, int vertexCount) {
    int cap = longestRun(vertexCount);
    return new Pace(2 * treeHeight, false, cap / 2, cap);
  }

  /** The O(sqrt n log n) rounds that the theorem leaves for one protocol. */
  static int longestRun(int vertexCount) {
    return 2 * ((int) (Math.sqrt(vertexCount) * Bits.width(vertexCount)) + 8);
  }

  /** Runs a protocol that sends nothing after the given number of rounds. */
  void run(Network network, Protocol protocol, long rounds) {
    if (fixed) {
      network.runExactly(protocol, rounds);
    } else {
      network.runUntilQuiet(protocol);
    }
  }

  /**
   * The steps between two reviews of the {@link SearchBudget}. A graph whose diameter is near sqrt
   * n or above does not expand, and needs none.
   */
  long stepsPerReview(int vertexCount) {
    return fixed && barrier > Math.sqrt(vertexCount) / 2
        ? Long.MAX_VALUE
        : 1 + stepsThatPayFor(3) / 2;
  }

  /** The steps after which some aggregates cost little beside the work since the last ones. */
  long stepsThatPayFor(int aggregates) {
    return fixed ? 4L * aggregates * barrier / (sketchRounds + 2L * searchRounds) : 0;
  }
}
