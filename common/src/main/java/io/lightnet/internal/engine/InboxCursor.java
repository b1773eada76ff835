package io.lightnet.internal.engine;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import java.util.Arrays;

/** Reads one vertex's list in a {@link MessageStore}, in order of port. */
final class InboxCursor implements Inbox {
  private static final int SHORT_LIST = 24;

  /** No field fits this header, so reading before or after the messages is a breach. */
  private static final long NO_MESSAGE = 0;

  private final VertexCursor vertex;

  /** Port and index of each message. */
  private final long[] sorted;

  private long[] words = new long[0];
  private int count;
  private int position;
  private int at;
  private long header;

  InboxCursor(VertexCursor vertex, int maxDegree) {
    this.vertex = vertex;
    this.sorted = new long[maxDegree];
  }

  void open(long[] stream, int firstMessage) {
    words = stream;
    int size = 0;
    for (int i = firstMessage; i != MessageStore.END; i = MessageStore.link(words[i])) {
      long key = (long) MessageStore.port(words[i]) << Integer.SIZE | i;
      int j = size++;
      for (; size <= SHORT_LIST && j > 0 && sorted[j - 1] > key; j--) {
        sorted[j] = sorted[j - 1];
      }
      sorted[j] = key;
    }
    if (size > SHORT_LIST) {
      Arrays.sort(sorted, 0, size);
    }
    count = size;
    rewind();
  }

  @Override
  public boolean next() {
    if (position == count) {
      header = NO_MESSAGE;
      return false;
    }
    at = (int) sorted[position++];
    header = words[at];
    return true;
  }

  @Override
  public void rewind() {
    position = 0;
    header = NO_MESSAGE;
  }

  @Override
  public int port() {
    return MessageStore.port(header);
  }

  @Override
  public boolean is(MessageType type) {
    return MessageStore.tag(header) == type.tag();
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
    vertex.checkField(header, tag, word);
    return words[at + 1 + word];
  }
}
