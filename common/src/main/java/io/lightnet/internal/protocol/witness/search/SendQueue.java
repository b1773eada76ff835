package io.lightnet.internal.protocol.witness.search;

import java.io.Serializable;
import java.util.Arrays;

/** What a vertex has yet to send for the searches that passed it, oldest first. */
final class SendQueue implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long[] NOTHING = {};
  private static final int WIDTH = 3;

  /** For each message its search, its limit, and its key or finding. */
  private long[] words = NOTHING;

  private int first;
  private int end;

  void add(long search, double limit, long word) {
    if (end == words.length) {
      int waiting = end - first;
      words = Arrays.copyOfRange(words, first, first + 2 * waiting + WIDTH);
      first = 0;
      end = waiting;
    }
    words[end++] = search;
    words[end++] = Double.doubleToRawLongBits(limit);
    words[end++] = word;
  }

  boolean isEmpty() {
    return first == end;
  }

  long search() {
    return words[first];
  }

  double limit() {
    return Double.longBitsToDouble(words[first + 1]);
  }

  long word() {
    return words[first + 2];
  }

  void remove() {
    first += WIDTH;
  }
}
