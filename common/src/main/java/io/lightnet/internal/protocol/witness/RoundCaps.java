package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.internal.graph.Bits;

/**
 * How long the filter's protocols may run. To cut one off only loses witnesses.
 *
 * @param barrier the rounds of a global barrier, such as an aggregate
 * @param fixed whether protocols run on a fixed schedule, and not until they fall quiet
 * @param sketchRounds the most rounds for which sketches spread in one step
 * @param searchRounds the most rounds for which searches advance; their reports get as many again
 */
public record RoundCaps(long barrier, boolean fixed, int sketchRounds, int searchRounds) {

  /** A review sums the messages, the paths and the open edges. */
  private static final int AGGREGATES_PER_REVIEW = 3;

  /** Short caps where barriers are dear, and else {@link #untilQuiet}. */
  public static RoundCaps of(long treeHeight, int vertexCount, double stretch) {
    RoundCaps generous = untilQuiet(treeHeight, vertexCount);
    if (generous.barrier <= Tuning.CHEAP_BARRIER) {
      return generous;
    }
    int hops =
        (int)
            Math.min(
                generous.searchRounds,
                Tuning.SEARCH_ROUNDS + Tuning.SEARCH_ROUNDS_PER_STRETCH * stretch);
    return new RoundCaps(generous.barrier, true, hops / 2, hops);
  }

  /** Protocols run until they fall quiet, or for O(sqrt n log n) rounds. */
  public static RoundCaps untilQuiet(long treeHeight, int vertexCount) {
    int cap = longestRun(vertexCount);
    return new RoundCaps(2 * treeHeight, false, cap / 2, cap);
  }

  /** The O(sqrt n log n) rounds that the theorem leaves for one protocol. */
  public static int longestRun(int vertexCount) {
    return 2 * ((int) (Math.sqrt(vertexCount) * Bits.width(vertexCount)) + 8);
  }

  /** Runs a protocol that sends nothing after the given number of rounds. */
  public void run(Network network, Protocol protocol, long rounds) {
    if (fixed) {
      network.runExactly(protocol, rounds);
    } else {
      network.runUntilQuiet(protocol);
    }
  }

  /**
   * The steps between two reviews of the searches' budget. A graph whose diameter is near sqrt n or
   * above does not expand, and needs none.
   */
  public long stepsPerReview(int vertexCount) {
    return fixed && barrier > Math.sqrt(vertexCount) / 2
        ? Long.MAX_VALUE
        : 1 + stepsThatPayFor(AGGREGATES_PER_REVIEW) / 2;
  }

  /** The steps after which some aggregates cost little beside the work since the last ones. */
  public long stepsThatPayFor(int aggregates) {
    return fixed
        ? (long) Tuning.WORK_PER_BARRIER * aggregates * barrier / (sketchRounds + 2L * searchRounds)
        : 0;
  }
}
