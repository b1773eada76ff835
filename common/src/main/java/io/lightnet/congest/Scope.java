package io.lightnet.congest;

import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A view of a network that frees, when it is closed, every variable that was made through it. So
 * code makes its results on the network that it was given, and the rest in a scope:
 *
 * <pre>{@code
 * PortSet result = network.newPortSet();
 * try (Scope local = network.scope()) {
 *   IntVar colour = local.newInt(0);
 *   ...
 * }
 * return result;
 * }</pre>
 *
 * <p>Opening and closing a scope take no round, and change no random number.
 */
public final class Scope implements Network, AutoCloseable {
  private final Network network;
  private final @Nullable Scope outer;
  private final Set<State> variables = new LinkedHashSet<>();
  private final List<Scope> inner = new ArrayList<>();
  private boolean closed;

  Scope(Network network, @Nullable Scope outer) {
    this.network = network;
    this.outer = outer;
  }

  /** The network beneath all scopes. A variable that is made there lasts for the whole run. */
  public Network network() {
    return network;
  }

  /** Hands one of this scope's variables to the network or scope on which it was opened. */
  public <S extends State> S keep(S variable) {
    if (!variables.remove(variable)) {
      throw new IllegalArgumentException("a scope can keep only a variable of its own");
    }
    return outer == null ? variable : outer.own(variable);
  }

  /** Frees this scope's variables, and closes the scopes that were opened on it. */
  @Override
  public void close() {
    closed = true;
    List.copyOf(inner).forEach(Scope::close);
    network.release(variables.toArray(State[]::new));
    variables.clear();
    if (outer != null) {
      outer.inner.remove(this);
    }
  }

  @Override
  public Scope scope() {
    Scope opened = new Scope(network, this);
    inner.add(opened);
    return opened;
  }

  @Override
  public void release(State... freed) {
    List.of(freed).forEach(variables::remove);
    network.release(freed);
  }

  @Override
  public Flag newFlag() {
    return own(network.newFlag());
  }

  @Override
  public IntVar newInt(int initial) {
    return own(network.newInt(initial));
  }

  @Override
  public LongVar newLong(long initial) {
    return own(network.newLong(initial));
  }

  @Override
  public DoubleVar newDouble(double initial) {
    return own(network.newDouble(initial));
  }

  @Override
  public <T> Var<T> newVar() {
    return own(network.newVar());
  }

  @Override
  public PortSet newPortSet() {
    return own(network.newPortSet());
  }

  @Override
  public PortInts newPortInts(int initial) {
    return own(network.newPortInts(initial));
  }

  @Override
  public PortLongs newPortLongs(long initial) {
    return own(network.newPortLongs(initial));
  }

  @Override
  public int vertexCount() {
    return network.vertexCount();
  }

  @Override
  public void phase(String name) {
    network.phase(name);
  }

  @Override
  public void forEach(@Nullable Flag among, Local.Step step) {
    network.forEach(among, step);
  }

  @Override
  public void runUntilQuiet(Protocol protocol) {
    network.runUntilQuiet(protocol);
  }

  @Override
  public boolean runAtMost(Protocol protocol, long rounds) {
    return network.runAtMost(protocol, rounds);
  }

  @Override
  public void runExactly(Protocol protocol, long rounds) {
    network.runExactly(protocol, rounds);
  }

  @Override
  public void runUntilHalted(Protocol protocol, Flag halted) {
    network.runUntilHalted(protocol, halted);
  }

  @Override
  public void synchronizeOver(IntVar depth) {
    network.synchronizeOver(depth);
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value) {
    return network.sum(among, value);
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value) {
    return network.max(among, value);
  }

  private <S extends State> S own(S variable) {
    if (closed) {
      throw new IllegalStateException("a closed scope can hold no variable");
    }
    variables.add(variable);
    return variable;
  }
}
