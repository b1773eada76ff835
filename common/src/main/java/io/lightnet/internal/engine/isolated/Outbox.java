package io.lightnet.internal.engine.isolated;

import io.lightnet.congest.MessageType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects the messages that one vertex sends for the next round, into one array of words. That has
 * for each port the place of its message, or 0, and then the messages as {@link Messages} has them.
 * The array of a silent vertex is empty.
 */
public final class Outbox {
  /** The array of a silent vertex. */
  static final long[] EMPTY = {};

  private final int sender;
  private long[] words = EMPTY;
  private int used;

  /** Where the last message begins, or 0. */
  private int draft;

  Outbox(int sender, int degree) {
    this.sender = sender;
    used = degree;
  }

  /** The message on a port of a finished outbox, as {@link Messages}, if there is one. */
  public static long @Nullable [] on(long[] outbox, int port) {
    return outbox.length == 0 || outbox[port] == 0
        ? null
        : Messages.one(outbox, (int) outbox[port]);
  }

  /** The length of the message on a port of a finished outbox, or -1 if there is none. */
  static int lengthOn(long[] outbox, int port) {
    return outbox[port] == 0 ? -1 : Messages.length(outbox[(int) outbox[port]]);
  }

  boolean has(int port) {
    return words.length > 0 && words[port] != 0;
  }

  /** Begins a message whose words are all 0. */
  void begin(int port, MessageType type) {
    draft = used;
    used += 1 + type.words();
    if (used > words.length) {
      words = Arrays.copyOf(words, 2 * used);
    }
    words[port] = draft;
    words[draft] = Messages.header(sender, type.tag(), type.words());
  }

  /** Writes a word of the last message, and says whether that has such a field. */
  boolean fill(int tag, int word, long value) {
    boolean own = draft > 0 && Messages.has(words[draft], tag, word);
    if (own) {
      words[draft + 1 + word] = value;
    }
    return own;
  }

  long[] finish() {
    return draft == 0 ? EMPTY : Arrays.copyOf(words, used);
  }
}
