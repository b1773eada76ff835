package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.internal.engine.CountedVertex;
import io.lightnet.internal.engine.Engine.Run;
import io.lightnet.internal.engine.ModelRules;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One call of a vertex's code: it reads one {@link VertexState} and makes the next. */
final class VertexCall implements CountedVertex, Outgoing {
  /** The engine's own variable, in a slot that no algorithm gets. */
  private static final PortLongs SENT = new PortLongs(-1, 0);

  private final VertexState.Ports ports;
  private final Variables variables;
  private final LongSortedSet alarms = new LongRBTreeSet();
  private final Outbox outbox;
  private final @Nullable Run run;
  private final long salt;
  private final long round;

  /** Begins a turn of a protocol, or of a local step if the run is null. */
  VertexCall(VertexState before, @Nullable Run run, long salt, long round) {
    this.ports = before.ports();
    this.variables = new Variables(before.values());
    this.run = run;
    this.salt = salt;
    this.round = round;
    this.outbox = new Outbox(id(), degree());
    for (long alarm : before.alarms()) {
      alarms.add(alarm);
    }
  }

  /** Ends the turn. */
  VertexState end() {
    return new VertexState(ports, variables.after(), alarms.toLongArray(), outbox.finish(), null);
  }

  /** The breach of using a field that a message lacks. */
  RuntimeException foreignField() {
    return ModelRules.foreignField(run, this);
  }

  @Override
  public int id() {
    return ports.id();
  }

  @Override
  public int vertexCount() {
    return ports.vertexCount();
  }

  @Override
  public int degree() {
    return ports.neighbours().length;
  }

  @Override
  public int neighbour(int port) {
    return ports.neighbours()[checked(port)];
  }

  @Override
  public double weight(int port) {
    return ports.weights()[checked(port)];
  }

  @Override
  public long round() {
    return round;
  }

  @Override
  public Outgoing send(int port, MessageType type) {
    ModelRules.checkSend(run, this, port, type);
    outbox.begin(port, type);
    if (run != null && round < run.lastRound()) {
      set(SENT, port, sentOn(port) + 1);
    }
    return this;
  }

  @Override
  public long sentOn(int port) {
    return get(SENT, port);
  }

  @Override
  public boolean isRequired(int port) {
    int[] required = ports.required();
    return required != null && Arrays.binarySearch(required, checked(port)) >= 0;
  }

  @Override
  public boolean hasSent(int port) {
    return outbox.has(checked(port));
  }

  @Override
  public void wakeAt(long alarm) {
    ModelRules.checkAlarm(run, this, alarm);
    alarms.add(alarm);
  }

  @Override
  public long randomBits(long draw) {
    return ModelRules.randomBits(salt, id(), draw);
  }

  @Override
  public boolean is(Flag flag) {
    return variables.get(flag, false);
  }

  @Override
  public int get(IntVar variable) {
    return variables.get(variable, variable.initial());
  }

  @Override
  public long get(LongVar variable) {
    return variables.get(variable, variable.initial());
  }

  @Override
  public double get(DoubleVar variable) {
    return variables.get(variable, variable.initial());
  }

  @Override
  public <T> @Nullable T get(Var<T> variable) {
    return variables.object(variable);
  }

  @Override
  public int get(PortInts variable, int port) {
    ModelRules.checkPort(run, this, port);
    int[] values = (int[]) variables.peek(variable);
    return values == null ? variable.initial() : values[port];
  }

  @Override
  public long get(PortLongs variable, int port) {
    ModelRules.checkPort(run, this, port);
    long[] values = (long[]) variables.peek(variable);
    return values == null ? variable.initial() : values[port];
  }

  @Override
  public void set(Flag flag, boolean value) {
    variables.set(flag, value);
  }

  @Override
  public void set(IntVar variable, int value) {
    variables.set(variable, value);
  }

  @Override
  public void set(LongVar variable, long value) {
    variables.set(variable, value);
  }

  @Override
  public void set(DoubleVar variable, double value) {
    variables.set(variable, value);
  }

  @Override
  public <T> void set(Var<T> variable, @Nullable T value) {
    variables.setObject(variable, value);
  }

  @Override
  public void set(PortInts variable, int port, int value) {
    Supplier<int[]> initial =
        () -> IntStream.range(0, degree()).map(p -> variable.initial()).toArray();
    variables.own(variable, initial, int[]::clone)[checked(port)] = value;
  }

  @Override
  public void set(PortLongs variable, int port, long value) {
    Supplier<long[]> initial =
        () -> LongStream.range(0, degree()).map(p -> variable.initial()).toArray();
    variables.own(variable, initial, long[]::clone)[checked(port)] = value;
  }

  @Override
  public Outgoing set(IntField field, int value) {
    return fill(field.tag(), field.word(), value);
  }

  @Override
  public Outgoing set(LongField field, long value) {
    return fill(field.tag(), field.word(), value);
  }

  @Override
  public Outgoing set(DoubleField field, double value) {
    return fill(field.tag(), field.word(), Double.doubleToRawLongBits(value));
  }

  @Override
  public boolean has(PortSet set, int port) {
    ModelRules.checkPort(run, this, port);
    BitSet members = (BitSet) variables.peek(set);
    return members != null && members.get(port);
  }

  @Override
  public void add(PortSet set, int port) {
    own(set).set(checked(port));
  }

  @Override
  public void remove(PortSet set, int port) {
    own(set).clear(checked(port));
  }

  @Override
  public int next(PortSet set, int port) {
    BitSet members = (BitSet) variables.peek(set);
    return members == null ? NONE : members.nextSetBit(Math.max(0, port + 1));
  }

  private BitSet own(PortSet set) {
    return variables.own(set, BitSet::new, members -> BitSet.valueOf(members.toLongArray()));
  }

  private Outgoing fill(int tag, int word, long value) {
    if (!outbox.fill(tag, word, value)) {
      throw foreignField();
    }
    return this;
  }

  private int checked(int port) {
    ModelRules.checkPort(run, this, port);
    return port;
  }
}
