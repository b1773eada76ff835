package io.lightnet.internal.engine;

import io.lightnet.congest.Local;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.engine.counting.CountingNetwork;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Holds the vertices' state and runs supersteps. {@link CountingNetwork} decides which, and counts.
 * Every answer is about the whole graph, and every vertex that it shows is a {@link CountedVertex}.
 * A {@code salt} is the key of the vertices' random numbers.
 */
public interface Engine {
  /** Makes a variable. Slots count up from 0 and are never used twice. */
  void allocate(State variable);

  /** Frees a variable. */
  void release(State variable);

  /** Runs a local step, in which sending is a breach. */
  void forEach(@Nullable Flag among, Local.Step step, long salt);

  /** Adds up a value that leaves the state as it is. */
  long sum(@Nullable Flag among, Local.LongValue value, long salt);

  /** Takes the maximum of a value that leaves the state as it is. */
  double max(@Nullable Flag among, Local.DoubleValue value, long salt);

  /** Forgets the last protocol's messages and alarms, and runs this one's start. */
  Traffic start(Run run);

  /** Delivers the messages under way, and runs the vertices that are due after this round. */
  Traffic step(Run run, long round);

  /**
   * One execution of a protocol.
   *
   * @param lastRound the round after which nothing is delivered
   * @param strict whether a send after that round is a breach, or is merely lost
   */
  record Run(Protocol protocol, long salt, long lastRound, boolean strict) implements Serializable {
    /** The same run of a protocol that wraps this one's. */
    public Run with(Protocol wrapper) {
      return new Run(wrapper, salt, lastRound, strict);
    }
  }

  /**
   * What a superstep left to do.
   *
   * @param messages the messages sent for the next round
   * @param crossing those of them for another partition
   * @param words the 64-bit words of all of them
   * @param maxWords the most words in one of them
   * @param nextAlarm the earliest round for which a vertex waits, or {@link #NO_ALARM}
   */
  record Traffic(long messages, long crossing, long words, int maxWords, long nextAlarm)
      implements Serializable {
    /** No vertex waits. */
    public static final long NO_ALARM = Long.MAX_VALUE;

    /** Nothing is under way. */
    public static final Traffic QUIET = new Traffic(0, 0, 0, 0, NO_ALARM);

    /** Adds the traffic of other vertices. */
    public Traffic plus(Traffic other) {
      return new Traffic(
          messages + other.messages,
          crossing + other.crossing,
          words + other.words,
          Math.max(maxWords, other.maxWords),
          Math.min(nextAlarm, other.nextAlarm));
    }
  }
}
