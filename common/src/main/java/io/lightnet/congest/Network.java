package io.lightnet.congest;

import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose vertices run protocols, while the engine counts rounds and messages.
 *
 * <p>Code that drives a network must be deterministic: every task of a Spark stage runs it in step,
 * and a resumed run replays it. It learns about the graph only from n and from aggregates.
 *
 * <p>An aggregate, and a protocol whose end the vertices cannot know beforehand, each cost twice
 * the height of the tree given to {@link #synchronizeOver}. The roots of all components act as one
 * vertex there, so an aggregate spans the whole graph.
 */
public interface Network {
  /** The number of vertices, n. */
  int vertexCount();

  /** Books what follows under this name. A name that comes again adds to its earlier count. */
  void phase(String name);

  /** Makes a variable. */
  Flag newFlag();

  /** Makes a variable. */
  IntVar newInt(int initial);

  /** Makes a variable. */
  LongVar newLong(long initial);

  /** Makes a variable. */
  DoubleVar newDouble(double initial);

  /** Makes a variable. */
  <T> Var<T> newVar();

  /** Makes a variable. */
  PortSet newPortSet();

  /** Makes a variable. */
  PortInts newPortInts(int initial);

  /** Makes a variable. */
  PortLongs newPortLongs(long initial);

  /** Opens a view of this network whose variables are freed together when it is closed. */
  default Scope scope() {
    return new Scope(this, null);
  }

  /** Frees variables that nothing will use again, without waiting for the end of a scope. */
  void release(State... variables);

  /** Runs a local step at the members of a flag, or at all vertices if it is null. */
  void forEach(@Nullable Flag among, Local.Step step);

  /** Runs a local step at every vertex. */
  default void forEach(Local.Step step) {
    forEach(null, step);
  }

  /** Runs until no message is under way and no vertex waits, and charges for noticing that. */
  void runUntilQuiet(Protocol protocol);

  /**
   * Runs like {@link #runUntilQuiet}, but stops after the given number of rounds; what would be
   * sent later is never sent. Returns whether the protocol ended by itself. To learn that it did
   * not costs one round more than to notice an end.
   */
  boolean runAtMost(Protocol protocol, long rounds);

  /** Runs on a fixed schedule, which costs its full length. To send after its end is a breach. */
  void runExactly(Protocol protocol, long rounds);

  /**
   * Runs a local algorithm, and counts the rounds until its last vertex halts. A vertex halts by
   * joining a flag; what it sends in that turn is still sent, but it gets no further turn. It is a
   * breach if the protocol falls quiet while a vertex has not halted.
   *
   * <p>No vertex knows when the others have halted. So local steps may follow for free, but the
   * next protocol or aggregate is first charged for noticing the end.
   */
  default void runUntilHalted(Protocol protocol, Flag halted) {
    throw new UnsupportedOperationException(getClass().getName() + " cannot run until a halt");
  }

  /** Runs one round, in which the members of a flag (all vertices if it is null) may send. */
  default void exchange(
      String name, @Nullable Flag senders, Local.Step send, Local.Receiver receive) {
    runExactly(new OneRound(name, senders, send, receive), 1);
  }

  /**
   * Names the spanning forest over which the vertices synchronize, by each vertex's depth in it.
   * Charges that arose before the first call, such as for growing the forest, are made now.
   *
   * <p>It is a breach unless each component has one vertex of depth 0, and every other vertex a
   * neighbour of one less.
   */
  void synchronizeOver(IntVar depth);

  /** Aggregates a sum over the members of a flag, or over all vertices if it is null. */
  long sum(@Nullable Flag among, Local.LongValue value);

  /** Aggregates a sum. */
  default long sum(Local.LongValue value) {
    return sum(null, value);
  }

  /** Aggregates a maximum over the members of a flag; of no vertex it is negative infinity. */
  double max(@Nullable Flag among, Local.DoubleValue value);

  /** Aggregates a maximum. */
  default double max(Local.DoubleValue value) {
    return max(null, value);
  }

  /** Aggregates a minimum over the members of a flag; of no vertex it is infinity. */
  default double min(@Nullable Flag among, Local.DoubleValue value) {
    return -max(among, vertex -> -value.at(vertex));
  }

  /** Aggregates a minimum. */
  default double min(Local.DoubleValue value) {
    return min(null, value);
  }

  /** Aggregates the number of a flag's members. */
  default long count(Flag flag) {
    return sum(flag, vertex -> 1);
  }

  /** Aggregates whether any vertex passes a test. */
  default boolean any(Local.Test test) {
    return sum(vertex -> test.at(vertex) ? 1 : 0) > 0;
  }
}
