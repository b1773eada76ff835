package io.lightnet.internal.engine.messages;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.DoubleField;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.ModelViolation;
import io.lightnet.internal.engine.SizedInbox;
import java.util.function.Supplier;

/** Reads one vertex's messages out of {@link Inboxes}. */
public final class InboxCursor implements SizedInbox {
  private static final long NO_MESSAGE = Header.of(0, Header.NO_KIND, 0);

  private final Supplier<ModelViolation> foreignField;
  private long[] headers = new long[0];
  private long[] words = new long[0];
  private int first;
  private int end;
  private int position;
  private long header;

  /** Takes the breach to throw when a message lacks a field. */
  public InboxCursor(Supplier<ModelViolation> foreignField) {
    this.foreignField = foreignField;
  }

  /** Names the arrays that the next inboxes lie in. */
  public void use(long[] sortedHeaders, long[] log) {
    headers = sortedHeaders;
    words = log;
  }

  /** Moves to before the first of a range of headers. */
  public InboxCursor at(int from, int to) {
    first = from;
    end = to;
    rewind();
    return this;
  }

  @Override
  public boolean next() {
    if (position == end) {
      header = NO_MESSAGE;
      return false;
    }
    header = headers[position++];
    return true;
  }

  @Override
  public void rewind() {
    position = first;
    header = NO_MESSAGE;
  }

  @Override
  public int port() {
    return Header.port(header);
  }

  @Override
  public int words() {
    return Header.wordCount(Header.kind(header));
  }

  @Override
  public boolean is(MessageType type) {
    return Header.tag(Header.kind(header)) == type.tag();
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
    if (!Header.hasField(Header.kind(header), tag, word)) {
      throw foreignField.get();
    }
    return words[Header.index(header) + word];
  }
}
