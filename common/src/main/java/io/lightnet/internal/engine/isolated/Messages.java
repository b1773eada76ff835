package io.lightnet.internal.engine.isolated;

import java.util.Arrays;

/**
 * Messages on their way to one vertex, in one array of words. Spark ships an array at a small part
 * of the cost of an object for each message.
 *
 * <p>The first word is the number of words in use. Each message is then a header, with its sender,
 * tag and length, and its own words.
 */
public final class Messages {
  /** Where the first message begins. */
  static final int FIRST = 1;

  private static final int TAG_SHIFT = 8;
  private static final int BYTE = 0xFF;

  private Messages() {}

  /** No message. */
  public static long[] none() {
    return new long[] {FIRST};
  }

  /** Returns the messages of both, in the first one's array if that has room. */
  public static long[] merge(long[] some, long[] more) {
    int used = end(some) + end(more) - FIRST;
    long[] all =
        used <= some.length ? some : Arrays.copyOf(some, Math.max(used, end(some) + end(some) / 2));
    System.arraycopy(more, FIRST, all, end(some), end(more) - FIRST);
    all[0] = used;
    return all;
  }

  /** A copy of the message that begins at some place in an array. */
  static long[] one(long[] words, int place) {
    // The word before it becomes the count.
    long[] alone = Arrays.copyOfRange(words, place - FIRST, after(words, place));
    alone[0] = alone.length;
    return alone;
  }

  /** Where the last message ends. */
  static int end(long[] messages) {
    return (int) messages[0];
  }

  /** Where the message that begins at some place ends. */
  static int after(long[] words, int place) {
    return place + 1 + length(words[place]);
  }

  static long header(int sender, int tag, int length) {
    return (long) sender << Integer.SIZE | tag << TAG_SHIFT | length;
  }

  static int sender(long header) {
    return (int) (header >> Integer.SIZE);
  }

  static int length(long header) {
    return (int) header & BYTE;
  }

  /** Whether the message with a header has a field. */
  static boolean has(long header, int tag, int word) {
    return tag(header) == tag && word >= 0 && word < length(header);
  }

  static int tag(long header) {
    return (int) header >> TAG_SHIFT & BYTE;
  }
}
