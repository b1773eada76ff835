package io.lightnet.internal.engine.simulate;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.ForwardingVertex;
import java.util.BitSet;

/** A vertex for one turn, which tells {@link EndDetection} what it sends and waits for. */
final class WatchedVertex extends ForwardingVertex {
  /** Takes the place of a message that would look like a pulse. Its last word is never read. */
  private static final MessageType PADDED = new MessageType(EndDetection.PULSE.tag());

  static {
    while (PADDED.words() <= EndDetection.PULSE.words()) {
      PADDED.longField();
    }
  }

  private final EndDetection.Watch watch;
  private final long lastRound;
  private final BitSet lost = new BitSet(0);
  private boolean sent;

  WatchedVertex(Vertex vertex, EndDetection.Watch watch, long lastRound) {
    super(vertex);
    this.watch = watch;
    this.lastRound = lastRound;
  }

  boolean hasSentAny() {
    return sent;
  }

  @Override
  public Outgoing send(int port, MessageType type) {

    if (round() >= lastRound) {
      watch.unsentCutOffs++;
      lost.set(port);
      return new Lost();
    }
    sent = true;
    boolean likeAPulse = type.tag() == PADDED.tag() && type.words() == EndDetection.PULSE.words();
    return super.send(port, likeAPulse ? PADDED : type);
  }

  @Override
  public boolean hasSent(int port) {
    return super.hasSent(port) || lost.get(port);
  }

  @Override
  public void wakeAt(long round) {
    if (round > lastRound) {
      watch.unsentCutOffs++;
    } else {
      super.wakeAt(round);
      watch.alarms.add(round);
    }
  }

  /** A message that comes too late to be sent. */
  private record Lost() implements Outgoing {
    @Override
    public Outgoing set(IntField field, int value) {
      return this;
    }

    @Override
    public Outgoing set(LongField field, long value) {
      return this;
    }

    @Override
    public Outgoing set(DoubleField field, double value) {
      return this;
    }
  }
}
