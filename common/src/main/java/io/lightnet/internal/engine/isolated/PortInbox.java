package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.internal.engine.SizedInbox;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A turn's inbox: it walks the ports, and stops where the neighbour sent something. */
final class PortInbox implements SizedInbox {
  private final VertexCall receiver;
  private final Int2ObjectMap<Message> bySender;
  private int port = -1;
  private @Nullable Message current;

  PortInbox(VertexCall receiver, List<Message> messages) {
    this.receiver = receiver;
    this.bySender = new Int2ObjectOpenHashMap<>(messages.size());
    messages.forEach(message -> bySender.put(message.sender(), message));
  }

  @Override
  public boolean next() {
    current = null;
    while (current == null && port + 1 < receiver.degree()) {
      current = bySender.get(receiver.neighbour(++port));
    }
    return current != null;
  }

  @Override
  public void rewind() {
    port = -1;
    current = null;
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public int words() {
    return current == null ? 0 : current.words().length;
  }

  @Override
  public boolean is(MessageType type) {
    return current != null && current.tag() == type.tag();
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
    return receiver.wordsWith(current, tag, word)[word];
  }
}
