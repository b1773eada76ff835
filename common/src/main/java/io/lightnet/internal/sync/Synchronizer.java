package io.lightnet.internal.sync;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * What lightnet's own protocols have beyond a {@link Network}, which is mostly ways to synchronize.
 * With h the height of the {@link SyncTree}, each of those is charged a number of rounds or, in a
 * simulation, carried out by messages in no more than that. The roots of all trees act as one
 * vertex.
 */
public interface Synchronizer extends Network {
  /** The same network, with these methods. */
  static Synchronizer of(Network network) {
    return (Synchronizer) (network instanceof Scope scope ? scope.network() : network);
  }

  /**
   * From now on, messages carry out what would be charged.
   *
   * @param growTree grows the tree for them, if one is needed before the algorithm has its own
   */
  void simulate(Consumer<Network> growTree);

  /** Counts rounds as if a message had only so many bits beside its tag. No vertex can tell. */
  void limitBandwidth(int bits);

  /**
   * Whether {@link #simulate} was called. Nothing but the way of noticing ends may depend on it.
   */
  boolean simulates();

  /**
   * Runs a protocol whose own messages tell the roots of its end, so that nothing is charged. Only
   * the election of a simulation does, which precedes any barrier.
   */
  void runToEcho(Protocol protocol);

  /**
   * Synchronizes over some breadth-first trees from now on, and returns the height of the tallest.
   *
   * @param known a number that is at most that height everywhere, and equal to it somewhere
   */
  long synchronizeOver(IntVar parent, PortSet children, IntVar depth, IntVar known);

  /**
   * Makes the set of the edges that the result must have. They are part of the input, and so both
   * ends know them from the start.
   */
  PortSet requiredEdges();

  /** The height h. */
  long height();

  /** Aggregates as many words as a message has, or fewer, in 2h rounds; see {@link Aggregates}. */
  long[] aggregate(List<Aggregate> words);

  /**
   * Runs until quiet, and returns the sum of a value in the last state. The sum travels with the
   * news of the end, so both together cost 2h + 1. The value must draw no random numbers.
   */
  long runAndSum(Protocol protocol, Local.LongValue value);

  /** Adds up a value that only the roots have, and tells everyone, which costs h. */
  long announce(Local.LongValue atRoot);

  /** Whether a schedule of this length wastes less than noticing the end is likely to cost. */
  default boolean isShort(long rounds) {
    return rounds <= 3 * height();
  }

  /** Runs a protocol that is known to end within some rounds, on that schedule if it is short. */
  default void runWithin(Protocol protocol, long rounds) {
    if (isShort(rounds)) {
      runExactly(protocol, rounds);
    } else {
      runUntilQuiet(protocol);
    }
  }
}
