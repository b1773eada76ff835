package io.lightnet.internal.engine.messages;

import io.lightnet.congest.MessageType;

/**
 * A delivered message in a word. From the top it holds the port, the <i>kind</i> (the tag and the
 * number of words), and the index of the words in their {@link MessageStore}. So headers sort by
 * port.
 */
public final class Header {
  static final int INDEX_BITS = 30;
  static final int KIND_BITS = 7;
  static final int PORT_SHIFT = INDEX_BITS + KIND_BITS;

  /** No field fits this kind, so using one outside a message is a breach. */
  static final int NO_KIND = 0;

  private static final int WORD_BITS = 3;

  private Header() {}

  static long of(int port, int kind, int index) {
    return (long) port << PORT_SHIFT | (long) kind << INDEX_BITS | index;
  }

  static int port(long header) {
    return (int) (header >>> PORT_SHIFT);
  }

  static int kind(long header) {
    return (int) (header >>> INDEX_BITS) & ((1 << KIND_BITS) - 1);
  }

  public static int index(long header) {
    return (int) header & ((1 << INDEX_BITS) - 1);
  }

  static int kindOf(MessageType type) {
    return type.tag() << WORD_BITS | type.words();
  }

  static int tag(int kind) {
    return kind >>> WORD_BITS;
  }

  static int wordCount(int kind) {
    return kind & ((1 << WORD_BITS) - 1);
  }

  /** Whether a kind of message has the field with a given tag and word. */
  static boolean hasField(int kind, int tag, int word) {
    return tag(kind) == tag && word >= 0 && word < wordCount(kind);
  }
}
