package io.lightnet.internal.protocol;

import io.lightnet.congest.Local;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A network without vertices, which adds up the rounds of a fixed schedule. Such a schedule follows
 * from n alone, so every vertex can work its length out before the first round.
 */
public final class DryRun implements Network {
  private final int vertexCount;
  private long rounds;

  private DryRun(int vertexCount) {
    this.vertexCount = vertexCount;
  }

  /** The rounds that some steps take on any graph of n vertices. They must never synchronize. */
  public static long rounds(int vertexCount, Consumer<Network> steps) {
    DryRun network = new DryRun(vertexCount);
    steps.accept(network);
    return network.rounds;
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  @Override
  public void runExactly(Protocol protocol, long length) {
    rounds = Math.addExact(rounds, length);
  }

  @Override
  public void phase(String name) {}

  @Override
  public Flag newFlag() {
    return new Flag(0);
  }

  @Override
  public IntVar newInt(int initial) {
    return new IntVar(0, initial);
  }

  @Override
  public LongVar newLong(long initial) {
    return new LongVar(0, initial);
  }

  @Override
  public DoubleVar newDouble(double initial) {
    return new DoubleVar(0, initial);
  }

  @Override
  public <T> Var<T> newVar() {
    return new Var<>(0);
  }

  @Override
  public PortSet newPortSet() {
    return new PortSet(0);
  }

  @Override
  public PortInts newPortInts(int initial) {
    return new PortInts(0, initial);
  }

  @Override
  public PortLongs newPortLongs(long initial) {
    return new PortLongs(0, initial);
  }

  @Override
  public void release(State... variables) {}

  @Override
  public void forEach(@Nullable Flag among, Local.Step step) {}

  @Override
  public void runUntilQuiet(Protocol protocol) {
    throw notFixed();
  }

  @Override
  public boolean runAtMost(Protocol protocol, long length) {
    throw notFixed();
  }

  @Override
  public void synchronizeOver(IntVar depth) {
    throw notFixed();
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value) {
    throw notFixed();
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value) {
    throw notFixed();
  }

  private static IllegalStateException notFixed() {
    return new IllegalStateException("the length of this schedule depends on the graph");
  }
}
