package io.lightnet.internal.protocol.witness;

import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.internal.graph.Bits;

/**
 * How long the filter's protocols may run. To cut one off only loses witnesses.
 *
 * @param barrier the rounds of a global barrier, such as an aggregate
 * @param searchRounds the most rounds for which searches advance; their reports get as many again
 * @param sketchRounds the most rounds for which sketches spread in one step
 */
public record RoundCaps(long barrier, int searchRounds, int sketchRounds) {
  /** The caps to begin with, which are short unless protocols can run until they are quiet. */
  public static RoundCaps of(long treeHeight, int vertexCount, double stretch) {
    double rounds =
        2 * treeHeight <= Tuning.CHEAP_BARRIER
            ? Tuning.SEARCH_ROUNDS_IF_CHEAP
            : Tuning.SEARCH_ROUNDS + Tuning.SEARCH_ROUNDS_PER_STRETCH * stretch;
    return withSearchRounds(2 * treeHeight, vertexCount, rounds);
  }

  /** The O(sqrt n log n) rounds that the theorem leaves for one protocol. */
  public static RoundCaps longest(long treeHeight, int vertexCount) {
    return new RoundCaps(2 * treeHeight, longestRun(vertexCount), longestRun(vertexCount));
  }

  /** The most rounds for which searches may ever advance. */
  public static int longestRun(int vertexCount) {
    return 2 * ((int) (Math.sqrt(vertexCount) * Bits.width(vertexCount)) + 8);
  }

  /** The same with more time for the protocols, if the theorem leaves any. */
  public RoundCaps lengthened(int vertexCount) {
    return searchRounds == longestRun(vertexCount)
        ? this
        : withSearchRounds(barrier, vertexCount, Math.ceil(Tuning.LENGTHENING * searchRounds));
  }

  private static RoundCaps withSearchRounds(long barrier, int vertexCount, double wanted) {
    int rounds = (int) Math.min(longestRun(vertexCount), wanted);
    return new RoundCaps(barrier, rounds, Math.min(Tuning.MOST_SKETCH_ROUNDS, (rounds + 1) / 2));
  }

  /** Whether a barrier costs less than the shortest step. */
  public boolean areBarriersCheap() {
    return barrier <= Tuning.CHEAP_BARRIER;
  }

  /** Runs a protocol that sends nothing after some rounds: for that long, or until it is quiet. */
  public void run(Network network, Protocol protocol, long rounds) {
    if (rounds <= barrier) {
      network.runExactly(protocol, rounds);
    } else {
      network.runUntilQuiet(protocol);
    }
  }

  /** About the rounds of a step's sketches and searches. */
  public long stepRounds() {
    return Math.min(barrier, sketchRounds) + Math.min(barrier, 2L * searchRounds);
  }
}
