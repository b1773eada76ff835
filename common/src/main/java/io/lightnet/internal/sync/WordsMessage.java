package io.lightnet.internal.sync;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Vertex;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A message of up to six words of one kind. A word that was not sent is 0. */
public record WordsMessage(MessageType type, List<LongField> words) {
  /** The most words. */
  public static final int SIZE = MessageType.MAX_WORDS;

  private static final List<WordsMessage> BY_SIZE =
      IntStream.rangeClosed(0, SIZE).mapToObj(size -> of(0, size)).toList();

  /** Declares one. */
  public static WordsMessage of(int tag, int size) {
    MessageType type = new MessageType(tag);
    return new WordsMessage(type, Stream.generate(type::longField).limit(size).toList());
  }

  /** One with the tag 0, for a protocol that has no other message. */
  public static WordsMessage ofSize(int size) {
    return BY_SIZE.get(size);
  }

  /** Sends the words in a range of an array, or as many of the first as fit. */
  public void send(Vertex vertex, int port, long[] array, int from, int to) {
    Outgoing message = vertex.send(port, type);
    for (int i = 0; i < Math.min(words.size(), to - from); i++) {
      message.set(words.get(i), array[from + i]);
    }
  }

  /** The current message's word with a given index, or 0 if it has no more. */
  public long get(Inbox inbox, int index) {
    return index < words.size() ? inbox.get(words.get(index)) : 0;
  }
}
