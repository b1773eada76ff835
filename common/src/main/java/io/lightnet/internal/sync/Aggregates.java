package io.lightnet.internal.sync;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Up to six aggregates for the price of one, since a message has six words. Ask for each, then
 * {@link #run}, then read the answers:
 *
 * <pre>{@code
 * Aggregates all = new Aggregates();
 * LongSupplier arcs = all.sum(null, Vertex::degree);
 * DoubleSupplier largest = all.max(null, Vertex::degree);
 * all.run(network);
 * }</pre>
 *
 * <p>Each is over the members of a flag, or over all vertices if that is null.
 */
public final class Aggregates {
  private final List<Aggregate> asked = new ArrayList<>();
  private long @Nullable [] answers;

  /** Asks for a sum. */
  public LongSupplier sum(@Nullable Flag among, Local.LongValue value) {
    return ask(new Aggregate.Sum(among, value));
  }

  /** Asks for the number of a flag's members. */
  public LongSupplier count(Flag flag) {
    return sum(flag, vertex -> 1);
  }

  /** Asks for a maximum; of no vertex it is negative infinity. */
  public DoubleSupplier max(@Nullable Flag among, Local.DoubleValue value) {
    LongSupplier bits = ask(new Aggregate.Max(among, value));
    return () -> Double.longBitsToDouble(bits.getAsLong());
  }

  /** Asks for a minimum; of no vertex it is infinity. */
  public DoubleSupplier min(@Nullable Flag among, Local.DoubleValue value) {
    DoubleSupplier negated = max(among, vertex -> -value.at(vertex));
    return () -> -negated.getAsDouble();
  }

  /** Aggregates all that was asked for, in twice the height of the tree. */
  public void run(Network network) {
    answers = Synchronizer.of(network).aggregate(asked);
  }

  private LongSupplier ask(Aggregate aggregate) {
    int index = asked.size();
    asked.add(aggregate);
    return () -> Objects.requireNonNull(answers, "the aggregates have yet to run")[index];
  }
}
