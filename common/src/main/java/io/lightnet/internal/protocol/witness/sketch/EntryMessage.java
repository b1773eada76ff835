package io.lightnet.internal.protocol.witness.sketch;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Vertex;
import java.util.List;
import java.util.stream.Stream;

/** A message of up to six {@link Sketch} entries. A word that holds none is 0. */
record EntryMessage(MessageType type, List<LongField> words) {
  static final int SIZE = MessageType.MAX_WORDS;

  static EntryMessage of(int tag, int size) {
    MessageType type = new MessageType(tag);
    return new EntryMessage(type, Stream.generate(type::longField).limit(size).toList());
  }

  /** Sends the entries in a range of an array, or as many of the first as fit. */
  void send(Vertex vertex, int port, long[] entries, int from, int to) {
    Outgoing message = vertex.send(port, type);
    for (int i = 0; i < Math.min(words.size(), to - from); i++) {
      message.set(words.get(i), entries[from + i]);
    }
  }

  /** The current message's entry with a given index, or 0 if it has no more. */
  long get(Inbox inbox, int index) {
    return index < words.size() ? inbox.get(words.get(index)) : 0;
  }
}
