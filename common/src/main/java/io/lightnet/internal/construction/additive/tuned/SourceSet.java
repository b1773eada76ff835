package io.lightnet.internal.construction.additive.tuned;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Outgoing;
import io.lightnet.congest.Vertex;
import java.util.stream.Stream;

/** Sets of a batch's sources, as {@link #WORDS} words with a bit for each: one full message. */
final class SourceSet {
  static final int WORDS = MessageType.MAX_WORDS;

  /** The most sources of a batch. */
  static final int CAPACITY = WORDS * Long.SIZE;

  private static final MessageType SET = new MessageType(0);
  private static final LongField[] FIELDS =
      Stream.generate(SET::longField).limit(WORDS).toArray(LongField[]::new);

  private SourceSet() {}

  /** The set of one source. */
  static long[] of(int source) {
    long[] set = new long[WORDS];
    set[source / Long.SIZE] = 1L << source;
    return set;
  }

  /** One word of the set of all sources before a given one, which may lie beyond the batch. */
  static long before(long source, int word) {
    long bits = source - (long) word * Long.SIZE;
    return bits <= 0 ? 0 : bits >= Long.SIZE ? -1 : (1L << bits) - 1;
  }

  static boolean isEmpty(long[] set) {
    long any = 0;
    for (long word : set) {
      any |= word;
    }
    return any == 0;
  }

  /** One word of the current message. */
  static long read(Inbox inbox, int word) {
    return inbox.get(FIELDS[word]);
  }

  /** Adds the current message to a set. */
  static void add(Inbox inbox, long[] set) {
    for (int word = 0; word < WORDS; word++) {
      set[word] |= read(inbox, word);
    }
  }

  static void send(Vertex vertex, int port, long[] set) {
    Outgoing message = vertex.send(port, SET);
    for (int word = 0; word < WORDS; word++) {
      message.set(FIELDS[word], set[word]);
    }
  }
}
