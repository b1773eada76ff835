package io.lightnet.internal.engine.state;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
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
import io.lightnet.internal.engine.messages.MessageRouter;
import io.lightnet.internal.engine.topology.Topology;
import io.lightnet.internal.engine.transport.Peers;
import io.lightnet.internal.graph.Bits;
import org.jspecify.annotations.Nullable;

/** A window on one vertex of a partition's arrays. */
public final class VertexCursor implements CountedVertex {
  public final MessageRouter router;
  public final SendCounts sendCounts;

  /** A bit for each slot, modulo 64, that was used since this was cleared. */
  public long usedSlots;

  private final int vertexCount;
  private final Topology topology;
  private final long @Nullable [] required;
  private final VariableStore columns;

  /** For each port, the last turn in which it was used. A vertex has one turn in a round. */
  private final long[] usedInTurn;

  private long turn;
  private int place;
  private int firstArc;
  private int degree;
  private @Nullable Run run;
  private long salt;
  private long round;

  /** Whether what is sent now will travel, and not be cut off with its protocol. */
  private boolean travels;

  public VertexCursor(
      int vertexCount,
      Topology topology,
      long @Nullable [] required,
      VariableStore columns,
      Peers peers) {
    this.required = required;
    this.vertexCount = vertexCount;
    this.topology = topology;
    this.columns = columns;
    this.usedInTurn = new long[topology.maxDegree];
    this.sendCounts = new SendCounts(topology.routes.length);
    this.router = new MessageRouter(peers, topology.places, this::foreignField);
  }

  /** Begins a superstep of a protocol, or a local step if the run is null. */
  public void begin(@Nullable Run running, long randomSalt, long completedRounds) {
    run = running;
    salt = randomSalt;
    round = completedRounds;
    travels = running != null && completedRounds < running.lastRound();
  }

  public VertexCursor at(int newPlace) {
    place = newPlace;
    firstArc = topology.firstArc[newPlace];
    degree = topology.firstArc[newPlace + 1] - firstArc;
    turn++;
    router.seal();
    return this;
  }

  /** The breach of this vertex's using a field that its message does not have. */
  public ModelViolation foreignField() {
    return ModelRules.foreignField(run, this);
  }

  @Override
  public int id() {
    return topology.ids[place];
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public int neighbour(int port) {
    return topology.neighbour(arc(port));
  }

  @Override
  public double weight(int port) {
    return topology.weights[arc(port)];
  }

  @Override
  public long round() {
    return round;
  }

  @Override
  public Outgoing send(int port, MessageType type) {
    ModelRules.checkSend(run, this, port, type);
    usedInTurn[port] = turn;
    if (travels) {
      sendCounts.add(firstArc + port);
    }
    return router.send(topology.address(firstArc + port), type);
  }

  @Override
  public long sentOn(int port) {
    return sendCounts.of(arc(port));
  }

  @Override
  public boolean isRequired(int port) {
    return required != null && Bits.has(required, arc(port));
  }

  @Override
  public boolean hasSent(int port) {
    ModelRules.checkPort(run, this, port);
    return usedInTurn[port] == turn;
  }

  @Override
  public void wakeAt(long alarm) {
    ModelRules.checkAlarm(run, this, alarm);
    if (alarm == round + 1) {
      router.wakeNextRound(place);
    } else {
      router.wakeAt(place, alarm);
    }
  }

  @Override
  public long randomBits(long draw) {
    return ModelRules.randomBits(salt, id(), draw);
  }

  @Override
  public boolean is(Flag flag) {
    return bit(flag.slot(), place);
  }

  @Override
  public int get(IntVar variable) {
    return columns.ints[use(variable.slot())][place];
  }

  @Override
  public long get(LongVar variable) {
    return columns.longs[use(variable.slot())][place];
  }

  @Override
  public double get(DoubleVar variable) {
    return columns.doubles[use(variable.slot())][place];
  }

  @Override
  @SuppressWarnings("unchecked") // Only set(Var<T>, T) writes the slot.
  public <T> @Nullable T get(Var<T> variable) {
    return (T) columns.objects[use(variable.slot())][place];
  }

  @Override
  public int get(PortInts variable, int port) {
    return columns.ints[use(variable.slot())][arc(port)];
  }

  @Override
  public long get(PortLongs variable, int port) {
    return columns.longs[use(variable.slot())][arc(port)];
  }

  @Override
  public void set(Flag flag, boolean value) {
    setBit(flag.slot(), place, value);
  }

  @Override
  public void set(IntVar variable, int value) {
    columns.ints[use(variable.slot())][place] = value;
  }

  @Override
  public void set(LongVar variable, long value) {
    columns.longs[use(variable.slot())][place] = value;
  }

  @Override
  public void set(DoubleVar variable, double value) {
    columns.doubles[use(variable.slot())][place] = value;
  }

  @Override
  public <T> void set(Var<T> variable, @Nullable T value) {
    columns.objects[use(variable.slot())][place] = value;
  }

  @Override
  public void set(PortInts variable, int port, int value) {
    columns.ints[use(variable.slot())][arc(port)] = value;
  }

  @Override
  public void set(PortLongs variable, int port, long value) {
    columns.longs[use(variable.slot())][arc(port)] = value;
  }

  @Override
  public boolean has(PortSet set, int port) {
    return bit(set.slot(), arc(port));
  }

  @Override
  public void add(PortSet set, int port) {
    setBit(set.slot(), arc(port), true);
  }

  @Override
  public void remove(PortSet set, int port) {
    setBit(set.slot(), arc(port), false);
  }

  @Override
  public int next(PortSet set, int port) {
    int end = firstArc + degree;
    int found = Bits.next(columns.longs[use(set.slot())], firstArc + Math.max(0, port + 1), end);
    return found < end ? found - firstArc : NONE;
  }

  private int use(int slot) {
    usedSlots |= 1L << slot;
    return slot;
  }

  private int arc(int port) {
    ModelRules.checkPort(run, this, port);
    return firstArc + port;
  }

  private boolean bit(int slot, int index) {
    return Bits.has(columns.longs[use(slot)], index);
  }

  private void setBit(int slot, int index, boolean value) {
    if (value) {
      Bits.set(columns.longs[use(slot)], index);
    } else {
      Bits.clear(columns.longs[use(slot)], index);
    }
  }
}
