package io.lightnet.internal.engine;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * A view of a vertex for one turn. It passes every call on, and a subclass watches some of them.
 */
public abstract class ForwardingVertex implements Vertex {
  private final Vertex vertex;

  /** Stands in for a vertex. */
  protected ForwardingVertex(Vertex vertex) {
    this.vertex = vertex;
  }

  @Override
  public Outgoing send(int port, MessageType type) {
    return vertex.send(port, type);
  }

  @Override
  public boolean hasSent(int port) {
    return vertex.hasSent(port);
  }

  @Override
  public void wakeAt(long round) {
    vertex.wakeAt(round);
  }

  @Override
  public int id() {
    return vertex.id();
  }

  @Override
  public int vertexCount() {
    return vertex.vertexCount();
  }

  @Override
  public int degree() {
    return vertex.degree();
  }

  @Override
  public int neighbour(int port) {
    return vertex.neighbour(port);
  }

  @Override
  public double weight(int port) {
    return vertex.weight(port);
  }

  @Override
  public long round() {
    return vertex.round();
  }

  @Override
  public long randomBits(long draw) {
    return vertex.randomBits(draw);
  }

  @Override
  public boolean is(Flag flag) {
    return vertex.is(flag);
  }

  @Override
  public int get(IntVar variable) {
    return vertex.get(variable);
  }

  @Override
  public long get(LongVar variable) {
    return vertex.get(variable);
  }

  @Override
  public double get(DoubleVar variable) {
    return vertex.get(variable);
  }

  @Override
  public <T> @Nullable T get(Var<T> variable) {
    return vertex.get(variable);
  }

  @Override
  public int get(PortInts variable, int port) {
    return vertex.get(variable, port);
  }

  @Override
  public long get(PortLongs variable, int port) {
    return vertex.get(variable, port);
  }

  @Override
  public void set(Flag flag, boolean value) {
    vertex.set(flag, value);
  }

  @Override
  public void set(IntVar variable, int value) {
    vertex.set(variable, value);
  }

  @Override
  public void set(LongVar variable, long value) {
    vertex.set(variable, value);
  }

  @Override
  public void set(DoubleVar variable, double value) {
    vertex.set(variable, value);
  }

  @Override
  public <T> void set(Var<T> variable, @Nullable T value) {
    vertex.set(variable, value);
  }

  @Override
  public void set(PortInts variable, int port, int value) {
    vertex.set(variable, port, value);
  }

  @Override
  public void set(PortLongs variable, int port, long value) {
    vertex.set(variable, port, value);
  }

  @Override
  public boolean has(PortSet set, int port) {
    return vertex.has(set, port);
  }

  @Override
  public void add(PortSet set, int port) {
    vertex.add(set, port);
  }

  @Override
  public void remove(PortSet set, int port) {
    vertex.remove(set, port);
  }

  @Override
  public int next(PortSet set, int port) {
    return vertex.next(set, port);
  }
}
