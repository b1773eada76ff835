package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.internal.engine.SizedInbox;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** A turn's inbox: it walks the ports, and stops where the neighbour sent something. */
final class PortInbox implements SizedInbox {
  private final VertexCall receiver;
  private final long[] messages;

  /** Where each sender's message begins. */
  private final Int2IntMap places;

  private int port = -1;

  /** Where the current message begins, or 0. */
  private int current;

  PortInbox(VertexCall receiver, long[] messages) {
    this.receiver = receiver;
    this.messages = messages;
    places = new Int2IntOpenHashMap(Math.min(receiver.degree(), Messages.end(messages)));
    for (int at = Messages.FIRST; at < Messages.end(messages); at = Messages.after(messages, at)) {
      places.put(Messages.sender(messages[at]), at);
    }
  }

  @Override
  public boolean next() {
    current = 0;
    while (current == 0 && port + 1 < receiver.degree()) {
      current = places.get(receiver.neighbour(++port));
    }
    return current != 0;
  }

  @Override
  public void rewind() {
    port = -1;
    current = 0;
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public int words() {
    return current == 0 ? 0 : Messages.length(messages[current]);
  }

  @Override
  public boolean is(MessageType type) {
    return current != 0 && Messages.tag(messages[current]) == type.tag();
  }

  @Override
  public int get(IntField field) {
    return (int) word(field.tag(), field.word());
  }

  @Override
  public long get(LongField field) {
    return word(field.tag(), field.word());
  }

  @Override
  public double get(DoubleField field) {
    return Double.longBitsToDouble(word(field.tag(), field.word()));
  }

  private long word(int tag, int word) {
    if (current == 0 || !Messages.has(messages[current], tag, word)) {
      throw receiver.foreignField();
    }
    return messages[current + 1 + word];
  }
}
