package io.lightnet.internal.engine.simulate;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.SizedInbox;
import io.lightnet.internal.sync.SyncTree;
import java.io.Serializable;
import java.util.TreeSet;

/**
 * Runs a protocol unchanged, and lets each root notice its end at most h rounds late.
 *
 * <p>A vertex is <i>busy</i> after a round if it sends or waits for an alarm. It then starts a
 * <i>pulse</i>, which climbs the tree by an edge a round. Any message from a child counts as one,
 * so pulses need only the edges that the protocol leaves free.
 *
 * <p>Whatever happens after round t + 1 was caused by a busy vertex after round t, and is at most
 * one level deeper, since the tree is breadth-first. So a busy vertex above the last level pulses
 * in the next round too. Then a root hears a pulse in every round from h until all is over, and
 * stops at the first silent one.
 *
 * <p>Pulses also carry the changes of a sum, and the news that a vertex was cut off. Either can
 * arise in the last round, which delays the end by one more.
 *
 * @param lastRound the round after which the protocol's messages are lost
 */
record EndDetection(
    Protocol protocol, long lastRound, Local.LongValue value, SyncTree tree, Var<Watch> watches)
    implements Protocol {
  static final MessageType PULSE = new MessageType(MessageType.MAX_TAG);
  private static final LongField SUM = PULSE.longField();
  private static final LongField CUT_OFFS = PULSE.longField();

  /** A vertex's state. A root sends nothing, so what it has not sent are the totals. */
  static final class Watch implements Serializable {
    private static final long serialVersionUID = 1;

    /** The protocol's own alarms. */
    final TreeSet<Long> alarms = new TreeSet<>();

    long unsentSum;
    long unsentCutOffs;
    private long counted;
    private long pulseUntil = -1;
    private boolean ended;
  }

  @Override
  public String name() {
    return protocol.name();
  }

  @Override
  public void start(Vertex vertex) {
    Watch watch = vertex.getOrCreate(watches, Watch::new);
    WatchedVertex watched = new WatchedVertex(vertex, watch, lastRound);
    Flag starters = protocol.starters();
    if (starters == null || vertex.is(starters)) {
      protocol.start(watched);
    }
    recount(vertex, watch);
    pulse(vertex, watch, watched.hasSentAny(), false);
  }

  @Override
  public void receive(Vertex vertex, Inbox inbox) {
    Watch watch = vertex.getOrCreate(watches, Watch::new);
    boolean due = watch.alarms.remove(vertex.round());
    boolean pulsed = false;
    while (inbox.next()) {
      pulsed |= vertex.has(tree.children(), inbox.port());
      if (isPulse(inbox)) {
        watch.unsentSum += inbox.get(SUM);
        watch.unsentCutOffs += inbox.get(CUT_OFFS);
      } else {
        due = true;
      }
    }
    if (watch.ended) {
      throw new IllegalStateException(name() + " went on after its end was announced");
    }
    WatchedVertex watched = new WatchedVertex(vertex, watch, lastRound);
    if (due) {
      inbox.rewind();
      protocol.receive(watched, new WithoutPulses(inbox));
      recount(vertex, watch);
    }
    pulse(vertex, watch, watched.hasSentAny(), pulsed);
  }

  /**
   * A protocol may use the same tag, so {@link WatchedVertex} sees to it that the lengths differ.
   */
  private static boolean isPulse(Inbox inbox) {
    return inbox.is(PULSE) && ((SizedInbox) inbox).words() == PULSE.words();
  }

  private void recount(Vertex vertex, Watch watch) {
    long now = value.at(vertex);
    watch.unsentSum += now - watch.counted;
    watch.counted = now;
  }

  private void pulse(Vertex vertex, Watch watch, boolean sent, boolean pulsed) {
    long round = vertex.round();
    if (sent || !watch.alarms.isEmpty()) {
      watch.pulseUntil = vertex.get(tree.depth()) < tree.height() ? round + 1 : round;
    }
    boolean pulsing = pulsed || watch.pulseUntil >= round;
    boolean more = watch.pulseUntil > round || !watch.alarms.isEmpty();
    int parent = vertex.get(tree.parent());
    if (parent == NONE) {
      watch.ended = !pulsing && round >= tree.height();
      more = !watch.ended;
    } else if (vertex.hasSent(parent)) {
      more |= watch.unsentSum != 0 || watch.unsentCutOffs != 0;
    } else if (pulsing || watch.unsentSum != 0 || watch.unsentCutOffs != 0) {
      vertex.send(parent, PULSE).set(SUM, watch.unsentSum).set(CUT_OFFS, watch.unsentCutOffs);
      watch.unsentSum = 0;
      watch.unsentCutOffs = 0;
    }
    if (more) {
      vertex.stayAwake();
    }
  }

  private record WithoutPulses(Inbox all) implements Inbox {
    @Override
    public boolean next() {
      boolean found = all.next();
      while (found && isPulse(all)) {
        found = all.next();
      }
      return found;
    }

    @Override
    public void rewind() {
      all.rewind();
    }

    @Override
    public int port() {
      return all.port();
    }

    @Override
    public boolean is(MessageType type) {
      return all.is(type);
    }

    @Override
    public int get(IntField field) {
      return all.get(field);
    }

    @Override
    public long get(LongField field) {
      return all.get(field);
    }

    @Override
    public double get(DoubleField field) {
      return all.get(field);
    }
  }
}
